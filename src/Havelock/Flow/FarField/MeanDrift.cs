using System.Numerics;
using Havelock.Model;

namespace Havelock.Flow;

/// <summary>A method's <see cref="FarField"/> and its own corrections: all that the mean load of any motion needs.</summary>
internal abstract record MeanDrift
{
    // Lateral motion below this share of the wave's amplitude is rounding.
    private const double NoMotion = 1e-6;

    /// <summary>Whether short waves act on a submerged body's steady flow, so that their mean loads do not die out.</summary>
    public virtual bool ReachesSurface => false;

    /// <param name="flow">The solution that this belongs to.</param>
    /// <param name="wave">The wave's index.</param>
    /// <param name="motions">In each mode, per metre of amplitude.</param>
    public abstract MeanLoad Of(FlowSolution flow, int wave, Complex[] motions);

    /// <summary>Whether the flow round one symmetric hull of this length is the same to port and starboard.</summary>
    protected static bool IsMirrored(IncidentWave wave, Complex[] motions, double length) => wave.Sin == 0
        && motions[RigidMode.Sway].Magnitude < NoMotion
        && length * (motions[RigidMode.Roll].Magnitude + motions[RigidMode.Yaw].Magnitude) < NoMotion;
}
