using System.Collections.Immutable;
using System.Numerics;
using Havelock.Flow;
using Havelock.Geometry;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Analysis;

/// <summary>
/// The wave profile, the wave pattern and the hull's pressure of one nonlinear flow, in the case's axes.
/// </summary>
internal sealed class TowedWaves(MeshedVariant meshed, ShipLayout layout, double speed, TowedFlow flow)
{
    private const int LastStation = 100;

    // The pattern is shown from this x, in lengths of the ship from its middle.
    private const double ShownAhead = 0.65;

    public double Speed => speed;

    public IEnumerable<WaveProfileRow> Profile() => Enumerable.Range(0, LastStation + 1).Select(station =>
    {
        double x = ((double)station / LastStation) - 0.5;
        return new WaveProfileRow
        {
            Variant = meshed.Variant,
            Speed = speed,
            Station = station,
            Values = [layout.Middle.X + (x * layout.Length), flow.Pattern.AlongHull(x) * layout.Length],
        };
    });

    public FieldResult Field(FieldChoice choice)
    {
        WavePattern pattern = flow.Pattern;
        double halfWidth = pattern.HalfWidth * (1 - 1e-9), aft = pattern.Aft * (1 - 1e-9);
        SurfaceGrid grid = choice.GridWithin(new Bounds(
            layout.Middle + (layout.Length * new Vector3D(aft, -halfWidth, 0)),
            layout.Middle + (layout.Length * new Vector3D(ShownAhead, halfWidth, 0))));
        ImmutableArray<Complex> elevation =
            [.. grid.Points().Select(Scaled).Select(point => (Complex)(pattern.At(point.X, point.Y) * layout.Length))];
        return new FieldResult("resistance", speed, grid, elevation, Pressure()) { Variant = meshed.Variant };
    }

    private Vector3D Scaled(Vector3D point) => (point - layout.Middle) / layout.Length;

    /// <summary>
    /// Each face of the hull at rest takes the pressure of the solver's nearest panel, unless it has run dry.
    /// </summary>
    private ImmutableArray<Complex> Pressure()
    {
        PanelPressures panels = flow.Pressures;
        var tree = new BoxTree(Array.ConvertAll(panels.Middles, middle => new Bounds(middle, middle)));
        double scale = meshed.Case.Water.Density * speed * speed;
        HullPose pose = meshed.Case.Resistance!.Fixed ? default : flow.Pose;
        Complex At(Vector3D point)
        {
            point = point with { Y = Math.Abs(point.Y) };
            bool isWet = point.X > panels.AftEnd && point.Z + pose.RiseAt(point.X) < flow.Pattern.AlongHull(point.X);
            int nearest = isWet ? tree.Nearest(point, 1, panel => (panels.Middles[panel] - point).LengthSquared) : -1;
            return nearest < 0 ? double.NaN : scale * panels.Values[nearest];
        }

        Mesh mesh = meshed.Bodies[0].Result.Mesh;
        return [.. mesh.Faces.Select(face => At(Scaled(mesh.PanelOf(face).Centroid)))];
    }
}
