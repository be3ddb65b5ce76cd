using Havelock.Geometry;
using Havelock.Numerics;
using Havelock.Tests.Support;
using static Havelock.Tests.Support.SampleMeshes;

namespace Havelock.Tests.Geometry;

public class HalfHullRepairTests
{
    private static readonly List<Vector3D[]> Whole = Barge(8, freeboard: 2);
    private static readonly List<Vector3D[]> Port = [.. Whole.Where(face => face.All(corner => corner.Y >= 0))];
    private static readonly List<Vector3D[]> PortWithYUp = Port.Moved(point => new Vector3D(point.X, point.Z, -point.Y));

    private readonly List<string> warnings = [];

    [Fact]
    public void Mirror_ActsBeforePlacing()
    {
        var options = new PreparationOptions { Rotation = new(10, 2, 30), Translation = new(3, 7, 0.2) };

        VolumeIntegrals expected = Prepared(Whole, options), found = Prepared(Port, options with { Mirror = "y" });

        Expect.Relative(expected.Volume, found.Volume, 1e-9);
        Expect.Within(0, (expected.Centroid - found.Centroid).Length, 1e-9);
    }

    [Fact]
    public void Mirror_NamesTheFilesOwnAxis() => Expect.Relative(
        80, Prepared(PortWithYUp, new PreparationOptions { Rotation = new(90, 0, 0), Mirror = "z" }).Volume, 1e-9);

    [Theory]
    [InlineData(90, null)]
    [InlineData(100, null)]
    [InlineData(90, "y")]
    public void Refusal_OfATurnedHalf_NamesTheFilesOwnAxis(double roll, string? mirror)
    {
        var options = new PreparationOptions { Rotation = new(roll, 0, 0), Translation = new(0, 0, -2), Mirror = mirror };
        List<Vector3D[]> keelAtOrigin = PortWithYUp.Moved(point => point with { Y = point.Y + 2 });

        Assert.Contains("mirror = \"z\"", Assert.Throws<InputException>(() => Prepared(keelAtOrigin, options)).Message);
    }

    [Fact]
    public void Mirror_JoinsAClosedHalf_AndPairsAHullOffThePlane()
    {
        var options = new PreparationOptions { Mirror = "y" };

        Expect.Relative(96, Prepared(Box(new(-5, 0, -2), new(5, 2, 1), 6), options).WettedArea, 1e-9);
        Expect.Relative(2 * 68, Prepared(Box(new(-5, 3, -2), new(5, 5, 1), 6), options).WettedArea, 1e-9);
    }

    [Theory]
    [InlineData(0, "y", "already whole")]
    [InlineData(1, "y", "already whole")]
    [InlineData(1, "yy", "must be")]
    [InlineData(1, "xyz", "must be")]
    public void Mirror_OfAWholeBodyOrInNoAxis_IsRefused(double freeboard, string mirror, string reason) => Assert.Contains(
        reason, Assert.Throws<InputException>(() => HalfHullRepair.Completed(Barge(1, freeboard).ToMesh(), mirror)).Message);

    [Theory]
    [InlineData(0.08, true)]
    [InlineData(0, false)]
    public void HalfClosedAlongItsCentreplane_IsQueried_ButABoxIsNot(double taper, bool isQueried)
    {
        Vector3D Tapered(Vector3D point) => point with { Y = point.Y * (1 - (taper * point.X)) };

        Prepared(Box(new(-5, 0, -2), new(5, 2, 1), 6).Moved(Tapered), new PreparationOptions());

        Assert.Equal(isQueried, warnings.Exists(warning => warning.Contains("mirror = \"y\"", StringComparison.Ordinal)));
    }

    private VolumeIntegrals Prepared(IEnumerable<Vector3D[]> faces, PreparationOptions options) =>
        VolumeIntegrals.Of(HullPreparation.Prepare(Shape.FromMesh(faces.ToMesh()), options, warnings));
}
