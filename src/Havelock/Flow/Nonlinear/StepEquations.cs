using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>Fills and solves the linear equations of each step on one grid.</summary>
/// <remarks>
/// The first matrix is factored. Later ones differ little, so GMRES solves them from the last densities with those
/// factors as its preconditioner, until that grows slower than factoring again.
/// </remarks>
internal sealed class StepEquations : IDisposable
{
    // The columns that one thread fills at a time.
    private const int Batch = 256;

    // Each step needs only to shrink its own residual by this much, since the next one corrects it.
    private const double Reduction = 0.01;

    // Factoring costs about as much as one product for every hundred unknowns.
    private const int UnknownsPerProduct = 100, MinProducts = 14;

    // One over a panel's flux through itself: what preconditions one that was dry when the factors were made.
    private const float InverseSelfFlux = 2;

    private readonly MatrixArena arena = new();
    private readonly WaveGrid grid;
    private readonly Workers workers;

    // By the panels' numbers and then the open cells, wet or not.
    private readonly float[] lastDensities;
    private Matrix<float> room, factoredRoom;
    private LuFactors<float>? factors;
    private int[] factoredUnknowns = [];

    public StepEquations(WaveGrid grid, Workers workers)
    {
        this.grid = grid;
        this.workers = workers;
        lastDensities = new float[grid.MaxUnknowns];
        room = arena.Real<float>(grid.MaxUnknowns, grid.MaxUnknowns);
        factoredRoom = arena.Real<float>(grid.MaxUnknowns, grid.MaxUnknowns);
    }

    public static double BytesFor(WaveGrid grid) => 2.0 * sizeof(float) * grid.MaxUnknowns * grid.MaxUnknowns;

    public void Dispose() => arena.Dispose();

    /// <summary>The flow under a rigid lid.</summary>
    public SourceField DoubleBody(SolidBoundary boundary)
    {
        int size = boundary.Panels.Length;
        Matrix<float> matrix = room.Block(0, 0, size, size);
        Fill(matrix, boundary, null, null);
        float[] densities = Array.ConvertAll(boundary.Flux.StreamFlux, flux => (float)-flux);
        new LuFactors<float>(matrix, workers).Solve(new Matrix<float>(densities, size, 1));
        return new SourceField(boundary.Sources, densities);
    }

    /// <param name="boundary">With the surface's sources added.</param>
    /// <param name="surface">The surface's conditions.</param>
    /// <param name="points">Where they hold.</param>
    public SourceField Solve(SolidBoundary boundary, SurfaceRows surface, Vector3D[] points)
    {
        int[] unknowns = [.. boundary.Panels, .. Enumerable.Range(grid.PanelCount, grid.OpenCells.Length)];
        Matrix<float> matrix = room.Block(0, 0, unknowns.Length, unknowns.Length);
        Fill(matrix, boundary, surface.Operator, new TargetPoints(points));
        float[] rightSide =
        [
            .. Array.ConvertAll(boundary.Flux.StreamFlux, flux => (float)-flux),
            .. Array.ConvertAll(surface.RightSide, value => (float)value),
        ];
        float[] densities = Array.ConvertAll(unknowns, unknown => lastDensities[unknown]);
        int maxProducts = Math.Max(MinProducts, unknowns.Length / UnknownsPerProduct);
        if (factors is null
            || !Gmres.TryImprove(matrix, rightSide, densities, vector => Precondition(unknowns, vector), Reduction, maxProducts))
        {
            factors = new LuFactors<float>(matrix, workers);
            factoredUnknowns = unknowns;
            (room, factoredRoom) = (factoredRoom, room);
            densities = rightSide;
            factors.Solve(new Matrix<float>(densities, densities.Length, 1));
        }

        Array.Clear(lastDensities);
        for (int index = 0; index < unknowns.Length; index++)
        {
            lastDensities[unknowns[index]] = densities[index];
        }

        return new SourceField(boundary.Sources, densities);
    }

    private void Fill(Matrix<float> matrix, SolidBoundary boundary, SurfaceOperator? surface, TargetPoints? points) =>
        workers.For((matrix.Columns + Batch - 1) / Batch, batch =>
        {
            int panels = boundary.Panels.Length, cells = points?.Stride ?? 0;
            float[] values = new float[Math.Max(boundary.Flux.Stride, cells)], velocity = new float[3 * cells];
            float[] scratch = surface?.NewScratch() ?? [];
            for (int unknown = batch * Batch; unknown < Math.Min(matrix.Columns, (batch + 1) * Batch); unknown++)
            {
                Span<float> column = matrix.Column(unknown);
                boundary.Flux.Column(boundary.Sources, unknown, values);
                values.AsSpan(0, panels).CopyTo(column);
                if (surface is not null && points is not null)
                {
                    points.Add(boundary.Sources, unknown, 1, velocity);
                    surface.Apply(velocity, scratch, values);
                    CopyOpenCells(values, column[panels..]);
                }
            }
        });

    private void CopyOpenCells(float[] field, Span<float> target)
    {
        for (int row = 0; row < grid.Rows; row++)
        {
            int first = grid.IsTransomRow(row) ? grid.FirstAstern : 0, count = grid.Stations - first;
            field.AsSpan(grid.Cell(first, row), count).CopyTo(target);
            target = target[count..];
        }
    }

    private float[] Precondition(int[] unknowns, float[] vector)
    {
        var all = new float[grid.MaxUnknowns];
        for (int index = 0; index < unknowns.Length; index++)
        {
            all[unknowns[index]] = InverseSelfFlux * vector[index];
        }

        float[] known = Array.ConvertAll(factoredUnknowns, unknown => all[unknown] / InverseSelfFlux);
        factors!.Solve(new Matrix<float>(known, known.Length, 1));
        for (int index = 0; index < known.Length; index++)
        {
            all[factoredUnknowns[index]] = known[index];
        }

        return Array.ConvertAll(unknowns, unknown => all[unknown]);
    }
}
