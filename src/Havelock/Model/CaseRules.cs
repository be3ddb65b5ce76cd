namespace Havelock.Model;

/// <summary>The rules that tie one part of a case to another.</summary>
internal static class CaseRules
{
    /// <param name="study">The case.</param>
    /// <param name="refuse">Makes the exception from the case key at fault and the message.</param>
    public static void Check(Case study, Func<string, string, InputException> refuse)
    {
        if (study.Bodies.Count is 0 or > Case.MaxBodies)
        {
            throw refuse("body", Text.Invariant(
                $"The case has {study.Bodies.Count} bodies, but needs from 1 to {Case.MaxBodies}. Each is a [[body]] table."));
        }

        if (BodyRules.FirstRepeat(study.Bodies.Select(body => body.Name)) is { } repeatedBody)
        {
            throw refuse("body", $"Two bodies are named '{repeatedBody}'. Give each its own name.");
        }

        if (BodyRules.FirstRepeat(study.Bodies.SelectMany(body => body.Points.Select(point => point.Name))) is { } repeatedPoint)
        {
            throw refuse("body", $"Two points are named '{repeatedPoint}'. Give each its own name.");
        }

        if (study.Bodies.Count(body => body.DesignCount > 0) > 1)
        {
            throw refuse("body", "Two bodies list hulls, submergences or draughts. A design study varies one body; place the " +
                "others with translate.");
        }

        if (study.Seas.Count > 0 && study.Waves is not { Frequencies.Count: > 1 })
        {
            throw refuse("sea", "A sea needs [waves] with several frequencies across its spectrum, such as { from = 0.2, to = " +
                "2.5, count = 40 }.");
        }

        if (BodyRules.FirstRepeat(study.Seas.Select((sea, index) => sea.NameAt(index))) is { } repeatedSea)
        {
            throw refuse("sea", $"Two seas are named '{repeatedSea}'. Give each its own name.");
        }

        if (study is { Field: not null, Steady: false, Waves: null, RadiationFrequencies.Count: 0 })
        {
            throw refuse(
                "field", "[field] shows the flows of [steady], [radiation] and [waves], and the case has none of them. Add one.");
        }

        double waves = study.Waves is null ? 0 : (double)study.Waves.Frequencies.Count * study.Waves.Headings.Count;
        double points = (1 + study.RadiationFrequencies.Count + waves) * study.Speeds.Count
            * Math.Max(1, study.Bodies.Max(body => body.DesignCount));
        if (points > Sweep.MaxPoints)
        {
            throw refuse("speeds",
                Text.Invariant($"The case has {points:0} combinations of speed, frequency, heading and design, but the limit " +
                $"is {Sweep.MaxPoints}. Shorten a list, or split the case."));
        }
    }
}
