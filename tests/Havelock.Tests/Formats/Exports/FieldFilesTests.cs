using System.Numerics;
using Havelock.Formats;
using Havelock.Geometry;
using Havelock.Model;
using Havelock.Tests.Support;

namespace Havelock.Tests.Formats;

public sealed class FieldFilesTests
{
    [Fact]
    public void Write_JoinsTheBodiesAndLeavesOutPointsWithoutWater()
    {
        Results results = InventedResults.Of(InventedResults.TwoBodies);
        int panels = results.Bodies.Sum(body => body.Mesh.Faces.Length);
        var grid = new SurfaceGrid(0, 3, 4, 0, 2, 3);
        var flow = new FieldResult(
            "radiated", 0, grid,
            [.. grid.Points().Select(point => point is { X: 1, Y: 1 } ? Complex.NaN : new Complex(point.X + (10 * point.Y), 0))],
            [.. Enumerable.Repeat(new Complex(3, 4), panels)])
        { Omega = 1 };
        using var scratch = new Scratch();

        FieldFiles.Write(results with { Fields = [flow] }, name => File.CreateText(scratch.PathOf(name)));

        string hullPath = scratch.PathOf("field-01-radiated-hull.vtk"),
            surfacePath = scratch.PathOf("field-01-radiated-surface.vtk");
        Expect.Relative(32 + 4, VolumeIntegrals.Of(MeshFile.Read(hullPath)).Volume, 1e-6);
        Assert.Equal(Enumerable.Repeat("5", panels), Scalars(hullPath, "pressure_amplitude"));
        Mesh surface = MeshFile.Read(surfacePath);
        Assert.Equal([2.5, 2.5], surface.Faces.Select(face => surface.PanelOf(face).Centroid.X));
        Assert.Equal("0 1 2 3 10 12 13 20 21 22 23", string.Join(' ', Scalars(surfacePath, "elevation_re")));
    }

    private static IEnumerable<string> Scalars(string path, string name) => File.ReadLines(path)
        .SkipWhile(line => !line.StartsWith($"SCALARS {name} ", StringComparison.Ordinal)).Skip(2)
        .TakeWhile(line => !line.StartsWith("SCALARS", StringComparison.Ordinal));
}
