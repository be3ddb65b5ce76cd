using System.Text.Json;
using Havelock.Analysis;
using Havelock.Model;

namespace Havelock.Reports;

/// <summary>The result tables of one design, each as a grid for the page.</summary>
internal sealed class TableData
{
    // Beyond four rigid bodies the couplings are too many to look at, and only each mode's own terms are shown.
    private const int MaxCoupledModes = 24;

    // A complex response shows its real and imaginary parts, which come first.
    private const int ResponseColumns = 2;

    private readonly Utf8JsonWriter json;
    private readonly int maxNumbers;
    private readonly Dictionary<string, int> modes, bodies;

    private TableData(Utf8JsonWriter json, Results design, int maxNumbers)
    {
        (this.json, this.maxNumbers) = (json, maxNumbers);
        modes = Places(design.Bodies.SelectMany(body => body.Modes));
        bodies = Places(design.Bodies.Select(body => body.Name));
    }

    public static void Write(Utf8JsonWriter json, Results design, int maxNumbers)
    {
        var tables = new TableData(json, design, maxNumbers);
        tables.Steady(design.Steady);
        tables.Stiffness(design.Stiffness);
        tables.Radiation(design.Radiation);
        tables.InWaves("excitation", design.Excitation, ResponseColumns, row => ((ExcitationRow)row).Force);
        tables.InWaves("motions", design.Motions, ResponseColumns, row => ((MotionRow)row).Motion);
        tables.InWaves("drift", design.Drift, DriftRow.Columns.Length, modeOf: null);
        tables.Seaway(design.Seaway);
    }

    private static Dictionary<string, int> Places(IEnumerable<string> names)
    {
        var places = new Dictionary<string, int>();
        foreach (string name in names)
        {
            places.TryAdd(name, places.Count);
        }

        return places;
    }

    private void Steady(IReadOnlyList<SteadyRow> rows) => Grid("steady", rows, SteadyRow.Columns.Length,
    [
        GridAxis.Swept("speed", rows, row => ((SteadyRow)row).Speed),
        GridAxis.Listed("body", rows, row => bodies[((SteadyRow)row).Body]),
    ]);

    private void Stiffness(IReadOnlyList<StiffnessRow> all)
    {
        List<StiffnessRow> rows = [.. all.Where(row => Shows(row.Force, row.Motion))];
        Grid("stiffness", rows, StiffnessRow.Columns.Length,
        [
            GridAxis.Swept("speed", rows, row => ((StiffnessRow)row).Speed),
            GridAxis.Listed("pair", rows, row => Pair(((StiffnessRow)row).Force, ((StiffnessRow)row).Motion)),
        ]);
    }

    private void Radiation(IReadOnlyList<RadiationRow> all)
    {
        List<RadiationRow> rows = [.. all.Where(row => Shows(row.Force, row.Motion))];
        Grid("radiation", rows, RadiationRow.Columns.Length,
        [
            GridAxis.Swept("speed", rows, row => ((RadiationRow)row).Speed),
            GridAxis.Swept("omega", rows, row => ((RadiationRow)row).Omega),
            GridAxis.Listed("pair", rows, row => Pair(((RadiationRow)row).Force, ((RadiationRow)row).Motion)),
        ]);
    }

    private void InWaves(string name, IReadOnlyList<WaveRow> rows, int columns, Func<ResultRow, string>? modeOf)
    {
        GridAxis[] wave =
        [
            GridAxis.Swept("speed", rows, row => ((WaveRow)row).Speed),
            GridAxis.Swept("heading", rows, row => ((WaveRow)row).Heading),
            GridAxis.Swept("omega", rows, row => ((WaveRow)row).Omega),
        ];
        Grid(name, rows, columns, modeOf is null ? wave : [.. wave, GridAxis.Listed("mode", rows, row => modes[modeOf(row)])]);
    }

    // Each sea has its own headings, and so its own grid.
    private void Seaway(IReadOnlyList<SeawayRow> all) => json.Objects("seas", all.GroupBy(row => row.Sea), sea =>
    {
        List<SeawayRow> rows = [.. sea];
        Dictionary<string, int> quantities = Places(rows.Select(row => row.Quantity));
        json.WriteString("name", sea.Key);
        json.Strings("quantities", quantities.Keys);
        Grid("grid", rows, SeawayRow.Columns.Length,
        [
            GridAxis.Swept("speed", rows, row => ((SeawayRow)row).Speed),
            GridAxis.Swept("heading", rows, row => ((SeawayRow)row).Heading),
            GridAxis.Listed("quantity", rows, row => quantities[((SeawayRow)row).Quantity]),
        ]);
    });

    private bool Shows(string force, string motion) => modes.Count <= MaxCoupledModes || force == motion;

    private int Pair(string force, string motion) => (modes[force] * modes.Count) + modes[motion];

    private void Grid(string name, IReadOnlyList<ResultRow> rows, int columns, GridAxis[] axes)
    {
        if (rows.Count > 0)
        {
            json.Object(name, () => new ResultGrid(rows, maxNumbers / columns, axes).Write(json, columns));
        }
    }
}
