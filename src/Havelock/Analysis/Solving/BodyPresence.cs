using Havelock.Geometry;
using Havelock.Model;

namespace Havelock.Analysis;

/// <summary>
/// Upper estimates of how far a body makes itself felt: by its dipole, by its waterplane's source, and by their ring waves.
/// </summary>
internal sealed class BodyPresence(Mesh mesh, Water water)
{
    // Wavenumber times depth. The waves then differ from those of deep water by 1e-5, or by 7e-4.
    private const double DeepForExact = 6, DeepForApproximate = 4;

    // A wave with less of its strength than this at a body does not matter to it.
    private const double Unfelt = 0.01;

    private readonly Bounds bounds = mesh.Bounds;
    private readonly VolumeIntegrals displaced = VolumeIntegrals.Of(mesh, water.Depth);

    private double Waterplane => bounds.Highest.Z >= 0 ? Math.Abs(displaced.WaterplaneArea) : 0;

    // A flat plate displaces nothing, but moves as much water as a ball of its area.
    private double Dipole =>
        field > 0 ? field : field = Math.Max(displaced.Volume, Math.Pow(displaced.WettedArea / (4 * Math.PI), 1.5));

    /// <summary>Whether the bed is too far down to matter.</summary>
    /// <param name="waves">Those of the point.</param>
    /// <param name="isApproximate">
    /// Whether the method that allows for the bed is only an approximation. Then the bed is left out up to about 1 % of the
    /// loads, and otherwise up to 1e-4.
    /// </param>
    public bool IsClearOfBed(WaveScales waves, bool isApproximate)
    {
        double clearance = water.Depth + bounds.Lowest.Z, size = Math.Cbrt(displaced.Volume);
        return isApproximate
            ? waves.Longest * water.Depth >= DeepForApproximate && clearance >= Math.Max(bounds.Diagonal / 2, 2 * size)
            : waves.Longest * water.Depth >= DeepForExact && clearance >= Math.Max(4 * bounds.Diagonal, 15 * size);
    }

    /// <summary>Between their middles, in metres.</summary>
    public double DistanceTo(BodyPresence other) => (bounds.Center - other.bounds.Center).Length;

    /// <summary>The share by which another body changes the loads on this one.</summary>
    public double DisturbanceBy(BodyPresence other, WaveScales waves)
    {
        double gap = bounds.GapTo(other.bounds);
        double ringWaves = 0;
        foreach (double k in waves.All)
        {
            ringWaves = Math.Max(ringWaves, Math.Min(1, Strength(k) / Unfelt) * other.RingWave(k, gap));
        }

        return other.NearField(gap) + ringWaves;
    }

    /// <summary>The force on one body due to the other's motion, as a share of those due to their own.</summary>
    public double CouplingWith(BodyPresence other, WaveScales waves)
    {
        double gap = bounds.GapTo(other.bounds);
        double sources = Math.Pow(Waterplane * other.Waterplane, 0.25) / (2 * Math.PI * gap);
        return sources + Math.Sqrt(NearField(gap) * other.NearField(gap))
            + waves.All.Append(0).Max(k => Math.Sqrt(RingWave(k, gap) * other.RingWave(k, gap)));
    }

    private double Strength(double wavenumber) => Math.Exp(wavenumber * Math.Min(0, bounds.Highest.Z));

    // Between the surface and the bed the flow spreads in two dimensions only.
    private double NearField(double distance) => Dipole / (distance * distance * Math.Min(distance, water.Depth));

    /// <summary>The height of the scattered wave at a distance, over that of the incident one.</summary>
    private double RingWave(double k, double distance)
    {
        // A body longer than the wave scatters no more than its shadow's worth.
        double amplitude =
            Math.Min(k * k * ((Waterplane / 2) + (k * Dipole)), k * bounds.Diagonal / 2) * Math.Pow(Strength(k), 2);
        return k == 0 ? 0 : amplitude / Math.Min(Math.Sqrt(k * distance), k * distance);
    }
}
