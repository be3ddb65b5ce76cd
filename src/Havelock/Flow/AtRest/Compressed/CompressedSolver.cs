using Havelock.Green;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// Finds the potentials on a large body's panels with compressed matrices, and keeps what the frequencies share.
/// </summary>
internal sealed class CompressedSolver
{
    private readonly PanelPart part;
    private readonly VelocitySet velocities;
    private readonly ClusterTree tree;
    private readonly Lazy<CompressedSystem> rigidSurface;
    private readonly Lazy<NearSurfacePair[]> hullPairs, allPairs;

    public CompressedSolver(PanelPart part, VelocitySet velocities, LidPoint[] lid, Lazy<NearSurfacePair[]> hullPairs)
    {
        this.part = part;
        this.velocities = velocities;
        this.hullPairs = hullPairs;
        tree = new ClusterTree(part, lid);
        rigidSurface = new(() => new CompressedSystem(part, tree, velocities, imageSign: 1, part.SetUpWorkers));
        allPairs = new(() =>
        [
            .. hullPairs.Value,
            .. NearSurfacePair.Find(part, Array.ConvertAll(lid, point => point.Position), part.SetUpWorkers)
                .Select(pair => pair with { Point = part.Size + pair.Point }),
        ]);
    }

    /// <summary>The flows of the first few velocities, then those of some fields about the fixed bodies.</summary>
    public PanelUnknowns Solve(Dispersion wave, LidPoint[] lid, int firstFew, Ambient[] incident, Workers workers)
    {
        using CompressedSystem? freeSurface = wave.ImageSign > 0 ? null : new(part, tree, velocities, wave.ImageSign, workers);
        CompressedSystem system = freeSurface ?? rigidSurface.Value;
        List<CompressedMatrix> matrices = lid.Length == 0 ? [system.HullPart] : [system.HullPart, system.LidPart];
        using CompressedMatrix? wavePart = wave.HasWaves || !wave.IsDeep
            ? new(new WaveEntries(part, tree, wave), system.Pairs(withLid: lid.Length > 0), system.Strengths, workers)
            : null;
        if (wavePart is not null)
        {
            matrices.Add(wavePart);
        }

        // One class at a time has all the threads, since its vectors take as much memory as the matrices.
        NearSurfacePair[] pairs = !wave.HasWaves ? [] : lid.Length == 0 ? hullPairs.Value : allPairs.Value;
        var unknowns = PanelUnknowns.Zero(firstFew + incident.Length, part.Order);
        for (int parity = 0; parity < part.Order; parity++)
        {
            using var equations = new CompressedEquations(part, system, matrices, pairs, lid, wave, parity, workers);
            equations.Solve(unknowns, incident, workers);
        }

        return unknowns;
    }
}
