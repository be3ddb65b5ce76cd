using Havelock.Flow;

namespace Havelock.Analysis;

/// <summary>The memory that a run may use, against which a solver's estimate is set before anything is allocated.</summary>
/// <param name="Bytes">All of it, the runtime's own included.</param>
internal readonly record struct MemoryBudget(double Bytes)
{
    /// <summary>The runtime, the meshes and the results of an ordinary sweep.</summary>
    public const double Overhead = 150e6;

    /// <summary>The machine's memory, or its container's limit.</summary>
    public static MemoryBudget OfMachine => new(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes);

    public static double BytesFor(MemoryNeed need, int pointsAtOnce) => Overhead + need.Shared + (pointsAtOnce * need.PerPoint);

    /// <summary>How many points to solve side by side: one for each thread where the solver likes that and they fit.</summary>
    /// <exception cref="InputException">Not even one fits.</exception>
    public int PointsAtOnce(MemoryNeed need, int threads, int panels)
    {
        double least = BytesFor(need, 1);
        if (least > Bytes)
        {
            // The matrices grow as the square of the panel count; a tenth is kept in hand.
            double fitting = 0.9 * panels * Math.Sqrt(Math.Max(0, Bytes - Overhead) / (least - Overhead));
            throw new InputException(Text.Invariant(
                $"This case needs {least / 1e9:G3} GB of memory for its {panels} panels, but {Bytes / 1e9:G3} GB is available. " +
                $"About {Math.Floor(fitting / 100) * 100:0} panels would fit: set panels to that or fewer, or use a larger " +
                $"machine."));
        }

        return need.OnePointAThread ? (int)Math.Clamp(1 + ((Bytes - least) / Math.Max(1, need.PerPoint)), 1, threads) : 1;
    }
}
