using System.Collections.Immutable;
using System.Numerics;
using System.Runtime.CompilerServices;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// Gathers a submerged body's far field. It holds in following and overtaken waves too, since each wave counts with the
/// sign of its own frequency.
/// </summary>
/// <remarks>See docs/theory.md, "Mean loads from the far field".</remarks>
internal static class SubmergedFarField
{
    private const int Modes = HalfBody.Modes;

    /// <param name="flow">The oscillation.</param>
    /// <param name="waves">The waves that can radiate.</param>
    /// <param name="kochin">H on them, for each of the flow's columns.</param>
    /// <param name="calmResistance">In newtons.</param>
    public static SubmergedDrift Of(
        SubmergedOscillation flow, RadiatedWaves waves, ComplexMatrix<double> kochin, double calmResistance)
    {
        ReducedBody body = flow.Body;
        bool isAtRest = flow.Surface.Speed == 0;

        // Each α has a wave to port and one to starboard.
        double[] weights = Array.ConvertAll(waves.Weights, weight => body.Water.Density / 4 * weight);
        double[] alphas = [.. waves.Alphas, .. waves.Alphas];
        double[] betas = [.. waves.Betas, .. Array.ConvertAll(waves.Betas, beta => -beta)];
        var outgoing = new OutgoingWaves(
            BothSides(kochin), isAtRest ? Turning(flow, waves, alphas, betas) : null, [.. weights, .. weights], alphas, betas);
        ImmutableArray<Interference> interferences = [.. flow.Waves.Select((wave, index) => new Interference(
            wave,
            Losses(flow, index, flow.Meeting.ColumnRange(index, 1)),
            isAtRest ? Losses(flow, index, IncidentTimesLever(body, wave)) : []))];
        for (int wave = 0; wave < flow.Products.Length; wave++)
        {
            AddScatteredBySurface(flow.Products[wave].Kochin(waves), wave, outgoing, interferences[wave].Action);
        }

        // Two rotations out of phase turn the body on about the third axis, and the steady moment works on that.
        Vector3D steadyMoment = body.Water.Density * flow.Calm.Basis.Moment;
        double TurningMoment(int i, int j) =>
            i < 3 || j < 3 ? 0 : Vector3D.Unit(i - 3).Cross(Vector3D.Unit(j - 3)).Dot(steadyMoment) / 2;

        return new SubmergedDrift(new FarField(outgoing, interferences, flow.Surface.Omega, balancedShare: 0), body.Water)
        {
            Speed = flow.Surface.Speed,
            Omega = flow.Surface.Omega,
            Energy = outgoing.FluxOf([.. waves.Sigmas, .. waves.Sigmas], Modes),
            Impedance = SquareArray.Of(Modes, (i, j) => flow.Impedance(i, j) + TurningMoment(i, j)),
            CalmResistance = calmResistance,
            ScattersWaves = flow.Calm.ScattersWaves,
            Size = body.BodyDepth.Size,
            IsSymmetric = body.Half.PlaneY is not null,
            Lever = body.Lattice.Origin.Y - body.Half.Reference.Y,
        };
    }

    // The steady flow scatters the wave too. That takes no work, so what it adds to the outgoing action the wave must lose.
    private static void AddScatteredBySurface(ComplexMatrix<double> scattered, int wave, OutgoingWaves outgoing, Complex[] losses)
    {
        ComplexMatrix<double> amplitudes = outgoing.Amplitudes;
        for (int node = 0; node < scattered.Rows; node++)
        {
            Complex added = scattered[node, 0], lost = new Complex(0, outgoing.Weights[node]) * Complex.Conjugate(added);
            for (int mode = 0; mode < Modes; mode++)
            {
                losses[mode] += 2 * lost * amplitudes[node, mode];
            }

            losses[Modes] += lost * ((2 * amplitudes[node, Modes + wave]) + added);
            amplitudes[node, Modes + wave] += added;
        }
    }

    // H(±β) = C ± iS.
    [MethodImpl(Simd.Kernel)]
    private static ComplexMatrix<double> BothSides(ComplexMatrix<double> parts)
    {
        int count = parts.Rows / 2;
        var sides = new ComplexMatrix<double>(parts.Rows, parts.Columns);
        for (int column = 0; count > 0 && column < parts.Columns; column++)
        {
            Span<double> real = parts.Real.Column(column), imaginary = parts.Imaginary.Column(column);
            Span<double> sideReal = sides.Real.Column(column), sideImaginary = sides.Imaginary.Column(column);
            for (int cosine = 0, sine = count; cosine < count; cosine++, sine++)
            {
                sideReal[cosine] = real[cosine] - imaginary[sine];
                sideReal[sine] = real[cosine] + imaginary[sine];
                sideImaginary[cosine] = imaginary[cosine] + real[sine];
                sideImaginary[sine] = imaginary[cosine] - real[sine];
            }
        }

        return sides;
    }

    // -i ∂H/∂θ is H of the sinks times αy - βx.
    private static ComplexMatrix<double> Turning(SubmergedOscillation flow, RadiatedWaves waves, double[] alphas, double[] betas)
    {
        ReducedBody body = flow.Body;
        ComplexMatrix<double> timesX = new(body.Rank, flow.Sinks.Columns), timesY = new(body.Rank, flow.Sinks.Columns);
        for (int column = 0; column < flow.Sinks.Columns; column++)
        {
            for (int sink = 0; sink < body.Rank; sink++)
            {
                Vector3D lever = LeverOf(body, sink);
                timesX[sink, column] = lever.X * flow.Sinks[sink, column];
                timesY[sink, column] = lever.Y * flow.Sinks[sink, column];
            }
        }

        ComplexMatrix<double> alongX = BothSides(waves.Kochin(timesX));
        ComplexMatrix<double> turning = BothSides(waves.Kochin(timesY, flipped: true));
        for (int column = 0; column < turning.Columns; column++)
        {
            for (int node = 0; node < turning.Rows; node++)
            {
                turning[node, column] = (alphas[node] * turning[node, column]) - (betas[node] * alongX[node, column]);
            }
        }

        return turning;
    }

    // The incident potential on the skeleton times its angular momentum per unit of action, k(x sin β - y cos β).
    private static ComplexMatrix<double> IncidentTimesLever(ReducedBody body, IncidentWave wave)
    {
        var values = new ComplexMatrix<double>(body.Rank, 1);
        foreach (ReducedBlock block in body.Blocks)
        {
            for (int sink = block.First; sink < block.First + block.Rank; sink++)
            {
                Vector3D lever = LeverOf(body, sink);
                values[sink, 0] = wave.Wavenumber * (
                    (wave.Sin * lever.X * body.Incident(wave, body.Points[sink], block.Parity))
                    - (wave.Cos * lever.Y * body.Incident(wave, body.Points[sink], block.Parity.Opposite())));
            }
        }

        return values;
    }

    // From the reference point's x and the lattice's y = 0.
    private static Vector3D LeverOf(ReducedBody body, int sink) =>
        body.Points[sink] - new Vector3D(body.Half.Reference.X, body.Lattice.Origin.Y, 0);

    // The terms of (ρ/2) Im Σ conj(b) φ, for the sinks b of each mode and of one wave.
    private static Complex[] Losses(SubmergedOscillation flow, int wave, ComplexMatrix<double> potential)
    {
        var terms = new Complex[Modes + 1];
        for (int term = 0; term <= Modes; term++)
        {
            ComplexMatrix<double> sinks = flow.Sinks.ColumnRange(term < Modes ? term : Modes + wave, 1);
            terms[term] = -flow.Body.Water.Density / 2 * Complex.Conjugate(SubmergedChecks.Interference(sinks, potential));
        }

        return terms;
    }
}
