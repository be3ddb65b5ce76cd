using System.Numerics;
using Havelock.Tests.Support;

namespace Havelock.Tests.Flow;

/// <summary>
/// Each curve's largest error against its peak. A curve that the table gives as zero, or within its own error, has no peak.
/// </summary>
internal sealed class Curves
{
    private readonly Dictionary<string, (double Peak, double Error, double Doubt)> curves = [];

    public void Add(string name, Complex expected, Complex actual, double doubt)
    {
        var (peak, error, maxDoubt) = curves.GetValueOrDefault(name);
        curves[name] =
            (Math.Max(peak, expected.Magnitude), Math.Max(error, (actual - expected).Magnitude), Math.Max(maxDoubt, doubt));
    }

    public void ExpectWithin(double share, ITestOutputHelper output)
    {
        List<(string Name, double Share)> judged =
        [
            .. curves.Where(curve => curve.Value.Peak > 10 * curve.Value.Doubt)
                .Select(curve => (Name: curve.Key, Share: curve.Value.Error / curve.Value.Peak))
                .OrderByDescending(curve => curve.Share),
        ];
        string worst = string.Join("; ", judged.Take(5).Select(curve => $"{curve.Name} {curve.Share:P3}"));
        output.WriteLine($"{judged.Count} curves of {curves.Count(curve => curve.Value.Peak > 0)}; the worst: {worst}");
        Assert.NotEmpty(judged);
        Assert.All(judged, curve => Expect.Within(0, curve.Share, share, curve.Name));
    }
}
