using System.IO.Compression;
using Havelock.Analysis;
using Havelock.Formats;
using Havelock.Geometry;
using Havelock.Model;
using Havelock.Numerics;
using Havelock.Tests.Support;

namespace Havelock.Tests.Flow;

/// <summary>A hull from its raw file, with its aft perpendicular at x = 0 and its reference amidships.</summary>
/// <param name="Body">At full scale.</param>
/// <param name="Length">Between perpendiculars, on which the tanks base their numbers.</param>
internal sealed record TankHull(Body Body, double Length)
{
    public static TankHull Kcs => Of("kcs/KCS.stl", 230, 10.8, body => body with { Rotation = new(180, 0, 0) });

    public static TankHull Dtmb5415 => Of("dtmb5415/dtmb5415.stl", 142, 6.15, body => body);

    public static TankHull Kvlcc2 => Of("kvlcc2/kvlcc2-half-dirty.stl", 320, 20.8, body => body with { Mirror = "y" });

    public static TankHull Npl => Of("npl/npl-100a.stl.gz", 30.5, 0, body => body);

    /// <summary>One hull, or two with their centreplanes this share of the length apart.</summary>
    public static TankHull Wigley(double spacing = 0) => new(
        new Body(spacing == 0 ? Shape.Wigley(1, 0.1, 0.0625) : Shape.FromMesh(ParabolicHull.Panels(spacing: spacing)))
        {
            Translation = 0.5 * Vector3D.UnitX,
            Reference = 0.5 * Vector3D.UnitX,
        },
        1);

    public static List<CsvRow> Measured(string name) => CsvRow.Read(Repository.SharedData($"experiments/{name}.csv"));

    /// <summary>The first two columns of a table.</summary>
    public static (double X, double Y)[] Curve(string name) =>
        [.. Measured(name).Select(row => (row[row.Columns.First()], row[row.Columns.ElementAt(1)]))];

    public static double At(IEnumerable<(double X, double Y)> curve, double x)
    {
        (double X, double Y)[] sorted = [.. curve.OrderBy(point => point.X)];
        return Interpolation.Linear([.. sorted.Select(point => point.X)], [.. sorted.Select(point => point.Y)], x);
    }

    public Results Tow(
        IEnumerable<double> froudes, Resistance request = null, Water water = null, FieldRequest field = null) =>
        Study.Run(
            new Case
            {
                Bodies = [Body],
                Speeds = [.. froudes.Select(froude => froude * Math.Sqrt(9.81 * Length))],
                Water = water ?? new Water(),
                Resistance = request ?? new Resistance(),
                Field = field,
            },
            threads: 1);

    private static TankHull Of(string file, double length, double draught, Func<Body, Body> place)
    {
        using var scratch = new Scratch();
        string path = Repository.SharedData("hulls/" + file);
        if (path.EndsWith(".gz", StringComparison.Ordinal))
        {
            using var packed = new GZipStream(File.OpenRead(path), CompressionMode.Decompress);
            using FileStream plain = File.Create(path = scratch.PathOf("hull.stl"));
            packed.CopyTo(plain);
        }

        var body = new Body(Shape.FromMesh(MeshFile.Read(path)))
        {
            Translation = -draught * Vector3D.UnitZ,
            Reference = length / 2 * Vector3D.UnitX,
        };
        return new TankHull(place(body), length);
    }
}
