using Havelock.Model;

namespace Havelock.Flow;

/// <summary>One right-hand side of a ship's equations at a speed and an encounter frequency.</summary>
internal interface IShipProblem
{
    Parity Parity { get; }

    ShipForcing Forcing { get; }

    /// <summary>The pressures and forces of the flow that meets <see cref="Forcing"/>, which it takes over.</summary>
    ShipResponse Respond(ShipDisturbance flow);
}
