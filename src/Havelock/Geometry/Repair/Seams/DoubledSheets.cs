using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>Drops a patch that lies on others, as when a CAD surface was exported twice with different triangles.</summary>
internal static class DoubledSheets
{
    private const double CoveredShare = 0.9, ParallelCosine = 0.99;
    private const int SamplesOfWhole = 1000, MinSamples = 10;

    public static void Drop(Shell shell, ICollection<string> warnings)
    {
        List<Piece> pieces = Piece.Find(shell, out int[] pieceOf, out _, partsAtFolds: true);
        if (pieces.Count == 1 || pieces.TrueForAll(piece => piece.IsClosed))
        {
            return;
        }

        var rays = new RayCaster(shell);
        var isDropped = new bool[pieces.Count];
        double reach = 3 * shell.Tolerances.Rounding;
        Piece? largest = null;
        foreach (int index in Enumerable.Range(0, pieces.Count).Where(index => !pieces[index].IsClosed)
            .OrderBy(index => pieces[index].Area))
        {
            bool IsCovered((Vector3D Point, Vector3D Normal) sample) =>
                rays.Hits(sample.Point - (reach * sample.Normal), sample.Normal, 2 * reach)
                .Any(hit => pieceOf[hit.Triangle] != index && !isDropped[pieceOf[hit.Triangle]]
                    && Math.Abs(hit.Cosine) > ParallelCosine);

            int count = MinSamples + (int)(SamplesOfWhole * pieces[index].Area / shell.Area);
            isDropped[index] = !pieces[index].Samples(count).Where(sample => !IsCovered(sample))
                .Skip((int)((1 - CoveredShare) * count)).Any();
            largest = isDropped[index] ? pieces[index] : largest;
        }

        if (largest is not null)
        {
            int faces = shell.Triangles.Where((_, index) => isDropped[pieceOf[index]]).DistinctBy(triangle => triangle.Source)
                .Count();
            warnings.Add(
                $"Dropped {Wording.Count(faces, "duplicate face")} lying on others, mostly at {Wording.Place(largest.Bounds)}.");
            shell.Remove(index => isDropped[pieceOf[index]]);
        }
    }
}
