using System.Collections.Immutable;
using System.Numerics;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>A ship's radiation and diffraction at one speed and encounter frequency.</summary>
internal sealed class ShipOscillation
{
    private readonly DoubleBodyFlow stream;
    private readonly ShipModes modes;
    private readonly FlowPoint point;
    private readonly Water water;

    // Null for a mode that was not solved.
    private readonly ShipResponse?[] radiated = new ShipResponse?[ShipModes.Count];
    private readonly ShipResponse[] scattered;

    public ShipOscillation(ShipBoundary boundary, ShipModes modes, FlowPoint point, Water water, Workers workers)
    {
        (stream, this.modes, this.point, this.water) = (boundary.Stream, modes, point, water);
        Beach = Beach.ForOscillation(point.Speed, point.Omega, stream.Grid.Waterline.Length, water.Gravity);

        int[] solved = [.. Enumerable.Range(0, ShipModes.Count).Where(mode => point.MovingModes?.Contains(mode) ?? true)];
        ShipDiffraction[] diffractions = [.. point.Waves.Select(wave => new ShipDiffraction(stream, modes, wave, point, water))];
        IShipProblem[] problems =
            [.. solved.Select(mode => new ShipRadiation(stream, modes, mode, point, water)), .. diffractions];

        var conditions = new SurfaceConditions(stream, point.Speed, point.Omega, water.Gravity, Beach);
        ShipDisturbance[] flows =
            boundary.Solve(conditions, Array.ConvertAll(problems, one => (one.Forcing, one.Parity)), workers);
        ShipResponse[] responses = [.. problems.Zip(flows, (problem, flow) => problem.Respond(flow))];
        for (int index = 0; index < solved.Length; index++)
        {
            radiated[solved[index]] = responses[index];
        }

        scattered = responses[solved.Length..];
        SolvedModes = solved;
        FroudeKrylov = [.. diffractions.Select(diffraction => diffraction.FroudeKrylov())];
    }

    public Beach Beach { get; }

    public ImmutableArray<Complex[]> FroudeKrylov { get; }

    public ImmutableArray<Complex[]> Excitation => [.. scattered.Select(response => response.Forces)];

    /// <summary>With the stiffness that is due to speed folded in. NaN in the columns of modes that were not solved.</summary>
    public double[,] AddedMass => Matrix(force => force.Real / (point.Omega * point.Omega));

    public double[,] Damping => Matrix(force => -force.Imaginary / point.Omega);

    /// <summary>The modes that were solved.</summary>
    public int[] SolvedModes { get; }

    /// <summary>A solved mode's flow, together with the steady disturbance ψ that the hull carries in it.</summary>
    public ShipDisturbance Radiated(int mode) => WithCarried(mode, Combine(null, UnitMotion(mode)).Flow);

    /// <summary>ψ alone.</summary>
    public ShipDisturbance Carried(int mode) => WithCarried(mode, ShipDisturbance.Zero(stream.Panels.Length, stream.Grid.Count));

    public ShipDisturbance Scattered(int wave) => scattered[wave].Flow;

    public FlowField Field(int? wave, Complex[] motions, ImmutableArray<Vector3D> points)
    {
        ShipResponse sum = Combine(wave, motions);
        Complex[] elevation = sum.Flow.Elevation;
        for (int mode = 0; mode < ShipModes.Count; mode++)
        {
            // Seen from axes that do not oscillate, the steady elevation that moves with the hull is part of the wave.
            Complex factor = point.Speed * point.Speed / water.Gravity * motions[mode];
            for (int cell = 0; cell < elevation.Length; cell++)
            {
                elevation[cell] -= factor * modes[mode].HeadShift[cell];
            }
        }

        return new FlowField(sum.Pressure, [.. points.Select(at => stream.Grid.Interpolate(elevation, at, Beach.Middle))]);
    }

    private static Complex[] UnitMotion(int mode) =>
        [.. Enumerable.Range(0, ShipModes.Count).Select(other => other == mode ? Complex.One : Complex.Zero)];

    private ShipDisturbance WithCarried(int mode, ShipDisturbance flow)
    {
        modes[mode].AddCarried(point.Speed, flow);
        return flow;
    }

    /// <summary>The sum of one wave's response, or none, and that of some motion in each mode.</summary>
    private ShipResponse Combine(int? wave, Complex[] motions)
    {
        int panels = stream.Panels.Length;
        var sum =
            new ShipResponse(ShipDisturbance.Zero(panels, stream.Grid.Count), new Complex[panels], new Complex[ShipModes.Count]);
        if (wave is int index)
        {
            sum.Add(1, scattered[index]);
        }

        foreach (int mode in SolvedModes.Where(mode => motions[mode] != 0))
        {
            sum.Add(motions[mode], radiated[mode]!);
        }

        return sum;
    }

    private double[,] Matrix(Func<Complex, double> entry) => SquareArray.Of(
        ShipModes.Count, (force, motion) => radiated[motion] is { } response ? entry(response.Forces[force]) + 0.0 : double.NaN);
}
