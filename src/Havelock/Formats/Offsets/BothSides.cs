using Havelock.Geometry;
using Havelock.Numerics;

namespace Havelock.Formats;

/// <summary>Takes the port half of sections that are given on both sides of the centreplane.</summary>
internal static class BothSides
{
    // Of the hull's beam: a half-breadth that is nothing, and how far the two sides may differ.
    private const double Zero = 1e-4, Mismatch = 0.01;

    /// <exception cref="InputException">A section differs between port and starboard.</exception>
    public static List<Vector3D[]> Halved(List<Vector3D[]> sections)
    {
        double beam = 2 * sections.SelectMany(section => section).Select(point => Math.Abs(point.Y)).DefaultIfEmpty()
            .Max();
        bool IsPort(Vector3D point) => point.Y > Zero * beam;
        bool IsStarboard(Vector3D point) => point.Y < -Zero * beam;
        if (sections.Find(section => section.Any(IsPort) && section.Any(IsStarboard)) is not { } whole)
        {
            return sections;
        }

        // Points in the centreplane may be listed with each side. Those that go with the port side are kept.
        bool startsToPort = Array.FindIndex(whole, IsPort) < Array.FindIndex(whole, IsStarboard);
        Vector3D[] Half(Vector3D[] section)
        {
            if (section.Any(IsStarboard) && !section.Any(IsPort))
            {
                return section;
            }

            IEnumerable<Vector3D> port = section.Where(point => !IsStarboard(point))
                .Select(point => IsPort(point) ? point : point with { Y = 0 });
            Vector3D[] half = startsToPort ? [.. port.Distinct()] : [.. port.Reverse().Distinct().Reverse()];
            foreach (Vector3D point in section.Where(IsStarboard))
            {
                RequireImage(point, half, Mismatch * beam);
            }

            return half;
        }

        return [.. sections.Select(Half)];
    }

    private static void RequireImage(Vector3D point, Vector3D[] port, double tolerance)
    {
        Vector3D image = point with { Y = -point.Y };
        if (!port.Zip(port.Skip(1).Append(port[^1]))
            .Any(span => (Triangle.NearestOnSegment(span.First, span.Second, image) - image).Length <= tolerance))
        {
            throw new InputException(Text.Invariant(
                $"The section at x = {point.X} differs between port and starboard: y = {point.Y}, z = {point.Z} has "
                    + $"no mirror image. Correct that point, or give a hull that is not symmetric as a mesh."));
        }
    }
}
