namespace Havelock.Formats;

/// <summary>Stops a walk through parts that contain themselves, or whose copies multiply without end.</summary>
internal sealed class PartBudget
{
    private int visits;

    /// <param name="depth">How many parts lie above this one.</param>
    /// <param name="fault">Adds the part's place to a message.</param>
    public void Visit(int depth, Func<string, InputException> fault)
    {
        if (depth > FileLimits.Nesting)
        {
            throw fault(FileLimits.TooDeep);
        }

        if (++visits > FileLimits.Parts)
        {
            throw fault(FileLimits.TooManyParts);
        }
    }
}
