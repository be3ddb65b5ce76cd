using Havelock.Numerics;
using Havelock.Tests.Support;
using static Havelock.Numerics.ComplexMatrix<float>;

namespace Havelock.Tests.Numerics;

public class BlockGmresTests
{
    private readonly Random random = new(7);

    [Theory]
    [InlineData(BlockGmres.MaxVectors)]
    [InlineData(18)]
    public void BlockGmres_DependentColumns_ConvergesWithOrWithoutRestarts(int maxVectors)
    {
        const int Size = 90, Count = 4;
        var matrix = new ComplexMatrix<float>(random.Noise(Size, Size), random.Noise(Size, Size));
        void Multiply(Matrix<float> input, Matrix<float> output)
        {
            output.Clear();
            Dense.MultiplyAdd(0.08, matrix, OfHalves(input), OfHalves(output));
        }

        Matrix<float> sides = random.Noise(Size, 2 * Count), product = new(Size, 2 * Count);
        OfHalves(sides).ColumnRange(0, 1).CopyTo(OfHalves(sides).ColumnRange(2, 1));
        Matrix<float> solutions = sides.Clone();
        Assert.InRange(BlockGmres.Solve(Multiply, solutions, 1e-5, maxVectors), 0, 1e-5);
        Multiply(solutions, product);
        Assert.All(Enumerable.Range(0, Size * 2 * Count).Select(index => Math.DivRem(index, 2 * Count)), place =>
            Expect.Within(sides[place.Quotient, place.Remainder],
                solutions[place.Quotient, place.Remainder] + product[place.Quotient, place.Remainder], 2e-5));
    }
}
