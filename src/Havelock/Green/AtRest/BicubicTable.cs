using System.Runtime.CompilerServices;
using Havelock.Numerics;

namespace Havelock.Green;

/// <summary>
/// A smooth function of a horizontal and a vertical distance, as one bicubic a cell of two <see cref="LogAxis"/>.
/// The cubics are Hermite's, with slopes from sixth-order differences, so the function's values are all that is needed.
/// </summary>
internal sealed class BicubicTable
{
    public const int CellSize = 16;

    private const int Stencil = LogAxis.MinNodes;

    /// <param name="horizontal">The axis along a row.</param>
    /// <param name="vertical">The axis from row to row.</param>
    /// <param name="values">At the nodes, row after row.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public BicubicTable(LogAxis horizontal, LogAxis vertical, double[] values)
    {
        Vertical = vertical;
        int width = horizontal.Count, height = vertical.Count;
        double[] alongU = Slopes(values, width, 1), alongV = Slopes(values, height, width), mixed = Slopes(alongU, height, width);
        Coefficients = GC.AllocateUninitializedArray<float>(width * (height - 1) * CellSize);
        for (int node = 0; node < width * (height - 1); node++)
        {
            int right = node % width == width - 1 ? 0 : 1, above = node + width;
            Cubic low = Cubic.Through(values[node], values[node + right], alongU[node], alongU[node + right]);
            Cubic high = Cubic.Through(values[above], values[above + right], alongU[above], alongU[above + right]);
            Cubic lowSlope = Cubic.Through(alongV[node], alongV[node + right], mixed[node], mixed[node + right]);
            Cubic highSlope = Cubic.Through(alongV[above], alongV[above + right], mixed[above], mixed[above + right]);
            Span<float> cell = Coefficients.AsSpan(node * CellSize, CellSize);
            Cubic.Through(low.C0, high.C0, lowSlope.C0, highSlope.C0).CopyTo(cell);
            Cubic.Through(low.C1, high.C1, lowSlope.C1, highSlope.C1).CopyTo(cell[4..]);
            Cubic.Through(low.C2, high.C2, lowSlope.C2, highSlope.C2).CopyTo(cell[8..]);
            Cubic.Through(low.C3, high.C3, lowSlope.C3, highSlope.C3).CopyTo(cell[12..]);
        }
    }

    public LogAxis Vertical { get; }

    /// <summary>
    /// Cell after cell, numbered as their first nodes. Entry 4m + n of a cell multiplies uᵐvⁿ, with u horizontal.
    /// </summary>
    public float[] Coefficients { get; }

    /// <summary>Sixty times the weights of the first derivative at each of the first four of seven nodes.</summary>
    private static ReadOnlySpan<double> Weights =>
    [
        -147, 360, -450, 400, -225, 72, -10,
        -10, -77, 150, -100, 50, -15, 2,
        2, -24, -35, 80, -30, 8, -1,
        -1, 9, -45, 0, 45, -9, 1,
    ];

    /// <summary>The derivative per node along lines of count nodes that lie stride apart.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] Slopes(double[] values, int count, int stride)
    {
        const int Middle = Stencil / 2;
        double[] slopes = GC.AllocateUninitializedArray<double>(values.Length);
        for (int start = 0; start < values.Length; start += count * stride)
        {
            for (int place = 0; place < count; place++)
            {
                // The far end is the near end seen backwards.
                int direction = place > count - 1 - Middle ? -1 : 1, step = direction * stride;
                int fromEnd = Math.Min(Math.Min(place, count - 1 - place), Middle);
                ReadOnlySpan<double> weights = Weights.Slice(fromEnd * Stencil, Stencil);
                for (int node = start + (place * stride), end = node + stride; node < end; node++)
                {
                    double sum = 0;
                    for (int k = 0; k < Stencil; k++)
                    {
                        sum += weights[k] * values[node + ((k - fromEnd) * step)];
                    }

                    slopes[node] = sum * direction * (1.0 / 60);
                }
            }
        }

        return slopes;
    }
}
