using Havelock.Numerics;
using static Havelock.Numerics.Vectors;

namespace Havelock.Analysis;

/// <summary>The natural modes of a free girder under some inertia: its own, or that with the water's.</summary>
internal static class GirderModes
{
    /// <summary>The two rigid modes, then the lowest elastic ones: each as ω² and a motion of unit modal mass.</summary>
    /// <remarks>Lanczos's method on flexibility times inertia, whose largest eigenvalues 1/ω² come first.</remarks>
    public static Eigenpair[] Find(Girder girder, Func<double[], double[]> inertia, int elasticCount)
    {
        var rigid = new List<(double[] Motion, double[] Loads)>();

        // A free beam's elastic motions carry no momentum.
        double[] Balanced(double[] motion) =>
            rigid.Aggregate(motion, (rest, mode) => Add(rest, -Dot(mode.Loads, rest), mode.Motion));

        foreach (double[] motion in girder.RigidMotions().Select(Balanced))
        {
            double[] unit = Scaled(1 / Math.Sqrt(Dot(motion, inertia(motion))), motion);
            rigid.Add((unit, inertia(unit)));
        }

        // With shear the frequencies rise only linearly, and about half of the steps give a converged mode.
        (List<double[]> basis, Eigenpair[] reduced) =
            Lanczos(strains => girder.Strain(inertia(Balanced(girder.Deform(strains)))), girder.Size, (2 * elasticCount) + 8);
        IEnumerable<Eigenpair> elastic = Enumerable.Reverse(reduced).Take(elasticCount).Select(pair => new Eigenpair(
            1 / pair.Value, Scaled(1 / Math.Sqrt(pair.Value), Balanced(girder.Deform(Combination(pair.Vector, basis))))));
        return [.. rigid.Select(mode => new Eigenpair(0, mode.Motion)), .. elastic];
    }

    /// <summary>The same girder on springs spread along it, by the Rayleigh-Ritz method on its modes without them.</summary>
    public static Eigenpair[] OnSprings(Eigenpair[] modes, double[] springs)
    {
        double[][] motions = [.. modes.Select(mode => mode.Vector)],
            forces = [.. motions.Select(motion => Product(springs, motion))];
        return [.. Eigenpair.Of(modes.Length, (i, j) => (i == j ? modes[i].Value : 0) + Dot(forces[i], motions[j]))
            .Select(pair => pair with { Vector = Combination(pair.Vector, motions) })];
    }

    private static (List<double[]> Basis, Eigenpair[] Reduced) Lanczos(Func<double[], double[]> apply, int size, int steps)
    {
        var basis = new List<double[]>();
        double[] diagonal = new double[steps], below = new double[steps];

        // An irregular start holds some of every mode, whatever the beam's symmetry.
        double[] next = apply([.. Enumerable.Range(1, size).Select(i => Math.Sin((double)i * i))]);
        for (int step = 0; step < steps; step++)
        {
            below[step] = Math.Sqrt(Dot(next, next));
            basis.Add(Scaled(1 / below[step], next));
            next = apply(basis[step]);
            diagonal[step] = Dot(next, basis[step]);

            // Rounding would bring converged modes back; twice over keeps them out.
            foreach (double[] earlier in basis.Concat(basis))
            {
                Add(next, -Dot(next, earlier), earlier);
            }
        }

        return (basis, Eigenpair.Of(steps, (i, j) => i == j ? diagonal[i] / diagonal[0] : i == j + 1 ? below[i] / diagonal[0] : 0)
            .Select(pair => pair with { Value = pair.Value * diagonal[0] }).ToArray());
    }
}
