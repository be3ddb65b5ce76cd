using System.Collections.Immutable;
using Havelock.Numerics;

namespace Havelock.Geometry;

/// <summary>Finds where straight lines pass through some panels.</summary>
internal sealed class PanelRays(ImmutableArray<Panel> panels)
{
    private readonly BoxTree tree = new([.. panels.Select(panel => Bounds.Of([panel.A, panel.B, panel.C, panel.D]))]);
    private readonly List<int> near = [];

    /// <summary>The first panel that a segment passes through, and how far along the segment it lies, from 0 to 1.</summary>
    /// <param name="start">Of the segment.</param>
    /// <param name="step">From there to its end.</param>
    /// <param name="margin">Both ends must lie this far from the panel's plane.</param>
    public (int Panel, double Share)? FirstHit(Vector3D start, Vector3D step, double margin)
    {
        (int Panel, double Share)? first = null;
        tree.Along(start, step, 1, near);
        foreach (int index in near)
        {
            Panel panel = panels[index];
            double share = (panel.Centroid - start).Dot(panel.Normal) / step.Dot(panel.Normal);
            if (!(share >= first?.Share) && Covers(panel, start + (share * step))
                && Math.Min(share, 1 - share) * Math.Abs(step.Dot(panel.Normal)) > margin)
            {
                first = (index, share);
            }
        }

        return first;
    }

    /// <summary>Whether a point's foot on a panel's plane lies within it, or on its edge.</summary>
    public static bool Covers(in Panel panel, Vector3D point)
    {
        const double Slack = 1e-3;
        bool inside = true;
        for (int corner = 0; inside && corner < 4; corner++)
        {
            Vector3D edge = panel[(corner + 1) % 4] - panel[corner];
            inside = edge.Cross(point - panel[corner]).Dot(panel.Normal) >= -Slack * panel.Area;
        }

        return inside;
    }
}
