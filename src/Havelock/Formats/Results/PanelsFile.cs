using System.Text.Json;
using Havelock.Geometry;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Formats;

/// <summary>
/// panels.json: the mesh of each of the summary's bodies, as flat lists of coordinates and of four indices a face.
/// </summary>
internal static class PanelsFile
{
    public const string Name = "panels.json";

    public static string Write(IEnumerable<BodyResult> bodies) => JsonValues.ObjectText(
        json => json.Objects("bodies", bodies, body =>
        {
            json.WriteString("name", body.Name);
            json.WriteStartArray("vertices");
            foreach (Vector3D vertex in body.Mesh.Vertices)
            {
                json.WriteNumberValue(vertex.X);
                json.WriteNumberValue(vertex.Y);
                json.WriteNumberValue(vertex.Z);
            }

            json.WriteEndArray();
            json.WriteStartArray("faces");
            foreach (Face face in body.Mesh.Faces)
            {
                json.WriteNumberValue(face.A);
                json.WriteNumberValue(face.B);
                json.WriteNumberValue(face.C);
                json.WriteNumberValue(face.D);
            }

            json.WriteEndArray();
        }),
        indented: false);

    public static List<Mesh> Read(string text)
    {
        using var document = JsonDocument.Parse(text);
        return [.. document.RootElement.GetProperty("bodies").EnumerateArray().Select(body => new Mesh(
            body.GetProperty("vertices").EnumerateArray().Select(number => number.GetDouble()).Chunk(3)
                .Select(v => new Vector3D(v[0], v[1], v[2])),
            body.GetProperty("faces").EnumerateArray().Select(number => number.GetInt32()).Chunk(4)
                .Select(f => new Face(f[0], f[1], f[2], f[3]))))];
    }
}
