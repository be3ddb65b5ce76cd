using System.Collections.Immutable;
using Havelock.Numerics;

namespace Havelock.Model;

/// <summary>A bending shape: every section moves up by a deflection that depends on x, without rotating.</summary>
public sealed class FlexibleMode
{
    private readonly ImmutableArray<double> positions;
    private readonly ImmutableArray<double> deflections;

    /// <summary>Creates a mode that is linear between its stations.</summary>
    /// <param name="name">Its name in the results.</param>
    /// <param name="stations">x in metres once the body is placed, in any order, and the upward deflection there.</param>
    /// <exception cref="InputException">There are fewer than two stations, or two share an x.</exception>
    public FlexibleMode(string name, IEnumerable<(double X, double Deflection)> stations)
    {
        var sorted = stations.OrderBy(station => station.X).ToList();
        Name = name;
        positions = [.. sorted.Select(station => Require.Finite(station.X, $"An x of the mode '{name}'"))];
        deflections = [.. sorted.Select(station => Require.Finite(station.Deflection, $"A deflection of the mode '{name}'"))];
        if (sorted.Count < 2)
        {
            throw new InputException(Text.Invariant($"The mode '{name}' has {sorted.Count} stations, but needs at least 2."));
        }

        for (int i = 1; i < positions.Length; i++)
        {
            if (positions[i] == positions[i - 1])
            {
                throw new InputException(
                    Text.Invariant($"The mode '{name}' has two stations at x = {positions[i]}. Remove one."));
            }
        }
    }

    /// <summary>Its name in the results.</summary>
    public string Name { get; }

    internal double FirstX => positions[0];

    internal double LastX => positions[^1];

    internal Mode On(int body, string prefix) => new Bending(prefix + Name, body, this);

    private int Interval(double x) => Interpolation.Interval(positions.AsSpan(), x);

    private double Slope(int interval) =>
        (deflections[interval + 1] - deflections[interval]) / (positions[interval + 1] - positions[interval]);

    private sealed record Bending(string Name, int Body, FlexibleMode Shape) : Mode(Name, Body)
    {
        public override Vector3D Displacement(Vector3D point)
        {
            int interval = Shape.Interval(point.X);
            return new Vector3D(
                0, 0, Shape.deflections[interval] + (Shape.Slope(interval) * (point.X - Shape.positions[interval])));
        }

        public override Vector3D SlopeAlongX(Vector3D point) => new(0, 0, Shape.Slope(Shape.Interval(point.X)));
    }
}
