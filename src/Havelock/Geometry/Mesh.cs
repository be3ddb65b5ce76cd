using System.Collections.Immutable;
using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>A surface of triangles and quadrilaterals. It may be raw: a run mends, cuts and panels it.</summary>
public sealed class Mesh
{
    /// <summary>Creates a mesh from its vertices and the faces that index them from 0.</summary>
    /// <exception cref="InputException">A vertex is not finite, or a face names a vertex that does not exist.</exception>
    public Mesh(IEnumerable<Vector3D> vertices, IEnumerable<Face> faces)
    {
        Vertices = [.. vertices];
        Faces = [.. faces];
        for (int index = 0; index < Vertices.Length; index++)
        {
            if (!Vertices[index].IsFinite)
            {
                throw new InputException(Text.Invariant($"Vertex {index} is {Vertices[index]}, but coordinates must be finite."));
            }
        }

        for (int index = 0; index < Faces.Length; index++)
        {
            for (int corner = 0; corner < 4; corner++)
            {
                if ((uint)Faces[index][corner] >= Vertices.Length)
                {
                    throw new InputException(Text.Invariant(
                        $"Face {index} names vertex {Faces[index][corner]}, but they run from 0 to {Vertices.Length - 1}."));
                }
            }
        }
    }

    /// <summary>The vertices, in metres once the body is placed.</summary>
    public ImmutableArray<Vector3D> Vertices { get; }

    /// <summary>The faces.</summary>
    public ImmutableArray<Face> Faces { get; }

    /// <summary>What the file said, if the mesh is as it was read from one.</summary>
    internal FileStatement Stated { get; init; } = FileStatement.None;

    internal Bounds Bounds => Bounds.Of(Vertices.AsSpan());

    /// <summary>Seen from above, in whichever direction it is narrowest.</summary>
    internal double LeastWidth => field > 0 ? field : field = PlanWidth.Least(Vertices.AsSpan());

    internal Panel PanelOf(Face face) => new(Vertices[face.A], Vertices[face.B], Vertices[face.C], Vertices[face.D]);

    /// <summary>The faces, with each quadrilateral split in two.</summary>
    internal IEnumerable<Triangle> Triangles() => Faces.SelectMany(face => Triangulation.Of(face, Vertices.AsSpan()))
        .Select(face => new Triangle(Vertices[face.A], Vertices[face.B], Vertices[face.C]));

    /// <summary>The same faces on moved vertices.</summary>
    internal Mesh Transformed(Func<Vector3D, Vector3D> move) => new(Vertices.Select(move), Faces);
}
