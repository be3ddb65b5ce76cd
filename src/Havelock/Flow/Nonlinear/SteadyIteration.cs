using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// Finds the steady flow on one grid, by solving the linear problem about each state in turn (Raven 1996;
/// docs/resistance.md, "The iteration"). The waterline's length, the speed and the density are 1.
/// </summary>
internal sealed class SteadyIteration : IDisposable
{
    private const int MaxSteps = 25;

    // Of the largest elevation.
    private const double Tolerance = 2e-3;

    // The iteration has run away if an elevation passes the transom's hollow by this many U²/g, or the hull's end moves
    // this far.
    private const double MaxElevation = 1.5, MaxMovement = 0.15;

    private readonly SourceSet sources = new();
    private readonly WaveGrid grid;
    private readonly Workers workers;
    private readonly StreamwiseDifferences differences;
    private readonly StepEquations equations;
    private readonly RaisedSources raised;
    private readonly HullLoads atRest;
    private readonly double[] firstElevation;

    private SteadyIteration(WaveGrid grid, Workers workers)
    {
        this.grid = grid;
        this.workers = workers;
        var still = new StepGeometry(grid, new double[grid.Count], default);
        differences = new StreamwiseDifferences(grid);
        raised = new RaisedSources(grid, differences.Compact, still.Cells);
        atRest = HullLoads.Hydrostatic(still.Wetted, grid.Conditions.Gravity);
        firstElevation = still.Transom.Hollow();
        equations = new StepEquations(grid, workers);
    }

    /// <summary>Null if the iteration does not converge.</summary>
    public static TowedFlow? Solve(WaveGrid grid, Workers workers)
    {
        using var iteration = new SteadyIteration(grid, workers);
        try
        {
            return iteration.Run();
        }
        catch (ArithmeticException)
        {
            return null;
        }
    }

    public void Dispose() => equations.Dispose();

    private TowedFlow? Run()
    {
        var geometry = new StepGeometry(grid, firstElevation, default);

        // The double body has no drag in deep, open water, so what its panels give there is their error: the tare.
        SourceField doubleBody = equations.DoubleBody(geometry.Boundary(sources, isConfined: false));
        double[] tarePressure = HullPressure.Of(geometry.Wetted, doubleBody, workers);
        double tare = HullLoads.Of(geometry.Wetted, piece => tarePressure[piece]).Resistance;
        if (grid.Conditions.Depth is not null)
        {
            doubleBody = equations.DoubleBody(geometry.Boundary(sources, isConfined: true));
        }

        var state = new FlowState(firstElevation, default, doubleBody.Velocity(geometry.Points, workers));
        var mixing = new AndersonMixing(state.MixingWeights(), grid.Level.Relaxation);
        double runaway = (MaxElevation / grid.Conditions.Gravity) + state.LargestElevation;
        for (int count = 1; count <= MaxSteps; count++)
        {
            SolvedStep step = Step(geometry, state.Velocity);
            FlowState next = grid.Conditions.IsFixed ? step.Next with { Pose = default } : step.Next;
            if (!(next.LargestElevation < runaway))
            {
                return null;
            }

            if (next.DistanceFrom(state) < Tolerance)
            {
                return Result(step, tare) with { Steps = count };
            }

            double[] entries = state.ToArray();
            state = state.After(mixing.Move(entries, Vectors.Add(next.ToArray(), -1, entries)), grid);
            if (!(Math.Abs(state.Pose.Rise) + (Math.Abs(state.Pose.BowUp) / 2) < MaxMovement))
            {
                return null;
            }

            geometry = new StepGeometry(grid, state.Elevation, state.Pose);
            if (geometry.Wetted.Length == 0)
            {
                return null;
            }
        }

        return null;
    }

    private SolvedStep Step(StepGeometry geometry, Vector3D[] lastVelocity)
    {
        SolidBoundary boundary = geometry.Boundary(sources, isConfined: true);
        raised.AddTo(sources, geometry.Cells, geometry.Elevation);
        var surface = new SurfaceRows(geometry, differences, lastVelocity);
        SourceField flow = equations.Solve(boundary, surface, geometry.Points);
        Vector3D[] velocity = flow.Velocity(geometry.Points, workers);
        var elevation = new double[grid.Count];
        foreach (int cell in grid.OpenCells)
        {
            elevation[cell] = surface.NewElevation(cell, velocity[cell]);
        }

        double gravity = grid.Conditions.Gravity;
        double[] pressure = HullPressure.Of(geometry.Wetted, flow, workers);
        HullLoads loads =
            HullLoads.Of(geometry.Wetted, piece => pressure[piece]) + HullLoads.Hydrostatic(geometry.Wetted, gravity);
        HullPose change = grid.Hull.Response(loads.Lift - atRest.Lift, loads.Moment - atRest.Moment, gravity);
        var pose = new HullPose(geometry.Pose.Rise + change.Rise, geometry.Pose.BowUp + change.BowUp);
        return new SolvedStep(
            geometry, surface, flow, pressure, loads.Resistance, new FlowState(elevation, pose, velocity));
    }

    private TowedFlow Result(SolvedStep step, double tare)
    {
        StepGeometry geometry = step.Geometry;
        var pattern = WavePattern.Of(grid, geometry.Cells, step.Next.Elevation);
        double transom = geometry.TransomForce(), halfArea = grid.Hull.WettedArea / 2;
        return new TowedFlow(pattern, PanelPressures.Of(geometry, step.Pressure))
        {
            WaveCoefficient = (step.Resistance - transom - tare) / halfArea,
            PatternCoefficient = (PatternResistance.Of(step, pattern, workers) - transom) / halfArea,
            TransomCoefficient = transom / halfArea,
            TareCoefficient = tare / halfArea,
            Pose = step.Next.Pose,
            AreaAtRest = grid.Hull.WettedArea,
            WettedArea = geometry.Wetted.Sum(piece => 2 * piece.Shape.Area),
            Draught = -geometry.Wetted.Min(piece => piece.Shape.Bounds.Lowest.Z),
        };
    }
}

/// <summary>One step's flow.</summary>
/// <param name="Geometry">Where it was solved.</param>
/// <param name="Surface">Its conditions on the surface.</param>
/// <param name="Flow">Its sources.</param>
/// <param name="Pressure">On each wetted piece, without the hydrostatic part.</param>
/// <param name="Resistance">Of the whole pressure on the hull, which is open at a transom.</param>
/// <param name="Next">The state that it calls for.</param>
internal sealed record SolvedStep(
    StepGeometry Geometry, SurfaceRows Surface, SourceField Flow, double[] Pressure, double Resistance, FlowState Next);
