namespace Havelock.Numerics;

/// <summary>Finds a root by halving: slow beside Brent's method, but sure, and right to the last bit.</summary>
internal static class Bisection
{
    private const int MaxHalvings = 200;

    /// <summary>Where a function passes through zero, given a place where it is negative and one where it is not.</summary>
    /// <remarks>The function is not evaluated at those two places, so it may be singular there.</remarks>
    public static double Root(Func<double, double> function, double negativeAt, double positiveAt)
    {
        for (int halving = 0; halving < MaxHalvings; halving++)
        {
            double middle = (negativeAt + positiveAt) / 2;
            if (middle == negativeAt || middle == positiveAt)
            {
                break;
            }

            (negativeAt, positiveAt) = function(middle) < 0 ? (middle, positiveAt) : (negativeAt, middle);
        }

        return positiveAt;
    }
}
