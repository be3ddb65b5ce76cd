using Havelock.Geometry;
using Havelock.Green;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>One group of a farm as a problem of its own, with what its frequencies share.</summary>
internal sealed class FarmGroup
{
    /// <summary>One panel in this many offers its skeleton a point behind it.</summary>
    private const int InnerStride = 3;

    public FarmGroup(FlowProblem problem, PanelPart whole, GroupOutline outline, MatrixPool pool)
    {
        Outline = outline;
        WettedSurface all = problem.Surface;
        PanelsInWhole = [.. outline.Bodies.SelectMany(all.PanelsOf)];
        ModesInWhole =
            [.. Enumerable.Range(0, problem.Modes.Length).Where(mode => outline.Bodies.Contains(problem.Modes[mode].Body))];
        var surface = new WettedSurface(outline.Bodies.Select(body => all.Meshes[body]), useSymmetry: false);
        Part = new PanelPart(surface, problem.Water, problem.Pieces?.Of(PanelsInWhole), whole);
        Equations = new RestEquations(
            Part,
            [.. ModesInWhole.Select(index => problem.Modes[index])
                .Select(mode => mode with { Body = Array.IndexOf(outline.Bodies, mode.Body) })],
            pool);
    }

    public GroupOutline Outline { get; }

    public PanelPart Part { get; }

    public RestEquations Equations { get; }

    /// <summary>For each of its panels, the index among those of all the bodies.</summary>
    public int[] PanelsInWhole { get; }

    /// <summary>The same for its modes.</summary>
    public int[] ModesInWhole { get; }

    /// <summary>
    /// Points a little behind the panels. A thin plate's waves are those of dipoles, which sources on its faces could give only
    /// by cancelling each other. These lie out in the water on its other side.
    /// </summary>
    public Vector3D[] InnerPoints => field ??= [.. Part.Panels.Where((_, index) => index % InnerStride == 0).Select(Behind)];

    /// <summary>The waves' own, but no more than the panels can follow; zero where there are no waves.</summary>
    public double ResolvedWavenumber(Dispersion wave) =>
        wave.HasWaves ? Math.Min(wave.Wavenumber, 2 * Math.PI / Math.Sqrt(Part.Areas.Average())) : 0;

    private Vector3D Behind(Panel panel)
    {
        Bounds box = Outline.Box;
        Vector3D point = panel.Centroid - (GroupOutline.MinThickness * box.Diagonal * panel.Normal);
        return Vector3D.Min(box.Highest, Vector3D.Max(point, box.Lowest with { Z = Math.Max(box.Lowest.Z, -Part.Water.Depth) }));
    }
}
