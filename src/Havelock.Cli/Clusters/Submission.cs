using System.Globalization;
using Havelock.Analysis;
using Havelock.Formats;

namespace Havelock.Cli;

/// <summary>Sends the shards of a case that are neither finished nor in the queue to Slurm, and a merge job after them.</summary>
internal sealed class Submission(StoredRun run, Terminal terminal)
{
    private const int DefaultShardCount = 8;

    // Room for the garbage collector, which under a memory limit keeps its heap to three quarters of it.
    private const double MemoryMargin = 1.5;

    public int? ShardCount
    {
        get;
        init => field = value is { } count ? (int)Require.Between(count, 1, Shard.MaxShards, "--shards") : null;
    }

    public int Threads { get; init => field = (int)Require.Between(value, 1, 4096, "--threads"); } = 1;

    public IReadOnlyList<string> SlurmOptions { get; init; } = [];

    public bool IsDryRun { get; init; }

    private string JobFolder => Path.GetFullPath(Path.Combine(ClaimedFolder.WorkFolderOf(run.Folder), "slurm"));

    // A line for each job array sent: the case's fingerprint, the shard count and the job's number.
    private string HistoryPath => Path.Combine(JobFolder, "submitted.txt");

    public void Send()
    {
        List<string[]> history;
        StoredPoints stored;
        using (var folder = ClaimedFolder.WithOtherShards(run.Folder))
        {
            if (run.IsComplete(folder))
            {
                return;
            }

            Directory.CreateDirectory(JobFolder);
            history = File.Exists(HistoryPath)
                ? [.. File.ReadLines(HistoryPath).Select(line => line.Split(' '))
                    .Where(words => words.Length == 3 && words[0] == run.Fingerprint.Whole)]
                : [];
            stored = new StoredPoints([run.Folder], run.Fingerprint);
        }

        static int CountOf(string[] entry) => int.Parse(entry[1], CultureInfo.InvariantCulture);
        int count =
            ShardCount ?? (history.Count > 0 ? CountOf(history[^1]) : Math.Min(DefaultShardCount, run.Plan.Points.Length));
        List<(string Job, int Task)> live = Slurm.LiveTasks([.. history.Select(entry => entry[2])]);
        if (history.Find(entry => CountOf(entry) != count && live.Exists(task => task.Job == entry[2])) is { } other)
        {
            throw new InputException(
                $"Job {other[2]} is still running this case in {other[1]} shards. Leave --shards out, or cancel that job first.");
        }

        List<int> missing =
            [.. run.MissingShards(count, stored).Select(shard => shard.Number).Except(live.Select(task => task.Task))];
        List<string> awaited = [.. live.Select(task => Text.Invariant($"{task.Job}_{task.Task}"))];
        if (missing.Count > 0)
        {
            awaited.Add(SendShards(missing, count));
        }

        SendMerge(awaited);
    }

    private string SendShards(List<int> numbers, int count)
    {
        string script =
            WriteScript("shard.sh", "run", Text.Invariant($"--threads {Threads} --shard \"$SLURM_ARRAY_TASK_ID\"/{count}"));
        string array = numbers.Count == count ? Text.Invariant($"1-{count}") : string.Join(',', numbers);
        double bytes = new SweepRunner(run.Plan.Points, run.Plan.Registry).PeakMemory(Threads);
        string job = Submit("shard", "%A_%a", bytes, [$"--array={array}"], script);
        if (!IsDryRun)
        {
            File.AppendAllText(HistoryPath, Text.Invariant($"{run.Fingerprint.Whole} {count} {job}\n"));
            terminal.Output.WriteLine(Text.Invariant($"Job {job} runs the shards {array} of {count}."));
        }

        return job;
    }

    private void SendMerge(List<string> awaited)
    {
        // If a shard fails, the merge job is dropped rather than left to wait for ever.
        string[] dependency =
            awaited.Count == 0 ? [] : [$"--dependency=afterok:{string.Join(':', awaited)}", "--kill-on-invalid-dep=yes"];
        string job = Submit("merge", "%j", Study.MemoryToComplete(run.Plan), dependency, WriteScript("merge.sh", "merge", ""));
        if (!IsDryRun)
        {
            terminal.Output.WriteLine($"Job {job} then merges the shards into {run.Folder}. Logs are in {JobFolder}");
        }
    }

    private string Submit(string name, string logNumber, double bytes, string[] scheduling, string script)
    {
        // Slurm takes only one kind of memory request, so the user's own replaces ours.
        bool asksMemory = SlurmOptions.Any(option => option.StartsWith("--mem", StringComparison.Ordinal));
        string[] memory = asksMemory ? [] : [Text.Invariant($"--mem={Math.Ceiling(MemoryMargin * bytes / (1 << 20)):0}M")];

        // In a log's path Slurm expands % unless it is doubled, and has no way to keep a backslash.
        string log = JobFolder.Contains('\\')
            ? "/dev/null"
            : Path.Combine(JobFolder.Replace("%", "%%", StringComparison.Ordinal), $"{name}-{logNumber}.log");
        string[] arguments =
        [
            $"--job-name=havelock-{name}", $"--output={log}", Text.Invariant($"--cpus-per-task={Threads}"), .. memory,
            .. SlurmOptions, .. scheduling, script,
        ];
        if (IsDryRun)
        {
            terminal.Output.WriteLine("sbatch " + string.Join(' ', arguments.Select(Slurm.Quoted)));
        }

        return IsDryRun ? "JOB" : Slurm.Submit(arguments);
    }

    private string WriteScript(string name, string command, string options)
    {
        string[] words = [.. ThisProgram(), command, Path.GetFullPath(run.CasePath), "--out", Path.GetFullPath(run.Folder)];
        string path = Path.Combine(JobFolder, name);
        File.WriteAllText(path, $"#!/bin/sh\nexec {string.Join(' ', words.Select(Slurm.Quoted))} {options}\n");
        return path;
    }

    // Started as "dotnet havelock.dll", the process is the runtime's host and needs the assembly named.
    private static string[] ThisProgram() =>
        Environment.ProcessPath is { } process && Path.GetFileNameWithoutExtension(process) is "havelock" or "dotnet"
            ? Path.GetFileNameWithoutExtension(process) == "dotnet" ? [process, typeof(Submission).Assembly.Location] : [process]
            : ["dotnet", typeof(Submission).Assembly.Location];
}
