namespace Havelock.Geometry;

/// <summary>What the repair made of a mesh.</summary>
/// <param name="Mesh">The faces.</param>
/// <param name="IsUnited">Whether several parts were made one, which leaves splinters along their junctions.</param>
internal sealed record RepairedMesh(Mesh Mesh, bool IsUnited)
{
    /// <summary>The wrapping whose skin the faces are, if the parts could not be joined exactly.</summary>
    public ShrinkWrap? Wrap { get; init; }

    /// <summary>In m³: what the panels should enclose, if that is known better than the faces give it.</summary>
    public double? Volume { get; init; }

    public static RepairedMesh Of(ShrinkWrap wrap) => new(wrap.Skin, IsUnited: true) { Wrap = wrap };
}
