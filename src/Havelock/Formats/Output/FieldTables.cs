using System.Collections.Immutable;
using System.Numerics;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Formats;

/// <summary>
/// Stores pressures and wave patterns as three tables: the list of flows, and the values of each by its number.
/// </summary>
internal static class FieldTables
{
    private const string ListFile = "fields.csv", ElevationFile = "field-elevation.csv", PressureFile = "field-pressure.csv";

    public static void Write(IReadOnlyList<FieldResult> fields, Func<string, TextWriter> create)
    {
        if (fields.Count == 0)
        {
            return;
        }

        using TextWriter listText = create(ListFile), elevationText = create(ElevationFile), pressureText = create(PressureFile);
        CsvWriter list = new(listText), elevation = new(elevationText), pressure = new(pressureText);
        var variants = new VariantColumns(fields[0].Variant);
        list.Row([.. variants.Names, "field", "kind", "speed", "omega", "heading", "mode", "from_x", "to_x", "count_x", "from_y",
            "to_y", "count_y"]);
        elevation.Row("field", "x", "y", "re", "im");
        pressure.Row("field", "panel", "re", "im");
        foreach ((int index, FieldResult flow) in fields.Index())
        {
            SurfaceGrid grid = flow.Grid;
            variants.Write(list, flow.Variant);
            list.Cell(index + 1).Cell(flow.Kind).Cell(flow.Speed).Cell(flow.Omega).Cell(flow.Heading).Cell(flow.Mode)
                .Cell(grid.FromX).Cell(grid.ToX).Cell(grid.CountX).Cell(grid.FromY).Cell(grid.ToY).Cell(grid.CountY).EndRow();
            foreach ((Vector3D point, Complex value) in grid.Points().Zip(flow.Elevation))
            {
                EndWith(elevation.Cell(index + 1).Cell(point.X).Cell(point.Y), value);
            }

            foreach ((int panel, Complex value) in flow.Pressure.Index())
            {
                EndWith(pressure.Cell(index + 1).Cell(panel + 1), value);
            }
        }
    }

    public static List<FieldResult> Read(Func<string, string?> open)
    {
        if (open(ListFile) is not { } list)
        {
            return [];
        }

        ILookup<double, Complex> ValuesIn(string name) => StoredRow
            .ReadAll(
                open(name) ?? "field", name, row => (Field: row.Number("field"), Re: row.Optional("re"), Im: row.Optional("im")))
            .ToLookup(row => row.Field, row => new Complex(row.Re ?? double.NaN, row.Im ?? double.NaN));

        ILookup<double, Complex> elevations = ValuesIn(ElevationFile), pressures = ValuesIn(PressureFile);
        return StoredRow.ReadAll(list, ListFile, row =>
        {
            var grid = new SurfaceGrid(
                row.Number("from_x"), row.Number("to_x"), (int)row.Number("count_x"),
                row.Number("from_y"), row.Number("to_y"), (int)row.Number("count_y"));
            ImmutableArray<Complex> elevation = [.. elevations[row.Number("field")]];
            if (elevation.Length != (long)grid.CountX * grid.CountY)
            {
                throw row.Damage($"{ElevationFile} does not fill this field's grid");
            }

            return new FieldResult(row.String("kind"), row.Number("speed"), grid, elevation, [.. pressures[row.Number("field")]])
            {
                Variant = row.Variant,
                Omega = row.Optional("omega"),
                Heading = row.Optional("heading"),
                Mode = row.String("mode") is { Length: > 0 } mode ? mode : null,
            };
        });
    }

    private static void EndWith(CsvWriter csv, Complex value)
    {
        bool exists = Complex.IsFinite(value);
        csv.Cell(exists ? value.Real : null).Cell(exists ? value.Imaginary : null).EndRow();
    }
}
