using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// The wetted panels of the hull and of any wall. Each has an unknown density, and no flux through it.
/// </summary>
internal sealed class SolidBoundary
{
    public SolidBoundary(PanelPiece[] hull, WaterLevel level, PanelPiece[] wall, SourceSet sources)
    {
        PanelPiece[] pieces = [.. hull, .. wall];
        int[] starts =
        [
            .. Enumerable.Range(0, pieces.Length)
                .Where(index => index == 0 || pieces[index].Panel != pieces[index - 1].Panel),
            pieces.Length,
        ];
        Panels = Array.ConvertAll(starts[..^1], start => pieces[start].Panel);
        X = Array.ConvertAll(starts[..^1], start => pieces[start].Shape.Centroid.X);
        Flux = new PanelFlux(pieces, starts);
        Sources = sources;
        Func<Vector3D, double> onHull = level.At, onWall = _ => 0;
        for (int index = 0; index < Panels.Length; index++)
        {
            Sources.AddPanel(
                pieces.AsSpan(starts[index]..starts[index + 1]), starts[index] < hull.Length ? onHull : onWall);
        }
    }

    /// <summary>The numbers of the panels that are wet.</summary>
    public int[] Panels { get; }

    /// <summary>Roughly where each lies.</summary>
    public double[] X { get; }

    public PanelFlux Flux { get; }

    /// <summary>They start with the panels'. The surface's may be added.</summary>
    public SourceSet Sources { get; }
}
