using System.Collections.Immutable;
using System.Numerics;
using System.Runtime.CompilerServices;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>A ship's six rigid modes, and the forces in them.</summary>
internal sealed class ShipModes
{
    public const int Count = 6;

    private readonly DoubleBodyFlow stream;
    private readonly double density;
    private readonly bool symmetric, centred;

    // The second has its axes of rotation moved into the centre plane.
    private readonly ShipMode[] shapes, centredShapes;

    public ShipModes(ImmutableArray<Mode> modes, DoubleBodyFlow stream, bool symmetric, double density)
    {
        (this.stream, this.symmetric, this.density) = (stream, symmetric, density);
        RigidMode[] rigid = [.. modes.Cast<RigidMode>()];
        Reference = rigid[0].Reference;
        Vector3D onCentre = Reference with { Y = stream.Grid.Waterline.Middle.Y };
        centred = Math.Abs(Reference.Y - onCentre.Y) <= 1e-9 * stream.Grid.Waterline.Length;
        shapes = Array.ConvertAll(rigid, mode => new ShipMode(mode, stream));
        centredShapes =
            centred ? shapes : Array.ConvertAll(rigid, mode => new ShipMode(mode with { Reference = onCentre }, stream));
    }

    public Vector3D Reference { get; }

    public ShipMode this[int mode] => shapes[mode];

    /// <summary>
    /// Sway, roll and yaw are odd about the centre plane, but a turn about an axis off it has an even part too.
    /// </summary>
    public Parity ParityOf(int mode) => !symmetric ? Parity.Both
        : RigidMode.ParityOf(mode) == Parity.Even ? Parity.Even
        : centred || mode == RigidMode.Sway ? Parity.Odd : Parity.Both;

    /// <summary>The force in each mode of a pressure on the hull. Those that its parity rules out are exactly zero.</summary>
    [MethodImpl(Simd.Kernel)]
    public Complex[] Forces(Complex[] pressure, Parity parity)
    {
        var forces = new Complex[Count];
        for (int mode = 0; mode < Count; mode++)
        {
            int panels = (ParityOf(mode) & parity) == 0 ? 0 : pressure.Length;
            for (int panel = 0; panel < panels; panel++)
            {
                forces[mode] -= stream.Panels[panel].Area * shapes[mode].Normals[panel] * pressure[panel];
            }
        }

        return forces;
    }

    /// <summary>The forces of an oscillating flow, with the lateral ones in the form that is reciprocal.</summary>
    /// <param name="pressure">On the hull.</param>
    /// <param name="flow">The potential whose convection that pressure holds.</param>
    /// <param name="speed">In m/s.</param>
    /// <param name="parity">The flow's.</param>
    /// <param name="radiated">True if the hull's motion makes the flow, and so moves the steady elevation.</param>
    public Complex[] Forces(Complex[] pressure, ShipDisturbance flow, double speed, Parity parity, bool radiated)
    {
        Complex[] forces = Forces(pressure, parity);
        for (int mode = RigidMode.Sway; parity.HasFlag(Parity.Odd) && mode < Count; mode += 2)
        {
            Complex reaction = radiated ? speed * SteadyElevationReaction(centredShapes[mode], flow.Elevation) : 0;
            forces[mode] += density * speed * (ConvectionError(centredShapes[mode], flow) + reaction);
        }

        return forces;
    }

    // In cross flow the potential is singular at a sharp stem or stern, so its gradient there is poor. The force
    // ∫ (W·∇φ) α·n dS is -∫ φ m dS, and m is ∂ψ/∂n + Turn·n, so Green's theorem for φ and ψ gives it without a gradient.
    // This is that value less the one that the pressure holds.
    private Complex ConvectionError(ShipMode mode, ShipDisturbance flow)
    {
        Complex sum = 0;
        for (int panel = 0; panel < stream.Panels.Length; panel++)
        {
            sum += stream.Panels[panel].Area * ((mode.CarriedFluxOnHull[panel] * flow.HullPotential[panel])
                - (mode.CarriedOnHull[panel] * flow.HullFlux[panel]));
        }

        for (int cell = 0; cell < stream.Grid.Count; cell++)
        {
            sum += stream.Grid.Panels[cell].Area * ((mode.CarriedOnCells[cell] * flow.SurfaceFlux[cell])
                - (mode.CarriedFluxOnCells[cell] * flow.SurfacePotential[cell]));
        }

        return sum;
    }

    // Linearising on z = 0 amounts to holding the steady elevation ζ₀ flat by a pressure ρgζ₀, which here moves with the
    // hull. The ship then feels its reaction ρg ∫ ζ α·∇ζ₀ dS, part of which is the pressure on the hull between z = 0 and
    // ζ₀. Without it sway and yaw are not reciprocal, by a share that grows with the beam and that no mesh reduces.
    private Complex SteadyElevationReaction(ShipMode mode, Complex[] elevation)
    {
        Complex sum = 0;
        for (int cell = 0; cell < elevation.Length; cell++)
        {
            sum += stream.Grid.Panels[cell].Area * mode.HeadShift[cell] * elevation[cell];
        }

        return sum;
    }
}
