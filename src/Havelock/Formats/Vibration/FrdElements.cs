using Havelock.Model;

namespace Havelock.Formats;

/// <summary>The element types of a .frd file, by their numbers there, and the outer faces of a model made of them.</summary>
internal static class FrdElements
{
    // Corners first, then the edges' middles. In a .frd file those of a brick or wedge go bottom, uprights, top.
    private static readonly int[][] Brick =
    [
        [0, 1, 2, 3, 8, 9, 10, 11], [4, 5, 6, 7, 16, 17, 18, 19], [0, 1, 5, 4, 8, 13, 16, 12],
        [1, 2, 6, 5, 9, 14, 17, 13], [2, 3, 7, 6, 10, 15, 18, 14], [3, 0, 4, 7, 11, 12, 19, 15],
    ];

    private static readonly int[][] Wedge =
    [
        [0, 1, 2, 6, 7, 8], [3, 4, 5, 12, 13, 14], [0, 1, 4, 3, 6, 10, 12, 9], [1, 2, 5, 4, 7, 11, 13, 10],
        [2, 0, 3, 5, 8, 9, 14, 11],
    ];

    private static readonly int[][] Tetrahedron =
        [[0, 1, 2, 4, 5, 6], [0, 1, 3, 4, 8, 7], [1, 2, 3, 5, 9, 8], [2, 0, 3, 6, 7, 9]];

    private static readonly int[][] Triangle = [[0, 1, 2, 3, 4, 5]], Quadrilateral = [[0, 1, 2, 3, 4, 5, 6, 7]];

    // Types 1 to 12. The last two are beams, which have no faces.
    private static readonly (int Nodes, int[][] Faces)[] Types =
    [
        (8, Linear(Brick)), (6, Linear(Wedge)), (4, Linear(Tetrahedron)), (20, Brick), (15, Wedge), (10, Tetrahedron),
        (3, Linear(Triangle)), (6, Triangle), (4, Linear(Quadrilateral)), (8, Quadrilateral), (2, []), (3, []),
    ];

    /// <summary>Null for an unknown type.</summary>
    public static int? NodeCount(int type) => type >= 1 && type <= Types.Length ? Types[type - 1].Nodes : null;

    /// <summary>Every shell, and those faces of solids that no other solid shares.</summary>
    /// <param name="elements">With their nodes as the file numbers them.</param>
    /// <param name="points">The index of each node that has results. Faces on other nodes are left out.</param>
    public static IEnumerable<ElementFace> OuterFacets(IEnumerable<(int Type, int[] Nodes)> elements, Dictionary<int, int> points)
    {
        List<int[]> shells = [];
        Dictionary<(int, int, int, int), int[]> unshared = [];
        foreach ((int type, int[] nodes) in elements)
        {
            int[][] faces = Types[type - 1].Faces;
            foreach (int[] face in faces.Select(face => Array.ConvertAll(face, node => nodes[node])))
            {
                int[] corners = face.Length % 3 == 0 ? [0, .. face[..3]] : face[..4];
                Array.Sort(corners);
                var key = (corners[0], corners[1], corners[2], corners[3]);
                if (faces.Length == 1)
                {
                    shells.Add(face);
                }
                else if (!unshared.Remove(key))
                {
                    unshared.Add(key, face);
                }
            }
        }

        return shells.Concat(unshared.Values).Where(face => face.All(points.ContainsKey))
            .Select(face => new ElementFace([.. face.Select(node => points[node])]));
    }

    private static int[][] Linear(int[][] faces) => [.. faces.Select(face => face[..(face.Length / 2)])];
}
