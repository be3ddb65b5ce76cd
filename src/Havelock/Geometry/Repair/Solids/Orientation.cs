using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>Turns every piece of a shell towards the water, and finds those that have water on neither side or on both.</summary>
internal static class Orientation
{
    // Shares of the whole area below which a loose piece is dropped unseen, and once it is seen to be no part of the hull.
    private const double Speck = 1e-4, Scrap = 2e-3;

    // A few rays may leak through a small hole.
    private const double LeakingShare = 0.02, BothSidesRatio = 0.3;
    private const int Directions = 32, SamplesOfWhole = 60, MinSamples = 4;

    /// <param name="shell">With its seams closed.</param>
    /// <param name="pieces">Each agreeing with itself.</param>
    /// <param name="pieceOf">For each triangle, the index of its piece.</param>
    /// <param name="isTwoSided">For each face, whether the file had it twice, back to back, as where two solids touch.</param>
    /// <param name="warnings">Takes what was dropped.</param>
    public static void TurnOutward(
        Shell shell, List<Piece> pieces, int[] pieceOf, List<bool> isTwoSided, ICollection<string> warnings)
    {
        bool[] isInward = new bool[pieces.Count], isDropped = new bool[pieces.Count];
        RayCaster? rays = null;
        for (int index = 0; index < pieces.Count; index++)
        {
            Piece piece = pieces[index];
            double volume = piece.SignedVolume();
            bool isSolid = piece.IsClosed && Math.Abs(volume) > shell.Tolerances.Rounding * piece.Area;
            if (!isSolid && piece.Area < Speck * shell.Area)
            {
                isDropped[index] = true;
            }
            else if (piece.IsClosed || pieces.Count == 1)
            {
                isInward[index] = volume < 0;
            }
            else
            {
                (double front, double back) = Exposure(piece, shell, rays ??= new RayCaster(shell));
                bool isHidden = front + back <= LeakingShare,
                    isSheet = Math.Min(front, back) > BothSidesRatio * Math.Max(front, back);
                bool isContact = piece.Triangles.TrueForAll(
                    triangle => shell.Triangles[triangle].Source is var source && (source < 0 || isTwoSided[source]));
                isInward[index] = back > front;
                isDropped[index] = (isHidden && isContact) || ((isHidden || isSheet) && piece.Area < Scrap * shell.Area);
                if (isHidden && !isDropped[index])
                {
                    throw new InputException(
                        $"The mesh has an inner deck or bulkhead: {Wording.Number(piece.Area)} m² of faces at "
                        + $"{Wording.Place(piece.Bounds)} lie inside the body, where no water reaches. Delete them, and export "
                        + $"the outer skin alone.");
                }
            }
        }

        shell.Turn(index => isInward[pieceOf[index]]);
        if (Array.IndexOf(isDropped, true) >= 0)
        {
            ReportDropped(shell, [.. pieces.Where((_, index) => isDropped[index])], warnings);
            shell.Remove(index => isDropped[pieceOf[index]]);
        }
    }

    /// <summary>The shares of the rays from each side of the piece that reach open water.</summary>
    private static (double Front, double Back) Exposure(Piece piece, Shell shell, RayCaster rays)
    {
        const double goldenAngle = 2.399963229728653;
        int samples = MinSamples + (int)(SamplesOfWhole * piece.Area / shell.Area), front = 0, back = 0, turn = 0;
        foreach ((Vector3D point, Vector3D normal) in piece.Samples(samples))
        {
            for (int ray = 0; ray < Directions; ray++, turn++)
            {
                double rise = 1 - (((2.0 * ray) + 1) / Directions), level = Math.Sqrt(1 - (rise * rise));
                var direction = new Vector3D(level * Math.Cos(goldenAngle * turn), level * Math.Sin(goldenAngle * turn), rise);
                int side = direction.Dot(normal) > 0 ? 1 : -1;
                if (rays.Escapes(point + (side * shell.Tolerances.Weld * normal), direction))
                {
                    (front, back) = side > 0 ? (front + 1, back) : (front, back + 1);
                }
            }
        }

        return (2.0 * front / (samples * Directions), 2.0 * back / (samples * Directions));
    }

    private static void ReportDropped(Shell shell, List<Piece> dropped, ICollection<string> warnings)
    {
        int faces = dropped.SelectMany(piece => piece.Triangles).Select(index => shell.Triangles[index].Source)
            .Where(source => source >= 0).Distinct().Count();
        if (faces > 0)
        {
            warnings.Add($"Dropped {Wording.Count(faces, "stray face")} with water on both sides or on neither "
                + $"({Wording.Percent(dropped.Sum(piece => piece.Area) / shell.Area)} of the area), "
                + $"mostly at {Wording.Place(dropped.MaxBy(piece => piece.Area)!.Bounds)}.");
        }
    }
}
