using Havelock.Model;

namespace Havelock.Tests.Analysis;

public class PairRowsTests
{
    [Theory]
    [InlineData(3, true)]
    [InlineData(PairRows.MaxModesKept + 1, false)]
    public void Rows_JoinedAndSplitByDesign_KeepTheirOrder(int modes, bool areKept)
    {
        Variant shallow = new() { Draught = 1 }, deep = new() { Draught = 2 };
        Func<int, int, RadiationRow> Matrix(Variant variant, double omega) =>
            (force, motion) => new RadiationRow { Variant = variant, Omega = omega, Values = [force, motion] };
        Results Design(Variant variant) => PairRows.Holding(modes, [Matrix(variant, 1), Matrix(variant, 2)]);

        IReadOnlyList<RadiationRow> rows = Results.Concatenate([Design(shallow), Design(deep)]).Of(deep).Radiation;

        RadiationRow row = rows[(modes * modes) + (2 * modes) + 1];
        Assert.Equal(2 * modes * modes, rows.Count);
        Assert.Equal((deep, 2.0, 2.0, 1.0), (row.Variant, row.Omega, row.AddedMass.Value, row.Damping.Value));
        Assert.Equal(areKept, rows is RadiationRow[]);
    }
}
