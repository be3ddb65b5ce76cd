using System.Collections.Immutable;
using Havelock.Geometry;
using Havelock.Numerics;

namespace Havelock.Analysis;

/// <summary>
/// Attaches a panel to a structure of which only points are known: a quadratic in the panel's plane is fitted to the
/// points around it by weighted least squares (Lancaster and Salkauskas 1981).
/// </summary>
internal sealed class PointCloud(ImmutableArray<Vector3D> points)
{
    private const int Terms = 6, MaxNeighbors = 16;

    // The search widens until the panel is surrounded, as it must where frames lie far apart.
    private const int MinCandidates = 48, MaxCandidates = 768;

    // A distance off the panel's plane counts this many times over, so that the shell is preferred to a deck behind it.
    private const double OffPlaneFactor = 2;

    // A point is passed over if one already taken lies this near it in the plane, relative to its distance.
    private const double Crowding = 0.4;

    // Keeps the fit solvable where the points lie in one or two rows, as along the edge of a plate.
    private const double LinearDamping = 1e-8, QuadraticDamping = 1e-5;

    private readonly NearestSearch tree = NearestSearch.OfPoints(points);

    public Attachment Attach(Panel panel)
    {
        Vector3D along = panel.Normal.Cross(Math.Abs(panel.Normal.X) < 0.7 ? Vector3D.UnitX : Vector3D.UnitY).Normalized();
        Vector3D across = panel.Normal.Cross(along), origin = panel.Centroid, normal = panel.Normal;
        Vector3D Local(int index)
        {
            Vector3D offset = points[index] - origin;
            return new Vector3D(offset.Dot(along), offset.Dot(across), OffPlaneFactor * offset.Dot(normal));
        }

        for (int candidates = MinCandidates; ; candidates *= 4)
        {
            List<int> neighbors = Spread(tree.Nearest(origin, candidates, index => Local(index).LengthSquared), Local);
            Vector3D[] places = [.. neighbors.Select(Local)];
            double outside = DistanceOutside(places);
            if ((outside <= 0 && places.Length >= 2 * Terms) || candidates >= MaxCandidates)
            {
                double[] weights = Fit(places);
                double fitted = places.Select((place, k) => weights[k] * place.Z).Sum();
                double off = Math.Min(Math.Abs(fitted), Math.Abs(places[0].Z)) / OffPlaneFactor;
                return new Attachment([.. neighbors], weights, double.Hypot(off, Math.Max(0, outside)));
            }
        }
    }

    private static List<int> Spread(int[] nearestFirst, Func<int, Vector3D> local)
    {
        List<int> taken = [];
        List<Vector3D> places = [];
        foreach (int index in nearestFirst.TakeWhile(_ => taken.Count < MaxNeighbors))
        {
            Vector3D place = local(index);
            if (!places.Exists(
                other => ((other - place) with { Z = 0 }).LengthSquared <= Crowding * Crowding * place.LengthSquared))
            {
                taken.Add(index);
                places.Add(place);
            }
        }

        return taken;
    }

    // How far, in the plane, the origin lies outside the points' convex hull; negative inside.
    private static double DistanceOutside(Vector3D[] places)
    {
        const int Directions = 24;
        return Enumerable.Range(0, Directions).Select(k => double.SinCosPi(2.0 * k / Directions))
            .Max(direction => places.Min(place => (direction.CosPi * place.X) + (direction.SinPi * place.Y)));
    }

    // The weights that give the fitted value at the origin.
    private static double[] Fit(Vector3D[] places)
    {
        double scale = places[Math.Min(3, places.Length - 1)].Length;
        if (scale == 0)
        {
            return [1];
        }

        double[][] terms =
            [.. places.Select(place => place / scale).Select(p => new[] { 1, p.X, p.Y, p.X * p.X, p.X * p.Y, p.Y * p.Y })];
        double[] importance = [.. places.Select(place => Math.Pow(0.2 + (place.LengthSquared / (scale * scale)), -4))];
        double total = importance.Sum();
        var normalEquations = new Matrix<double>(Terms, Terms);
        for (int i = 0; i < Terms; i++)
        {
            normalEquations[i, i] = total * (i == 0 ? 0 : i < 3 ? LinearDamping : QuadraticDamping);
            for (int k = 0; k < places.Length; k++)
            {
                Dense.AddScaled<double>(importance[k] * terms[k][i], terms[k], normalEquations.Column(i));
            }
        }

        double[] constantTerm = [1, 0, 0, 0, 0, 0];
        new LuFactors<double>(normalEquations).Solve(new Matrix<double>(constantTerm, Terms, 1));
        return [.. terms.Select((row, k) => importance[k] * Vectors.Dot(row, constantTerm))];
    }
}
