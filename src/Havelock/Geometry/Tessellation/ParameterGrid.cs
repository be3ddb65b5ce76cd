using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>
/// Lines of constant u and v, so close that the cells between them follow a surface to the tolerance.
/// </summary>
/// <remarks>
/// Faces are triangulated in grid coordinates, in which line number i lies at i and every cell is a unit square.
/// </remarks>
internal sealed class ParameterGrid
{
    private const int MaxRounds = 12, MaxParts = 12;

    private readonly ParametricSurface surface;
    private readonly double[][] lines;

    /// <summary>Starts with the surface's own breaks within a rectangle.</summary>
    public ParameterGrid(ParametricSurface surface, Uv min, Uv max)
    {
        this.surface = surface;
        lines = [StartingLines(0, min.U, max.U), StartingLines(1, min.V, max.V)];
    }

    public long CellCount => (long)Cells(0) * Cells(1);

    public int Cells(int axis) => lines[axis].Length - 1;

    public Uv GridCoordinates(Uv parameters) => new(GridCoordinate(0, parameters.U), GridCoordinate(1, parameters.V));

    public Vector3D PointAt(Uv gridCoordinates) =>
        surface.At(new Uv(Parameter(0, gridCoordinates.U), Parameter(1, gridCoordinates.V)));

    /// <summary>Adds lines until the tolerance is met. False if that takes more cells than are allowed.</summary>
    public bool TryRefine(TessellationTolerances tolerances, long maxCells)
    {
        for (int round = 0; round < MaxRounds && CellCount <= maxCells; round++)
        {
            bool isRefined = Subdivide(0, PartsAlong(0, tolerances));
            isRefined |= CellCount <= maxCells && Subdivide(1, PartsAlong(1, tolerances));
            if (!isRefined && !SubdivideTwisted(tolerances))
            {
                break;
            }
        }

        return CellCount <= maxCells;
    }

    private double[] StartingLines(int axis, double min, double max)
    {
        // A boundary that was meant to lie on a break misses it a little.
        double margin = 1e-4 * (max - min), period = surface.Period(axis);
        IEnumerable<double> breaks = surface.Breaks(axis);
        if (period > 0)
        {
            double turns = Math.Floor((min - surface.Min(axis)) / period);
            breaks = breaks.Skip(1)
                .SelectMany(value => (double[])[value + (turns * period), value + ((turns + 1) * period)]).Order();
        }

        List<double> kept = [min];
        foreach (double value in breaks)
        {
            if (value > kept[^1] + margin && value < max - margin)
            {
                kept.Add(value);
            }
        }

        return [.. kept, max];
    }

    private double GridCoordinate(int axis, double value)
    {
        double[] values = lines[axis];
        int cell = ParametricCurve.IntervalOf(values, value);
        double width = values[cell + 1] - values[cell];
        return cell + (width > 0 ? Math.Clamp((value - values[cell]) / width, 0, 1) : 0);
    }

    private double Parameter(int axis, double coordinate)
    {
        int cell = Math.Clamp((int)coordinate, 0, Cells(axis) - 1);
        return double.Lerp(lines[axis][cell], lines[axis][cell + 1], coordinate - cell);
    }

    // A chord's sagitta falls as the square of its length.
    private int[] PartsAlong(int axis, TessellationTolerances tolerances)
    {
        // Probed off the middle, where a curve that turns both ways would cross its chord.
        const double probe = 0.3;
        const int minProbeLines = 5;
        double[] along = lines[axis], across = lines[1 - axis];
        var parts = new int[along.Length - 1];
        foreach (double line in across.Length < minProbeLines ? ParametricCurve.Subdivided(across, 2) : across)
        {
            Vector3D from = surface.At(Uv.Of(axis, along[0], line));
            for (int cell = 0; cell < parts.Length; cell++)
            {
                Vector3D to = surface.At(Uv.Of(axis, along[cell + 1], line));
                double Sagitta(double share) =>
                    TrimEdge.NearestOnChord(
                        from,
                        to,
                        surface.At(Uv.Of(axis, double.Lerp(along[cell], along[cell + 1], share), line))).Distance
                    / (4 * share * (1 - share));
                double chord = (to - from).Length, sagitta = Math.Max(Sagitta(probe), Sagitta(1 - probe));
                double needed = Math.Max(Math.Sqrt(sagitta / tolerances.SagittaOf(chord)), chord / tolerances.MaxChord);
                parts[cell] = Math.Max(parts[cell], (int)Math.Min(MaxParts, Math.Ceiling(needed)));
                from = to;
            }
        }

        return parts;
    }

    // A cell whose sides are straight may still be twisted, or bulge.
    private bool SubdivideTwisted(TessellationTolerances tolerances)
    {
        // The middle of a cell carries the sagittas of both directions, and a margin.
        const double maxSagittas = 2.5;
        int[][] parts = [new int[Cells(0)], new int[Cells(1)]];
        Vector3D[] Row(int j) => Array.ConvertAll(lines[0], u => surface.At(new Uv(u, lines[1][j])));
        Vector3D[] lower = Row(0);
        for (int j = 0; j < Cells(1); j++)
        {
            Vector3D[] upper = Row(j + 1);
            for (int i = 0; i < Cells(0); i++)
            {
                Vector3D center = PointAt(new Uv(i + 0.5, j + 0.5));
                Vector3D normal = (upper[i + 1] - lower[i]).Cross(upper[i] - lower[i + 1]).Normalized();
                double miss =
                    Math.Max(Math.Abs(normal.Dot(center - lower[i])), Math.Abs(normal.Dot(center - upper[i])));
                if (miss > maxSagittas * tolerances.Sagitta)
                {
                    bool isLongerInU = (lower[i + 1] - lower[i] + upper[i + 1] - upper[i]).LengthSquared
                        > (upper[i] - lower[i] + upper[i + 1] - lower[i + 1]).LengthSquared;
                    parts[isLongerInU ? 0 : 1][isLongerInU ? i : j] = 2;
                }
            }

            lower = upper;
        }

        return Subdivide(0, parts[0]) | Subdivide(1, parts[1]);
    }

    private bool Subdivide(int axis, int[] parts)
    {
        double[] old = lines[axis];
        List<double> values = [old[0]];
        for (int cell = 0; cell < parts.Length; cell++)
        {
            for (int part = 1; part < parts[cell]; part++)
            {
                values.Add(double.Lerp(old[cell], old[cell + 1], (double)part / parts[cell]));
            }

            values.Add(old[cell + 1]);
        }

        lines[axis] = [.. values];
        return values.Count > old.Length;
    }
}
