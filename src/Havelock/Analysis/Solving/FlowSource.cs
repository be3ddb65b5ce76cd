using System.Collections.Concurrent;
using Havelock.Numerics;

namespace Havelock.Analysis;

/// <summary>Where one run gets its flows: from those that are stored, or else from a solver.</summary>
/// <param name="registry">Makes the solvers.</param>
/// <param name="workers">The threads.</param>
/// <param name="findStored">Gives an earlier run's flow by its point's key, or null.</param>
/// <param name="keep">Takes each flow that this run uses, with its key, on any thread.</param>
internal sealed class FlowSource(
    Registry registry, Workers workers, Func<string, SolvedFlow?> findStored, Action<string, SolvedFlow>? keep = null)
{
    private readonly ConcurrentDictionary<string, SolvedFlow> used = new();
    private int solvedCount;

    public Workers Workers => workers;

    /// <summary>By their points' keys.</summary>
    public IReadOnlyDictionary<string, SolvedFlow> Used => used;

    /// <summary>How many of them were not stored.</summary>
    public int SolvedCount => solvedCount;

    /// <summary>Finds or solves some points.</summary>
    /// <param name="points">The points.</param>
    /// <param name="progress">Is told the share of them that is done.</param>
    /// <param name="held">The bytes that the run holds meanwhile, beside the solvers.</param>
    public void Gather(IReadOnlyList<StudyPoint> points, IProgress<double>? progress = null, double held = 0)
    {
        List<StudyPoint> missing = [];
        foreach (StudyPoint point in points.DistinctBy(point => point.Key).Where(point => !used.ContainsKey(point.Key)))
        {
            if (findStored(point.Key) is { } stored)
            {
                Use(point, stored);
            }
            else
            {
                missing.Add(point);
            }
        }

        int done = points.Count - missing.Count;
        new SweepRunner(missing, registry).Run(workers, new MemoryBudget(MemoryBudget.OfMachine.Bytes - held), (point, flow) =>
        {
            Use(point, flow);
            Interlocked.Increment(ref solvedCount);
            progress?.Report(Interlocked.Increment(ref done) / (double)points.Count);
        });
    }

    /// <summary>One point's flow. A point that was no part of the sweep is found or solved now.</summary>
    public SolvedFlow Of(StudyPoint point)
    {
        if (!used.ContainsKey(point.Key))
        {
            Gather([point]);
        }

        return used[point.Key];
    }

    private void Use(StudyPoint point, SolvedFlow flow)
    {
        used[point.Key] = flow;
        keep?.Invoke(point.Key, flow);
    }
}
