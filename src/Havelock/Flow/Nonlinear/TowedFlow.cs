using Havelock.Geometry;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// The nonlinear calm-water flow at one speed. Lengths are in those of the waterline at rest, from its middle, and a
/// coefficient is a force over ½ρU² times <see cref="AreaAtRest"/>.
/// </summary>
internal sealed record TowedFlow(WavePattern Pattern, PanelPressures Pressures) : StoredFlow
{
    /// <summary>From the hull's pressure.</summary>
    public double WaveCoefficient { get; init; }

    /// <summary>From the momentum of the waves astern.</summary>
    public double PatternCoefficient { get; init; }

    /// <summary>The push of the dead water, which both of those include; 0 for a dry transom.</summary>
    public double TransomCoefficient { get; init; }

    /// <summary>The drag that the panels give under a rigid lid, which was taken off the wave resistance.</summary>
    public double TareCoefficient { get; init; }

    /// <summary>Of a fixed hull, the pose that its loads call for.</summary>
    public HullPose Pose { get; init; }

    public double AreaAtRest { get; init; }

    /// <summary>Under the waves, without a transom.</summary>
    public double WettedArea { get; init; }

    /// <summary>Of the hull's lowest point, under way.</summary>
    public double Draught { get; init; }

    /// <summary>Its place among <see cref="GridLevel.Attempts"/>.</summary>
    public int Attempt { get; init; }

    public int Steps { get; init; }
}

/// <summary>The pressure on the wetted panels to port, over ρU² and without its hydrostatic part.</summary>
/// <param name="Middles">Of each panel's wetted part, where that lay at rest.</param>
/// <param name="Values">The mean on that part.</param>
/// <param name="AftEnd">The x behind which the hull was cut off.</param>
internal sealed record PanelPressures(Vector3D[] Middles, double[] Values, double AftEnd)
{
    public static PanelPressures Of(StepGeometry geometry, double[] onPieces)
    {
        PanelPiece[] pieces = geometry.Wetted;
        List<Vector3D> middles = [];
        List<double> values = [];
        for (int next = 0; next < pieces.Length;)
        {
            Vector3D moment = default;
            double area = 0, force = 0;
            for (int panel = pieces[next].Panel; next < pieces.Length && pieces[next].Panel == panel; next++)
            {
                Triangle shape = pieces[next].Shape;
                area += shape.Area;
                moment += shape.Area * shape.Centroid;
                force += shape.Area * onPieces[next];
            }

            middles.Add((moment / area) - (geometry.Pose.RiseAt(moment.X / area) * Vector3D.UnitZ));
            values.Add(force / area);
        }

        SternCut stern = geometry.Grid.Stern;
        return new PanelPressures([.. middles], [.. values], stern.TransomRows > 0 ? stern.X : double.NegativeInfinity);
    }
}
