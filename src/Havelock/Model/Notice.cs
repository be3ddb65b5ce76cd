namespace Havelock.Model;

/// <summary>Something that the user should know. Of those of one kind and subject, a run reports only the most severe.</summary>
/// <param name="Kind">A notice raised at one point flags that point's rows with its name.</param>
/// <param name="Message">One short line: the value, the limit and the remedy. The manual's table has the explanation.</param>
/// <param name="Severity">Larger is worse; compared only within a kind.</param>
internal sealed record Notice(WarningKind Kind, string Message, double Severity = 0)
{
    /// <summary>Keeps apart the notices of one kind that must each be reported, such as those of two bodies.</summary>
    public string Subject { get; init; } = "";

    /// <summary>As the results and the terminal give it: the kind's name, then the message.</summary>
    public override string ToString() => $"{Kind.Name}: {Message}";

    /// <summary>Those that are not null.</summary>
    public static IEnumerable<Notice> Present(params Notice?[] notices) => notices.OfType<Notice>();

    /// <summary>The text of the flag column for a row that these notices concern.</summary>
    public static string FlagOf(IEnumerable<Notice> notices) =>
        string.Join(' ', notices.Select(notice => notice.Kind.Name).Distinct());

    /// <summary>The most severe of each kind and subject, in the order in which they first arose.</summary>
    public static List<Notice> Worst(IEnumerable<Notice> notices) =>
    [
        .. notices.GroupBy(notice => notice.Kind.Name + " " + notice.Subject)
            .Select(alike => alike.Aggregate((worst, next) => next.Severity > worst.Severity ? next : worst)),
    ];
}
