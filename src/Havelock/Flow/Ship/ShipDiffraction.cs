using System.Numerics;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>The scattering of one incident wave of unit amplitude, by the hull and by the steady flow round it.</summary>
/// <remarks>See docs/theory.md, "A ship: the double-body linearisation".</remarks>
internal sealed class ShipDiffraction : IShipProblem
{
    private readonly DoubleBodyFlow stream;
    private readonly ShipModes modes;
    private readonly IncidentWave wave;
    private readonly FlowPoint point;
    private readonly double density;
    private readonly Vector3D travel;
    private readonly Complex[] potentialOnHull;

    public ShipDiffraction(DoubleBodyFlow stream, ShipModes modes, IncidentWave wave, FlowPoint point, Water water)
    {
        (this.stream, this.modes, this.wave, this.point, density) = (stream, modes, wave, point, water.Density);
        travel = new Vector3D(wave.Cos, wave.Sin, 0);
        var potentialOverElevation = new Complex(0, water.Gravity / wave.Omega);
        potentialOnHull = new Complex[stream.Panels.Length];
        Forcing = ShipForcing.Zero(stream.Panels.Length, stream.Grid.Count);
        for (int panel = 0; panel < potentialOnHull.Length; panel++)
        {
            potentialOnHull[panel] = potentialOverElevation * Shape(stream.Panels[panel].Centroid);
            Forcing.NormalVelocity[panel] = -Rate(stream.Panels[panel].Normal) * potentialOnHull[panel];
        }

        for (int cell = 0; cell < stream.Grid.Count; cell++)
        {
            Complex elevation = Shape(stream.Grid.Centres[cell]);
            Complex convected = point.Speed * Rate(stream.Surface.Velocity[cell] + Vector3D.UnitX) * elevation;
            Forcing.Dynamic[cell] = -potentialOverElevation * convected;
            Forcing.Kinematic[cell] = convected + (point.Speed * stream.Surface.Divergence[cell] * elevation);
        }
    }

    public Parity Parity => wave.Sin == 0 ? modes.ParityOf(RigidMode.Heave) : Parity.Both;

    public ShipForcing Forcing { get; }

    /// <summary>The forces of the undisturbed wave's pressure.</summary>
    public Complex[] FroudeKrylov() =>
        modes.Forces(Array.ConvertAll(potentialOnHull, potential => new Complex(0, -density * wave.Omega) * potential), Parity);

    public ShipResponse Respond(ShipDisturbance flow)
    {
        var pressure = new Complex[potentialOnHull.Length];
        for (int panel = 0; panel < pressure.Length; panel++)
        {
            Vector3D velocity = point.Speed * stream.Velocity[panel];
            Complex inTime = new Complex(0, point.Omega) * (flow.HullPotential[panel] + potentialOnHull[panel]);
            Complex convected =
                stream.Gradient.Along(velocity, panel, flow.HullPotential) + (Rate(velocity) * potentialOnHull[panel]);
            pressure[panel] = -density * (inTime + convected);
        }

        return new ShipResponse(flow, pressure, modes.Forces(pressure, flow, point.Speed, Parity, radiated: false));
    }

    // The incident wave is the exponential of this at a point, so this along a vector is also its logarithmic derivative.
    private Complex Rate(Vector3D vector) => new(wave.Wavenumber * vector.Z, -wave.Wavenumber * vector.Dot(travel));

    private Complex Shape(Vector3D at) => Complex.Exp(Rate(at));
}
