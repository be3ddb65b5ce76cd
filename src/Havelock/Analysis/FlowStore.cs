using Havelock.Model;

namespace Havelock.Analysis;

/// <summary>
/// Runs cases one after another, and solves only the flows that the last one did not have. A new mass, damping or sea then
/// costs no solve, and the results are those of <see cref="Study.Run"/> to the last digit.
/// </summary>
/// <remarks>It holds the flows of its last run alone, and serves one run at a time.</remarks>
public sealed class FlowStore
{
    private Func<string, SolvedFlow?> find;

    /// <summary>Creates an empty store.</summary>
    public FlowStore()
        : this(_ => null)
    {
    }

    internal FlowStore(Func<string, SolvedFlow?> find) => this.find = find;

    /// <summary>How many points the last run had to solve; 0 if it only derived its results again.</summary>
    public int PointsSolved { get; private set; }

    internal Registry Registry { get; init; } = Registry.Standard;

    internal IReadOnlyDictionary<string, SolvedFlow> LastRun { get; private set; } = new Dictionary<string, SolvedFlow>();

    /// <inheritdoc cref="Study.Run"/>
    public Results Run(
        Case study, int? threads = null, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        var flows = new FlowSource(Registry, Study.WorkersFor(threads, cancellation), find);
        Results results = Vocabulary.ForLibrary(() => Study.Complete(new StudyPlan(study, Registry), flows, progress));
        PointsSolved = flows.SolvedCount;
        LastRun = new Dictionary<string, SolvedFlow>(flows.Used);
        find = LastRun.GetValueOrDefault;
        return results;
    }
}
