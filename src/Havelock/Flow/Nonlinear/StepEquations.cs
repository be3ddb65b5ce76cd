using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>Fills and solves the linear equations of each step on one grid.</summary>
/// <remarks>
/// A source matters little to a condition that is many stations away. GMRES therefore needs only a few products when
/// it is preconditioned by the couplings between neighbouring slices of some stations each.
/// </remarks>
internal sealed class StepEquations : IDisposable
{
    // The columns that one thread fills at a time.
    private const int Batch = 512;

    // A step need only shrink the residual of the last densities by this much, since the next step corrects it.
    private const double StepReduction = 0.01, DoubleBodyReduction = 1e-4;

    // The slices are made twice as thick whenever so many products do not suffice.
    private const int FirstSliceStations = 8, MaxProducts = 24, MaxSliceStations = 32;

    // The slices' factors, over the matrix, when they are thickest.
    private const double FactorsOverMatrix = 1.25;

    private readonly MatrixArena arena = new();
    private readonly BlockTridiagonal slices = new();
    private readonly WaveGrid grid;
    private readonly Workers workers;
    private readonly Matrix<float> room;

    // By the panels' numbers and then the open cells, wet or not.
    private readonly float[] lastDensities;
    private int sliceStations = FirstSliceStations;

    public StepEquations(WaveGrid grid, Workers workers)
    {
        this.grid = grid;
        this.workers = workers;
        lastDensities = new float[grid.MaxUnknowns];
        room = arena.Real<float>(grid.MaxUnknowns, grid.MaxUnknowns);
    }

    public static double BytesFor(WaveGrid grid) =>
        (1 + FactorsOverMatrix) * sizeof(float) * grid.MaxUnknowns * grid.MaxUnknowns;

    public void Dispose()
    {
        slices.Dispose();
        arena.Dispose();
    }

    /// <summary>The flow under a rigid lid.</summary>
    /// <exception cref="ArithmeticException">The equations have no solution that could be found.</exception>
    public SourceField DoubleBody(SolidBoundary boundary) => Solve(boundary, null, []);

    /// <param name="boundary">With any sources of the surface added.</param>
    /// <param name="surface">The surface's conditions; null for a rigid lid.</param>
    /// <param name="points">Where they hold.</param>
    /// <exception cref="ArithmeticException">The equations have no solution that could be found.</exception>
    public SourceField Solve(SolidBoundary boundary, SurfaceRows? surface, Vector3D[] points)
    {
        double[] surfaceSide = surface?.RightSide ?? [];
        int[] unknowns = [.. boundary.Panels, .. Enumerable.Range(grid.PanelCount, surfaceSide.Length)];
        int[] stations =
        [
            .. Array.ConvertAll(boundary.X, grid.StationAt),
            .. grid.OpenCells.Take(surfaceSide.Length).Select(cell => cell % grid.Stations),
        ];
        float[] rightSide =
        [
            .. Array.ConvertAll(boundary.Flux.StreamFlux, flux => (float)-flux),
            .. Array.ConvertAll(surfaceSide, value => (float)value),
        ];
        float[] densities = Array.ConvertAll(unknowns, unknown => lastDensities[unknown]);
        double reduction = surface is null ? DoubleBodyReduction : StepReduction;
        Matrix<float> matrix = room.Block(0, 0, unknowns.Length, unknowns.Length);
        slices.Begin(Slices(stations));
        Fill(matrix, boundary, surface?.Operator, new TargetPoints(points));
        slices.Factor(workers);
        while (!Gmres.TryImprove(matrix, rightSide, densities, slices.Solve, reduction, MaxProducts))
        {
            sliceStations = sliceStations < MaxSliceStations
                ? 2 * sliceStations
                : throw new ArithmeticException("The equations of a step could not be solved.");
            slices.Begin(Slices(stations));
            workers.For(unknowns.Length, unknown => slices.Enter(unknown, matrix.Column(unknown)));
            slices.Factor(workers);
        }

        Array.Clear(lastDensities);
        for (int index = 0; index < unknowns.Length; index++)
        {
            lastDensities[unknowns[index]] = densities[index];
        }

        return new SourceField(boundary.Sources, densities);
    }

    private int[][] Slices(int[] stations)
    {
        List<int>[] members =
            [.. Enumerable.Range(0, (grid.Stations / sliceStations) + 1).Select(_ => new List<int>())];
        for (int unknown = 0; unknown < stations.Length; unknown++)
        {
            members[stations[unknown] / sliceStations].Add(unknown);
        }

        return [.. members.Where(slice => slice.Count > 0).Select(slice => slice.ToArray())];
    }

    private void Fill(Matrix<float> matrix, SolidBoundary boundary, SurfaceOperator? surface, TargetPoints points) =>
        workers.For((matrix.Columns + Batch - 1) / Batch, batch =>
        {
            int panels = boundary.Panels.Length, cells = points.Stride;
            AlignedSingles values = new(Math.Max(boundary.Flux.Stride, cells)), velocity = new(3 * cells);
            AlignedSingles scratch = surface?.NewScratch() ?? default;
            for (int unknown = batch * Batch; unknown < Math.Min(matrix.Columns, (batch + 1) * Batch); unknown++)
            {
                Span<float> column = matrix.Column(unknown);
                boundary.Flux.Column(boundary.Sources, unknown, values);
                values.Span[..panels].CopyTo(column);
                if (surface is not null)
                {
                    points.Add(boundary.Sources, unknown, 1, velocity);
                    surface.Apply(velocity, scratch, values);
                    CopyOpenCells(values.Span, column[panels..]);
                }

                slices.Enter(unknown, column);
            }
        });

    private void CopyOpenCells(ReadOnlySpan<float> field, Span<float> target)
    {
        for (int row = 0; row < grid.Rows; row++)
        {
            int first = grid.IsTransomRow(row) ? grid.FirstAstern : 0, count = grid.Stations - first;
            field.Slice(grid.Cell(first, row), count).CopyTo(target);
            target = target[count..];
        }
    }
}
