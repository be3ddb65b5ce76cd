using System.Collections.Immutable;
using Havelock.Flow;
using Havelock.Geometry;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Analysis;

/// <summary>The vibrating body in its water, and the notices that its analysis gathers.</summary>
internal sealed class WetHull(WettedSurface surface, Water water, FlowSource flows, PanelPieces? pieces = null)
{
    public Mesh Mesh { get; } = surface.Meshes[0];

    public ImmutableArray<Panel> Panels { get; } = surface.Panels[..surface.Meshes[0].Faces.Length];

    public Bounds Bounds { get; } = surface.Meshes[0].Bounds;

    public Water Water => water;

    public Workers Workers => flows.Workers;

    public bool Floats => Bounds.Highest.Z >= 0;

    public List<Notice> Notices { get; } = [];

    /// <summary>The added mass between some motions of the body, at infinite frequency and from one factorisation.</summary>
    public ModeMatrix AddedMass(IReadOnlyList<Mode> motions)
    {
        IEnumerable<Mode> Rigid(int body) => RigidMode.AllSix(surface.Meshes[body].Bounds.Center, body);
        int first = RigidMode.Names.Length;
        var problem = new FlowProblem(
            water, surface, [.. Rigid(0), .. motions, .. Enumerable.Range(1, surface.Meshes.Length - 1).SelectMany(Rigid)])
        {
            Pieces = pieces,
        };
        SolvedFlow solved = flows.Of(
            new StudyPoint(problem, SolverKind.AtRest, new OscillationRequest(new FlowPoint(0, double.PositiveInfinity, []))));
        FlowSolution flow = solved.Flow as FlowSolution ?? throw new InputException(solved.Failure?.Message ?? "");
        Notices.AddRange([.. solved.SolverNotices, .. flow.Notices]);

        // The exact matrix is symmetric. A mode's own added mass does not depend on the rest, which is the panels' error.
        return ModeMatrix.Of(
            motions.Count, (i, j) => (flow.AddedMass[first + i, first + j] + flow.AddedMass[first + j, first + i]) / 2);
    }

    /// <summary>Records a notice, and gives the word that flags the rows that it concerns.</summary>
    public string Warn(WarningKind kind, string message, double severity = 0)
    {
        Notices.Add(new Notice(kind, message, severity));
        return kind.Name;
    }
}
