using Havelock.Geometry;

namespace Havelock.Formats;

/// <summary>The most that the readers accept. Each is far above real use, and is checked before memory is set aside.</summary>
internal static class FileLimits
{
    public const int Megabyte = 1 << 20;

    /// <summary>Any file, after it is unpacked. A million faces as ASCII STL take half of this.</summary>
    public const int FileBytes = 512 * Megabyte;

    /// <summary>A table or an offsets file, after it is unpacked.</summary>
    public const int TableBytes = 64 * Megabyte;

    public const int TableRows = 1_000_000;

    public const int TableColumns = 16_384;

    public const int TableCells = 20_000_000;

    /// <summary>The faces of a mesh, after mirroring.</summary>
    public const int Faces = 5_000_000;

    public const int Vertices = 4 * Faces;

    /// <summary>The corners of one polygon.</summary>
    public const int PolygonCorners = Triangulation.MaxCorners;

    /// <summary>The depth of XML elements, of a scene's nodes, of included files and of IGES entities.</summary>
    public const int Nesting = 100;

    /// <summary>The elements of an XML file, and the nodes or entities of a scene with each copy counted.</summary>
    public const int Parts = 2_000_000;

    /// <summary>The files that one mesh file links to.</summary>
    public const int Links = 1000;

    public const int Sections = 10_000;

    public const int SectionPoints = 10_000;

    /// <summary>The size of a coordinate, in the file's own unit.</summary>
    public const double Coordinate = 1e12;

    public static string TooDeep => Text.Invariant(
        $"parts are nested more than {Nesting} deep, or one contains itself. Export the hull as a single mesh.");

    public static string TooManyParts => Text.Invariant(
        $"there are more than {Parts} parts, with every copy counted. Export the hull as a single mesh.");
}
