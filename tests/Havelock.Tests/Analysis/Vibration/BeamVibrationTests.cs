using Havelock.Analysis;
using Havelock.Geometry;
using Havelock.Model;
using Havelock.Numerics;
using Havelock.Tests.Geometry;
using Havelock.Tests.Support;
using Havelock.Theory;
using static Havelock.Tests.Analysis.VibrationCases;

namespace Havelock.Tests.Analysis;

public class BeamVibrationTests
{
    private static readonly Mesh Barge = MeshFacts.Prepare(Shape.Box(80, 10, 10), 400);
    private static readonly Beam BargeGirder = Uniform(80, 51250, new BeamSection(1e12));

    // A uniform barge has the same mass, strip added mass and spring at every x, so its shapes stay the dry ones.
    [Fact]
    public void Run_BuoyancyAddsTheHeaveFrequencyInSquares()
    {
        Outcome with = Run(new Vibration(BargeGirder), Barge),
            without = Run(new Vibration(BargeGirder) { BuoyancyStiffness = false }, Barge);
        double perMeter = 51250 + with.Details.AddedMassFunctions[0].Strip[0];
        foreach ((VibrationRow stiffer, VibrationRow plain) in with.Rows.Zip(without.Rows))
        {
            Expect.Relative(
                1025 * 9.81 * 10 / perMeter, Math.Pow(stiffer.StripOmega!.Value, 2) - Math.Pow(plain.StripOmega!.Value, 2), 1e-3);
            Assert.Equal(plain.DryOmega, stiffer.DryOmega);
            Assert.True(stiffer.WetOmega > plain.WetOmega);
        }
    }

    [Fact]
    public void Run_WrittenMatricesGiveTheWetFrequencies()
    {
        var beam =
            new Beam([new(-43, 2e4, new(3e11)), new(0, 6e4, new(1e12)), new(0, 8e4, new(9e11)), new(39.5, 2e4, new(2e11))]);
        Outcome outcome = Run(new Vibration(beam) { SectionRotation = true }, Barge);
        ModalMatrices set = outcome.Details.Matrices[0];
        Eigenpair[] modes = Eigenpair.Of(
            set.Names.Length, (i, j) => set.Stiffness[i, j] + set.Buoyancy[i, j], (i, j) => set.Mass[i, j] + set.AddedMass[i, j]);

        // They hold only the first dry modes, so they give upper bounds.
        Assert.All(outcome.Rows, row => Assert.InRange(Math.Sqrt(modes[row.Mode + 1].Value) / row.WetOmega!.Value, 1, 1.005));
    }

    [Fact]
    public void Run_DeepSpheroidIsAlikeInBothDirectionsAndTurnsAsLambSays()
    {
        var section = new BeamSection(1e12) { ShearStiffness = 1e10 };
        var request = new Vibration(Uniform(80, 5e4, section, section)) { SectionRotation = true, Modes = 3 };
        Outcome outcome = Run(request, MeshFacts.Prepare(Shape.Ellipsoid(40, 10, 10), 1500, new Vector3D(0, 7, -1000)));
        Assert.Equal(["vertical", "horizontal"], outcome.Rows.Select(row => row.Direction).Distinct());
        Assert.All(Enumerable.Range(0, 3), mode => Expect.Relative(outcome.Wet[mode], outcome.Wet[mode + 3], 2e-3));
        double turning = new LandweberSpheroid(80, 20, Immersion.Submerged).AddedMass([0, 1], [0, 1], SectionMotion.Bending);
        Assert.All(outcome.Details.Matrices, set => Expect.Relative(turning, set.AddedMass[1, 1], 0.015));
    }

    // Amidships on a long barge the flow is plane, so the panels' sea bed and the sections' check each other.
    [Fact]
    public void Run_InShallowWaterALongBargesMiddleHasTheSectionsAddedMass()
    {
        var request = new Vibration(Uniform(40, 2050, new BeamSection(1e10)));
        Mesh mesh = MeshFacts.Prepare(Shape.Box(40, 2, 2), 2000);
        Outcome shallow = Run(request, mesh, new Water { Depth = 1.5 }), deep = Run(request, mesh);
        AddedMassFunction function = shallow.Details.AddedMassFunctions[0];
        int middle = function.X.Length / 2;
        Expect.Relative(function.Strip[middle], function.X.Select((_, cell) => function.Values[middle, cell])
            .Sum() * function.CellLength, 0.02);
        Assert.True(shallow.Wet[0] < 0.9 * deep.Wet[0]);
    }

    [Fact]
    public void Run_ANeighborStaysStillAndActsAsAWall()
    {
        var request = new Vibration(BargeGirder) { Modes = 1 };
        Mesh neighbor = MeshFacts.Prepare(Shape.Box(80, 30, 4), 400, Down(8));
        var (rows, _, _) = VibrationAnalysis.Run(request, new WettedSurface([Barge, neighbor]), new Water(), Flows());
        VibrationRow alone = Run(request, Barge).Rows[0];
        Assert.Equal(alone.StripOmega, rows[0].StripOmega);
        Assert.InRange(rows[0].WetOmega!.Value / alone.WetOmega!.Value, 0.6, 0.9);
    }

    [Fact]
    public void Run_WarnsOfWhatItCannotVouchFor()
    {
        var section = new BeamSection(3e10) { ShearStiffness = 1e9, RotaryInertia = 1e6 };
        Outcome outcome = Run(new Vibration(Uniform(80, 4e4, section, new BeamSection(1e12))) { Modes = 12 }, Barge);
        Assert.Contains("3200000 kg, but the hull displaces 4100000 kg", outcome.Notices["beam-mass"]);
        Assert.Contains("kGA_horizontal", outcome.Notices["beam-shear"]);
        Assert.Equal("makes-waves", outcome.Rows[0].Flag);
        Assert.Contains("second-spectrum", outcome.Rows[11].Flag);
        Assert.Equal("coarse-for-mode makes-sound", outcome.Rows[^1].Flag);
        Assert.Empty(Run(new Vibration(BargeGirder) { Modes = 2 }, Barge).Notices);
    }

    [Theory]
    [InlineData(70, "from x = -35 to 35 m, but the wetted hull from -40 to 40 m")]
    [InlineData(80000, "Give x in metres")]
    public void Run_RefusesABeamOfAnotherLength(double length, string expected) => Assert.Contains(
        expected,
        Assert.Throws<InputException>(() => Run(new Vibration(Uniform(length, 51250, new BeamSection(1e12))), Barge)).Message);
}
