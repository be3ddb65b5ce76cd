using Havelock.Geometry;
using Havelock.Numerics;
using Havelock.Tests.Support;
using static Havelock.Tests.Support.SampleMeshes;

namespace Havelock.Tests.Geometry;

public class ShrinkWrapTests
{
    private const int Coarsest = 2;

    [Fact]
    public void Skin_OfSpheresThatOverlap_IsClosedRoundTheirUnion()
    {
        List<Vector3D[]> sphere = Sphere(40).Raised(-5);
        Mesh pair = sphere.Concat(sphere.Moved(point => point + new Vector3D(0.8, 0, 0.6)))
            .Flipped(index => index % 3 == 0).ToMesh();

        var wrap = new ShrinkWrap(pair, top: 0, Coarsest);

        // Unit spheres one radius apart share a lens of 5π/12.
        Assert.Equal(wrap.Skin.Faces.Length + 4, 2 * wrap.Skin.Vertices.Length);
        Expect.Relative(Math.PI * ((8.0 / 3) - (5.0 / 12)), MeshFacts.Volume(wrap.Skin), 0.005);
        Assert.Equal(0, wrap.ThinShare);
    }

    [Fact]
    public void Skin_OfABargeWithCracksAndAKeel_KeepsItsEdgesAndItsWaterline()
    {
        static Vector3D[] Shrunk(Vector3D[] face) =>
            [.. face.Select(corner => (0.98 * corner) + (0.01 * (face[0] + face[2])))];
        IEnumerable<Vector3D[]> cracked =
            Barge(3).Select(face => face.Any(corner => corner.Z == 0) ? face : Shrunk(face));
        Mesh faces = cracked.Concat(Sheet(new(0, 0, -2), new(2, 0, 0), new(0, 0, -1))).ToMesh();

        var found = VolumeIntegrals.Of(new ShrinkWrap(faces, top: 0, Coarsest).Skin);

        Expect.Relative(80, found.Volume, 0.005);
        Expect.Relative(40, found.WaterplaneArea, 0.005);
        Expect.Relative(96 + 4, found.WettedArea, 0.01);
    }

    [Fact]
    public void Wetted_OfManyPartsAndALargeHole_IsStillRefused()
    {
        IEnumerable<Vector3D[]> blocks = Enumerable.Range(0, 6)
            .SelectMany(index => Box(new(index - 3, 2.5, -1), new(index - 2.8, 2.7, -0.8)));
        Mesh mesh = Barge(4).Where((_, index) => index != 5).Concat(blocks).ToMesh();

        Assert.Contains("hole of 2.5 m²", Assert.Throws<InputException>(() => MeshRepair.Wetted(mesh, [])).Message);
    }

    [Fact]
    public void Wetted_OfPlatesThatWallInACavity_CountsTheCavity()
    {
        IEnumerable<Vector3D[]> walls = Enumerable.Range(0, 6).SelectMany(side =>
        {
            Vector3D across = Vector3D.Unit(side % 3);
            Vector3D half = ((1 + (0.01 * side)) * (new Vector3D(1, 1, 1) - across)) + (0.1 * across);
            Vector3D center = ((side < 3 ? 0.95 : -0.95) * across) - (3 * Vector3D.UnitZ);
            return Box(center - half, center + half);
        });

        Assert.InRange(MeshFacts.Volume(MeshRepair.Wetted(walls.ToMesh(), []).Mesh), 8.9, 2.1 * 2.1 * 2.1);
    }
}
