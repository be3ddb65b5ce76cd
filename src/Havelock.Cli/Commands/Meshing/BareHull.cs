using Havelock.Formats;
using Havelock.Geometry;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Cli;

/// <summary>Prepares a hull file that no case places.</summary>
internal static class BareHull
{
    public static BodyResult Prepare(string path, Shape shape, PreparationOptions options, List<string> warnings)
    {
        WholeBody body = InputFile.Naming(
            path, () => options.CutAtSurface ? Wetted(shape, options, warnings) : Uncut(shape, options, warnings));
        var none = ModeMatrix.Of(0, (_, _) => 0);
        return new BodyResult(body.Mesh, none, none)
        {
            Name = InputFile.StemOf(path),
            Volume = body.Volume,
            WettedArea = body.Area,
            WaterplaneArea = body.WaterplaneArea,
            CenterOfBuoyancy = body.Centroid,
        };
    }

    /// <summary>As in summary.json, but without the mass and stiffness that only a case gives a body.</summary>
    public static string Json(BodyResult body, List<string> warnings) => JsonValues.ObjectText(json =>
    {
        json.Strings("warnings", warnings);
        json.Objects("bodies", [body], _ =>
        {
            json.WriteString("name", body.Name);
            json.Number("panels", body.Mesh.Faces.Length);
            json.Number("volume", body.Volume);
            json.Number("wetted_area", body.WettedArea);
            json.Number("waterplane_area", body.WaterplaneArea);
            json.Vector("center_of_buoyancy", body.CenterOfBuoyancy);
        });
    });

    private static WholeBody Wetted(Shape shape, PreparationOptions options, List<string> warnings)
    {
        Mesh mesh = HullPreparation.Prepare(shape, options, warnings);
        var displaced = VolumeIntegrals.Of(mesh, options.WaterDepth);
        double waterplane = mesh.Bounds.Highest.Z >= 0 ? displaced.WaterplaneArea : 0;
        return new WholeBody(mesh, displaced.Volume, displaced.Centroid, displaced.WettedArea, waterplane);
    }

    private static WholeBody Uncut(Shape shape, PreparationOptions options, List<string> warnings)
    {
        if (shape is not MeshShape file)
        {
            // Offsets that end at the surface are given a freeboard, so they are panelled well above it.
            Bounds bounds = shape.Surface(options.Placement, []).Bounds;
            Vector3D lift = (bounds.Size.Z - bounds.Lowest.Z) * Vector3D.UnitZ;
            return Lowered(HullPreparation.Prepare(shape, options with { Translation = options.Translation + lift }, warnings),
                lift);
        }

        StatementCheck.Apply(file, options, warnings);
        WholeBody body = file.Mended(options, warnings, placed => MeshRepair.Whole(placed, warnings));
        if (options.Panels is null)
        {
            return body;
        }

        // A mesh that is open at a level rim is panelled as if that were its waterline.
        Vector3D rim = body.WaterplaneArea > 0 ? body.Mesh.Bounds.Highest.Z * Vector3D.UnitZ : default;
        var panelling = new PreparationOptions
        {
            Panels = options.Panels,
            CutAtSurface = body.WaterplaneArea > 0,
            Translation = -rim
        };
        return Lowered(HullPreparation.Prepare(Shape.FromMesh(body.Mesh), panelling, warnings), -rim);
    }

    private static WholeBody Lowered(Mesh mesh, Vector3D lift) => MeshRepair.Whole(mesh.Transformed(point => point - lift), []);
}
