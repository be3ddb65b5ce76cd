using Havelock.Geometry;
using Havelock.Numerics;

namespace Havelock.Formats;

/// <summary>VRML 2 (VRML97): a scene of nested groups and transforms, whose shapes may be used several times.</summary>
internal sealed class VrmlFormat(string path)
{
    // CAD programs write VRML in the unit of their model, so the standard's metre is not taken as stated.
    private readonly MeshCollector collector = new(path) { Stated = new FileStatement { Up = Vector3D.UnitY } };
    private readonly PartBudget budget = new();
    private readonly LinkedFiles links = new(path);
    private readonly Dictionary<VrmlNode, Mesh> parts = [];
    private readonly Dictionary<VrmlNode, VrmlNode> inlined = [];

    public static bool Recognises(string start) =>
        new WordReader(start, "") is var words && words.Take("#VRML") && words.Take("V2.0");

    public static Mesh Read(string text, string path)
    {
        var format = new VrmlFormat(path);
        format.Add(new VrmlParser(text, path, format.budget).Parse(), Placement.Identity, depth: 0);
        return format.collector.Build();
    }

    // ISO/IEC 14772-1, section 6.52.
    private static Placement PlacementOf(VrmlNode transform) => AffineMaps.Translation(-transform.Vector("center"))
        .Then(transform.Rotations("scaleOrientation", sign: -1)[0])
        .Then(Placement.Stretch(transform.Vector("scale", new Vector3D(1, 1, 1))))
        .Then(transform.Rotations("scaleOrientation")[0])
        .Then(transform.Rotations("rotation")[0])
        .Then(AffineMaps.Translation(transform.Vector("center") + transform.Vector("translation")));

    private static bool HasNoShape(string type) =>
        type is "Background" or "Fog" or "NavigationInfo" or "Viewpoint" or "WorldInfo" or "Script" or "Sound"
            or "AudioClip"
            or "Appearance" or "Material" or "Coordinate" or "Normal" or "Color" or "FontStyle"
        || type.Contains("Texture", StringComparison.Ordinal)
        || type.EndsWith("Light", StringComparison.Ordinal)
        || type.EndsWith("Sensor", StringComparison.Ordinal)
        || type.EndsWith("Interpolator", StringComparison.Ordinal);

    private void Add(VrmlNode node, Placement placement, int depth)
    {
        budget.Visit(depth, node.Fault);
        if (node.Type == "Shape")
        {
            if (node.Node("geometry") is { } geometry)
            {
                collector.AddCopy(PartOf(geometry), placement);
            }

            return;
        }

        Placement inner = node.Type == "Transform" ? PlacementOf(node).Then(placement) : placement;
        foreach (VrmlNode child in ShownChildren(node))
        {
            Add(child, inner, depth + 1);
        }
    }

    private IEnumerable<VrmlNode> ShownChildren(VrmlNode node)
    {
        switch (node.Type)
        {
            case "Transform" or "Group" or "Anchor" or "Collision" or "Billboard":
                return node.Nodes("children");
            case "LOD":
                return node.Nodes("level").Concat(node.Nodes("children")).Take(1);
            case "Switch":
                List<VrmlNode> choices = [.. node.Nodes("choice"), .. node.Nodes("children")];
                double chosen = node.Number("whichChoice", -1);
                List<VrmlNode> shown = MeshCollector.IsIndex(chosen, choices.Count) ? [choices[(int)chosen]] : [];
                if (choices.Count > shown.Count)
                {
                    collector.Warn("The file holds parts that a Switch hides. They are left out.");
                }

                return shown;
            case "Inline":
                return node.Fields.GetValueOrDefault("url")?.Strings is [var url, ..] ? [Inlined(node, url)] : [];
            default:
                return HasNoShape(node.Type) ? [] : throw VrmlShapes.NotRead(node);
        }
    }

    private VrmlNode Inlined(VrmlNode node, string url)
    {
        if (!inlined.TryGetValue(node, out VrmlNode? scene))
        {
            (string linked, byte[] bytes) = links.Read(url, node.Path, node.Fault);
            inlined[node] = scene = Recognises(TextFile.Start(bytes))
                ? new VrmlParser(TextFile.Decode(bytes, linked), linked, budget).Parse()
                : throw node.Fault(
                    $"the Inline file {TextFile.Quote(url)} is not VRML 2. Export the hull as one file.");
        }

        return scene;
    }

    private Mesh PartOf(VrmlNode geometry)
    {
        if (!parts.TryGetValue(geometry, out Mesh? mesh))
        {
            var part = new MeshCollector(path);
            if (geometry.Type is "IndexedLineSet" or "PointSet")
            {
                collector.NoteLines(geometry.Type);
            }
            else
            {
                VrmlShapes.Add(geometry, part);
            }

            mesh = part.ToPart();
            parts[geometry] = mesh = geometry.IsOn("ccw")
                ? mesh
                : new Mesh(mesh.Vertices, mesh.Faces.Select(face => face.Reversed()));
        }

        return mesh;
    }
}
