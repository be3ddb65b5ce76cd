using System.Diagnostics.CodeAnalysis;
using Havelock.Analysis;
using Havelock.Formats;
using Havelock.Geometry;
using Havelock.Model;
using Havelock.Reports;

namespace Havelock.Cli;

/// <summary>Gathers the hulls of havelock mesh for its page, whether or not they can be panelled.</summary>
internal sealed class HullPictures
{
    // More would make a page too large to open.
    private const int MaxHulls = 12;

    private readonly List<(string Name, Variant Variant, Shape Shape, Func<PreparationOptions> Placing)> hulls = [];

    public static bool IsPage([NotNullWhen(true)] string? path) =>
        path is not null && Path.GetExtension(path).ToLowerInvariant() is ".html" or ".htm";

    public void Add(string name, Shape shape, PreparationOptions options) =>
        hulls.Add((name, Variant.None, shape, () => options));

    public void Add(Case theCase)
    {
        foreach (Body body in theCase.Bodies)
        {
            foreach (Variant variant in body.VariantCount > 0
                ? VariantPreparation.VariantsOf(theCase).Take(MaxHulls)
                : [Variant.None])
            {
                Body one = variant.Hull is null
                    ? body
                    : body with { Shape = body.Hulls.First(hull => hull.Name == variant.Hull).Shape };
                Body Moved() => HullExtent.Attempt(() => Positioning.For(one, variant, theCase.Water, [])) ?? one;
                hulls.Add((body.Name, variant, one.Shape, () => Positioning.OptionsOf(Moved(), theCase.Water)));
            }
        }
    }

    /// <summary>False if there was no hull to show, as when the file could not be read.</summary>
    public bool Write(string path, string source, List<BodyResult> bodies, List<string> warnings, string? refusal)
    {
        List<ShownHull> shown = [];
        foreach ((string name, Variant variant, Shape shape, Func<PreparationOptions> placing) in hulls.Take(MaxHulls))
        {
            if (HullExtent.Attempt(() => new RepairMarks(shape, placing())) is { } marks)
            {
                BodyResult? panels =
                    bodies.Find(body => body.Name == name && (variant == Variant.None || body.Variant == variant));
                shown.Add(new ShownHull(variant == Variant.None ? name : $"{name} ({variant})", marks, panels));
            }
        }

        if (shown.Count > 0)
        {
            using var page = new StringWriter();
            HullPage.Write(Path.GetFileName(source), shown, warnings, refusal, page);
            WholeFiles.Replace(path, page.ToString());
        }

        return shown.Count > 0;
    }
}
