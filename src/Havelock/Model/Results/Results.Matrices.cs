namespace Havelock.Model;

// The tables of coefficients, as matrices.
public sealed partial record Results
{
    /// <summary>The names of the modes in the order of the matrices: body after body, the six rigid ones first.</summary>
    public IReadOnlyList<string> Modes => [.. Bodies.SelectMany(body => body.Modes).Distinct()];

    /// <summary>A, at a speed in m/s and a frequency in rad/s, each to within 0.1 %. Null if some entry is empty.</summary>
    /// <exception cref="InputException">The results hold several designs, or no such speed or frequency.</exception>
    public ModeMatrix? AddedMassAt(double speed, double omega) => MatrixOf(RadiationAt(speed, omega), row => row.AddedMass);

    /// <summary>B, at a speed in m/s and a frequency in rad/s, each to within 0.1 %. Null if some entry is empty.</summary>
    /// <exception cref="InputException">The results hold several designs, or no such speed or frequency.</exception>
    public ModeMatrix? DampingAt(double speed, double omega) => MatrixOf(RadiationAt(speed, omega), row => row.Damping);

    /// <summary>
    /// C, of buoyancy, weight and speed together, at a speed in m/s to within 0.1 %. Null if some entry is empty.
    /// </summary>
    /// <exception cref="InputException">The results hold several designs, or no such speed.</exception>
    public ModeMatrix? StiffnessAt(double speed) =>
        MatrixOf(Nearest(Stiffness, row => row.Speed, speed, nameof(speed), "m/s"), row => row.Hydrostatic + row.Flow);

    private List<RadiationRow> RadiationAt(double speed, double omega)
    {
        List<RadiationRow> atSpeed = Nearest(Radiation, row => row.Speed, speed, nameof(speed), "m/s");
        return Nearest(atSpeed, row => row.Omega, omega, nameof(omega), "rad/s");
    }

    private List<TRow> Nearest<TRow>(IReadOnlyList<TRow> rows, Func<TRow, double> key, double wanted, string name, string unit)
    {
        if (Variants.Count > 1)
        {
            throw new InputException($"The results hold several designs. Choose one with {nameof(Results)}.{nameof(Of)}.");
        }

        double stored = Sweep.Match([.. rows.Select(key).Distinct()], wanted, name, unit);
        return [.. rows.Where(row => key(row) == stored)];
    }

    private static ModeMatrix? MatrixOf<TRow>(List<TRow> rows, Func<TRow, double?> value)
    {
        int size = (int)Math.Round(Math.Sqrt(rows.Count));
        return rows.Exists(row => value(row) is null)
            ? null
            : ModeMatrix.Of(size, (force, motion) => value(rows[(force * size) + motion]).GetValueOrDefault());
    }
}
