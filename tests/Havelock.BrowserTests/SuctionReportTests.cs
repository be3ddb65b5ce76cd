using Havelock.Model;
using Havelock.Tests.Support;
using Microsoft.Playwright;

namespace Havelock.BrowserTests;

public sealed class SuctionReportTests(Chromium chromium)
{
    [Fact]
    public async Task Suction_IsPlottedAgainstDepthSpeedAndSeaState()
    {
        Results results = Cases.Run("""
            speeds = [0, 2, 4]
            [[body]]
            shape = { kind = "ellipsoid", semi_axes = [20, 3, 3] }
            submergence = [9, 12, 15]
            panels = 150
            free = ["heave"]
            [waves]
            frequencies = { from = 0.4, to = 2, count = 12 }
            [mean_loads]
            [[sea]]
            name = "slight"
            significant_height = 1
            peak_period = 7
            [[sea]]
            name = "rough"
            significant_height = 3
            peak_period = 9
            """);
        await using OpenReport report = await chromium.OpenAsync(results);

        double shallowest = results.Seaway.First(row => row.Speed == 4 && row.Quantity == "heave_mean_load").Mean.Value;
        ILocator againstDepth = report.Figure("mean-loads", "Suction against submergence");
        Assert.Equal(2, await againstDepth.Locator("path.curve").CountAsync());
        Assert.StartsWith(
            FormattableString.Invariant($"{shallowest / 1000:G4} kN; Submergence 9 m"),
            await report.FirstReadingAsync(againstDepth));
        Assert.Contains("Speed 0 m/s", await report.FirstReadingAsync(report.Figure("mean-loads", "Suction against speed")));
        Assert.Contains(
            "height 1 m", await report.FirstReadingAsync(report.Figure("mean-loads", "Suction against significant wave height")));
        await report.TryEveryControlAsync();
    }
}
