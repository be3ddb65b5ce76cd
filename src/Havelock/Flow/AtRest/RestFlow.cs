using System.Collections.Immutable;
using System.Numerics;
using Havelock.Green;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>The flows about the bodies at rest at one frequency, and the forces that follow from them.</summary>
/// <remarks>
/// Forces here are per unit density, or per ρg where they are a wave's.
/// See docs/theory.md, "Green's identity at rest".
/// </remarks>
internal sealed class RestFlow
{
    private readonly PartField[] incidentHeads;

    // For each wave and mode; see PanelMoments.
    private readonly Complex[][] missedForces;

    /// <param name="part">The panels.</param>
    /// <param name="equations">Their equations.</param>
    /// <param name="omega">Not negative.</param>
    /// <param name="velocities">The modes; or, without waves, the modes and their slopes.</param>
    /// <param name="waves">Of this frequency.</param>
    /// <param name="workers">The threads.</param>
    public RestFlow(
        PanelPart part, RestEquations equations, double omega, NormalVelocity[] velocities, ImmutableArray<IncidentWave> waves,
        Workers workers)
    {
        (Part, Omega, Velocities, Waves) = (part, omega, velocities, waves);
        Dispersion = Dispersion.Of(part.Water, omega);
        PlaneWaves? maker = Dispersion.HasWaves ? new PlaneWaves(part, Dispersion) : null;
        (incidentHeads, missedForces) = (new PartField[waves.Length], new Complex[waves.Length][]);
        var heads = new (IncidentWave, PartField)[waves.Length];
        for (int index = 0; index < waves.Length; index++)
        {
            incidentHeads[index] =
                (maker ?? throw new ArgumentException("There are no waves at zero or infinite frequency.")).Of(waves[index]).Head;
            missedForces[index] = maker.MissedForces(waves[index], incidentHeads[index], equations.Moments);
            heads[index] = (waves[index], incidentHeads[index]);
        }

        Potentials = equations.Solve(Dispersion, velocities.Length, heads, workers);
        Weighted = Array.ConvertAll(Potentials, part.Weighted);
        Inertia = new Complex[velocities.Length, velocities.Length];
        for (int i = 0; i < velocities.Length; i++)
        {
            for (int j = 0; j < velocities.Length; j++)
            {
                Inertia[i, j] = -Potentials[j].Dot(velocities[i].Flux);
            }
        }

        if (maker is not null)
        {
            double reach =
                RestGreenFunction.HasRingWave(Dispersion, part.Range) ? Dispersion.Wavenumber * part.Range.Farthest / 2 : 0;
            FarFields = KochinFunction.Of(part, maker, reach, Weighted, velocities, workers);
        }
    }

    public PanelPart Part { get; }

    public double Omega { get; }

    public Dispersion Dispersion { get; }

    public NormalVelocity[] Velocities { get; }

    public ImmutableArray<IncidentWave> Waves { get; }

    /// <summary>The potential of each velocity, then the whole head of each wave about the fixed bodies.</summary>
    public PartField[] Potentials { get; }

    /// <summary>The same as the centroid rule takes them, which differs for quadratic panels.</summary>
    public PartField[] Weighted { get; }

    /// <summary>Of each of the potentials; none at zero and infinite frequency.</summary>
    public KochinFunction[] FarFields { get; } = [];

    /// <summary>A - iB/ω, for each pair of velocities.</summary>
    public Complex[,] Inertia { get; }

    /// <summary>The incident and diffracted wave's force together.</summary>
    public Complex[] Excitation(int wave) => Forces(Potentials[Velocities.Length + wave], missedForces[wave]);

    /// <summary>The same by the centroid rule alone, which is how the far fields are summed.</summary>
    public Complex[] CentroidExcitation(int wave) => Forces(Potentials[Velocities.Length + wave], new Complex[Velocities.Length]);

    /// <summary>The incident wave's force alone.</summary>
    public Complex[] FroudeKrylov(int wave) => Forces(incidentHeads[wave], missedForces[wave]);

    /// <summary>The factor that moves a wave's crest from the origin of the axes to the part's centre.</summary>
    public Complex ToCenter(int wave) => Complex.FromPolarCoordinates(
        1, Dispersion.Wavenumber * ((Part.Center.X * Waves[wave].Cos) + (Part.Center.Y * Waves[wave].Sin)));

    private Complex[] Forces(PartField head, Complex[] missed)
    {
        var forces = new Complex[Velocities.Length];
        for (int i = 0; i < forces.Length; i++)
        {
            forces[i] = missed[i] - head.Dot(Velocities[i].Flux);
        }

        return forces;
    }
}
