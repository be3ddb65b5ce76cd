using Havelock.Numerics;

namespace Havelock.Tests.Formats;

/// <summary>The box of <see cref="HullSamples"/> in IGES, and curved solids whose volumes have closed forms.</summary>
internal static class IgesSamples
{
    private static readonly Vector3D Up = Vector3D.UnitZ, Ahead = Vector3D.UnitX;

    public static IReadOnlyDictionary<string, byte[]> Files { get; } = new Dictionary<string, byte[]>
    {
        ["ruled.igs"] = RuledBox(new IgesWriter()).ToBytes(),
        ["trimmed.iges"] = TrimmedBox().ToBytes(),
    };

    public static IReadOnlyDictionary<string, (Action<IgesWriter> Write, double Volume)> Solids { get; } =
        new Dictionary<string, (Action<IgesWriter>, double)>
        {
            ["whole sphere"] = (iges => iges.Add(196, [iges.Add(116, [Up]), 2]), 32 * Math.PI / 3),
            ["whole torus"] = (iges => iges.Analytic(198, default, Ahead, 2, 1), 4 * Math.PI * Math.PI),
            ["offset sphere"] =
                (iges => iges.Add(140, [-Ahead, 1, iges.Add(196, [iges.Add(116, [Up]), 1])]), 32 * Math.PI / 3),
            ["cylinder without a seam"] = (Cylinder, 3 * Math.PI),
            ["cone without a seam"] = (Cone, Math.PI / 3),
            ["cap round a pole"] = (iges => CutSphere(iges, Up, sense: 1), CapVolume),
            ["sphere less a cap round a pole"] =
                (iges => CutSphere(iges, Up, sense: -1), (4 * Math.PI / 3) - CapVolume),
            ["cap across the seam"] = (iges => CutSphere(iges, Ahead, sense: 1), CapVolume),
            ["sphere less a cap across the seam"] =
                (iges => CutSphere(iges, Ahead, sense: -1), (4 * Math.PI / 3) - CapVolume),
            ["hemisphere through both poles"] = (iges => CutSphere(iges, Ahead, sense: 1, height: 0), 2 * Math.PI / 3),
            ["quarter of a torus"] = (Bend, Math.PI * Math.PI),
            ["revolved ellipse"] =
                (iges => Revolve(iges, iges.Add(104, [1, 0, 9, 0, 0, -9, 0, 3, 0, -3, 0], form: 1)), 4 * Math.PI),
            ["revolved parabola"] = (
                iges => Capped(iges, iges.Add(104, [0, 0, 1, -1, 0, 0, 0, 0, 0, 1, 1], form: 3), new(1, 1, 0)),
                Math.PI / 2),
            ["revolved hyperbola"] = (
                iges =>
                    Capped(
                        iges,
                        iges.Add(104, [1, 0, -1, 0, 0, -1, 0, 1, 0, 2, Math.Sqrt(3)], form: 2),
                        new(2, Math.Sqrt(3), 0)),
                4 * Math.PI / 3),
            ["revolved cubic spline"] = (
                iges => Revolve(iges, iges.Add(112, [3, 1, 2, 1, 0, 1, 0, 1, 0, 0, 0, 1, -1, 0, 0, 0, 0, 0])),
                Math.PI / 30),
            ["revolved polyline"] =
                (iges => Revolve(iges, iges.Add(106, [1, 4, 0, 0, 0, 1, 1, 3, 1, 3, 0], form: 11)), 7 * Math.PI / 3),
            ["rational sphere"] = (iges => Revolve(iges, RationalSemicircle(iges)), 4 * Math.PI / 3),
            ["bicubic dome"] = (Dome, 1.0 / 36),
            ["tube between holed planes"] = (Tube, 6 * Math.PI),
            ["twisted top"] = (TwistedTop, 1.25),
        };

    // Of the unit sphere, above a height of 0.6.
    private static double CapVolume => Math.PI * 0.4 * 0.4 * (3 - 0.4) / 3;

    /// <summary>One surface for all four sides, so the edges of the top and the bottom must be sewn along it.</summary>
    public static IgesWriter RuledBox(IgesWriter iges)
    {
        Vector3D[] nodes = HullSamples.Nodes;
        iges.Add(122, [iges.Polygon(nodes[..4]), nodes[4]]);
        iges.Add(118, [iges.Line(nodes[0], nodes[1]), iges.Line(nodes[2], nodes[3]), 1, 0]);
        iges.Patch(nodes[4..]);
        return iges;
    }

    // In centimetres. Each face is cut from a larger one, in turn by curves in its parameters, in space, and as a
    // boundary.
    private static IgesWriter TrimmedBox()
    {
        var iges = new IgesWriter("10,2HCM");
        foreach ((int index, int[] quad) in HullSamples.Quads.Index())
        {
            Vector3D[] corners = [.. quad.Select(node => 100 * HullSamples.Nodes[node - 1])];
            int surface = iges.Patch([.. corners.Select(corner => (2 * corner) - corners[0])]);
            int inParameters = index % 3 == 0
                ? iges.Polygon(default, new(0.5, 0, 0), new(0.5, 0.5, 0), new(0, 0.5, 0))
                : 0;
            int inSpace = iges.Polygon(corners);
            _ = index % 3 == 2
                ? iges.Add(143, [0, surface, 1, iges.Add(141, [0, 1, surface, 1, inSpace, 1, 0])])
                : iges.Add(144, [surface, 1, 0, iges.Add(142, [0, surface, inParameters, inSpace, 0])]);
        }

        return iges;
    }

    private static void Cylinder(IgesWriter iges)
    {
        int bottom = iges.Circle(1, 0, start: 30), top = iges.Circle(1, 3, start: 200);
        iges.Solid(
            iges.Face(iges.Analytic(192, default, Up, 1), [bottom], [-top]),
            iges.Face(iges.Analytic(190, default, Up), [bottom]),
            iges.Face(iges.Analytic(190, 3 * Up, Up), [top]));
    }

    private static void Cone(IgesWriter iges)
    {
        int rim = iges.Circle(1, 1);
        iges.Solid(
            iges.Face(iges.Analytic(194, default, Up, 0, 45), [-rim]), iges.Face(iges.Analytic(190, Up, Up), [rim]));
    }

    private static void CutSphere(IgesWriter iges, Vector3D axis, int sense, double height = 0.6)
    {
        int matrix = axis == Up ? 0 : iges.Matrix(0, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0);
        int rim = iges.Circle(Math.Sqrt(1 - (height * height)), height, start: 20, matrix: matrix);
        iges.Solid(
            iges.Face(iges.Add(196, [iges.Add(116, [default(Vector3D)]), 1]), [sense * rim]),
            iges.Face(iges.Analytic(190, height * axis, axis), [rim]));
    }

    // Each circle's own normal points into the bend at its start, and out of it at its end.
    private static void Bend(IgesWriter iges)
    {
        int start = iges.Circle(1, 0, matrix: iges.Matrix(0, 1, 0, 2, 0, 0, 1, 0, 1, 0, 0, 0));
        int end = iges.Circle(1, 0, matrix: iges.Matrix(0, 0, -1, 0, 0, 1, 0, 2, 1, 0, 0, 0));
        iges.Solid(
            iges.Face(iges.Analytic(198, default, Up, 2, 1), [start], [-end]),
            iges.Face(iges.Analytic(190, default, Vector3D.UnitY), [start]),
            iges.Face(iges.Analytic(190, default, Ahead), [end]));
    }

    private static void Revolve(IgesWriter iges, int curve) =>
        iges.Add(120, [iges.Line(default, Ahead), curve, 0, 6.28319]);

    private static void Capped(IgesWriter iges, int curve, Vector3D end)
    {
        Revolve(iges, curve);
        Revolve(iges, iges.Line(end, end with { Y = 0 }));
    }

    private static int RationalSemicircle(IgesWriter iges) => iges.Add(126,
    [
        4, 2, 1, 0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 2, 1, Math.Sqrt(0.5), 1, Math.Sqrt(0.5), 1,
        1, 0, 0, 1, 1, 0, 0, 1, 0, -1, 1, 0, -1, 0, 0, 0, 2, 0, 0, 1,
    ]);

    // z = u (1 - u) v (1 - v) over the unit square.
    private static void Dome(IgesWriter iges)
    {
        var coefficients = new double[4 * 48];
        coefficients[1] = coefficients[16 + 4] = coefficients[32 + 5] = coefficients[32 + 10] = 1;
        coefficients[32 + 6] = coefficients[32 + 9] = -1;
        iges.Add(114, [3, 0, 1, 1, 0, 1, 0, 1, .. coefficients]);
        iges.Patch(default, Ahead, new(1, 1, 0), Vector3D.UnitY);
    }

    private static void Tube(IgesWriter iges)
    {
        iges.Add(122, [iges.Circle(2, 0), new Vector3D(2, 0, 2)]);
        iges.Add(118, [iges.Circle(1, 0), iges.Circle(1, 2), 0, 0], form: 1);
        int Plane(double z, int outline, int form) => iges.Add(108, [Up, z, outline, 0, 0, 0, 0], form);
        iges.Add(402, [1, 1, Plane(0, iges.Circle(2, 0), 1), Plane(0, iges.Circle(1, 0, start: 45), -1)], form: 9);
        int top = Plane(2, 0, 0);
        iges.Add(
            144,
            [
                top,
                1,
                1,
                iges.Add(142, [0, top, 0, iges.Circle(2, 2, start: 100), 2]),
                iges.Add(142, [0, top, 0, iges.Circle(1, 2), 2]),
            ]);
    }

    // A unit cube with one corner raised by 1.
    private static void TwistedTop(IgesWriter iges)
    {
        Vector3D Corner(int node) => HullSamples.Nodes[node - 1] is var at
            ? new Vector3D((at.X + 2) / 4, (at.Y + 1) / 2, at.Z + (node == 7 ? 2 : 1))
            : default;
        Array.ForEach(HullSamples.Quads, quad => iges.Patch([.. quad.Select(Corner)]));
    }
}
