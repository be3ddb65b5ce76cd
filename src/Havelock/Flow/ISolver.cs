using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>What a sweep needs of any solver.</summary>
/// <remarks>
/// Construction is cheap: the set-up waits for <see cref="Prepare"/>, so that memory can be estimated first. After
/// that, points may be solved on several threads at once. An answer depends on the problem and the point alone, to the
/// last digit: never on the thread count or on which other points were solved.
/// </remarks>
internal interface ISolver
{
    /// <summary>What holds for the whole sweep, such as panels too long for the clearance.</summary>
    IEnumerable<Notice> Notices { get; }

    /// <summary>The memory for a sweep up to this frequency, found without allocating it.</summary>
    MemoryNeed EstimateMemory(double highestOmega);

    /// <summary>The work that all points share. Called once, before any point is solved.</summary>
    void Prepare(Workers workers);
}
