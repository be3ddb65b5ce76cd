using System.Numerics;

namespace Havelock.Numerics;

/// <summary>Speeds up a fixed-point iteration by combining its last few steps (Anderson 1965).</summary>
/// <param name="weights">Of the first entries of a residual, in the least squares. The rest have none.</param>
/// <param name="relaxation">The share of the residual by which a plain step would move.</param>
internal sealed class AndersonMixing(double[] weights, double relaxation)
{
    private const int MaxDifferences = 4, PlainSteps = 2;

    // Raises the diagonal of the normal equations, since late differences are nearly parallel.
    private const double Regularization = 1e-3;

    private readonly List<double[]> states = [], residuals = [];

    /// <summary>
    /// The move to make from a state whose image differs from it by a residual. Both arrays are kept.
    /// </summary>
    public double[] Move(double[] state, double[] residual)
    {
        states.Add(state);
        residuals.Add(residual);
        if (states.Count > MaxDifferences + 1)
        {
            states.RemoveAt(0);
            residuals.RemoveAt(0);
        }

        double[] move = Vectors.Scaled(relaxation, residual);
        if (states.Count <= PlainSteps)
        {
            return move;
        }

        double[][] steps = Differences(states), changes = Differences(residuals);
        double[] shares = LeastSquares(changes, residual);
        for (int index = 0; index < shares.Length; index++)
        {
            Vectors.Add(move, -shares[index], steps[index]);
            Vectors.Add(move, -shares[index] * relaxation, changes[index]);
        }

        return move;
    }

    private static double[][] Differences(List<double[]> history) =>
        [.. history.Skip(1).Select((later, before) => Vectors.Add([.. later], -1, history[before]))];

    /// <summary>Empty if the equations are singular, which leaves the plain step.</summary>
    private double[] LeastSquares(double[][] changes, double[] residual)
    {
        double[][] weighted = Array.ConvertAll(changes, change => Vectors.Product(weights, change));
        double[] target = Vectors.Product(weights, residual);
        var normal = new Complex[changes.Length, changes.Length];
        var shares = new Complex[changes.Length];
        for (int row = 0; row < changes.Length; row++)
        {
            shares[row] = Vectors.Dot(weighted[row], target);
            for (int column = 0; column < changes.Length; column++)
            {
                normal[row, column] =
                    Vectors.Dot(weighted[row], weighted[column]) * (row == column ? 1 + Regularization : 1);
            }
        }

        return SmallSystem.TrySolve(normal, shares) ? Array.ConvertAll(shares, share => share.Real) : [];
    }
}
