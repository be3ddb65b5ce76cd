using System.Numerics;
using Havelock.Flow;
using Havelock.Geometry;
using Havelock.Model;
using Havelock.Numerics;
using Havelock.Tests.Geometry;
using Havelock.Tests.Support;

namespace Havelock.Tests.Flow;

/// <summary>Small problems in water of unit density and gravity, where ω² is the deep-water wavenumber.</summary>
internal static class RestCases
{
    public static Mesh Hemisphere(int panels) => MeshFacts.Prepare(Shape.Sphere(1), panels);

    /// <summary>
    /// A polyline of (radius, z) turned about the z axis. The water is on its left as seen with the radius to the right.
    /// </summary>
    public static Mesh Revolved(int around, double panelLength, params (double Radius, double Z)[] corners)
    {
        List<(double Radius, double Z)> profile = [corners[0]];
        foreach (((double Radius, double Z) from, (double Radius, double Z) to) in corners.Zip(corners.Skip(1)))
        {
            int steps = (int)Math.Ceiling(double.Hypot(to.Radius - from.Radius, to.Z - from.Z) / panelLength);
            profile.AddRange(Enumerable.Range(1, steps).Select(step => (1 - double.CosPi((double)step / steps)) / 2)
                .Select(share => (double.Lerp(from.Radius, to.Radius, share), double.Lerp(from.Z, to.Z, share))));
        }

        // The polygon has the circle's area.
        double swell = Math.Sqrt(2 * Math.PI / around / double.SinPi(2.0 / around));
        return new Mesh(
            profile.SelectMany(point => Enumerable.Range(0, around).Select(step => new Vector3D(
                swell * point.Radius * double.CosPi(2.0 * step / around),
                swell * point.Radius * double.SinPi(2.0 * step / around), point.Z))),
            Enumerable.Range(0, (profile.Count - 1) * around).Select(index =>
            {
                int next = index - (index % around) + ((index + 1) % around);
                return new Face(index, index + around, next + around, next);
            }));
    }

    public static FlowProblem Problem(
        Mesh[] meshes, double depth = double.PositiveInfinity, bool useSymmetry = true, Vector3D reference = default) =>
        new(
            new Water { Density = 1, Gravity = 1, Depth = depth }, new WettedSurface(meshes, useSymmetry),
            [.. meshes.SelectMany((_, body) => RigidMode.AllSix(reference, body))]);

    public static RestSolver Solver(Mesh mesh, double depth = double.PositiveInfinity) => new(Problem([mesh], depth));

    public static FlowSolution At(this RestSolver solver, double omega, params double[] headings) =>
        solver.Solve(new FlowPoint(
            0, omega, [.. headings.Select(heading => IncidentWave.In(solver.Problem.Water, omega, heading))]), default);

    public static Complex[] Elevation(
        this RestSolver solver, double omega, double heading, Complex[] motions, params Vector3D[] points) =>
        solver.FieldIn(0, IncidentWave.In(solver.Problem.Water, omega, heading), motions, points).Elevation;

    /// <summary>The largest difference as a share of the largest expected entry.</summary>
    public static double Difference(double[,] expected, double[,] actual) =>
        expected.Cast<double>().Zip(actual.Cast<double>(), (a, b) => Math.Abs(a - b)).Aggregate(Math.Max)
            / expected.Cast<double>().Max(Math.Abs);

    public static double Difference(IEnumerable<Complex> expected, IEnumerable<Complex> actual) =>
        expected.Zip(actual, (a, b) => (a - b).Magnitude).Aggregate(Math.Max) / expected.Max(value => value.Magnitude);
}
