using Havelock.Analysis;
using Havelock.Formats;
using Havelock.Geometry;
using Havelock.Model;
using Havelock.Numerics;
using Havelock.Tests.Support;

namespace Havelock.Tests;

/// <summary>The library as a program sees it.</summary>
public sealed class LibraryTests : IDisposable
{
    private const string Sphere =
        "speeds = 2\n[[body]]\nshape = { kind = 'sphere', radius = 1 }\nsubmergence = 2\npanels = 100\n";

    private static readonly Body Ball = new(Shape.Ellipsoid(1, 1, 1)) { Panels = 100, Translation = new(0, 0, -2) };
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void With_OnALoadedBody_IsNotOverriddenByItsSubmergence()
    {
        Case loaded = Cases.Parse(Sphere);
        Vector3D CenterAt(Vector3D translation) =>
            Study.Run(loaded with { Bodies = [loaded.Bodies[0] with { Translation = translation }] }).Bodies[0].CenterOfBuoyancy;

        Assert.Equal([2], loaded.Bodies[0].Submergences);
        Assert.Equal(-5, CenterAt(new(0, 0, -5)).Z, 1e-3);
        Assert.Equal(0, (CenterAt(new(3, 0, 0)) - new Vector3D(3, 0, -2)).Length, 1e-3);
    }

    [Fact]
    public void With_ANewShape_ReplacesTheLoadedOnesAndTheirName()
    {
        Case loaded = Cases.Parse(Sphere);
        Body listed = loaded.Bodies[0] with { Hulls = [("small", Shape.Ellipsoid(0.5, 0.5, 0.5))] };
        Results results = Study.Run(loaded with { Bodies = [listed with { Shape = Shape.Ellipsoid(2, 1, 1) }] });

        Expect.Relative(8 * Math.PI / 3, Assert.Single(results.Bodies).Volume, 0.01);
        Assert.DoesNotContain("sphere", results.ResolvedCase);
    }

    [Fact]
    public void ADesignStudyWithFields_IsAskedForAndReadWithoutACaseFile()
    {
        Results results = Study.Run(new Case
        {
            Bodies = [Ball with { Submergences = [2, 20] }],
            RadiationFrequencies = [0, 2],
            Waves = new Waves { Frequencies = [2] },
            Field = new FieldRequest { Points = 10 },
        });
        Results deep = results.Of(results.Variants[1]);

        // Lamb: half the displaced mass.
        Expect.Relative(1025 * 2 * Math.PI / 3, deep.AddedMassAt(0, 2.001)[RigidBodyMode.Heave, RigidBodyMode.Heave], 0.05);
        Assert.Equal(deep.Radiation.Where(row => row.Omega == 2).At("surge", "pitch").Damping, deep.DampingAt(0, 2)[0, 4]);
        Assert.Equal(deep.Stiffness.At("roll", "roll").Hydrostatic, deep.StiffnessAt(0)[3, 3]);
        Assert.Equal("pitch", deep.Motions.Single(row => row.Mode == RigidBodyMode.Pitch).Motion);
        Assert.Equal(["scattered", "radiated"], deep.Fields.Select(field => field.Kind));
        Assert.Contains("Results.Of", Assert.Throws<InputException>(() => results.AddedMassAt(0, 2)).Message);
        Assert.Contains("only 0, 2 rad/s", Assert.Throws<InputException>(() => deep.AddedMassAt(0, 3)).Message);
    }

    [Fact]
    public void Flags_AreKindsOfWarning()
    {
        Results results = Study.Run(new Case { Bodies = [Ball], Speeds = [2], RadiationFrequencies = [0] });
        Assert.Equal([WarningKind.LimitAtSpeed], results.Radiation[0].Flags);
        Assert.Null(results.AddedMassAt(2, 0));
    }

    [Fact]
    public void Errors_NameMembers_WhereTheCommandNamesKeysAndOptions()
    {
        static string Refusal(Action act) => Assert.Throws<InputException>(act).Message;
        Assert.StartsWith("PeakEnhancement is 0.5", Refusal(() => _ = new Sea(1, 9) { PeakEnhancement = 0.5 }));
        Assert.Contains(": gamma is 0.5",
            Refusal(() => Cases.Parse(Sphere + "[[sea]]\nsignificant_height = 1\npeak_period = 9\ngamma = 0.5")));
        Assert.Contains("in Case.Bodies", Refusal(() => Study.Run(new Case { Bodies = [] })));
        Assert.StartsWith(
            "In 'my_ball': FloatToEquilibrium needs mass and CenterOfGravity",
            Refusal(() => Study.Run(new Case { Bodies = [Ball with { Name = "my_ball", FloatToEquilibrium = true }] })));

        Results twoSpeeds = Study.Run(new Case { Bodies = [Ball], Speeds = [0, 1], RadiationFrequencies = [2] });
        Assert.Contains(
            "with ExportOptions.Speed", Refusal(() => ResultsExport.Write(twoSpeeds, ExportFormat.Sdf, scratch.PathOf("a"))));
        ResultsFolder.Write(twoSpeeds, scratch.PathOf("out"));
        Assert.Contains("with --speed",
            CommandResult.Of("export", scratch.PathOf("out"), "--format", "sdf", "--out", scratch.PathOf("a")).Error);
    }
}
