using System.Collections.Immutable;
using System.Numerics;
using Havelock.Geometry;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// The cells on z = 0 round a ship: columns across the stream between stations x, and rows at offsets s from the
/// waterline. Cells are numbered row first, then column from astern, then side, port before starboard.
/// </summary>
/// <remarks>The cells need not match the hull's vertices. Water that they leave uncovered acts as a rigid lid.</remarks>
internal sealed class ShipGrid
{
    public const int CellsAlongHull = 50;

    /// <summary>How far the grid extends from the hull, in ship lengths.</summary>
    public const double Reach = 6;

    // The first row's width as a share of the spacing along the hull, and the ratio of each outer cell to the last.
    private const double FirstRow = 0.3, Growth = 1.2;

    private readonly double[][] innerEdges;

    public ShipGrid(ShipWaterline waterline)
    {
        Waterline = waterline;
        double[] beyond = [Spacing, .. Widening(Spacing).Select(distance => (2 * Spacing) + distance)];
        Stations =
        [
            .. beyond.Select(distance => waterline.Aft - distance).Reverse(),
            .. Enumerable.Range(0, CellsAlongHull).Select(station => waterline.Aft + (station * Spacing)),
            waterline.Fore,
            .. beyond.Select(distance => waterline.Fore + distance),
        ];
        Offsets = Widening(FirstRow * Spacing);
        (ColumnCentres, RowCentres) = (Middles(Stations), Middles(Offsets));
        innerEdges = [InnerEdge(1), InnerEdge(-1)];

        var panels = new Panel[Count];
        (Centres, Distances) = (new Vector3D[Count], new double[Count]);
        for (int cell = 0; cell < Count; cell++)
        {
            (int side, int column, int row) = Place(cell);
            Vector3D a = Node(side, column, row), b = Node(side, column + 1, row);
            Vector3D c = Node(side, column + 1, row + 1), d = Node(side, column, row + 1);
            panels[cell] = side == 0 ? new Panel(a, b, c, d) : new Panel(a, d, c, b);
            Centres[cell] = 0.25 * (a + b + c + d);
            Distances[cell] = Distance(ColumnCentres[column], RowCentres[row]);
        }

        Panels = [.. panels];
    }

    public ShipWaterline Waterline { get; }

    /// <summary>The length of the cells beside the hull.</summary>
    public double Spacing => Waterline.Length / CellsAlongHull;

    public double[] Stations { get; }

    public double[] Offsets { get; }

    public double[] ColumnCentres { get; }

    public double[] RowCentres { get; }

    public int Columns => ColumnCentres.Length;

    public int Rows => RowCentres.Length;

    public int CountPerSide => Columns * Rows;

    public int Count => 2 * CountPerSide;

    public ImmutableArray<Panel> Panels { get; }

    /// <summary>Where the surface conditions are met.</summary>
    public Vector3D[] Centres { get; }

    /// <summary>Of each cell from the hull, measured in x and s.</summary>
    public double[] Distances { get; }

    /// <summary>A cell's side, 0 for port and 1 for starboard, its column and its row.</summary>
    public (int Side, int Column, int Row) Place(int cell) => (cell / CountPerSide, cell % CountPerSide / Rows, cell % Rows);

    public Vector3D Node(int side, int station, int offset) =>
        new(Stations[station], Waterline.Middle.Y + ((1 - (2 * side)) * Outward(Offsets[offset], innerEdges[side][station])), 0);

    /// <summary>
    /// A field of the cells at a point, linear between their centres. NaN inside the waterline and beyond a distance.
    /// </summary>
    public Complex Interpolate(ReadOnlySpan<Complex> field, Vector3D point, double farthest)
    {
        (int station, double share) = Interpolation.Locate(Stations, point.X);
        double InnerEdgeOn(int side) => double.Lerp(innerEdges[side][station], innerEdges[side][station + 1], share);

        double across = point.Y - Waterline.Middle.Y;
        int side = across >= (InnerEdgeOn(0) - InnerEdgeOn(1)) / 2 ? 0 : 1, sign = 1 - (2 * side);
        double outward = sign * across, edge = InnerEdgeOn(side);
        bool inside = point.X > Waterline.Aft && point.X < Waterline.Fore && outward < edge
            && outward < Waterline.HalfBreadth(point.X, sign) - (1e-9 * Spacing);
        double offset = outward <= edge ? 0 : OffsetOf(outward, edge);
        if (inside || !(Distance(point.X, offset) <= farthest))
        {
            return new Complex(double.NaN, double.NaN);
        }

        (int column, double forward) = Interpolation.Locate(ColumnCentres, point.X);
        (int row, double outer) = Interpolation.Locate(RowCentres, offset);
        int cell = (side * CountPerSide) + (column * Rows) + row;
        return ((1 - forward) * (((1 - outer) * field[cell]) + (outer * field[cell + 1])))
            + (forward * (((1 - outer) * field[cell + Rows]) + (outer * field[cell + Rows + 1])));
    }

    private static double[] Middles(double[] edges) => [.. edges.Skip(1).Select((edge, before) => (edge + edges[before]) / 2)];

    // The rows follow the waterline near the hull, and straighten within a few breadths of it.
    private double Outward(double offset, double innerEdge) => offset + (innerEdge * Math.Exp(-offset / Waterline.Breadth));

    // The inverse of Outward. The inner edge is about half a breadth at most, so each step halves the error.
    private double OffsetOf(double outward, double innerEdge)
    {
        double offset = outward - innerEdge;
        for (int step = 0; step < 20; step++)
        {
            offset += outward - Outward(offset, innerEdge);
        }

        return offset;
    }

    private double Distance(double x, double offset) =>
        double.Hypot(Math.Max(0, Math.Max(Waterline.Aft - x, x - Waterline.Fore)), offset);

    private double[] Widening(double first)
    {
        List<double> edges = [0];
        for (double width = first; edges[^1] < Reach * Waterline.Length; width *= Growth)
        {
            edges.Add(edges[^1] + width);
        }

        return [.. edges];
    }

    // Where a chord would cut a corner of the hull both its ends move out, so that no cell's centre falls inside.
    private double[] InnerEdge(int side)
    {
        double[] edge = Array.ConvertAll(Stations, x => Waterline.FairedHalfBreadth(x, side));
        var cut = new double[Columns + 2];
        for (int column = 0; column < Columns; column++)
        {
            cut[column + 1] =
                Math.Max(0, Waterline.HalfBreadth(ColumnCentres[column], side) - ((edge[column] + edge[column + 1]) / 2));
        }

        return [.. edge.Select((offset, station) => offset + Math.Max(cut[station], cut[station + 1]))];
    }
}
