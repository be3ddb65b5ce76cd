using System.Numerics;
using Havelock.Flow;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Tests.Support;

/// <summary>Fields straight from a solver.</summary>
internal static class Fields
{
    /// <summary>The field of some motion together with a regular wave.</summary>
    public static FlowField FieldIn(
        this IFlowSolver solver, double speed, IncidentWave wave, Complex[] motions, params Vector3D[] points) =>
        solver.FieldAt(new FlowPoint(speed, wave.EncounterOmega(speed), [wave]), [.. motions, 1], points);

    /// <param name="solver">Prepared.</param>
    /// <param name="point">The oscillation.</param>
    /// <param name="amplitudes">Of each mode, then of each wave.</param>
    /// <param name="points">Where the elevation is wanted.</param>
    public static FlowField FieldAt(this IFlowSolver solver, FlowPoint point, Complex[] amplitudes, params Vector3D[] points)
    {
        int[] columns = [.. Enumerable.Range(0, amplitudes.Length).Where(column => amplitudes[column] != 0)];
        FlowSolution flow = solver.Solve(point.WithFields([.. points], [.. columns]), default);
        return FlowField.Sum(flow.Fields[0], [.. columns.Select(column => amplitudes[column])]);
    }
}
