using System.Text.Json;
using Havelock.Formats;
using Havelock.Model;

namespace Havelock.Reports;

/// <summary>For each identity that the solvers checked: how often, the typical miss, and the worst with its place.</summary>
internal static class CheckSummary
{
    public static void Write(Utf8JsonWriter json, IReadOnlyList<CheckRow> checks) =>
        json.Objects("checks", checks.GroupBy(row => row.Check).OrderBy(group => group.Key, StringComparer.Ordinal), group =>
        {
            List<CheckRow> rows = [.. group];
            rows.Sort((left, right) => left.Residual.CompareTo(right.Residual));
            CheckRow worst = rows[^1];
            json.WriteString("name", group.Key);
            json.Number("count", rows.Count);
            json.Number("median", (rows[(rows.Count - 1) / 2].Residual + rows[rows.Count / 2].Residual) / 2);
            json.Number("worst", worst.Residual);
            json.Number("speed", worst.Speed);
            json.Number("omega", worst.Omega);
            json.Number("heading", worst.Heading);
            json.WriteString("design", worst.Variant.ToString());
            json.WriteString("flag", worst.Flag);
        });
}
