namespace Havelock.Geometry;

/// <summary>
/// Asks for smaller panels round the places where those of the last attempt were folded or passed through others.
/// </summary>
internal static class LocalRefinement
{
    // Cells shrink by this factor, within this many of their own lengths of a fault, but not below this share of a
    // panel.
    private const double Factor = 0.6, Reach = 1.5, MinSize = 0.06;

    public static void Apply(WorkingMesh scaffold, IEnumerable<Panel> faults, double size)
    {
        var tree = new BoxTree([.. faults.Select(panel => Bounds.Of([panel.A, panel.B, panel.C, panel.D]))]);
        List<int> near = [];
        foreach (Node node in scaffold.LiveNodes.Select(index => scaffold.Nodes[index]))
        {
            Cell cell = node.Cell;
            tree.Overlapping(BoxTree.Padded(Bounds.Of([node.Position]), Reach * cell.Shorter), near);
            if (near.Count > 0)
            {
                double longest = Math.Max(Factor * Math.Max(cell.Along, cell.Across), MinSize * size);
                node.Cell =
                    cell with { Along = Math.Min(cell.Along, longest), Across = Math.Min(cell.Across, longest) };
            }
        }
    }
}
