using Havelock.Analysis;
using Havelock.Geometry;
using Havelock.Model;
using Havelock.Numerics;
using Havelock.Tests.Support;
using static Havelock.Tests.Support.SampleMeshes;

namespace Havelock.Tests.Geometry;

public class SheetTests
{
    private static readonly List<Vector3D[]> Keel = [.. Sheet(new(0, 0, -2), new(5, 0, 0), new(0, 0, -1))];

    // On the barge of 96 m², each with the area that it has in the water.
    private static readonly Dictionary<string, (List<Vector3D[]> Faces, double Area)> Appendages = new()
    {
        ["keel on the hull's edges"] = (Keel, 5),
        ["keel in the middle of a face"] = (Keel.Moved(point => point + new Vector3D(-1, 0.7, 0)), 5),
        ["keel that reaches into the hull"] = (Keel.Raised(0.4), 3),
        ["keel with two sides"] = ([.. Keel, .. Keel.Flipped(_ => true)], 5),
        ["keel whose sides are split differently"] =
            ([.. Keel.Triangles(), .. new List<Vector3D[]> { Keel[0].Reverse().ToArray() }.Triangles()], 5),
        ["plate right through the hull"] = ([.. Sheet(new(1, -3, -1), new(2, 0, 0), new(0, 6, 0))], 4),
        ["bulkhead that stands a little proud"] = ([.. Sheet(new(1, -1.5, -2.3), new(0, 3, 0), new(0, 0, 3))], 0.9),
        ["rudder through the surface"] = ([.. Sheet(new(-7, 0, -2), new(1.5, 0, 0), new(0, 0, 3), 2)], 3),
        ["bilge keel on the chine"] = ([.. Sheet(new(-4, 2, -2), new(8, 0, 0), new(0, 0.3, -0.4), 3)], 4),
        ["small fin"] = ([.. Sheet(new(1, 1, -2), new(0.3, 0, 0), new(0, 0, -0.3))], 0.09),
        ["crossed fins"] = ([.. Keel, .. Sheet(new(1, -1, -2.5), new(2, 0, 0), new(0, 2, 0))], 9),
        ["winged keel"] = ([.. Keel, .. Sheet(new(0, -1, -3), new(5, 0, 0), new(0, 1, 0)),
            .. Sheet(new(0, 0, -3), new(5, 0, 0), new(0, 1, 0))], 15),
        ["shroud"] = (Tube(24, 0, 0.8).Moved(point => new Vector3D(point.Z - 7, 0.6 * point.Y, (0.6 * point.X) - 1.2)),
            3.007),
    };

    private readonly List<string> warnings = [];

    public static TheoryData<string> Names => [.. Appendages.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Prepare_KeepsBothSidesOfASheet(string name)
    {
        (List<Vector3D[]> faces, double area) = Appendages[name];
        Mesh hull = Barge(2, freeboard: 1).Concat(faces).ToMesh();

        Mesh panels = HullPreparation.Prepare(Shape.FromMesh(hull), new PreparationOptions { Panels = 600 }, warnings);

        Expect.Relative(40, VolumeIntegrals.Of(panels).WaterplaneArea, 1e-3);
        Expect.Relative(2 * area, VolumeIntegrals.Of(panels).WettedArea - 96, 0.06);
        Assert.InRange(MeshFacts.Volume(panels), 80, 80.4);
        Assert.Contains(warnings, warning => warning.StartsWith("Kept", StringComparison.Ordinal));
        Assert.DoesNotContain(warnings, warning => warning.Contains("wrapped", StringComparison.Ordinal));
    }

    [Fact]
    public void Completed_DropsTheWallOfHalfAHullAndKeepsItsKeel()
    {
        Mesh half = Box(new(-5, 0, -2), new(5, 2, 1), cuts: 2).Concat(Keel).ToMesh();

        var found = VolumeIntegrals.Of(MeshRepair.Wetted(HalfHullRepair.Completed(half, "y"), warnings).Mesh);

        Expect.Relative(96 + 10, found.WettedArea, 1e-3);
    }

    [Fact]
    public void Wetted_DropsAStrayFaceFarFromTheHull()
    {
        Mesh mesh = Barge(2).Concat(Sheet(new(1, 1, -4), new(0.3, 0, 0), new(0, 0, -0.3))).ToMesh();

        Assert.Equal(20, MeshRepair.Wetted(mesh, warnings).Mesh.Faces.Length);
        Assert.Contains("1 stray face", Assert.Single(warnings));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.5)]
    public void Wetted_ClosesTheOpenRootOfAPartThatStandsOnTheHull(double depthInside)
    {
        IEnumerable<Vector3D[]> pod = Box(new(-2, -1, -3), new(1, 1.5, depthInside - 2)).Where((_, side) => side != 1);

        var found = VolumeIntegrals.Of(MeshRepair.Wetted(Barge().Concat(pod).ToMesh(), warnings).Mesh);

        Expect.Relative(87.5, found.Volume, 1e-9);
        Expect.Relative(96 + 11, found.WettedArea, 1e-9);
    }

    [Theory]
    [InlineData(0.01)]
    [InlineData(0.002)]
    [InlineData(0.0005)]
    public void Wetted_UnitesAThinPlateThroughARoundHull(double thickness)
    {
        List<Vector3D[]> hull = Vehicle().Raised(-5);
        IEnumerable<Vector3D[]> plate = Box(new(-0.6, -thickness / 2, -5.3), new(-0.2, thickness / 2, -4.7));

        RepairedMesh united = MeshRepair.Wetted(hull.Concat(plate).Triangles().ToMesh(), warnings);

        // The hull's half-height is 0.1 √(1 − x²), which integrates to 0.03629 over the chord.
        Assert.Null(united.Wrap);
        double added = MeshFacts.Volume(united.Mesh) - MeshFacts.Volume(hull.Triangles().ToMesh());
        Expect.Relative(thickness * (0.24 - (2 * 0.03629)), added, 0.01);
    }

    [Fact]
    public void Run_OfAVehicleWithFourSheetFins_IsTheSameAfterAQuarterTurnAndLikeThinSolidOnes()
    {
        static (double Sway, double Heave, double Roll) AddedMass(IEnumerable<Vector3D[]> fin)
        {
            IEnumerable<Vector3D[]> fins = Enumerable.Range(0, 4)
                .SelectMany(turn => fin.Moved(Placement.Of(1, new(90 * turn, 0, 0), default).Apply));
            var body = new Body(
                Shape.FromMesh(Vehicle().Concat(fins).ToMesh()))
            { Translation = new(0, 0, -20), Panels = 900 };
            Results results = Study.Run(new Case { Bodies = [body], RadiationFrequencies = [double.PositiveInfinity] });
            double Of(string mode) =>
                results.Radiation.Single(row => row.Force == mode && row.Motion == mode).AddedMass!.Value;
            return (Of("sway"), Of("heave"), Of("roll"));
        }

        var sheets = AddedMass(Sheet(new(-0.6, 0.07, 0), new(0.2, 0, 0), new(0, 0.15, 0)));
        var solids = AddedMass(Box(new(-0.6, 0.07, -0.002), new(-0.4, 0.22, 0.002)));

        Expect.Relative(sheets.Sway, sheets.Heave, 0.01);
        Expect.Relative(solids.Sway, sheets.Sway, 0.01);
        Expect.Relative(solids.Roll, sheets.Roll, 0.05);
    }

    /// <summary>A spheroid 2 m long and 0.2 m across.</summary>
    private static List<Vector3D[]> Vehicle() =>
        Sphere(16).Moved(point => new Vector3D(point.Z, 0.1 * point.X, 0.1 * point.Y));
}
