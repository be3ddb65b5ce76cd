using Havelock.Geometry;

namespace Havelock.Flow;

/// <summary>Tells which bodies take part in scattering a wave.</summary>
internal static class WaveReach
{
    /// <summary>For each body, a measure in m⁴ of the wave energy that it scatters.</summary>
    public static double[] OfBodies(WettedSurface surface, double wavenumber)
    {
        // Measured from the highest point, so that the sums do not all underflow.
        var areas = new double[surface.Meshes.Length];
        for (int index = 0; index < surface.Panels.Length; index++)
        {
            Panel panel = surface.Panels[index];
            areas[surface.BodyOfPanel[index]] += panel.Area
                * Math.Exp(2 * wavenumber * (panel.Centroid.Z - surface.Bounds.Highest.Z));
        }

        return Array.ConvertAll(areas, area => area * area);
    }
}
