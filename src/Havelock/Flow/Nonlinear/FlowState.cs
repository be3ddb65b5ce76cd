using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>What the iteration seeks: the elevation and the whole velocity at each cell, and the hull's pose.</summary>
internal sealed record FlowState(double[] Elevation, HullPose Pose, Vector3D[] Velocity)
{
    // How the rise and the angle weigh against a cell's elevation: in the mixing, and in the error.
    private const double RiseWeight = 10, AngleWeight = 5, RiseError = 3, AngleError = 1.5;

    // The elevation's error is the RMS of so many of its largest changes.
    private const int WorstCells = 50;

    // The most that one step moves an elevation, in U²/g and in cell lengths, and a component of the velocity.
    private const double MaxRise = 0.1, MaxRiseInCells = 0.5, MaxVelocityChange = 0.25;

    // Of U²/g: the height at which the water stops.
    private const double StagnationHeight = 0.5;

    public double LargestElevation => Math.Max(Elevation.Max(), -Elevation.Min());

    /// <summary>Of the first entries of <see cref="ToArray"/>.</summary>
    public double[] MixingWeights() => [.. Enumerable.Repeat(1.0, Elevation.Length), RiseWeight, AngleWeight];

    public double[] ToArray()
    {
        double[] entries = [.. Elevation, Pose.Rise, Pose.BowUp, .. new double[3 * Velocity.Length]];
        for (int cell = 0, next = Elevation.Length + 2; cell < Velocity.Length; cell++)
        {
            entries[next++] = Velocity[cell].X;
            entries[next++] = Velocity[cell].Y;
            entries[next++] = Velocity[cell].Z;
        }

        return entries;
    }

    /// <summary>How far another state lies from this one, over this one's largest elevation.</summary>
    public double DistanceFrom(FlowState other)
    {
        double[] changes = Vectors.Add([.. Elevation], -1, other.Elevation);
        double[] squares = Vectors.Product(changes, changes);
        Array.Sort(squares);
        double rise = RiseError * Math.Abs(Pose.Rise - other.Pose.Rise);
        double angle = AngleError * Math.Abs(Pose.BowUp - other.Pose.BowUp);
        return Math.Max(Math.Sqrt(squares[^WorstCells..].Average()), Math.Max(rise, angle)) / LargestElevation;
    }

    /// <summary>The state after a move, laid out as <see cref="ToArray"/>, within the limits of one step.</summary>
    public FlowState After(double[] move, WaveGrid grid)
    {
        double gravity = grid.Conditions.Gravity, limit = Math.Min(MaxRise / gravity, MaxRiseInCells * grid.CellLength);
        int count = Elevation.Length;
        var elevation = new double[count];
        var velocity = new Vector3D[count];
        double Change(int entry) => Math.Clamp(move[entry], -MaxVelocityChange, MaxVelocityChange);
        foreach (int cell in grid.OpenCells)
        {
            int first = count + 2 + (3 * cell);
            elevation[cell] =
                Math.Min(Elevation[cell] + Math.Clamp(move[cell], -limit, limit), StagnationHeight / gravity);
            velocity[cell] = Velocity[cell] + new Vector3D(Change(first), Change(first + 1), Change(first + 2));
        }

        return new FlowState(elevation, new HullPose(Pose.Rise + move[count], Pose.BowUp + move[count + 1]), velocity);
    }
}
