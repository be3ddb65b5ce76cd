using Havelock.Formats;
using Havelock.Geometry;
using Havelock.Numerics;
using Havelock.Tests.Support;

namespace Havelock.Tests.Geometry;

/// <summary>
/// The readers and the repair on other people's files. The figures are those of the sources listed beside them.
/// </summary>
public class PublishedMeshTests
{
    [Fact]
    public void Whole_GivesTheFacesAndVolumeOfEveryDialect()
    {
        foreach (CsvRow row in CsvRow.Read(Repository.SharedData("mesh-zoo/expected.csv")))
        {
            string name = row.Text("file");
            Mesh mesh = MeshFile.Read(Repository.SharedData("mesh-zoo/" + name));
            Expect.Within(row["faces_whole"], mesh.Faces.Length, 0, name);
            Expect.Within(row["volume_z"], VolumeIntegrals.Of(mesh).Volume, 1e-5 * Math.Abs(row["volume_z"]), name);
            if (row["volume_usable"] == 1)
            {
                List<string> warnings = [];
                WholeBody body = MeshRepair.Whole(mesh, warnings);
                Expect.Within(row["faces_whole"], body.Mesh.Faces.Length, 0, name);
                Expect.Relative(row["volume_z"], body.Volume, 1e-5, name);
                Assert.Empty(warnings);
            }
        }
    }

    [Fact]
    public void Whole_MendsOrNamesTheTraps()
    {
        Mesh half = MeshFile.Read(Repository.SharedData("mesh-zoo/gdf/half-without-flag.GDF"));
        Assert.Contains("half a body with no symmetry flag",
            Assert.Throws<InputException>(() => MeshRepair.Whole(half, [])).Message);
        Expect.Relative(2 * 130.682, MeshRepair.Whole(HalfHullRepair.Completed(half, "y"), []).Volume, 1e-5);

        List<string> warnings = [];
        Assert.True(MeshRepair.Whole(MeshFile.Read(Repository.SharedData("mesh-zoo/stl/multibody.stl")), warnings).Volume > 0);
        Assert.StartsWith("Flipped", Assert.Single(warnings));
    }

    [Theory]
    [InlineData("hemisphere-depth50/sphere.gdf", -2, 2500, 261.363)]
    [InlineData("cylinder-depth3/cyl.gdf", 0, 1008, 0.241762)]
    [InlineData("rm3-two-bodies-deep/float.gdf", -0.72, 1728, 725.834)]
    [InlineData("rm3-two-bodies-deep/spar.gdf", -21.29, 4104, 886.691)]
    [InlineData("tanker-deep/tanker.gdf", 0, 4750, 92314.5)]
    public void Wetted_GivesWamitsHullPanelsAndVolume(string name, double height, int panels, double volume)
    {
        List<string> warnings = [];
        Mesh placed = MeshFile.Read(Repository.SharedData("wamit/" + name))
            .Transformed(point => point + (height * Vector3D.UnitZ));
        Mesh mesh = MeshRepair.Wetted(placed, warnings).Mesh;
        Assert.Equal(panels, mesh.Faces.Length);
        Expect.Relative(volume, VolumeIntegrals.Of(mesh).Volume, 1e-5);
        Assert.All(warnings, warning => Assert.Contains("lid panels", warning));
    }

    // The volumes are those of an independent cut of each file's triangles.
    [Theory]
    [InlineData("kcs/KCS.stl", 180, 10.8, 52002)]
    [InlineData("dtmb5415/dtmb5415.stl", 0, 6.15, 8386.5)]
    [InlineData("wigley/wigley.stl.gz", 0, 0, 0.0027689)]
    public void Wetted_MendsCadHulls(string name, double roll, double draught, double volume)
    {
        var placement = Placement.Of(1, new(roll, 0, 0), new(0, 0, -draught));
        Mesh placed = MeshFile.Read(Repository.SharedData("hulls/" + name)).Transformed(placement.Apply);
        Expect.Relative(volume, VolumeIntegrals.Of(MeshRepair.Wetted(placed, []).Mesh).Volume, 1e-4);
    }
}
