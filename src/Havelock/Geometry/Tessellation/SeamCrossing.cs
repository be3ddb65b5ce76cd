using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>Cuts a loop on a closed surface where it crosses the seam.</summary>
internal static class SeamCrossing
{
    /// <param name="loop">Closed, or ending a whole period from its start.</param>
    /// <param name="axis">The parameter along which the surface closes.</param>
    /// <param name="seam">Its value at the seam.</param>
    /// <param name="period">Its period.</param>
    /// <param name="pieces">Takes the pieces, moved to lie between the seam and one period further.</param>
    /// <param name="crossings">Takes the other parameter at each crossing, and whether the first rises there.</param>
    public static void Cut(
        List<TrimEdge> loop,
        int axis,
        double seam,
        double period,
        List<TrimEdge> pieces,
        List<(double Across, bool IsRising)> crossings)
    {
        // Each point is placed once, by its turn and its place within the turn, so that the pieces meet exactly.
        (int Turn, Uv At) Placed(Uv at)
        {
            int turn = (int)Math.Floor((at[axis] - seam) / period);
            return (turn, Uv.Of(axis, Math.Clamp(at[axis] - (turn * period), seam, seam + period), at[1 - axis]));
        }

        (int Turn, Uv At) first = Placed(loop[0].Parameters[0]), last = first;
        int turns = (int)Math.Round((loop[^1].Parameters[^1] - loop[0].Parameters[0])[axis] / period);
        foreach (TrimEdge edge in loop)
        {
            List<Uv> parameters = [last.At];
            List<Vector3D> points = [edge.Points[0]];
            for (int index = 1; index < edge.Points.Length; index++)
            {
                bool isEnd = edge == loop[^1] && index == edge.Points.Length - 1;
                (int Turn, Uv At) next = isEnd ? (first.Turn + turns, first.At) : Placed(edge.Parameters[index]);
                if (next.Turn != last.Turn)
                {
                    bool isRising = next.Turn > last.Turn;
                    double leaves = isRising ? seam + period : seam, enters = isRising ? seam : seam + period;
                    double before = Math.Abs(leaves - last.At[axis]), after = Math.Abs(next.At[axis] - enters);
                    double share = before > 0 ? before / (before + after) : 0;
                    double across = Uv.Between(last.At, next.At, share)[1 - axis];
                    Vector3D point = edge.Points[index - 1] + (share * (edge.Points[index] - edge.Points[index - 1]));
                    pieces.Add(new TrimEdge([.. parameters, Uv.Of(axis, leaves, across)], [.. points, point]));
                    crossings.Add((across, isRising));
                    parameters = [Uv.Of(axis, enters, across)];
                    points = [point];
                }

                parameters.Add(next.At);
                points.Add(edge.Points[index]);
                last = next;
            }

            pieces.Add(new TrimEdge([.. parameters], [.. points]));
        }
    }
}
