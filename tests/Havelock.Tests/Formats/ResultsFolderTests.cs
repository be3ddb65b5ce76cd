using Havelock.Formats;
using Havelock.Model;
using Havelock.Tests.Cli;
using Havelock.Tests.Support;

namespace Havelock.Tests.Formats;

public sealed class ResultsFolderTests(PlainRun plain) : IClassFixture<PlainRun>, IDisposable
{
    private const string Sphere = "[[body]]\nshape = { kind = 'sphere', radius = 1 }\ntranslate = [0, 0, -3]\npanels = 100\n";

    private readonly Scratch scratch = new();

    private string Folder => scratch.PathOf("case.results");

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("steady", "speed,froude,body,resistance,side_force,lift,roll_moment,pitch_moment,yaw_moment,method")]
    [InlineData("radiation", "speed,omega,force,motion,added_mass,damping,method")]
    [InlineData("stiffness", "speed,force,motion,hydrostatic,flow")]
    [InlineData("excitation", "speed,heading,omega,encounter_omega,force,re,im,amplitude,phase,method")]
    [InlineData("motions", "speed,heading,omega,encounter_omega,motion,re,im,amplitude,phase")]
    [InlineData("drift", "speed,heading,omega,encounter_omega,added_resistance,side_force,yaw_moment,method")]
    [InlineData("seaway", "sea,speed,heading,quantity,significant_amplitude,mean")]
    [InlineData("checks", "speed,omega,check,residual")]
    public void Tables_HaveThePromisedColumnsAndNoNaN(string table, string columns)
    {
        string text = File.ReadAllText(Path.Combine(plain.Folder, table + ".csv"));

        Assert.Empty(columns.Split(',').Append("submergence").Except(CsvRow.Parse(text)[0].Columns));
        Assert.DoesNotContain("NaN", text);
    }

    [Fact]
    public void Read_ThenWrite_GivesTheSameTables()
    {
        ResultsFolder.Write(ResultsFolder.Read(plain.Folder), Folder);

        Assert.All(
            Directory.GetFiles(plain.Folder, "*.csv").Append(Path.Combine(plain.Folder, "panels.json")),
            path => Assert.Equal(File.ReadAllText(path), File.ReadAllText(Path.Combine(Folder, Path.GetFileName(path)))));
    }

    [Theory]
    [InlineData("=SUM(A1)", "'=SUM(A1)")]
    [InlineData("'@x, \"y\"", "''@x, \"y\"")]
    [InlineData("it's\nplain", "it's\nplain")]
    public void Names_StayTextInASpreadsheet_AndComeBackWhole(string name, string cell)
    {
        Case study = Cases.Parse(Sphere + "[steady]");
        ResultsFolder.Write(Havelock.Analysis.Study.Run(study with { Bodies = [study.Bodies[0] with { Name = name }] }), Folder);

        Assert.Equal(cell, CsvRow.Read(Path.Combine(Folder, "steady.csv")).Single().Text("body"));
        Assert.Equal(name, ResultsFolder.Read(Folder).Steady.Single().Body);
    }

    [Fact]
    public void Run_Again_RemovesItsOwnOutdatedTablesAndNothingElse()
    {
        CommandResult.Succeeding("run", scratch.Write("case.toml", Sphere + "[steady]"));
        File.WriteAllText(Path.Combine(Folder, "motions.csv"), "mine");

        CommandResult.Succeeding("run", scratch.Write("case.toml", Sphere));

        Assert.False(File.Exists(Path.Combine(Folder, "steady.csv")));
        Assert.Equal("mine", File.ReadAllText(Path.Combine(Folder, "motions.csv")));
    }

    [Theory]
    [InlineData("summary.json")]
    [InlineData("steady.csv")]
    public void Run_WhereAStrangersFileIsInTheWay_IsRefused(string name)
    {
        Directory.CreateDirectory(Folder);
        File.WriteAllText(Path.Combine(Folder, name), "{}");

        CommandResult refused = CommandResult.Of("run", scratch.Write("case.toml", Sphere + "[steady]"));

        Assert.Equal((2, "{}"), (refused.ExitCode, File.ReadAllText(Path.Combine(Folder, name))));
        Assert.Contains(name, refused.Error);
    }

    [Fact]
    public void Run_InAFolderThatIsInUse_IsRefused()
    {
        using var other = ClaimedFolder.Alone(Folder);

        Assert.Contains("in use by another run", CommandResult.Of("run", scratch.Write("case.toml", Sphere)).Error);
        Assert.Contains("in use by another run", CommandResult.Of("run", scratch.PathOf("case.toml"), "--shard", "1/2").Error);
    }

    [Fact]
    public void Replace_ThatFails_LeavesTheEarlierResultsWhole()
    {
        CommandResult.Succeeding("run", scratch.Write("case.toml", Sphere + "[steady]"));
        string before = File.ReadAllText(Path.Combine(Folder, "steady.csv"));
        using (var folder = ClaimedFolder.Alone(Folder))
        {
            Assert.Throws<IOException>(() => ResultsFolder.Write(
                ResultsFolder.Read(plain.Folder), folder, Havelock.Analysis.Registry.Standard, null, _ =>
                    throw new IOException("Disk full")));
        }

        Assert.Equal(2, CommandResult.Of("run", scratch.Write("case.toml", Sphere + "panel = 3")).ExitCode);
        Assert.Equal(before, File.ReadAllText(Path.Combine(Folder, "steady.csv")));
        Assert.Empty(ResultsFolder.Read(Folder).Motions);
    }

    [Fact]
    public void Read_AfterAKillWhileFilesWereMoved_FinishesTheMove()
    {
        CommandResult.Succeeding("run", scratch.Write("case.toml", Sphere + "[steady]"));
        string complete = Directory.CreateDirectory(Path.Combine(Folder, ".havelock", "complete")).FullName;
        foreach (string path in Directory.GetFiles(plain.Folder))
        {
            File.Copy(path,
                Path.Combine(path.EndsWith("drift.csv", StringComparison.Ordinal) ? Folder : complete, Path.GetFileName(path)));
        }

        Assert.NotEmpty(ResultsFolder.Read(Folder).Motions);
        Cases.AssertSameFolders(plain.Folder, Folder);
    }

    [Theory]
    [InlineData("summary.json", "\"format\": 1", "\"format\": 99", "later version")]
    [InlineData("summary.json", "\"bodies\"", "bodies", "not as Havelock wrote it")]
    [InlineData("stiffness.csv", "0,surge,sway,0", "0,surge,sway,zero", "stiffness.csv, line 3")]
    [InlineData("stiffness.csv", "0,surge,sway,0,0,\n", "", "35 rows, but was written with 36")]
    public void Read_DamagedFolder_SaysWhat(string file, string before, string after, string message)
    {
        CommandResult.Succeeding("run", scratch.Write("case.toml", Sphere));
        File.WriteAllText(Path.Combine(Folder, file), File.ReadAllText(Path.Combine(Folder, file)).Replace(before, after));

        Assert.Contains(message, Assert.Throws<InputException>(() => ResultsFolder.Read(Folder)).Message);
    }
}
