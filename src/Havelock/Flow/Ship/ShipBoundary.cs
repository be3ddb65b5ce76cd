using System.Numerics;
using Havelock.Geometry;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// Solves linear problems that are stated on the whole hull and grid. For a symmetric hull it splits them into an even
/// and an odd class on the port side, and builds the odd class's matrices only when some problem first needs them.
/// </summary>
internal sealed class ShipBoundary
{
    private readonly WettedSurface surface;
    private readonly ShipGrid grid;
    private readonly ShipInfluence even;
    private readonly Lock oddLock = new();
    private readonly MatrixPool pool = new();
    private ShipInfluence? odd;

    public ShipBoundary(WettedSurface surface, ShipGrid grid, Workers workers)
    {
        (this.surface, this.grid) = (surface, grid);
        even = new ShipInfluence(surface, grid, 0, workers);

        var normals =
            new Matrix<double>([.. Symmetry.Images[0].Select(panel => surface.Panels[panel].Normal.X)], even.PanelCount, 1);
        (ComplexMatrix<double> onPart, ComplexMatrix<double> onSide) = even.UnderLid(normals, workers);
        var onHull = new double[surface.Panels.Length];
        Symmetry.AddClass<double>(onPart.Real.Column(0), 0, onHull);
        double[] onCells = IsSymmetric ? [.. onSide.Real.Column(0), .. onSide.Real.Column(0)] : [.. onSide.Real.Column(0)];
        Stream = new DoubleBodyFlow(surface, grid, onHull, onCells);
    }

    public DoubleBodyFlow Stream { get; }

    public bool IsSymmetric => Symmetry.Order == 2;

    private Symmetry Symmetry => surface.PortStarboard;

    /// <param name="conditions">The speed, the frequency and the beach.</param>
    /// <param name="problems">Each with the classes in which it is not zero. These count only for a symmetric hull.</param>
    /// <param name="workers">The threads.</param>
    public ShipDisturbance[] Solve(SurfaceConditions conditions, (ShipForcing Forcing, Parity Parity)[] problems, Workers workers)
    {
        ShipDisturbance[] flows = Array.ConvertAll(problems, _ => ShipDisturbance.Zero(surface.Panels.Length, grid.Count));
        for (int symmetryClass = 0; symmetryClass < Symmetry.Order; symmetryClass++)
        {
            Parity parity = symmetryClass == 0 ? Parity.Even : Parity.Odd;
            int[] members =
                [.. Enumerable.Range(0, problems.Length).Where(index => !IsSymmetric || problems[index].Parity.HasFlag(parity))];
            if (members.Length > 0)
            {
                var equations = new SurfaceEquations(InfluenceOf(symmetryClass, workers), conditions);
                ShipForcing[] forcings = Array.ConvertAll(members, index => ClassOf(problems[index].Forcing, symmetryClass));
                ShipDisturbance[] parts = equations.Solve(forcings, pool, workers);
                for (int member = 0; member < members.Length; member++)
                {
                    AddClass(parts[member], symmetryClass, flows[members[member]]);
                }
            }
        }

        return flows;
    }

    /// <summary>The matrices of the even class, 0, or of the odd class, 1.</summary>
    public ShipInfluence InfluenceOf(int symmetryClass, Workers workers)
    {
        if (symmetryClass == 0)
        {
            return even;
        }

        lock (oddLock)
        {
            return odd ??= new ShipInfluence(surface, grid, symmetryClass, workers);
        }
    }

    private ShipForcing ClassOf(ShipForcing whole, int symmetryClass) => new(
        Symmetry.ClassOf<Complex>(whole.NormalVelocity, symmetryClass),
        ClassOf(whole.Dynamic, symmetryClass),
        ClassOf(whole.Kinematic, symmetryClass));

    private Complex[] ClassOf(Complex[] onCells, int symmetryClass)
    {
        if (!IsSymmetric)
        {
            return onCells;
        }

        var port = new Complex[grid.CountPerSide];
        double sign = Symmetry.Sign(symmetryClass, 1);
        for (int cell = 0; cell < port.Length; cell++)
        {
            port[cell] = 0.5 * (onCells[cell] + (sign * onCells[port.Length + cell]));
        }

        return port;
    }

    private void AddClass(ShipDisturbance part, int symmetryClass, ShipDisturbance whole)
    {
        Symmetry.AddClass<Complex>(part.HullPotential, symmetryClass, whole.HullPotential);
        Symmetry.AddClass<Complex>(part.HullFlux, symmetryClass, whole.HullFlux);
        AddClass(part.SurfacePotential, symmetryClass, whole.SurfacePotential);
        AddClass(part.SurfaceFlux, symmetryClass, whole.SurfaceFlux);
        AddClass(part.Elevation, symmetryClass, whole.Elevation);
    }

    private void AddClass(Complex[] part, int symmetryClass, Complex[] onCells)
    {
        for (int image = 0; image < Symmetry.Order; image++)
        {
            double sign = Symmetry.Sign(symmetryClass, image);
            for (int cell = 0; cell < part.Length; cell++)
            {
                onCells[(image * part.Length) + cell] += sign * part[cell];
            }
        }
    }
}
