using Havelock.Analysis;
using Havelock.Geometry;
using Havelock.Model;
using Havelock.Tests.Support;

namespace Havelock.Tests.Analysis;

/// <summary>A gap or a mode that the panels do not resolve is flagged with the size that would.</summary>
public class ShapeResolutionTests
{
    [Theory]
    [InlineData(0.005, "narrow-gap")]
    [InlineData(1, "")]
    public void GapBetweenTwoBoxes_IsFlaggedIfItIsMuchNarrowerThanThePanels(double gap, string flag)
    {
        string Box(double y) => Text.Invariant(
            $"[[body]]\nshape = {{ kind = 'box', size = [4, 2, 2] }}\ntranslate = [0, {y}, 0]\npanels = 100\n");

        Results results = Cases.Run(Box(0) + Box(2 + gap) + "[radiation]\nfrequencies = [inf]");

        Assert.All(results.Radiation, row => Assert.Equal(flag, row.Flag));
        Assert.Equal(flag != "", results.Warnings.Any(warning => warning.Contains("needs panels of 0.02 m")));
    }

    [Theory]
    [InlineData(400, "coarse-for-mode")]
    [InlineData(2000, "")]
    public void ShortMode_FlagsItsOwnRows_UnlessItIsResolved(int panels, string flag)
    {
        var mode = new FlexibleMode("m12", Enumerable.Range(0, 121).Select(i => ((i / 4.0) - 15, double.CosPi(i / 10.0))));
        var barge = new Body(Shape.Box(30, 12, 8)) { Panels = panels, FlexibleModes = [mode] };

        Results results = Study.Run(new Case { Bodies = [barge], RadiationFrequencies = [double.PositiveInfinity] }, threads: 1);

        // With 8,000 panels.
        Assert.Equal(flag == "", Math.Abs((results.Radiation.At("m12", "m12").AddedMass.Value / 132_517) - 1) < 0.03);
        Assert.Equal(flag, results.Radiation.At("m12", "m12").Flag);
        Assert.Empty(results.Radiation.At("heave", "heave").Flag);
    }
}
