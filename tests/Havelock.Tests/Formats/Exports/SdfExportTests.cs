using System.Xml.Linq;
using Havelock.Analysis;
using Havelock.Formats;
using Havelock.Geometry;
using Havelock.Model;
using Havelock.Numerics;
using Havelock.Tests.Support;

namespace Havelock.Tests.Formats;

public sealed class SdfExportTests(ITestOutputHelper output) : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void DeepSpheroid_HasLambsValuesAboutAnyOrigin()
    {
        // Lamb (1932), arts. 114 and 115: the coefficients k1, k2 and k' of a 5:1 spheroid.
        const double Mass = 1025 * 4 * Math.PI / 3 * 5, Along = 0.05912 * Mass,
            Across = 0.89426 * Mass, Turning = 0.69985 * Mass * 26 / 5;
        var center = new Vector3D(3, 0, -100);
        Results results = Study.Run(
            new Case
            {
                Bodies = [new Body(Shape.Ellipsoid(5, 1, 1)) { Translation = center, Panels = 1200 }],
                RadiationFrequencies = [double.PositiveInfinity]
            },
            threads: 1);

        foreach ((double x, double y, double z) in new[] { (0, 0, 0), (2, -0.7, 0.4) })
        {
            // From the kinetic energy, with the centre at (x, y, z) from the origin and moving at v + ω × r.
            var expected = new Dictionary<string, double>
            {
                ["xx"] = Along,
                ["yy"] = Across,
                ["zz"] = Across,
                ["pp"] = Across * ((y * y) + (z * z)),
                ["qq"] = Turning + (Along * z * z) + (Across * x * x),
                ["rr"] = Turning + (Along * y * y) + (Across * x * x),
                ["xq"] = Along * z,
                ["xr"] = -Along * y,
                ["yp"] = -Across * z,
                ["yr"] = Across * x,
                ["zp"] = Across * y,
                ["zq"] = -Across * x,
                ["pq"] = -Across * x * y,
                ["pr"] = -Across * x * z,
                ["qr"] = -Along * y * z,
            };
            Dictionary<string, double> written = Export(results, new ExportOptions { Origin = center - new Vector3D(x, y, z) })
                .Entries;

            Assert.Equal("xx xy xz xp xq xr yy yz yp yq yr zz zp zq zr pp pq pr qq qr rr", string.Join(' ', written.Keys));
            Assert.All(written, entry => Expect.Within(
                expected.GetValueOrDefault(entry.Key), entry.Value,
                    (0.01 * Math.Abs(expected.GetValueOrDefault(entry.Key))) + (1e-4 * Along), entry.Key));
            output.WriteLine($"Largest miss: " +
                $"{expected.Where(entry => entry.Value != 0).Max(entry => Math.Abs((written[entry.Key] / entry.Value) - 1)):P2}");
        }
    }

    [Theory]
    [InlineData(new[] { 0, 2, double.PositiveInfinity }, null, double.PositiveInfinity, "limit of infinite frequency")]
    [InlineData(new[] { 0, 2.0 }, null, 0, "limit of zero frequency")]
    [InlineData(new[] { 1, 2.0 }, null, 2, "at 2 rad/s")]
    [InlineData(new[] { 0, 2, double.PositiveInfinity }, 2.001, 2, "at 2 rad/s")]
    public void Frequency_IsChosenAndStated(double[] stored, double? wanted, double expected, string statement)
    {
        Results results = InventedResults.Of(InventedResults.OneBarge with { RadiationFrequencies = stored });
        Dictionary<string, double> written = Export(results, new ExportOptions { Frequency = wanted }).Entries;

        Assert.Equal(
            (InventedResults.AddedMass(0, expected, 0, 4) + InventedResults.AddedMass(0, expected, 4, 0)) / 2, written["xq"]);
        Assert.Contains(statement, File.ReadAllText(scratch.PathOf("link.sdf")));
    }

    [Fact]
    public void SeveralBodies_NeedAChoiceAndLoseTheirCouplingAloud()
    {
        Results results = InventedResults.Of(InventedResults.TwoBodies);
        Assert.Contains("ExportOptions.Body: barge, buoy", Assert.Throws<InputException>(() => Export(results, null)).Message);

        (Dictionary<string, double> written, ExportOutcome outcome) = Export(results, new ExportOptions { Body = "buoy" });
        Assert.Equal(InventedResults.AddedMass(0, double.PositiveInfinity, 9, 9), written["zz"]);
        Assert.Contains("couplings with other bodies", Assert.Single(outcome.Warnings));
    }

    private (Dictionary<string, double> Entries, ExportOutcome Outcome) Export(Results results, ExportOptions options)
    {
        ExportOutcome outcome = ResultsExport.Write(results, ExportFormat.Sdf, scratch.PathOf("link.sdf"), options);
        var element = XElement.Load(outcome.Files.Single());
        Assert.Equal("fluid_added_mass", element.Name);
        return (element.Elements().ToDictionary(child => child.Name.LocalName, child => (double)child), outcome);
    }
}
