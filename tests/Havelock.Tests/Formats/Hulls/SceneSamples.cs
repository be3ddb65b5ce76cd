using System.Text;
using static Havelock.Tests.Formats.HullSamples;

namespace Havelock.Tests.Formats;

/// <summary>The box of <see cref="HullSamples"/> in COLLADA, glTF and VRML.</summary>
internal static class SceneSamples
{
    public const string Place = "<node><instance_geometry url='#box'/></node>";

    private const string Corner = "<input semantic='VERTEX' source='#corners' offset='0'/>";

    private static readonly int[][] FromZero = [.. Quads.Select(quad => quad.Select(node => node - 1).ToArray())];

    public static byte[] Buffer { get; } = Binary([
        .. Enumerable.Range(1, 8).SelectMany(Coordinates).Select(value => (float)value),
        .. Triangles.SelectMany(face => face).Select(node => node - 1)]);

    public static string Polylist { get; } = $"<polylist count='6'><input semantic='NORMAL' "
        + $"offset='0'/>{Corner.Replace("'0'", "'1'")}"
        + $"<vcount>4 4 4 4 4 4</vcount>\n<p>{Lines(FromZero.SelectMany(quad => quad), (node, _) => $"99 {node}")}</p>"
        + "</polylist>";

    public static string FaceSet { get; } =
        $"IndexedFaceSet{{coord Coordinate{{point[{Lines(Nodes, (_, node) => At(node) + ",")}]}}\n"
        + $"coordIndex[{string.Join(",-1,\n", FromZero.Select(Row))}]}}";

    public static IReadOnlyDictionary<string, string> Texts { get; } = new Dictionary<string, string>
    {
        ["polylist.dae"] = Collada(Polylist, Place),
        ["mixed.dae"] = Collada(
            $"<tristrips count='1'>{Corner}<p>4 0 5 1 6 2 7 3</p></tristrips><trifans count='1'>{Corner}<p>0 3 2 1</p>"
            + "</trifans>\n"
            + $"<polygons count='1'>{Corner}<ph><p>4 5 6 7</p></ph></polygons><triangles count='2'>{Corner}<p>3 0 4 3 "
            + "4 7</p></triangles>",
            "<node><scale>-4 4 4</scale><node><matrix>1 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1</matrix>" + Place
            + "</node></node>",
            "<unit meter='0.25'/>"),
        ["embedded.gltf"] = Gltf(
            """{"mesh":0}""", $"data:application/octet-stream;base64,{Convert.ToBase64String(Buffer)}"),
        ["faces.wrl"] = "#VRML V2.0 utf8\nWorldInfo { title \"a } # \\\" box\" }\nDEF Hull Transform { children [ # a "
            + "remark\n"
            + $"Shape {{ appearance NULL geometry {FaceSet} }} ] }}\nROUTE a.b TO c.d\n",
        ["prototype.wrl"] = "#VRML V2.0 utf8\nPROTO Barge [ field SFVec3f size 1 1 1 eventIn SFBool go ] {\n"
            + "Transform { translation 0 -0x0 -.5 children Shape { geometry Box { size IS size } } } }\n"
            + "LOD { level [ Barge { size 4 2 1 } Barge { } ] }\n",
        ["extrusion.wrl"] = "#VRML V2.0 utf8\nShape { geometry Extrusion { spine [ -2 0 -.5, 0 0 -.5, 2 0 -.5 ] scale "
            + "1 .5 } }",
    };

    public static IReadOnlyDictionary<string, byte[]> Files { get; } = new Dictionary<string, byte[]>(
        Texts.Select(pair => KeyValuePair.Create(pair.Key, Encoding.ASCII.GetBytes(pair.Value))))
    {
        ["box.glb"] = Glb(Gltf("""{"mesh":0,"scale":[-1,1,1]}""", uri: null)),
    };

    public static string Collada(string primitives, string scene, string asset = "", string nodes = "") => $"""
        <?xml version="1.0" encoding="utf-8"?>
        <COLLADA xmlns="http://www.collada.org/2005/11/COLLADASchema" version="1.4.1">
        <asset>{asset}</asset><library_nodes>{nodes}</library_nodes>
        <library_geometries><geometry id="box"><mesh><source id="points">
        <float_array id="numbers">7 {Lines(Nodes, (_, node) => "9 " + At(node))}</float_array>
        <technique_common><accessor source="#numbers" count="8" offset="1" stride="4">
        <param/><param name="X"/><param name="Y"/><param name="Z"/></accessor></technique_common></source>
        <vertices id="corners"><input semantic="POSITION" source="#points"/></vertices>
        {primitives}</mesh></geometry></library_geometries>
        <library_visual_scenes><visual_scene id="scene">{scene}</visual_scene></library_visual_scenes>
        <scene><instance_visual_scene url="#scene"/></scene></COLLADA>
        """;

    /// <summary>
    /// The first node is the scene's root. The third accessor holds the first two corners, as translations.
    /// </summary>
    public static string Gltf(string nodes, string uri) => $$"""
        {"asset":{"version":"2.0"},"scene":0,"scenes":[{"nodes":[0]}],"nodes":[{{nodes}}],
        "images":[{"uri":"../absent.png"}],
        "meshes":[{"primitives":[{"attributes":{"POSITION":0},"indices":1,"material":0}]}],
        "accessors":[{"bufferView":0,"componentType":5126,"count":8,"type":"VEC3"},
        {"bufferView":1,"componentType":5125,"count":36,"type":"SCALAR"},
        {"bufferView":0,"componentType":5126,"count":2,"type":"VEC3"}],
        "bufferViews":[{"buffer":0,"byteLength":96},{"buffer":0,"byteOffset":96,"byteLength":144}],
        "buffers":[{{{(uri is null ? "" : $"\"uri\":\"{uri}\",")}}"byteLength":240}]}
        """;

    public static byte[] Glb(string json)
    {
        json = json.PadRight((json.Length + 3) / 4 * 4);
        return
        [
            .. Binary(["glTF", 2, 28 + json.Length + Buffer.Length, json.Length, "JSON", json, Buffer.Length, "BIN\0"]),
            .. Buffer,
        ];
    }
}
