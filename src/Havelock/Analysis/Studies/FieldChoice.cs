using System.Collections.Immutable;
using System.Numerics;
using Havelock.Flow;
using Havelock.Geometry;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Analysis;

/// <summary>Picks the flows whose pressure and wave pattern the case asks for, and computes them.</summary>
internal sealed class FieldChoice
{
    // In sizes of the hulls. Farther out a few hundred points cannot show a wave.
    private const double FarthestReach = 50;

    private readonly Design design;
    private readonly FieldRequest request;
    private readonly HashSet<double> speeds = [];
    private readonly HashSet<double> waveOmegas = [];
    private readonly HashSet<double> radiationOmegas = [];
    private readonly HashSet<double> headings = [];
    private readonly ImmutableArray<int> modes = [];

    /// <exception cref="InputException">The request names no mode of the case, or too many flows.</exception>
    public FieldChoice(Design design)
    {
        Case study = design.Case;
        (this.design, request) = (design, study.Field ?? new FieldRequest());
        if (study.Field is null || !design.IsFinest)
        {
            return;
        }

        static double[] Middle(double[] values) => values.Length == 0 ? [] : [values[values.Length / 2]];
        double[] waves = [.. (study.Waves?.Frequencies ?? []).Order()];
        double[] oscillations =
            [.. study.RadiationFrequencies.Where(omega => omega is > 0 and < double.PositiveInfinity).Order()];
        speeds = Nearest(request.Speeds?.Select(design.InMetersPerSecond) ?? [design.Speeds.Max()], design.Speeds);
        waveOmegas = Nearest(request.Frequencies ?? Middle(waves), waves);
        radiationOmegas = Nearest(request.Frequencies ?? Middle(oscillations), oscillations);
        headings = study.Waves is null ? [] : Nearest(request.Headings ?? [study.Waves.Headings[0]], study.Waves.Headings);
        modes = request.Modes is null ? [RigidMode.Heave] : [.. request.Modes.Select(IndexOfMode).Distinct()];
        long count = speeds.Count
            * ((study.Steady ? 1L : 0) + (radiationOmegas.Count * modes.Length) + (waveOmegas.Count * headings.Count));
        if (count > FieldRequest.MaxFields)
        {
            throw Refusal(
                Text.Invariant($"asks for {count} flows, but the limit is {FieldRequest.MaxFields}. Shorten its lists."));
        }

        Vector3D middle = design.Problem.Surface.Bounds.Center;
        double? Reach((double From, double To)? span, double center) =>
            span is var (from, to) ? Math.Max(center - from, to - center) : null;
        if (new[] { Reach(request.X, middle.X), Reach(request.Y, middle.Y) }.Max() is { } reach
            && reach > FarthestReach * Extent())
        {
            throw Refusal(Text.Invariant(
                $"reaches {reach:G3} m from the hull, but the limit is {FarthestReach * Extent():G3} m. Narrow its x and y."));
        }
    }

    public IEnumerable<FieldResult> Steady(double speed, SteadySolution flow, List<Notice> notices, Workers workers)
    {
        // The Kelvin wedge opens at 19.5 degrees, so a wake of three lengths is a little over one length to each side.
        return speed > 0 && speeds.Contains(speed)
            ? Sample("steady", speed, Grid(ahead: 0.4, astern: 2.4, aside: 1.3), flow.Field, notices, workers)
            : [];
    }

    public IEnumerable<FieldResult> Radiated(StudyPoint point, FlowSolution? flow, List<Notice> notices, Workers workers)
    {
        double omega = point.Omega.GetValueOrDefault();
        return flow is null || !speeds.Contains(point.Speed) || !radiationOmegas.Contains(omega) ? [] : modes.SelectMany(moving =>
        {
            Complex[] motions = [.. design.Problem.Modes.Select((_, mode) => mode == moving ? Complex.One : Complex.Zero)];
            return Sample("radiated", point.Speed, GridFor(omega), FieldOf(flow, null, motions), notices, workers)
                .Select(result => result with { Omega = omega, Mode = design.Problem.Modes[moving].Name });
        });
    }

    public IEnumerable<FieldResult> Scattered(
        StudyPoint point, int index, FlowSolution? flow, Complex[]? motions, List<Notice> notices, Workers workers)
    {
        IncidentWave wave = point.Waves[index];
        return flow is null || motions is null || !speeds.Contains(point.Speed) || !waveOmegas.Contains(wave.Omega)
            || !headings.Contains(wave.Heading)
            ? []
            : Sample("scattered", point.Speed, GridFor(wave.Omega), FieldOf(flow, index, motions), notices, workers)
                .Select(result => result with { Omega = wave.Omega, Heading = wave.Heading });
    }

    private static Func<ImmutableArray<Vector3D>, Workers, FlowField>? FieldOf(FlowSolution flow, int? wave, Complex[] motions) =>
        flow.Field is { } compute ? (points, workers) => compute(wave, motions, points, workers) : null;

    private static HashSet<double> Nearest(IEnumerable<double> wanted, IReadOnlyList<double> swept) =>
        swept.Count == 0 ? [] : [.. wanted.Select(value => swept.MinBy(candidate => Math.Abs(candidate - value)))];

    private IEnumerable<FieldResult> Sample(
        string kind, double speed, SurfaceGrid grid, Func<ImmutableArray<Vector3D>, Workers, FlowField>? compute,
        List<Notice> notices, Workers workers)
    {
        if (compute?.Invoke(grid.Points(), workers) is not { } flow)
        {
            notices.Add(new Notice("no-field",
                Text.Invariant($"The method used at {speed:G4} m/s gives no {kind} wave pattern, so [field] leaves it out.")));
            return [];
        }

        return [new FieldResult(kind, speed, grid, [.. flow.Elevation], [.. flow.Pressure]) { Variant = design.Variant }];
    }

    // Some two wavelengths all round, so long as the hull stays in sight.
    private SurfaceGrid GridFor(double omega)
    {
        double margin = Math.Clamp(4 * Math.PI / design.Case.Water.Wavenumber(omega) / Extent(), 0.5, 3);
        return Grid(margin, margin, margin);
    }

    private double Extent() => Math.Max(design.Problem.Surface.Bounds.Size.X, design.Problem.Surface.Bounds.Size.Y);

    /// <summary>
    /// The grid that the case asks for, or else one that reaches beyond the hulls by these multiples of their size.
    /// </summary>
    private SurfaceGrid Grid(double ahead, double astern, double aside)
    {
        Bounds hulls = design.Problem.Surface.Bounds;
        (double fromX, double toX) = request.X ?? (hulls.Lowest.X - (astern * Extent()), hulls.Highest.X + (ahead * Extent()));
        (double fromY, double toY) = request.Y ?? (hulls.Lowest.Y - (aside * Extent()), hulls.Highest.Y + (aside * Extent()));
        int Count(double side) => Math.Max(2, (int)Math.Round(request.Points * side / Math.Max(toX - fromX, toY - fromY)));
        return new SurfaceGrid(fromX, toX, Count(toX - fromX), fromY, toY, Count(toY - fromY));
    }

    private InputException Refusal(string fault) => new($"{request.Origin}: [field] {fault}");

    private int IndexOfMode(string name)
    {
        List<string> names = [.. design.Problem.Modes.Select(mode => mode.Name)];
        return names.IndexOf(name) is >= 0 and var index
            ? index
            : throw Refusal($"names the mode '{name}', but the modes are {string.Join(", ", names)}.");
    }
}
