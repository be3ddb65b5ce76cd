using Havelock.Formats;
using Havelock.Geometry;
using Havelock.Numerics;
using Havelock.Tests.Support;

namespace Havelock.Tests.Geometry;

public class HullPreparationTests
{
    [Fact]
    public void Prepare_TrianglesThatDifferOnTheTwoSidesOfAPlate_Warns()
    {
        // Starting the top faces at their second corner makes their diagonals cross those of the bottom.
        List<Vector3D[]> plate = [.. SampleMeshes.Box(new(-5, -5, -3.01), new(5, 5, -3), cuts: 10).Select(
            face => face.All(corner => corner.Z == -3) ? [.. face[1..], face[0]] : face)];
        List<string> warnings = [];
        Mesh mesh = plate.Where(face => face[0].Z != face[2].Z).Concat(plate.Where(face => face[0].Z == face[2].Z).Triangles())
            .Concat(SampleMeshes.Box(new(-5, -5, -20), new(5, 5, -10), cuts: 10).Triangles()).ToMesh();

        HullPreparation.Prepare(Shape.FromMesh(mesh), new PreparationOptions(), warnings);

        Assert.Contains("do not match", Assert.Single(warnings));
    }

    [Fact]
    public void Objection_ToManySliversOfLittleArea_NamesThem()
    {
        Mesh mesh = SampleMeshes.Barge(cuts: 8).Concat(SampleMeshes.Box(new(0, 0, -3), new(1, 0.01, -2.99), cuts: 5))
            .Triangles().ToMesh();

        Assert.Contains("200 slivers", Usability.Objection(new RepairedMesh(mesh, IsUnited: false)));
    }

    [Fact]
    public void Prepare_ScalesThenTurnsAboutXYZThenMoves()
    {
        var options = new PreparationOptions { Scale = 2, Rotation = new(90, 0, 90), Translation = new(1, 2, -9), Panels = 100 };
        Bounds bounds = HullPreparation.Prepare(Shape.Box(3, 2, 1), options, []).Bounds;
        Expect.Within(0, (bounds.Size - new Vector3D(2, 6, 4)).Length + (bounds.Center - options.Translation).Length, 1e-12);
    }

    [Fact]
    public void Prepare_UsesAPanelMeshAsItIs()
    {
        Mesh panels = MeshFacts.Prepare(Shape.Sphere(1), 200);
        List<string> warnings = [];
        Mesh mesh = HullPreparation.Prepare(Shape.FromMesh(panels), new PreparationOptions(), warnings);
        Assert.Empty(warnings);
        Assert.Equal(panels.Faces.Select(face => panels.PanelOf(face).Centroid),
            mesh.Faces.Select(face => mesh.PanelOf(face).Centroid));
    }

    [Theory]
    [InlineData("hemisphere-depth50/sphere.gdf")]
    [InlineData("hemisphere-drift-deep/sphere.gdf")]
    [InlineData("rm3-two-bodies-deep/float.gdf")]
    [InlineData("rm3-two-bodies-deep/spar.gdf")]
    [InlineData("cylinder-depth3/cyl.gdf")]
    [InlineData("tanker-deep/tanker.gdf")]
    [InlineData("elastic-barge-deep/barge.gdf")]
    public void Objection_ToAWamitMesh_IsNone(string file) =>
        Assert.Null(Usability.Objection(new RepairedMesh(MeshFile.Read(Repository.SharedData("wamit/" + file)), false)));

    [Fact]
    public void Prepare_RemeshesACadMeshWithANotice()
    {
        List<string> warnings = [];
        Mesh mesh = HullPreparation.Prepare(Shape.FromMesh(CadMeshes.Box(9, 3, 2)), new PreparationOptions(), warnings);
        Assert.InRange(mesh.Faces.Length, 1880, 2000);
        Assert.Contains("remeshed", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Prepare_TakesMorePanelsCloseUnderTheSurface()
    {
        Assert.InRange(MeshFacts.Prepare(Shape.Ellipsoid(7, 1, 1), null, new Vector3D(0, 0, -3)).Faces.Length, 1880, 2000);
        Mesh shallow = MeshFacts.Prepare(Shape.Ellipsoid(7, 1, 1), null, new Vector3D(0, 0, -1.45));
        Assert.All(shallow.Faces.Select(shallow.PanelOf), panel => Assert.True(panel.LongestEdge < -panel.Centroid.Z));
    }

    [Theory]
    [InlineData(3, 0, "panels")]
    [InlineData(500, 5, "out of the water")]
    public void Prepare_RefusesBadOptions(int panels, double height, string words) => Assert.Contains(
        words, Assert.Throws<InputException>(() =>
            MeshFacts.Prepare(Shape.Sphere(1), panels, new Vector3D(0, 0, height))).Message, StringComparison.Ordinal);

    [Fact]
    public void PrepareFamily_OfAShape_ExtrapolatesToItsTrueArea()
    {
        MeshFamily family = HullPreparation.PrepareFamily(Shape.Sphere(1), new PreparationOptions { Panels = 1000 }, []);
        Assert.InRange(family.Meshes[0].Faces.Length, 850, 1000);
        double[] errors = [.. family.Meshes.Select(mesh => VolumeIntegrals.Of(mesh).WettedArea - (2 * Math.PI))];
        Assert.All([1, 2], coarser => Expect.Relative(Math.Pow(family.Sizes[coarser], 2), errors[coarser] / errors[0], 0.1));
    }

    [Fact]
    public void PrepareFamily_OfAPanelMesh_KeepsItsShape()
    {
        Mesh panels = MeshFacts.Prepare(Shape.Sphere(1), 200);
        MeshFamily family = HullPreparation.PrepareFamily(Shape.FromMesh(panels), new PreparationOptions(), []);
        MeshFacts.AssertSound(family.Meshes[0]);
        Assert.Equal(4 * panels.Faces.Length, family.Meshes[0].Faces.Length);
        Expect.Relative(MeshFacts.Volume(panels), MeshFacts.Volume(family.Meshes[0]), 1e-12);
    }
}
