using System.Collections.Immutable;
using Havelock.Green;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>What one group of a farm does by itself at one frequency.</summary>
/// <remarks>Its flows are those of its own modes, then the waves', and then one for each point of its skeleton.</remarks>
internal sealed class GroupResponse
{
    /// <param name="group">The group.</param>
    /// <param name="omega">Not negative.</param>
    /// <param name="waves">Of this frequency.</param>
    /// <param name="green">The wave part over the whole farm and its probes, if there is one.</param>
    /// <param name="workers">The threads.</param>
    public GroupResponse(
        FarmGroup group, double omega, ImmutableArray<IncidentWave> waves, RestGreenFunction? green, Workers workers)
    {
        Group = group;
        PanelPart part = group.Part;
        var wave = Dispersion.Of(part.Water, omega);
        LidPoint[] lid = group.Equations.LidAt(wave);
        Vector3D[] lidPlaces = Array.ConvertAll(lid, point => point.Position);
        Vector3D[] probes = group.Outline.Probes(group.ResolvedWavenumber(wave), part.Water.Depth);
        var fromProbes = new PointSources(probes, part.Center, wave, green);
        var skeleton = new Skeleton(fromProbes, [.. part.Centroids, .. lidPlaces, .. group.InnerPoints]);
        Points = skeleton.Points;

        Ambient[] ambients = [.. Points.Select((_, point) => new Ambient(
            FieldOf(skeleton.Interpolation.Column(point)[..part.Size]),
            lid.Length == 0 ? null : FieldOf(skeleton.Interpolation.Column(point).Slice(part.Size, lid.Length))))];
        Flow = new PanelFlow(part, group.Equations, omega, group.Equations.Modes, waves, workers, ambients);

        var sent = new ComplexMatrix<double>(probes.Length, Flow.Potentials.Length);
        new FieldIntegrals(part, wave, green, [.. Enumerable.Range(0, sent.Columns).Select(Flow.OnHull)]).At(probes).ConvertTo(
            sent);
        if (lid.Length > 0)
        {
            AddLid(lid, fromProbes, sent);
        }

        Sources = skeleton.SourcesOf(sent);
    }

    public FarmGroup Group { get; }

    public PanelFlow Flow { get; }

    /// <summary>The skeleton's.</summary>
    public Vector3D[] Points { get; }

    /// <summary>A column for each flow: the sources at the points whose field is 4π times what that flow sends out.</summary>
    public ComplexMatrix<double> Sources { get; }

    /// <summary>The number of the first flow that is due to the skeleton.</summary>
    public int FirstAmbient => Flow.Velocities.Length + Flow.Waves.Length;

    private static PartField FieldOf(ReadOnlySpan<double> values)
    {
        var padded = new double[Simd.Padded(values.Length)];
        values.CopyTo(padded);
        return new PartField([padded], [null]);
    }

    private void AddLid(LidPoint[] lid, PointSources probes, ComplexMatrix<double> sent)
    {
        ComplexMatrix<double> fields = new(probes.Count, lid.Length), strengths = new(lid.Length, sent.Columns);
        probes.Fill(Array.ConvertAll(lid, point => point.Position), fields);
        for (int flow = 0; flow < sent.Columns; flow++)
        {
            for (int point = 0; point < lid.Length; point++)
            {
                strengths[point, flow] = lid[point].Area * Flow.LidDensities[flow][0, point];
            }
        }

        Dense.MultiplyAdd(1, fields, strengths, sent);
    }
}
