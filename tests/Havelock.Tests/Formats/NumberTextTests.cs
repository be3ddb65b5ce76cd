using System.Globalization;
using CsCheck;
using Havelock.Formats;

namespace Havelock.Tests.Formats;

public class NumberTextTests
{
    [Fact]
    public void TryParse_AgreesWithTheRuntimeToTheLastBit() => Gen.String[Gen.Char["-.00123456789"], 0, 18].Sample(
        word =>
        {
            bool isNumber =
                double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double expected);
            Assert.Equal(isNumber, NumberText.TryParse(word, out double value));
            Assert.True(!isNumber || BitConverter.DoubleToInt64Bits(expected) == BitConverter.DoubleToInt64Bits(value));
        },
        seed: "0000000000b1",
        iter: 20_000,
        threads: 1);
}
