using Havelock.Geometry;
using Havelock.Numerics;

namespace Havelock.Formats;

/// <summary>A node of a VRML scene, with the fields that the file gives it.</summary>
internal sealed class VrmlNode(string type, VrmlWords file, int position)
{
    public string Type => type;

    /// <summary>The file that it stands in.</summary>
    public string Path => file.Path;

    public Dictionary<string, VrmlField> Fields { get; } = [];

    public List<VrmlNode> Nodes(string field) => Fields.GetValueOrDefault(field)?.Nodes ?? [];

    public VrmlNode? Node(string field) => Nodes(field).FirstOrDefault();

    /// <summary>The field's numbers, which must come in groups of a size.</summary>
    public double[] Numbers(string field, int group, params double[] fallback)
    {
        double[] numbers = Fields.TryGetValue(field, out VrmlField? value) ? [.. value.Numbers] : fallback;
        return numbers.Length % group == 0
            ? numbers
            : throw Fault(Text.Invariant(
                $"{field} has {numbers.Length} numbers, but needs groups of {group}. Export the file again."));
    }

    public double Number(string field, double fallback) => Numbers(field, 1) is [var first, ..] ? first : fallback;

    /// <summary>A field that is TRUE unless the file says otherwise.</summary>
    public bool IsOn(string field) => Number(field, 1) != 0;

    public Vector3D[] Vectors(string field, params double[] fallback) =>
        [.. Numbers(field, 3, fallback).Chunk(3).Select(each => new Vector3D(each[0], each[1], each[2]))];

    public Vector3D Vector(string field, Vector3D fallback = default) =>
        Vectors(field) is [var first, ..] ? first : fallback;

    /// <summary>Each is an axis and an angle in radians, which a sign of -1 reverses.</summary>
    public Placement[] Rotations(string field, int sign = 1) => Numbers(field, 4) is { Length: > 0 } numbers
        ? [.. numbers.Chunk(4).Select(each => AffineMaps.Rotation(new(each[0], each[1], each[2]), sign * each[3]))]
        : [Placement.Identity];

    public InputException Fault(string message) => file.FaultAt(position, message);
}

/// <summary>The value of a field. TRUE and FALSE are the numbers 1 and 0.</summary>
internal sealed class VrmlField
{
    public List<double> Numbers { get; } = [];

    public List<string> Strings { get; } = [];

    public List<VrmlNode> Nodes { get; } = [];
}
