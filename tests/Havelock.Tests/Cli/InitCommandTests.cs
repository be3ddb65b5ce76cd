using Havelock.Analysis;
using Havelock.Formats;
using Havelock.Geometry;
using Havelock.Model;
using Havelock.Numerics;
using Havelock.Tests.Support;

namespace Havelock.Tests.Cli;

public sealed class InitCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    public static TheoryData<string> Examples =>
        [.. Directory.GetFiles(Repository.PathOf("examples"), "*.toml").Select(Path.GetFileNameWithoutExtension)];

    private string CasePath => scratch.PathOf("new.toml");

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Examples))]
    public void Init_Example_WritesACaseAndAllThatItNeeds(string name)
    {
        CommandResult.Succeeding("init", name, "--out", CasePath);

        var plan = new StudyPlan(CaseFile.Load(CasePath));

        Assert.Equal(File.ReadAllText(Repository.PathOf($"examples/{name}.toml")), File.ReadAllText(CasePath));
        Assert.DoesNotContain(plan.Notices, notice => notice.Kind.Name is "unstable" or "trim");
    }

    [Fact]
    public void Init_CadExportInMillimetresWithYUp_IsPutRight()
    {
        var options = new PreparationOptions { Panels = 600, Translation = new Vector3D(0, 0, -0.5) };
        Mesh hull = HullPreparation.Prepare(Shape.Wigley(20, 3, 1), options, []);
        string path = scratch.PathOf("my 'hull'.stl");
        MeshFile.Write(hull.Transformed(point => 1000 * new Vector3D(point.X, point.Z + 1.5, -point.Y)), path);

        CommandResult result = CommandResult.Succeeding("init", path, "--out", CasePath);

        Body body = CaseFile.Load(CasePath).Bodies.Single();
        Assert.Equal((0.001, new Vector3D(90, 0, 0)), (body.Scale, body.Rotation));
        Assert.InRange(body.Translation.Z, -1.2, -0.5);
        Assert.Contains("millimetres", result.Error);
    }

    [Theory]
    [InlineData(false, false, 0, null)]
    [InlineData(false, true, 0, "y")]
    [InlineData(true, false, 90, null)]
    [InlineData(true, true, 90, "z")]
    public void Survey_OfFlippedAndRepeatedFaces_FindsTheAxesAndTheHalf(bool isYUp, bool isHalf, int roll, string? mirror)
    {
        List<Vector3D[]> faces = SampleMeshes.Box(new(-8, -1, -0.001), new(8, 1, 2), cuts: 4)
            .Where(face => !isHalf || face.All(corner => corner.Y >= 0))
            .Moved(point => point with { Y = point.Y * (1 + point.Z) * (1 - (0.05 * point.X)) })
            .Moved(point => isYUp ? new Vector3D(point.X, point.Z, -point.Y) : point).Flipped(index => index % 2 == 0);

        Body body = new HullSurvey(Shape.FromMesh(faces.Concat(faces[..9]).ToMesh()), new GivenPlacing()).Body;

        Assert.Equal((new Vector3D(roll, 0, 0), mirror, -1.1), (body.Rotation, body.Mirror, body.Translation.Z));
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(-1, 180)]
    public void Survey_OfADeckedHullAtItsWaterline_TellsWhetherZIsDown(int up, int roll)
    {
        Mesh hull = SampleMeshes.Box(new(-20, -1, -2), new(20, 1, 3))
            .Moved(point => new Vector3D(point.X, point.Y * (2.5 + (0.5 * point.Z)), up * point.Z)).ToMesh();

        Assert.Equal(new Vector3D(roll, 0, 0), new HullSurvey(Shape.FromMesh(hull), new GivenPlacing()).Body.Rotation);
    }

    [Fact]
    public void Survey_OfAFloatingHullWithAMast_LeavesItsWaterline()
    {
        Mesh hull = SampleMeshes.Barge(freeboard: 1).Concat(SampleMeshes.Box(new(0, -0.1, 1), new(0.2, 0.1, 20))).ToMesh();

        Assert.Empty(new HullSurvey(Shape.FromMesh(hull), new GivenPlacing()).Reasons);
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(-1, false)]
    public void Init_RadiusTableFromTheNose_SaysThatItWouldRunTailFirst(int sense, bool isSaid)
    {
        string path = scratch.Write("radius.csv", $"x,radius\n0,0\n{sense},1\n{5 * sense},1\n{10 * sense},0\n");

        string said = CommandResult.Succeeding("init", path, "--out", CasePath).Error;

        Assert.Equal(isSaid, said.Contains("rotate = [0, 0, 180]", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(2, 0)]
    [InlineData(1.5, 0)]
    [InlineData(2, 1)]
    [InlineData(2, -2)]
    public void Init_PdStripFile_FloatsItWhereItsSectionsEnd(double headerDraught, int keel)
    {
        string section = $" 3 0\n0 2 2\n{keel} {keel} {keel + 2}\n";
        string path = scratch.Write(
            "geomet.out", FormattableString.Invariant($"2 T {headerDraught}\n0{section}20{section}"));

        CommandResult.Succeeding("init", path, "--out", CasePath);

        Assert.Equal(-keel - 2, CaseFile.Load(CasePath).Bodies.Single().Translation.Z);
        Assert.Contains("displaces 160 m3", File.ReadAllText(CasePath));
    }

    [Fact]
    public void Init_RadiusTable_WritesASubmergedCaseThatRuns()
    {
        string path = scratch.Write("radius.csv", "x,radius\n0,0\n0.3,0.2\n1,0.25\n2.5,0.2\n3,0\n");
        CommandResult.Succeeding("init", path, "--out", CasePath);

        CommandResult.Succeeding("run", CasePath);

        Assert.All(CsvRow.Read(scratch.PathOf("new.results/steady.csv")),
            row => Assert.True(row["resistance"] > 0 && row.Text("method") == "exact"));
    }

    [Fact]
    public void Init_OverAnotherFile_LeavesItAlone()
    {
        scratch.Write("new.toml", "mine");

        Assert.Equal(
            (2, "mine"), (CommandResult.Of("init", "submarine", "--out", CasePath).ExitCode, File.ReadAllText(CasePath)));
    }

    [Fact]
    public void Init_UnknownName_ListsTheExamples() =>
        Assert.Contains("submarine", CommandResult.Of("init", "submarien", "--out", CasePath).Error);
}
