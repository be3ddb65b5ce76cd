using Havelock.Geometry;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Formats;

/// <summary>Reads a [[body]] table.</summary>
internal static class BodyKeys
{
    public static Body Read(CaseTable keys, string defaultName)
    {
        keys.Allow(
            "name", "mesh", "offsets", "profile", "shape", "mirror", "units", "scale", "rotate", "translate",
            "submergence", "draught",
            "equilibrium", "panels", "reference", "mass", "center_of_gravity", "radii_of_gyration", "mass_matrix", "free",
            "extra_damping",
            "extra_stiffness", "flexible_modes", "points");
        Body body = ReadHull(keys);
        void Set(string key, Func<Body, Body> change) => body = keys.With(body, key, change);

        body = keys.At("name", () => body with { Name = keys.String("name") ?? defaultName });
        Set("scale", b => b with { Scale = keys.Number("scale")!.Value });
        Set("units", b => b with { Scale = b.Scale * LengthUnit.InMeters(keys.Choice("units", LengthUnit.Names)!) });
        Set("mirror", b => b with { Mirror = keys.Choice("mirror", "y", "x", "z", "xy", "xz", "yz") });
        Set("rotate", b => b with { Rotation = keys.Vector("rotate")!.Value });
        Set("translate", b => b with { Translation = keys.Vector("translate")!.Value });
        keys.OneOf("submergence", "draught");
        Set("submergence", b => b with { Submergences = Sweep.Of(keys.Numbers("submergence")!, "submergence", InputRange.Positive) });
        Set("draught", b => b with { Draughts = Sweep.Of(keys.Numbers("draught")!, "draught", InputRange.Positive) });
        Set("equilibrium", b => b with { FloatToEquilibrium = keys.Flag("equilibrium")!.Value });
        Set("panels", b => b with { Panels = keys.Integer("panels") });
        Set("reference", b => b with { Reference = keys.Vector("reference") });
        Set("mass", b => b with { Mass = keys.Number("mass") });
        Set("center_of_gravity", b => b with { CenterOfGravity = keys.Vector("center_of_gravity") });
        Set("radii_of_gyration", b => b with { RadiiOfGyration = keys.Vector("radii_of_gyration") });
        Set("mass_matrix", b => b with { MassMatrix = keys.Matrix("mass_matrix") });
        Set("extra_damping", b => b with { ExtraDamping = keys.Matrix("extra_damping") });
        Set("extra_stiffness", b => b with { ExtraStiffness = keys.Matrix("extra_stiffness") });
        Set("flexible_modes", b => b with { FlexibleModes = keys.File("flexible_modes", FlexibleModesFile.Read)! });
        Set("free", b => b with { Free = keys.Strings("free")! });
        Set("points", b => b with { Points = ReadPoints(keys.Table("points")!) });
        BodyRules.Check(body, keys.Refusal);
        return body with { Origin = keys.Place };
    }

    private static Body ReadHull(CaseTable keys)
    {
        string key = keys.ExactlyOneOf("mesh", "offsets", "profile", "shape");
        if (key == "shape")
        {
            (Shape shape, string description) = ShapeKeys.Read(keys);
            return new Body(shape) { Source = (key, description) };
        }

        string units = keys.Choice("units", LengthUnit.Names) ?? "m";
        Shape ReadFile(string path) => key switch
        {
            "mesh" => Shape.FromMesh(MeshFile.Read(path)),
            "offsets" => OffsetsFile.Read(path, units),
            _ => ProfileFile.Read(path, units),
        };

        List<(string Name, Shape Shape)> hulls =
            [.. keys.Strings(key)!.Distinct().Select(name => (name, keys.File(key, name, ReadFile)))];
        return hulls.Count == 0
            ? throw keys.Refusal(key, $"{key} is an empty list. Name a file.")
            : new Body(hulls[0].Shape)
            {
                Source = (key, string.Join(", ", hulls.Select(hull => hull.Name))),
                Hulls = keys.IsList(key) ? [.. hulls] : [],
            };
    }

    private static List<(string, Vector3D)> ReadPoints(CaseTable points) =>
        [.. points.Keys.Select(name => (name, points.Vector(name)!.Value))];
}
