using Havelock.Analysis;
using Havelock.Geometry;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Tests.Analysis;

/// <summary>Runs the vibration analysis on one mesh, on one thread.</summary>
internal static class VibrationCases
{
    public static Beam Uniform(double length, double mass, BeamSection vertical, BeamSection? horizontal = null) =>
        new([.. new[] { -length / 2, length / 2 }.Select(x => new BeamStation(x, mass, vertical) { Horizontal = horizontal })]);

    public static FlowSource Flows() => new(Registry.Standard, new Workers(1), _ => null);

    public static Outcome Run(Vibration request, Mesh mesh, Water? water = null, VibratingBody? body = null)
    {
        var (rows, details, notices) =
            VibrationAnalysis.Run(request, new WettedSurface([mesh]), water ?? new Water(), Flows(), body);
        return new Outcome(
            [.. rows], details, notices.OrderByDescending(notice => notice.Severity).DistinctBy(notice => notice.Kind)
            .ToDictionary(notice => notice.Kind.Name, notice => notice.Message));
    }

    /// <summary>
    /// The added mass that a beam's analysis gives some vertical deflections, in three dimensions and by strips.
    /// </summary>
    public static (double Panels, double Strip)[] AddedMasses(Mesh mesh, Water water, IEnumerable<Func<double, double>> shapes)
    {
        var hull = new WetHull(new WettedSurface([mesh]), water, Flows());
        var splines = new SplineBasis(hull.Bounds.Lowest.X, hull.Bounds.Highest.X, 40);
        var grid = new BeamGrid([.. Enumerable.Range(0, 81).Select(i => double.Lerp(splines.Start, splines.End, i / 80.0))]);
        var vertical = BendingDirection.Vertical(0);
        var added = new GirderAddedMass(splines, grid, hull.AddedMass([.. GirderAddedMass.Modes(splines, vertical, false)]));
        var sections = new HullSections(mesh, water, default);
        return [.. shapes.Select(shape => (double[])[.. grid.X.Select(shape), .. new double[grid.Count]]).Select(motion => (
            Vectors.Dot(motion, added.Inertia(motion)),
            grid.X.Select((x, point) => grid.Weights[point] * sections.AddedMass(vertical, x) * motion[point] * motion[point])
                .Sum()))];
    }

    public static Vector3D Down(double depth) => new(0, 0, -depth);

    internal sealed record Outcome(VibrationRow[] Rows, VibrationDetails Details, Dictionary<string, string> Notices)
    {
        public double[] Wet => [.. Rows.Select(row => row.WetOmega!.Value)];
    }
}
