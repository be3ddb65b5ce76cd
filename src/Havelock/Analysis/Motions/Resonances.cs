using System.Numerics;
using Havelock.Model;

namespace Havelock.Analysis;

/// <summary>Finds motions too large for a theory without viscosity.</summary>
internal static class Resonances
{
    // Real hulls seldom exceed this even in resonant roll.
    private const double MaxMagnification = 15;

    public static IEnumerable<Notice> Of(MeshedVariant meshed, WaveFlow? flow, Complex[]? motions)
    {
        if (flow is null || motions is null)
        {
            yield break;
        }

        IncidentWave wave = flow.Wave;
        foreach (int index in meshed.Motion.Free)
        {
            if (meshed.Problem.Modes[index] is RigidMode { Index: RigidMode.Heave or RigidMode.Roll or RigidMode.Pitch } mode
                && motions[index].Magnitude / (mode.IsRotation ? wave.Wavenumber : 1) is > MaxMagnification and var ratio)
            {
                yield return new Notice(WarningKind.LargeMotion, Text.Invariant(
                    $"At {flow.Speed:G4} m/s in the wave of {wave.Omega:G4} rad/s and heading {wave.Heading:G4}, {mode.Name} " +
                    $"is {ratio:0} times the wave's {(mode.IsRotation ? "slope" : "amplitude")} (limit {MaxMagnification}). " +
                    $"Add viscous losses as extra_damping."), ratio);
            }
        }
    }
}
