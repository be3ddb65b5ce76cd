using Havelock.Geometry;
using Havelock.Numerics;

namespace Havelock.Tests.Flow;

/// <summary>
/// Wigley's hull of length 1 and draught 1/16, in 50 × 16 panels a side, with upright sides and no deck.
/// </summary>
internal static class ParabolicHull
{
    public const double Freeboard = 0.04;

    private const int Stations = 50, WettedRows = 10, DryRows = 6;

    /// <param name="beam">Of each hull.</param>
    /// <param name="spacing">Between a catamaran's centreplanes; 0 for one hull.</param>
    /// <param name="hasFreeboard">False to end at the waterline.</param>
    public static Mesh Panels(double beam = 0.1, double spacing = 0, bool hasFreeboard = true)
    {
        var builder = new MeshBuilder(1e-9);
        foreach (double middle in spacing == 0 ? [0.0] : new[] { spacing / 2, -spacing / 2 })
        {
            Vector3D At(int station, int row, int side)
            {
                double even = (2.0 * station / Stations) - 1, x = (even + double.SinPi(even / 2)) / 4;
                double depth = Math.Max(0, 1 - ((double)row / WettedRows));
                double z = row > WettedRows ? Freeboard * (row - WettedRows) / DryRows : -depth / 16;
                return new Vector3D(x, middle + (side * beam / 2 * (1 - (4 * x * x)) * (1 - (depth * depth))), z);
            }

            for (int station = 0; station < Stations; station++)
            {
                for (int row = 0; row < WettedRows + (hasFreeboard ? DryRows : 0); row++)
                {
                    int next = station + 1, above = row + 1;
                    builder.Add(At(station, row, 1), At(station, above, 1), At(next, above, 1), At(next, row, 1));
                    builder.Add(At(station, row, -1), At(next, row, -1), At(next, above, -1), At(station, above, -1));
                }
            }
        }

        return builder.ToMesh();
    }
}
