using System.Numerics;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// The flow of one rigid mode, per unit displacement. It is written φ + ψ, where ψ is the steady disturbance carried along
/// with the hull. ψ meets the part of the hull condition that holds second derivatives of the steady flow, and cancels
/// the change of steady pressure, so φ and the pressure need first derivatives only.
/// </summary>
/// <remarks>See docs/theory.md, "A ship: the double-body linearisation".</remarks>
internal sealed class ShipRadiation : IShipProblem
{
    private readonly DoubleBodyFlow stream;
    private readonly ShipModes modes;
    private readonly ShipMode mode;
    private readonly double speed, omega, density;

    public ShipRadiation(DoubleBodyFlow stream, ShipModes modes, int index, FlowPoint point, Water water)
    {
        (this.stream, this.modes, mode, Parity) = (stream, modes, modes[index], modes.ParityOf(index));
        (speed, omega, density) = (point.Speed, point.Omega, water.Density);
        Forcing = ShipForcing.Zero(stream.Panels.Length, stream.Grid.Count);
        for (int panel = 0; panel < stream.Panels.Length; panel++)
        {
            Forcing.NormalVelocity[panel] =
                new Complex(speed * mode.Turn.Dot(stream.Panels[panel].Normal), omega * mode.Normals[panel]);
        }

        for (int cell = 0; cell < stream.Grid.Count; cell++)
        {
            Forcing.Dynamic[cell] = Drive(stream.Surface.Velocity[cell], mode.CarriedOnCells[cell]);
            Forcing.Kinematic[cell] = -speed * mode.CarriedFluxOnCells[cell];
        }
    }

    public Parity Parity { get; }

    public ShipForcing Forcing { get; }

    public ShipResponse Respond(ShipDisturbance flow)
    {
        var pressure = new Complex[stream.Panels.Length];
        for (int panel = 0; panel < pressure.Length; panel++)
        {
            Vector3D velocity = stream.Velocity[panel];
            Complex convected = stream.Gradient.Along(speed * velocity, panel, flow.HullPotential);
            Complex rate = (new Complex(0, omega) * flow.HullPotential[panel]) + convected;
            pressure[panel] = density * (Drive(velocity, mode.CarriedOnHull[panel]) - rate);
        }

        return new ShipResponse(flow, pressure, modes.Forces(pressure, flow, speed, Parity, radiated: true));
    }

    // The pressure over ρ that is not φ's, from the steady velocity and ψ for unit speed.
    private Complex Drive(Vector3D velocity, double carried) =>
        new(speed * speed * mode.Turn.Dot(velocity), -omega * speed * carried);
}
