using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// The waves that leave the bodies, at the nodes of a solver's own quadrature. A row is a node; the columns are a unit
/// motion in each mode, then each incident wave about the fixed bodies.
/// </summary>
/// <param name="Amplitudes">Kochin's function H.</param>
/// <param name="Turning">-i ∂H/∂θ at constant wavenumber; null where the mean moment is not wanted.</param>
/// <param name="Weights">A node carries off its weight × |H|² of wave action in a second.</param>
/// <param name="WavenumbersX">Along x, in rad/m.</param>
/// <param name="WavenumbersY">Along y.</param>
internal sealed record OutgoingWaves(
    ComplexMatrix<double> Amplitudes, ComplexMatrix<double>? Turning, double[] Weights, double[] WavenumbersX,
    double[] WavenumbersY)
{
    /// <summary>The flux of something of which a unit of action carries this much at each node.</summary>
    public QuadraticForm FluxOf(double[] perAction, int modes)
    {
        var weights = new double[Weights.Length];
        for (int node = 0; node < weights.Length; node++)
        {
            weights[node] = Weights[node] * perAction[node];
        }

        return QuadraticForm.Of(Amplitudes, weights, Amplitudes, modes);
    }
}
