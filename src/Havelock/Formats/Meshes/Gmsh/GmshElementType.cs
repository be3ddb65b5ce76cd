namespace Havelock.Formats;

/// <summary>A type of Gmsh element, whose corners come first among its nodes.</summary>
internal readonly record struct GmshElementType(int Dimension, int Corners, int Nodes)
{
    // Pairs of a type's number and its nodes, from the Gmsh reference manual ("MSH file format") and Gmsh's own API.
    private static readonly Dictionary<long, GmshElementType> Known = new(
    [
        .. Family(0, 1, [(15, 1)]),
        .. Family(1, 2, [(1, 2), (8, 3), (26, 4), (27, 5), (28, 6), (62, 7), (63, 8), (64, 9), (65, 10), (66, 11)]),
        .. Family(2, 3,
        [
            (2, 3), (9, 6), (20, 9), (21, 10), (22, 12), (23, 15), (24, 15), (25, 21), (42, 28), (43, 36), (44, 45),
            (45, 55), (46, 66), (52, 18), (53, 21), (54, 24), (55, 27), (56, 30),
        ]),
        .. Family(2, 4,
        [
            (3, 4), (10, 9), (16, 8), (36, 16), (37, 25), (38, 36), (39, 12), (40, 16), (41, 20), (47, 49), (48, 64),
            (49, 81), (50, 100), (51, 121), (57, 24), (58, 28), (59, 32), (60, 36), (61, 40),
        ]),
        .. Family(3, 4, [(4, 4), (11, 10), (29, 20), (30, 35), (31, 56), (137, 16), (32, 22), (33, 28)]),
        .. Family(3, 5, [(7, 5), (14, 14), (19, 13), (118, 30), (119, 55), (120, 91), (125, 21), (126, 29), (127, 37)]),
        .. Family(3, 6, [(6, 6), (13, 18), (18, 15), (90, 40), (91, 75), (106, 126), (111, 24), (112, 33), (113, 42)]),
        .. Family(3, 8, [(5, 8), (12, 27), (17, 20), (92, 64), (93, 125), (94, 216), (99, 32), (100, 44), (101, 56)]),
    ]);

    public static GmshElementType? Numbered(long number) =>
        Known.TryGetValue(number, out GmshElementType type) ? type : null;

    private static IEnumerable<KeyValuePair<long, GmshElementType>> Family(
        int dimension, int corners, (long Number, int Nodes)[] types) =>
        types.Select(type => KeyValuePair.Create(type.Number, new GmshElementType(dimension, corners, type.Nodes)));
}
