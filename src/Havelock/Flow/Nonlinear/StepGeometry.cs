using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// All that depends on the elevation and the pose at one step: the wetted hull, the cells and the transom.
/// </summary>
internal sealed class StepGeometry
{
    private readonly WaterLevel level;
    private readonly PanelPiece[] posed;

    public StepGeometry(WaveGrid grid, double[] elevation, HullPose pose)
    {
        Grid = grid;
        Pose = pose;
        level = new WaterLevel(grid, elevation, pose);
        Func<Vector3D, Vector3D> move = point => point with { Z = point.Z + pose.RiseAt(point.X) };
        posed = Array.ConvertAll(grid.Stern.Pieces, piece => piece.Moved(move));
        Wetted = PanelPiece.Clip(posed, point => point.Z - level.At(point));
        Cells = new SurfaceCells(grid, level, pose);
        Transom = new Transom(grid, Cells, level, pose);
        Elevation = Transom.WithGhostElevations(elevation);
        Points = new Vector3D[grid.Count];
        Array.Fill(Points, TargetPoints.Nowhere);
        foreach (int cell in grid.OpenCells)
        {
            Points[cell] = new Vector3D(grid.X[cell % grid.Stations], Cells.Y[cell], elevation[cell]);
        }
    }

    public WaveGrid Grid { get; }

    public HullPose Pose { get; }

    public PanelPiece[] Wetted { get; }

    public SurfaceCells Cells { get; }

    public Transom Transom { get; }

    /// <summary>With its ghost values.</summary>
    public double[] Elevation { get; }

    /// <summary>Where each cell's conditions hold.</summary>
    public Vector3D[] Points { get; }

    /// <summary>The push of the dead water on the transom.</summary>
    /// <remarks>
    /// Still water would push the open hull aft by just as much. Taking it from there cancels the panels' hydrostatic
    /// resistance exactly, which at a low speed is many times the waves'.
    /// </remarks>
    public double TransomForce() => Transom.DeadWaterLevel is { } height
        ? HullLoads.Hydrostatic(PanelPiece.Clip(posed, point => point.Z - height), Grid.Conditions.Gravity, height)
            .Resistance
        : 0;

    /// <summary>The hull's panels as sources, with any bed and wall or as if the water were deep and open.</summary>
    /// <param name="sources">Is emptied, and takes them.</param>
    /// <param name="isConfined">Whether the bed and the wall count.</param>
    public SolidBoundary Boundary(SourceSet sources, bool isConfined)
    {
        sources.Reset(isConfined ? Grid.Conditions.Depth : null);
        return new SolidBoundary(Wetted, level, isConfined ? Grid.Wall : [], sources);
    }
}
