using System.Collections.Immutable;
using System.Text.Json;
using Havelock.Formats;
using Havelock.Model;

namespace Havelock.Reports;

/// <summary>The natural frequencies and mode shapes of one design, for the page.</summary>
internal static class VibrationData
{
    public static void Write(Utf8JsonWriter json, Results design, bool showsPanels) =>
        json.Objects("vibration", design.Vibration, row =>
    {
        json.Number("mode", row.Mode);
        json.WriteString("direction", row.Direction);
        json.Number("nodes", row.Nodes);
        json.Number("dry", row.DryOmega);
        json.Number("strip", row.StripOmega);
        json.Number("wet", row.WetOmega);
        json.Number("wetError", row.ErrorOf("wet_omega"));
        json.Number("jFactor", row.JFactor);
        foreach (VibrationDetails details in design.VibrationDetails)
        {
            if (details.BeamShapes.FirstOrDefault(
                shape => shape.Mode == row.Mode && shape.Direction == row.Direction) is { } beam)
            {
                json.Singles("stations", Rounded(beam.X));
                json.Singles("dryShape", Rounded(beam.Dry));
                json.Singles("wetShape", Rounded(beam.Wet));
            }

            if (showsPanels && details.PanelShapes.FirstOrDefault(shape => shape.Mode == row.Mode) is { } shell)
            {
                json.Shades("normalDisplacement", [.. shell.Normal]);
            }
        }
    });

    private static float[] Rounded(ImmutableArray<double> values) => [.. values.Select(value => (float)value)];
}
