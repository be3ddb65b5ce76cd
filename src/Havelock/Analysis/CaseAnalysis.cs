using System.Text.Json;
using Havelock.Formats;
using Havelock.Model;

namespace Havelock.Analysis;

/// <summary>One analysis: the keys that ask for it, the flows that it needs, its tables, and the sums that fill them.</summary>
internal abstract class CaseAnalysis
{
    /// <summary>The name of its table in a case file; null if every case gets it.</summary>
    public virtual string? Key => null;

    public abstract IReadOnlyList<ResultTable> Tables { get; }

    /// <summary>False for one that is derived before the sweep, so that a fault in its input need not wait for that.</summary>
    public virtual bool UsesSweep => true;

    public virtual bool IsAskedFor(Case theCase) => true;

    /// <summary>Adds its table, which the case file has, to a case that has its bodies and the earlier analyses.</summary>
    public virtual Case Read(CaseTable root, Case theCase) => theCase;

    /// <summary>Writes its table to the summary, with the defaults filled in.</summary>
    public virtual void Describe(Utf8JsonWriter json, Case theCase)
    {
    }

    /// <summary>Orders the flows that it needs, and says what is wrong before anything is solved.</summary>
    /// <exception cref="InputException">The case is at fault.</exception>
    public virtual void Plan(MeshedVariant meshed, FlowOrder order, List<Notice> notices)
    {
    }

    /// <summary>Its rows for one design on one set of meshes, each with its variant and its flag.</summary>
    public abstract Results Derive(SolvedVariant solved, List<Notice> notices);

    /// <summary>Those of its responses, beyond the motions, whose statistics in each sea are wanted.</summary>
    public virtual IEnumerable<SeawayQuantity> SeawayQuantities(SolvedVariant solved) => [];

    /// <summary>Writes whatever it gives beside its <see cref="Tables"/>.</summary>
    public virtual void WriteOtherFiles(Results results, Func<string, TextWriter> create)
    {
    }

    /// <param name="open">Gives a file's text by its name, or null if there is no such file.</param>
    public virtual Results ReadOtherFiles(Func<string, string?> open) => new();

    /// <summary>
    /// What the terminal shows of one design: a header and rows of text and numbers. By default, its first table.
    /// </summary>
    public virtual IEnumerable<object?[]> Headlines(Results results)
    {
        Column[] columns = [.. Tables[0].Keys, .. Tables[0].Values];
        return Tables[0].RowsIn(results)
            .Select(row => Array.ConvertAll(columns, column => column.ValueIn(row)))
            .Prepend([.. columns.Select(column => $"{column.Name} {column.Unit}".Trim())]);
    }
}

/// <summary>An analysis that one [table] asks for, whose keys fill a record that the case holds.</summary>
internal abstract class CaseAnalysis<TRequest> : CaseAnalysis
    where TRequest : class
{
    public abstract override string Key { get; }

    protected abstract KeyList<TRequest> Keys { get; }

    public override bool IsAskedFor(Case theCase) => theCase.Request<TRequest>() is not null;

    public override Case Read(CaseTable root, Case theCase)
    {
        CaseTable keys = root.Table(Key)!;
        return theCase.With(Keys.Read(keys, () => NewRequest(keys, theCase)));
    }

    public override void Describe(Utf8JsonWriter json, Case theCase) =>
        json.Object(Key, () => Keys.Describe(json, RequestOf(theCase)));

    protected static TRequest RequestOf(Case theCase) =>
        theCase.Request<TRequest>() ?? throw new InvalidOperationException("The case does not ask for this analysis.");

    /// <summary>The request before its <see cref="Keys"/> are set.</summary>
    protected abstract TRequest NewRequest(CaseTable keys, Case theCase);
}
