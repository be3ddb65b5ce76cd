using Havelock.Formats;
using Havelock.Tests.Support;

namespace Havelock.Tests.Cli;

/// <summary>
/// Edited results are refused, a table that is held open loses nothing, and what cannot fit is refused at once.
/// </summary>
public sealed class DamagedResultsTests : IDisposable
{
    private const string Barge = "[[body]]\nshape = { kind = 'box', size = [4, 2, 2] }\npanels = 60\n";

    private readonly Scratch scratch = new();

    private string Folder => scratch.PathOf("case.results");

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("motions.csv", "heave", "Heave", true)]
    [InlineData("radiation.csv", "surge,sway", "surge,surge", true)]
    [InlineData("radiation.csv", "0,0.8,heave,heave,", "0,0.8,heave,heave,1", false)]
    [InlineData("summary.json", "\"density\": 1025", "\"density\": 1000", false)]
    public void EditedFile_GetsExitCodeTwo(string name, string old, string edited, bool isSeenWithoutDigests)
    {
        Run(0.8);
        Edit(name, old, edited);

        void AssertRefused(CommandResult result) =>
            Assert.True(result.ExitCode == 2 && result.Error.Contains($"{name} is not as Havelock wrote it"), result.Error);
        AssertRefused(CommandResult.Of("report", Folder));
        AssertRefused(CommandResult.Of("export", Folder, "--format", "wamit", "--out", scratch.PathOf("export")));
        if (isSeenWithoutDigests)
        {
            Edit("summary.json", "digests", "unknown");
            AssertRefused(CommandResult.Of("report", Folder));
        }
    }

    [Fact]
    public void OtherLineEnds_AreNoEdit_AndAnEditedTableIsNotComplete()
    {
        Run(0.8);
        Edit("motions.csv", "\n", "\r\n");
        Edit("summary.json", "\n", "\r\n");
        CommandResult.Succeeding("report", Folder);

        Edit("motions.csv", "heave", "Heave");
        CommandResult.Succeeding("run", scratch.PathOf("case.toml"), "--resume");

        CommandResult.Succeeding("report", Folder);
    }

    [Fact]
    public void TableHeldOpen_IsNamed_AndTheEarlierResultsStayWhole()
    {
        Run(0.8);
        using (File.OpenRead(Path.Combine(Folder, "motions.csv")))
        {
            Assert.Contains("motions.csv is open in another program", Run(0.9).Error);
        }

        Assert.All(ResultsFolder.Read(Folder).Excitation, row => Assert.Equal(0.8, row.Omega));
        Assert.Equal(0, Run(0.9).ExitCode);
    }

    [Fact]
    public void RowsThatCannotFit_AreRefusedBeforeAnythingIsWritten()
    {
        string buoys = string.Concat(Enumerable.Range(0, 100).Select(index => Barge + $"translate = [0, {10 * index}, 0]\n"));
        string sweep = "[radiation]\nfrequencies = { from = 0.5, to = 1.2, count = 10000 }";

        CommandResult result = CommandResult.Of("run", scratch.Write("case.toml", buoys + sweep));

        Assert.Equal(2, result.ExitCode);
        Assert.Contains("GB of memory for its flows and rows", result.Error);
        Assert.False(Directory.Exists(Folder));
    }

    private CommandResult Run(double omega) => CommandResult.Of(
        "run", scratch.Write(
            "case.toml", Barge + Text.Invariant($"[radiation]\nfrequencies = {omega}\n[waves]\nfrequencies = {omega}")));

    private void Edit(string name, string old, string edited)
    {
        string path = Path.Combine(Folder, name), text = File.ReadAllText(path);
        Assert.Contains(old, text);
        File.WriteAllText(path, text.Replace(old, edited));
    }
}
