using System.Numerics;
using Havelock.Flow;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Analysis;

/// <summary>One body of a problem, solved alone and rigid, and how the problem's modes move it.</summary>
internal sealed class LoneBody
{
    private const int Six = 6;

    public LoneBody(FlowProblem whole, int body, Func<FlowProblem, ISolver> create)
    {
        Index = body;
        Problem = ProblemOf(whole, body);
        Solver = (IFlowSolver)create(Problem);
        FirstMode = whole.Modes.IndexOf(whole.Modes.First(mode => mode.Body == body));
        FirstPanel = whole.Surface.BodyOfPanel.IndexOf(body);
        RigidParts = [.. whole.Modes.Select(mode => mode.Body == body ? RigidPartOf(mode) : new double[Six])];
        Bending = [.. whole.Modes.Select((mode, index) =>
            mode.Body == body && mode is not RigidMode ? RemainderOf(mode, RigidParts[index]) : 0)];
    }

    /// <summary>Its place among the problem's bodies.</summary>
    public int Index { get; }

    public FlowProblem Problem { get; }

    public IFlowSolver Solver { get; }

    /// <summary>The place of its surge among the whole problem's modes.</summary>
    public int FirstMode { get; }

    public int FirstPanel { get; }

    /// <summary>The rigid motion that best fits each of the whole problem's modes; zero for another body's.</summary>
    public double[][] RigidParts { get; }

    /// <summary>How far each of those modes bends it: the root mean square of what that fit leaves out, in metres.</summary>
    public double[] Bending { get; }

    public static FlowProblem ProblemOf(FlowProblem whole, int body) => whole with
    {
        Surface = whole.Surface.OfBody(body),
        Pieces = whole.Pieces?.Of(whole.Surface.PanelsOf(body)),
        Modes = [.. whole.Modes.OfType<RigidMode>().Where(mode => mode.Body == body).Select(mode => mode with { Body = 0 })],
    };

    /// <summary>The force in one of the whole problem's modes that does the same work as some loads on the rigid body.</summary>
    public Complex ForceIn(int mode, Func<int, Complex> load)
    {
        Complex sum = 0;
        for (int rigid = 0; rigid < Six; rigid++)
        {
            sum += RigidParts[mode][rigid] == 0 ? 0 : RigidParts[mode][rigid] * load(rigid);
        }

        return sum;
    }

    /// <summary>The same for an entry of a matrix.</summary>
    public double EntryOf(int force, int motion, Func<int, int, double> entry) =>
        ForceIn(force, i => ForceIn(motion, j => entry(i, j))).Real;

    // By least squares over the hull.
    private double[] RigidPartOf(Mode mode)
    {
        if (mode is RigidMode rigid)
        {
            return [.. Enumerable.Range(0, Six).Select(index => index == rigid.Index ? 1.0 : 0)];
        }

        Complex[] fit = [.. Problem.Modes.Select(each => (Complex)Product(each.Displacement, mode.Displacement))];
        SmallSystem.TrySolve(
            SquareArray.Of(Six, (i, j) => (Complex)Product(Problem.Modes[i].Displacement, Problem.Modes[j].Displacement)), fit);
        return Array.ConvertAll(fit, share => share.Real);
    }

    private double RemainderOf(Mode mode, double[] rigidPart)
    {
        Vector3D Remainder(Vector3D point) => Enumerable.Range(0, Six)
            .Aggregate(mode.Displacement(point),
                (rest, rigid) => rest - (rigidPart[rigid] * Problem.Modes[rigid].Displacement(point)));
        return Math.Sqrt(Product(Remainder, Remainder) / Problem.Surface.Panels.Sum(panel => panel.Area));
    }

    private double Product(Func<Vector3D, Vector3D> first, Func<Vector3D, Vector3D> second) =>
        Problem.Surface.Panels.Sum(panel => panel.Area * first(panel.Centroid).Dot(second(panel.Centroid)));
}
