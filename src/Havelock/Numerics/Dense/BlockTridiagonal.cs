using System.Runtime.CompilerServices;

namespace Havelock.Numerics;

/// <summary>
/// The factors of that part of a dense matrix which couples each group of unknowns to itself and to the groups before
/// and after it. They precondition a matrix whose other couplings are weak.
/// </summary>
internal sealed class BlockTridiagonal : IDisposable
{
    // The room is this much larger than is needed, since the groups of the next matrix may be a little larger.
    private const double Headroom = 1.1;

    private readonly MatrixArena arena = new();
    private readonly List<Group> groups = [];
    private (int Group, int Place)[] places = [];
    private LuFactors<float>[] factors = [];
    private Matrix<float> room;

    public void Dispose() => arena.Dispose();

    /// <summary>Begins a new matrix. Every column must then be entered before it is factored.</summary>
    /// <param name="members">The unknowns of each group. No group is empty.</param>
    public void Begin(int[][] members)
    {
        places = new (int, int)[members.Sum(group => group.Length)];
        Reserve(members.Max(group => group.Length), 3 * places.Length);
        groups.Clear();
        int used = 0;
        Matrix<float> Block(int rowGroup, int columnGroup)
        {
            int columns = columnGroup >= 0 && columnGroup < members.Length ? members[columnGroup].Length : 0;
            used += columns;
            return room.Block(0, used - columns, members[rowGroup].Length, columns);
        }

        for (int group = 0; group < members.Length; group++)
        {
            groups.Add(
                new Group(members[group], Block(group, group - 1), Block(group, group), Block(group, group + 1)));
            for (int place = 0; place < members[group].Length; place++)
            {
                places[members[group][place]] = (group, place);
            }
        }
    }

    /// <summary>
    /// Takes one column of the dense matrix, best while it is still in the cache. Any thread may call it.
    /// </summary>
    [MethodImpl(Simd.Kernel)]
    public void Enter(int unknown, ReadOnlySpan<float> column)
    {
        (int own, int place) = places[unknown];
        for (int index = Math.Max(own - 1, 0); index < Math.Min(own + 2, groups.Count); index++)
        {
            Group group = groups[index];
            Span<float> target =
                (index < own ? group.After : index > own ? group.Before : group.Diagonal).Column(place);
            int[] rows = group.Members;
            for (int row = 0; row < rows.Length; row++)
            {
                target[row] = column[rows[row]];
            }
        }
    }

    /// <summary>Block elimination, from the first group on.</summary>
    /// <exception cref="SingularMatrixException">Some block is singular.</exception>
    public void Factor(Workers workers)
    {
        factors = new LuFactors<float>[groups.Count];
        for (int index = 0; index < groups.Count; index++)
        {
            Group group = groups[index];
            if (index > 0)
            {
                Dense.MultiplyAdd(-1, group.Before, groups[index - 1].After, group.Diagonal, workers);
            }

            factors[index] = new LuFactors<float>(group.Diagonal, workers);
            factors[index].Solve(group.After, workers);
        }
    }

    /// <summary>The inverse of that part of the matrix times a vector, as a new array.</summary>
    public float[] Solve(float[] vector)
    {
        var parts = new Matrix<float>[groups.Count];
        for (int index = 0; index < parts.Length; index++)
        {
            Group group = groups[index];
            float[] entries = Array.ConvertAll(group.Members, member => vector[member]);
            parts[index] = new Matrix<float>(entries, entries.Length, 1);
            if (index > 0)
            {
                Dense.MultiplyAdd(-1, group.Before, parts[index - 1], parts[index]);
            }

            factors[index].Solve(parts[index]);
        }

        var solution = new float[vector.Length];
        for (int index = parts.Length - 1; index >= 0; index--)
        {
            Group group = groups[index];
            if (index + 1 < parts.Length)
            {
                Dense.MultiplyAdd(-1, group.After, parts[index + 1], parts[index]);
            }

            for (int row = 0; row < group.Members.Length; row++)
            {
                solution[group.Members[row]] = parts[index][row, 0];
            }
        }

        return solution;
    }

    private void Reserve(int rows, int columns)
    {
        if (rows > room.Rows || columns > room.Columns)
        {
            arena.Dispose();
            room = arena.Real<float>((int)(Headroom * rows), (int)(Headroom * columns));
        }
    }

    // Factoring multiplies After, the coupling to the next group, by the inverse of the diagonal block.
    private sealed record Group(int[] Members, Matrix<float> Before, Matrix<float> Diagonal, Matrix<float> After);
}
