using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>The flow of the sources with known densities.</summary>
/// <param name="sources">The sources.</param>
/// <param name="densities">Of the first unknowns. The rest have none.</param>
internal sealed class SourceField(SourceSet sources, float[] densities)
{
    // So many points and their sums stay in the first-level cache.
    private const int Batch = 1024;

    /// <summary>The water's velocity far from the ship.</summary>
    public static Vector3D Stream => new(-1, 0, 0);

    /// <summary>Without the stream's.</summary>
    public double[] Potential(Vector3D[] points, Workers workers)
    {
        var potential = new double[points.Length];
        Sum(points, 1, workers, (point, sums, place, _) => potential[point] = sums[place]);
        return potential;
    }

    /// <summary>With the stream's.</summary>
    public Vector3D[] Velocity(Vector3D[] points, Workers workers)
    {
        var velocity = new Vector3D[points.Length];
        Sum(points, 3, workers, (point, sums, place, stride) =>
            velocity[point] = Stream + new Vector3D(sums[place], sums[stride + place], sums[(2 * stride) + place]));
        return velocity;
    }

    private void Sum(Vector3D[] points, int components, Workers workers, Action<int, AlignedSingles, int, int> take) =>
        workers.For((points.Length + Batch - 1) / Batch, batch =>
        {
            int first = batch * Batch, count = Math.Min(Batch, points.Length - first);
            var targets = new TargetPoints(points.AsSpan(first, count));
            var sums = new AlignedSingles(components * targets.Stride);
            for (int unknown = 0; unknown < densities.Length; unknown++)
            {
                targets.Add(sources, unknown, densities[unknown], sums);
            }

            for (int place = 0; place < count; place++)
            {
                take(first + place, sums, place, targets.Stride);
            }
        });
}
