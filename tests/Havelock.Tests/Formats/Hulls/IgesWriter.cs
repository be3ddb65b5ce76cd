using System.Globalization;
using System.Text;
using Havelock.Numerics;

namespace Havelock.Tests.Formats;

/// <summary>Writes IGES entity by entity. Each method returns the pointer to what it added.</summary>
internal sealed class IgesWriter(string unit = "6,1HM")
{
    private readonly List<string> directory = [], parameters = [];

    public int Add(int type, object[] values, int form = 0, int matrix = 0, string status = "00010000")
    {
        int pointer = directory.Count + 1, first = parameters.Count + 1;
        string text = string.Join(',', values.Prepend(type).SelectMany(Flat)) + ";";
        parameters.AddRange(text.Chunk(64).Select(line => $"{new string(line),-64}{pointer,8}"));
        directory.Add($"{type,8}{first,8}{"",32}{matrix,8}{"",8}{status}");
        directory.Add($"{type,8}{"",16}{parameters.Count - first + 1,8}{form,8}");
        return pointer;
    }

    public int Line(Vector3D from, Vector3D to) => Add(110, [from, to]);

    public int Matrix(params double[] rows) => Add(124, [.. rows]);

    /// <summary>About the z axis, anticlockwise from an angle in degrees, unless a matrix moves it.</summary>
    public int Circle(double radius, double z, double start = 0, double sweep = 360, int matrix = 0)
    {
        object[] At(double degrees) => [radius * double.CosPi(degrees / 180), radius * double.SinPi(degrees / 180)];
        return Add(100, [z, 0, 0, .. At(start), .. At(start + sweep)], matrix: matrix);
    }

    /// <summary>A closed polygon, as a composite curve.</summary>
    public int Polygon(params Vector3D[] corners) =>
        Add(
            102,
            [
                corners.Length,
                .. corners.Select((corner, index) => Line(corner, corners[(index + 1) % corners.Length])),
            ]);

    /// <summary>A bilinear NURBS surface. Its corners are at (0, 0), (1, 0), (1, 1) and (0, 1).</summary>
    public int Patch(params Vector3D[] corners) =>
        Add(
            128,
            [
                1, 1, 1, 1, 0, 0, 1, 0, 0, 0, 0, 1, 1, 0, 0, 1, 1, 1, 1, 1, 1, corners[0], corners[1], corners[3],
                corners[2], 0, 1, 0, 1,
            ]);

    /// <summary>A plane, cylinder, cone or torus without a reference direction.</summary>
    public int Analytic(int type, Vector3D origin, Vector3D axis, params object[] sizes) =>
        Add(type, [Add(116, [origin]), Add(123, [axis]), .. sizes]);

    /// <summary>
    /// The face of a solid, with curves in space alone. A negative pointer is a curve that the loop runs against.
    /// </summary>
    public int Face(int surface, params int[][] loops)
    {
        int Loop(int[] curves)
        {
            int edges = Add(
                504, [curves.Length, .. curves.SelectMany(curve => new[] { Math.Abs(curve), 0, 0, 0, 0 })], form: 1);
            return Add(
                508,
                [
                    curves.Length,
                    .. curves.SelectMany((curve, index) => new[] { 0, edges, index + 1, curve > 0 ? 1 : 0, 0 }),
                ],
                form: 1);
        }

        return Add(510, [surface, loops.Length, 0, .. loops.Select(Loop)], form: 1);
    }

    public int Solid(params int[] faces) =>
        Add(
            186,
            [Add(514, [faces.Length, .. faces.SelectMany(face => new[] { face, 1 })], form: 1), 1, 0],
            status: "00000000");

    public override string ToString()
    {
        static string Section(IEnumerable<string> lines, char letter) =>
            HullSamples.Lines(lines, (line, number) => $"{line,-72}{letter}{number,7}");
        return Section(["A test"], 'S') + Section(["1H,,1H;,6Ha,b;c ,,,,32,308,15,308,15,,", $"1.,{unit};"], 'G')
            + Section(directory, 'D') + Section(parameters, 'P') + Section([""], 'T');
    }

    public byte[] ToBytes() => Encoding.ASCII.GetBytes(ToString());

    private static IEnumerable<string> Flat(object value) => value is Vector3D point
        ? new object[] { point.X, point.Y, point.Z }.SelectMany(Flat)
        : [Convert.ToString(value, CultureInfo.InvariantCulture)];
}
