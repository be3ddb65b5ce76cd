using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using Havelock.Flow;
using Havelock.Formats;
using Havelock.Model;

namespace Havelock.Analysis;

/// <summary>The least piece of work that is solved, stored and shared out.</summary>
internal sealed class StudyPoint(FlowProblem problem, SolverKind solver, FlowRequest request)
{
    public const int KeyLength = 16;

    // Many points share a problem, whose panels are most of what there is to digest.
    private static readonly ConditionalWeakTable<FlowProblem, object> ProblemDigests = [];

    public FlowProblem Problem => problem;

    public SolverKind Solver => solver;

    public FlowRequest Request => request;

    /// <summary>
    /// A digest of all that the solver is given, and of this build of Havelock. Points with one key have one flow, in
    /// whatever case they arise.
    /// </summary>
    public string Key => field ??=
        Text.Invariant($"{Digest.OfRecord(solver.Method + solver.Setting, Digest.OfRecord(request, ProblemDigest)):x16}");

    private ulong ProblemDigest => (ulong)ProblemDigests.GetValue(problem, whole => Digest.OfRecord(whole, Digest.OfBuild));
}

/// <summary>A solved point, as it is stored.</summary>
/// <param name="Flow">Null if there is none, or if it could not be computed.</param>
/// <param name="Failure">Why it could not.</param>
/// <param name="SolverNotices">What holds for the solver's whole sweep. These flag no rows.</param>
internal sealed record SolvedFlow(StoredFlow? Flow, Notice? Failure, ImmutableArray<Notice> SolverNotices);
