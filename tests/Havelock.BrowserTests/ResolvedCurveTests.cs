using Havelock.Model;
using Havelock.Tests.Support;
using Microsoft.Playwright;

namespace Havelock.BrowserTests;

public sealed class ResolvedCurveTests(Chromium chromium)
{
    [Fact]
    public async Task Resonance_IsDrawnBetweenTheSolvedPoints_WhichAloneAreMarked()
    {
        Results results = Cases.Run("""
            [[body]]
            shape = { kind = "wigley", length = 60, beam = 10, draft = 4 }
            panels = 240
            center_of_gravity = [0, 0, -0.5]
            radii_of_gyration = [3.5, 15, 15]
            [waves]
            frequencies = { from = 0.4, to = 1.7, count = 15 }
            headings = 90
            [[sea]]
            significant_height = 1
            peak_period = 8
            """);
        await using OpenReport report = await chromium.OpenAsync(results);

        ILocator roll = report.Figure("motions", "Roll");
        Assert.Equal(15, await roll.Locator("circle:not(.ring)").CountAsync());
        Assert.True((await roll.Locator("path.curve").GetAttributeAsync("d")).Count(letter => letter == 'L') > 25);
        await report.TryEveryControlAsync();
    }
}
