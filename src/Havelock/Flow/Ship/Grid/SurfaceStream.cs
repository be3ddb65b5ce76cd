using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>The double-body flow on the free surface, for unit speed and seen from the ship.</summary>
internal sealed class SurfaceStream
{
    /// <param name="grid">The cells.</param>
    /// <param name="potential">Of the disturbance alone, at every cell.</param>
    public SurfaceStream(ShipGrid grid, double[] potential)
    {
        double[] y = Array.ConvertAll(grid.Centres, centre => centre.Y - grid.Waterline.Middle.Y);
        GridOperator along = GridOperator.AlongStream(grid, 1, 1), across = GridOperator.AcrossStream(grid, 1, 1);
        double[] stretch = across.Apply(y), slant = along.Apply(y);
        double[] EachCell(Func<int, double> value) => [.. Enumerable.Range(0, grid.Count).Select(value)];

        Potential = potential;
        DerivativeInX =
            GridOperator.Sum(grid, (EachCell(_ => 1), along), (EachCell(cell => -slant[cell] / stretch[cell]), across));
        Vector3D[] Gradient(double[] field)
        {
            double[] inX = DerivativeInX.Apply(field), inS = across.Apply(field);
            var gradient = new Vector3D[field.Length];
            for (int cell = 0; cell < gradient.Length; cell++)
            {
                gradient[cell] = new Vector3D(inX[cell], inS[cell] / stretch[cell], 0);
            }

            return gradient;
        }

        // The upwind differences take it that the water never runs forward.
        Velocity = Array.ConvertAll(Gradient(potential), disturbance => disturbance with { X = Math.Min(disturbance.X - 1, 0) });
        Divergence = DivergenceByFluxes(grid, Velocity);
        HeadGradient = Gradient(EachCell(cell => DoubleBodyFlow.Head(Velocity[cell])));

        // Two nodes upstream and one downstream. In the first row nothing may flow out of the hull.
        GridOperator upwind = GridOperator.AlongStream(grid, 1, 2);
        double[] upwindSlant = upwind.Apply(y);
        double Outflow(int cell) => (Velocity[cell].Y - (Velocity[cell].X * upwindSlant[cell])) / stretch[cell];
        Convection = GridOperator.Sum(
            grid,
            (EachCell(cell => Velocity[cell].X), upwind),
            (EachCell(cell => Math.Min(Outflow(cell), 0)), GridOperator.AcrossStream(grid, 1, 2)),
            (EachCell(cell => cell % grid.Rows == 0 ? 0 : Math.Max(Outflow(cell), 0)), GridOperator.AcrossStream(grid, 2, 1)));
    }

    /// <summary>χ, of the disturbance alone.</summary>
    public double[] Potential { get; }

    /// <summary>W, which tends to (-1, 0, 0) far from the hull.</summary>
    public Vector3D[] Velocity { get; }

    /// <summary>The horizontal divergence of W.</summary>
    public double[] Divergence { get; }

    /// <summary>The gradient of (1 - W²)/2: the slope of the double-body flow's elevation, in units of U²/g.</summary>
    public Vector3D[] HeadGradient { get; }

    /// <summary>W·∇, by upwind differences.</summary>
    public GridOperator Convection { get; }

    /// <summary>∂/∂x at constant y, by central differences.</summary>
    public GridOperator DerivativeInX { get; }

    // Finite volumes with no flux through the inner edge. Differences would make a full hull's results depend on the grid.
    private static double[] DivergenceByFluxes(ShipGrid grid, Vector3D[] velocity)
    {
        Vector3D OnEdge(int cell, int stride, int index, int step, double[] centres, double[] edges) =>
            (uint)(index + step) >= centres.Length ? velocity[cell] : velocity[cell]
                + ((edges[index + Math.Max(step, 0)] - centres[index]) / (centres[index + step] - centres[index])
                    * (velocity[cell + (step * stride)] - velocity[cell]));

        var divergence = new double[grid.Count];
        for (int cell = 0; cell < divergence.Length; cell++)
        {
            (int side, int column, int row) = grid.Place(cell);
            Vector3D a = grid.Node(side, column, row), b = grid.Node(side, column + 1, row);
            Vector3D c = grid.Node(side, column + 1, row + 1), d = grid.Node(side, column, row + 1);
            double flux = OnEdge(cell, grid.Rows, column, 1, grid.ColumnCentres, grid.Stations).Cross(c - b).Z
                + OnEdge(cell, grid.Rows, column, -1, grid.ColumnCentres, grid.Stations).Cross(a - d).Z
                + OnEdge(cell, 1, row, 1, grid.RowCentres, grid.Offsets).Cross(d - c).Z
                + (row == 0 ? 0 : OnEdge(cell, 1, row, -1, grid.RowCentres, grid.Offsets).Cross(b - a).Z);
            divergence[cell] = (side == 0 ? flux : -flux) / grid.Panels[cell].Area;
        }

        return divergence;
    }
}
