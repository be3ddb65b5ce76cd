using System.Text;
using Havelock.Analysis;
using Havelock.Formats;
using Havelock.Geometry;
using Havelock.Model;
using Havelock.Numerics;
using Havelock.Tests.Analysis;
using Havelock.Tests.Support;

namespace Havelock.Tests.Formats;

public sealed class DryModesFileTests : IDisposable
{
    private const string Header = "mode,dry_hz,modal_mass,x,y,z,ux,uy,uz\n";
    private const string FirstMode = "1,2,5,0,0,0,0,0,1\n1,,,1,0,0,0,0,2\n1,,,0,1,0,0,0,3\n";

    private readonly Scratch scratch = new();

    /// <summary>Made by CalculiX 2.20 from plate.inp beside it.</summary>
    internal static string Plate => Repository.PathOf("tests/Havelock.Tests/Formats/Vibration/plate.frd");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Read_FrdGivesTheExpandedShellsAndTheirMass()
    {
        DryModes plate = DryModesFile.Read(Plate);
        Assert.Equal((32, 10, 10), (plate.Points.Length, plate.Facets.Length, plate.Modes.Length));
        Expect.Relative(778.5813, plate.Modes[6].Omega, 1e-6, "as in CalculiX's own table, in rad/s");
        var content = new RigidContent(plate);
        Assert.Equal([0, 1, 2, 3, 4, 5], content.Slack);
        Expect.Relative(7800 * 0.5 * 0.02, content.Mass()!.Value, 1e-4);
    }

    [Fact]
    public void Read_FrdFromWindowsWithLongExponents()
    {
        string text = File.ReadAllText(Plate).Replace("E+0", "E+00").Replace("E-0", "E-00").ReplaceLineEndings("\r\n");
        DryModes plain = DryModesFile.Read(Plate), windows = DryModesFile.Read(scratch.Write("PLATE.FRD", text));
        Assert.Equal(plain.Modes.Select(mode => mode.Omega), windows.Modes.Select(mode => mode.Omega));
        Assert.Equal(plain.Modes[8].Displacements.ToArray(), windows.Modes[8].Displacements.ToArray());
    }

    [Theory]
    [InlineData(" 9999", "", "ends before its closing 9999")]
    [InlineData("MODAL", "     ", "holds no mode shapes")]
    [InlineData("-2.50000E-01", "NaN", "line 3: A finite number is expected")]
    [InlineData("-1\n    1PSUBC", " 2\n    1PSUBC", "cyclically symmetric")]
    [InlineData("  9           1           1\n", "  9           1           2\n", "second *FREQUENCY step")]
    public void Read_FrdSaysWhatIsWrong(string original, string changed, string expected)
    {
        string path = scratch.Write("plate.frd", File.ReadAllText(Plate).ReplaceLineEndings("\n").Replace(original, changed));
        Assert.Contains(expected, Assert.Throws<InputException>(() => DryModesFile.Read(path)).Message);
    }

    [Fact]
    public void Read_FrdInLocalAxesIsRefused()
    {
        // The displacements as (y, z, x), which is what *TRANSFORM with GLOBAL=NO writes for axes turned so.
        string text = File.ReadAllText(Plate).ReplaceLineEndings("\n");
        int results = text.IndexOf(" -4  DISP", StringComparison.Ordinal);
        IEnumerable<string> turned = text[results..].Split('\n')
            .Select(
                line =>
                    line.StartsWith(" -1", StringComparison.Ordinal) ? line[..13] + line[25..] + line[13..25] : line);
        string path = scratch.Write("plate.frd", text[..results] + string.Join('\n', turned));
        Assert.Contains("GLOBAL=YES", Assert.Throws<InputException>(() => DryModesFile.Read(path)).Message);
    }

    [Fact]
    public void Read_FrdCutAnywhereIsRefused()
    {
        byte[] whole = File.ReadAllBytes(Plate);
        for (int length = 0; length < whole.Length - 6; length += 97)
        {
            Assert.Throws<InputException>(() => FrdFile.Read("plate.frd", whole[..length]));
        }
    }

    // Shape functions reproduce position, so a wrong order of nodes would fold a face and show here.
    [Theory]
    [InlineData("C3D4", "*NODE FILE", 4)]
    [InlineData("C3D10", "*NODE FILE", 4)]
    [InlineData("C3D10", "*NODE OUTPUT", 4)]
    [InlineData("S4", "*NODE FILE", 6)]
    [InlineData("S3", "*NODE FILE", 5)]
    [InlineData("S6", "*NODE FILE", 5)]
    [InlineData("S8", "*NODE OUTPUT", 6)]
    [InlineData("S6", "*NODE FILE,OUTPUT=2D", 1)]
    [InlineData("S8", "*NODE FILE,OUTPUT=2D", 1)]
    public void Read_EachKindOfElementFromCalculix(string type, string output, int faces)
    {
        Vector3D o = default, x = new(1, 0, 0), y = new(0, 1, 0), z = new(0, 0, 1);
        Vector3D[] nodes = type switch
        {
            "C3D4" => [o, x, y, z],
            "C3D10" => [o, x, y, z, x / 2, (x + y) / 2, y / 2, z / 2, (x + z) / 2, (y + z) / 2],
            "S3" => [o, x, y],
            "S6" => [o, x, y, x / 2, (x + y) / 2, y / 2],
            "S4" => [o, x, x + y, y],
            _ => [o, x, x + y, y, x / 2, x + (y / 2), y + (x / 2), y / 2],
        };
        var deck = new CalculixDeck(2e11, 0.3, 7800) { Thickness = type[0] == 'S' ? 0.1 : null, Output = output };
        deck.Element(type, nodes);
        DryModes dry = DryModesFile.Read(deck.Solve(scratch, 2));
        Assert.Equal(faces, dry.Facets.Length);

        // Both modes are rigid, but for the hourglass of a lone linear wedge.
        Assert.InRange(new RigidContent(dry).Slack.Length, type == "S3" ? 1 : 2, 2);
        foreach (ElementFace facet in dry.Facets)
        {
            var corners =
                new Attachment(facet.Nodes[..facet.Corners], new ElementFace(facet.Nodes[..facet.Corners]).Weights(0.2, 0.35), 0);
            Vector3D place = corners.Interpolate(dry.Points);
            Attachment found = new FacetSurface(dry.Points, dry.Facets).Attach(new Panel(place, place, place, place));
            Expect.Within(0, found.Distance + (found.Interpolate(dry.Points) - place).Length, 1e-5);
        }
    }

    [Fact]
    public void Read_TableMatchesPointsInAnyOrder()
    {
        DryModes dry = ReadTable(Header + "b,3,7,0,1,0,0,6,0\n" + FirstMode + "b,3,7,0,0,0,4,0,0\nb,3,7,1,0,0,5,0,0\n");
        Assert.Equal([(6 * Math.PI, 7), (4 * Math.PI, 5)], dry.Modes.Select(mode => (mode.Omega, mode.ModalMass)));
        Assert.Equal([3, 1, 2], dry.Modes[1].Displacements.Select(displacement => displacement.Z));
    }

    [Theory]
    [InlineData("dry_omega", 2)]
    [InlineData("frequency (rad/s)", 2)]
    [InlineData("Frequency [Hz]", 4 * Math.PI)]
    public void Read_TableTakesEitherUnitOfFrequency(string column, double omega) =>
        Assert.Equal(omega, ReadTable(Header.Replace("dry_hz", column) + FirstMode).Modes[0].Omega);

    [Theory]
    [InlineData("dry_hz", "frequency", "in a stated unit")]
    [InlineData("dry_hz", "omega (Hz)", "Name it dry_hz for hertz")]
    [InlineData(",x,", ",x (mm),", "SI units")]
    [InlineData("1,2,5", "1,-2,5", "line 2: dry_hz is -2")]
    [InlineData("1,2,5", "1,2,0", "line 2: modal_mass is 0")]
    [InlineData("1,,,1", "1,9,,1", "line 3: dry_hz is 9, but line 2 gives 2")]
    [InlineData("0,0,3\n", "0,0,3\n2,4,1,0,0,0,1,1,1\n", "line 5: mode \"2\" has 1 rows")]
    [InlineData("0,0,3\n", "0,0,3\n2,4,1,0,0,0,1,1,1\n2,4,1,1,0,0,1,1,1\n2,4,1,0,2,0,1,1,1\n", "line 7: " +
        "mode \"1\" has no point (0, 2, 0)")]
    public void Read_TableNamesTheRowAtFault(string original, string changed, string expected) =>
        Assert.Contains(
            expected, Assert.Throws<InputException>(() => ReadTable((Header + FirstMode).Replace(original, changed))).Message);

    private DryModes ReadTable(string text) => DryModesFile.Read(scratch.Write("modes.csv", Encoding.UTF8.GetBytes(text)));
}
