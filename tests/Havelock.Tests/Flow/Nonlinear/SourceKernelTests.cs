using Havelock.Flow;
using Havelock.Geometry;
using Havelock.Numerics;
using Havelock.Tests.Support;

namespace Havelock.Tests.Flow;

/// <summary>The fast sums over sources, against plain quadrature and against the conservation of mass.</summary>
public class SourceKernelTests
{
    private const double Level = 0.01, Depth = 0.3;

    private static readonly Triangle Shape =
        new(new(0.1, 0.02, -0.05), new(0.11, 0.035, -0.02), new(0.14, 0.025, -0.04));

    [Fact]
    public void Panel_WithItsTwinAndImages_HasTheFieldOfManySmallSources()
    {
        var sources = new SourceSet();
        sources.Reset(Depth);
        sources.AddPanel([new PanelPiece(Shape, 0)], _ => Level);
        var random = new Random(17);
        Vector3D[] points = [.. Enumerable.Range(0, 60).Select(index => Shape.Centroid + (0.004 * Shape.Normal)
            + (0.0002 * index * index * new Vector3D(
                random.NextDouble() - 0.5, random.NextDouble(), -0.1 * random.NextDouble())))];
        var field = new SourceField(sources, [1]);
        double[] potential = field.Potential(points, default);
        Vector3D[] velocity = field.Velocity(points, default);
        for (int index = 0; index < points.Length; index++)
        {
            (double plainPotential, Vector3D plainVelocity) = PlainField(points[index]);
            Expect.Relative(plainPotential, potential[index], 0.005, "potential");
            Expect.Within(
                0, (velocity[index] - SourceField.Stream - plainVelocity).Length, 0.015 * plainVelocity.Length);
        }
    }

    [Theory]
    [InlineData(-0.02, 2)]
    [InlineData(0.1, 0)]
    public void Flux_ThroughAClosedHull_IsThatOfTheSourcesInside(double height, double sourcesInside)
    {
        Mesh mesh = HullPreparation.Prepare(
            Havelock.Geometry.Shape.Ellipsoid(0.5, 0.1, 0.06), new PreparationOptions { CutAtSurface = false }, []);
        PanelPiece[] port = new TowedHull(mesh, new TowingSetup(default, 1, 0)).Pieces;
        var flux = new PanelFlux(port, [.. Enumerable.Range(0, port.Length + 1)]);
        var sources = new SourceSet();
        sources.AddLattice(new Vector3D(0.2, 0.03, height), (0.01 * Vector3D.UnitX, 2), (0.01 * Vector3D.UnitY, 3), 1);
        var column = new AlignedSingles(flux.Stride);
        flux.Column(sources, 0, column);
        Expect.Within(sourcesInside, 2 * port.Select((piece, index) => piece.Shape.Area * column[index]).Sum(), 0.006);
    }

    private static (double Potential, Vector3D Velocity) PlainField(Vector3D point)
    {
        GaussRule rule = GaussRule.Of(40);
        double potential = 0;
        Vector3D velocity = default;
        for (int node = 0; node < rule.Count * rule.Count; node++)
        {
            (int i, int j) = Math.DivRem(node, rule.Count);
            Vector3D at = Shape.At(new Vector3D(0, rule.Nodes[i] * (1 - rule.Nodes[j]), rule.Nodes[i] * rule.Nodes[j]));
            double strength = 2 * Shape.Area * rule.Nodes[i] * rule.Weights[i] * rule.Weights[j] / (4 * Math.PI);
            double twin = (2 * Level) - at.Z;
            foreach (double z in new[] { at.Z, twin, (-2 * Depth) - at.Z, (-2 * Depth) - twin })
            {
                foreach (Vector3D offset in new[] { point - new Vector3D(at.X, at.Y, z),
                    point - new Vector3D(at.X, -at.Y, z) })
                {
                    potential -= strength / offset.Length;
                    velocity += strength / Math.Pow(offset.Length, 3) * offset;
                }
            }
        }

        return (potential, velocity);
    }
}
