using Havelock.Model;

namespace Havelock.Green;

/// <summary>
/// A steady flow times an incident wave. The product moves each steady component (α, β) to (α + Kx, β + Ky), and gives it
/// the wave's encounter frequency.
/// </summary>
/// <param name="Steady">The steady flow's surface condition.</param>
/// <param name="Wave">The wave.</param>
internal sealed record CarriedFlow(MovingSurface Steady, IncidentWave Wave)
{
    public double Kx { get; } = Wave.Wavenumber * Wave.Cos;

    public double Ky { get; } = Wave.Wavenumber * Wave.Sin;
}
