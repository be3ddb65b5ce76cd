using Havelock.Geometry;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Tests.Analysis;

/// <summary>A seeded case of one or two loaded hulls in one wave. The seeds run through every solver in turn.</summary>
internal sealed class RandomCase
{
    private readonly Random random;

    public RandomCase(int seed)
    {
        random = new Random(seed);
        (int family, bool isUnderWay) = (seed % 6, seed / 6 % 2 == 1);
        double length = Between(2, 4), beam = length * Between(0.12, 0.2), draught = beam * Between(0.3, 0.5);
        Body Wigley() => Loaded(Shape.Wigley(length, beam, draught), default, default);
        Body Box(Vector3D at) => Loaded(Shape.Box(length, 2 * beam, 2 * draught), new(0, 0, Between(-30, 30)), at);
        Body Vehicle(double y) => Loaded(Shape.Ellipsoid(length / 2, beam / 2, beam / 3), new(20, 0, 0), new(0, y, -1.5 * beam));
        Case = new Case
        {
            Bodies = family switch
            {
                0 or 1 => [Wigley()],
                2 => [Box(default)],
                3 or 4 => [Vehicle(0)],
                _ => [Box(default) with { Name = "first" }, Vehicle(length) with { Name = "second" }],
            },
            Water = new Water { Depth = family is 1 or 4 ? length * Between(0.5, 1) : double.PositiveInfinity },
            Speeds = [isUnderWay ? Between(0.2, 0.3) * Math.Sqrt(9.81 * length) : 0],
            Waves = new Waves
            {
                Frequencies = [Math.Sqrt(9.81 * 2 * Math.PI / (length * Between(1.2, 2.5)))],
                Headings = [Between(115, 245)],
            },
        };
    }

    public Case Case { get; }

    public double Between(double lowest, double highest) => lowest + ((highest - lowest) * random.NextDouble());

    /// <summary>The same case with every length mapped, by a map that keeps the surface where it is.</summary>
    public static Case Moved(Case theCase, Func<Vector3D, Vector3D> move) => theCase with
    {
        Bodies = [.. theCase.Bodies.Select(body => body with
        {
            Shape = Shape.FromMesh(((MeshShape)body.Shape).Mesh.Transformed(move)),
            CenterOfGravity = move(body.CenterOfGravity.Value),
            Points = [.. body.Points.Select(point => (point.Name, move(point.Position)))],
        })],
    };

    // Its mesh is fixed, so that a law holds to the solver's precision and not only to the mesh's.
    private Body Loaded(Shape shape, Vector3D rotation, Vector3D translation)
    {
        var options = new PreparationOptions { Panels = 160, Rotation = rotation, Translation = translation };
        Mesh mesh = HullPreparation.Prepare(shape, options, []);
        Vector3D center = VolumeIntegrals.Of(mesh).Centroid, size = mesh.Bounds.Size;
        return new Body(Shape.FromMesh(mesh))
        {
            CenterOfGravity = center - (Between(0.05, 0.2) * size.Z * Vector3D.UnitZ),
            Points =
                [.. new[] { mesh.Bounds.Lowest, mesh.Bounds.Highest, center }.Select((point, i) => ($"{center.Y} {i}", point))],
        };
    }
}
