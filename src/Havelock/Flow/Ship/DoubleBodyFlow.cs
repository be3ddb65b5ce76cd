using System.Collections.Immutable;
using Havelock.Geometry;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// The steady flow past a ship under a rigid lid, for unit speed and seen from the ship. The wave problems are
/// linearised about it.
/// </summary>
/// <remarks>See docs/theory.md, "A ship: the double-body linearisation".</remarks>
internal sealed class DoubleBodyFlow
{
    // Potential flow is singular at a sharp corner, where real flow separates. A sphere's greatest speed is 1.5.
    private const double MaxSpeed = 1.6;

    /// <param name="surface">The hull.</param>
    /// <param name="grid">The cells round it.</param>
    /// <param name="onHull">The potential χ of the disturbance, whose normal derivative is the normal's x.</param>
    /// <param name="onCells">The same on the grid.</param>
    public DoubleBodyFlow(WettedSurface surface, ShipGrid grid, double[] onHull, double[] onCells)
    {
        (Panels, Grid, Potential) = (surface.Panels, grid, onHull);
        Volume = VolumeIntegrals.Of(surface.Meshes[0]).Volume;
        Gradient = new HullGradient(surface.Meshes[0], Panels);
        Surface = new SurfaceStream(grid, onCells);
        Velocity = new Vector3D[Panels.Length];
        for (int panel = 0; panel < Panels.Length; panel++)
        {
            Vector3D normal = Panels[panel].Normal, velocity = (normal.X * normal) - Vector3D.UnitX + Gradient.At(panel, onHull);
            Velocity[panel] = velocity / Math.Max(1, velocity.Length / MaxSpeed);
        }
    }

    public ImmutableArray<Panel> Panels { get; }

    /// <summary>That the hull displaces.</summary>
    public double Volume { get; }

    public ShipGrid Grid { get; }

    public HullGradient Gradient { get; }

    /// <summary>χ on the hull's panels.</summary>
    public double[] Potential { get; }

    /// <summary>W on the hull's panels.</summary>
    public Vector3D[] Velocity { get; }

    public SurfaceStream Surface { get; }

    /// <summary>Bernoulli's pressure over ρU², for a velocity over U.</summary>
    public static double Head(Vector3D velocity) => (1 - Math.Min(velocity.LengthSquared, MaxSpeed * MaxSpeed)) / 2;
}
