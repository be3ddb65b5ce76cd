using Havelock.Numerics;

namespace Havelock.Formats;

/// <summary>Finds displacements that were written in local axes, which nothing in a .frd file marks.</summary>
/// <remarks>
/// A motion without stiffness stretches no element, even if the structure is in parts. Turned, it seems to.
/// </remarks>
internal static class FrdAxes
{
    private const int RigidModes = 6;

    // A frequency below this share of the highest is a rounded zero.
    private const double ZeroFrequency = 1e-4;

    // The stretch of the elements as a share of their nodes' relative motion. A turn of a few degrees gives this much.
    private const double MaxStretch = 0.02;

    // Five digits, with a margin.
    private const double Rounding = 3e-5;

    /// <summary>The index of a mode without frequency that stretches the elements, or -1.</summary>
    /// <remarks>More than six such modes may be hourglass modes, which the analysis warns of.</remarks>
    public static int FindStretching(
        List<(double Hertz, Dictionary<int, Vector3D> Shape)> modes,
        Dictionary<int, Vector3D> nodes,
        IEnumerable<int[]> elements)
    {
        double highest = modes.Max(mode => mode.Hertz);
        int[] slack =
            [.. Enumerable.Range(0, modes.Count).Where(index => modes[index].Hertz <= ZeroFrequency * highest)];
        return slack.Length > RigidModes
            ? -1
            : slack.FirstOrDefault(index => Stretches(modes[index].Shape, nodes, elements), -1);
    }

    private static bool Stretches(
        Dictionary<int, Vector3D> shape, Dictionary<int, Vector3D> nodes, IEnumerable<int[]> elements)
    {
        double stretch = 0, motion = 0, noise = 0;
        foreach (int[] element in elements.Where(
            element => Array.TrueForAll(element, node => shape.ContainsKey(node) && nodes.ContainsKey(node))))
        {
            int first = element[0];
            foreach (int other in element.Where(node => nodes[node] != nodes[first]))
            {
                Vector3D side = nodes[other] - nodes[first], relative = shape[other] - shape[first];
                stretch += Math.Pow(relative.Dot(side) / side.Length, 2);
                motion += relative.LengthSquared;
                noise += Math.Pow(
                    Rounding * (shape[first].Length + (relative.Length * nodes[first].Length / side.Length)), 2);
            }
        }

        return stretch > (MaxStretch * MaxStretch * motion) + noise;
    }
}
