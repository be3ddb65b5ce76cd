using Havelock.Numerics;
using Havelock.Tests.Support;

namespace Havelock.Tests.Numerics;

public class GmresTests
{
    private const int Size = 101;

    // With no far couplings the preconditioner is the inverse, and one product is enough.
    [Theory]
    [InlineData(0, 1, true)]
    [InlineData(0.1, 1, false)]
    [InlineData(0.1, 20, true)]
    public void BlockTridiagonalPart_PreconditionsTheWhole(double farCoupling, int maxProducts, bool converges)
    {
        var random = new Random(3);
        int[] groupOf = [.. Enumerable.Range(0, Size).Select(_ => random.Next(6))];
        float[] exact = [.. groupOf.Select(_ => random.NextSingle())], rightSide = new float[Size],
            solution = new float[Size];
        var matrix = new Matrix<float>(Size, Size);
        using var blocks = new BlockTridiagonal();
        blocks.Begin([.. Enumerable.Range(0, Size).GroupBy(index => groupOf[index]).OrderBy(group => group.Key)
            .Select(group => group.ToArray())]);
        for (int column = 0; column < Size; column++)
        {
            for (int row = 0; row < Size; row++)
            {
                double scale = Math.Abs(groupOf[row] - groupOf[column]) <= 1 ? 1 : farCoupling;
                matrix[row, column] = (float)((scale * (random.NextDouble() - 0.5)) + (row == column ? 5 : 0));
                rightSide[row] += matrix[row, column] * exact[column];
            }

            blocks.Enter(column, matrix.Column(column));
        }

        blocks.Factor(default);
        Assert.Equal(converges, Gmres.TryImprove(matrix, rightSide, solution, blocks.Solve, 1e-5, maxProducts));
        Assert.All(solution, (value, index) => Expect.Within(converges ? exact[index] : 0, value, 1e-4));
    }
}
