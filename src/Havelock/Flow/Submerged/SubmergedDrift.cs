using System.Collections.Immutable;
using System.Numerics;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// The mean load of a wave on a submerged body, from the momentum that the unsteady waves carry away (Maruo 1960). It holds
/// in following and overtaken waves too, since each wave counts with the sign of its frequency as seen from the shore.
/// </summary>
/// <remarks>
/// At speed the steady flow changes at second order as well. That alters the Kelvin waves' resistance, and gives a Munk moment
/// in yaw (Grue and Palm 1993). Neither follows from a linear solution, so the first is left out and the yaw moment is withheld.
/// </remarks>
internal sealed class SubmergedDrift(
    SubmergedOscillation flow, RadiatedWaves waves, ComplexMatrix<double> kochinColumns, double calmResistance)
{
    private const int Modes = HalfBody.Modes;

    // The part that is left out is worth a notice above this share of the added resistance and of ρg × the body's size.
    private const double MaxNeglectedShare = 0.2, MinNoticedResistance = 1e-4;

    private static readonly Notice NoYawMoment = new(
        "no-yaw-drift",
        "The mean yaw moment on a submerged body at speed is left empty, except in head and following seas on a symmetric " +
        "body: it depends on the second-order steady flow, which linear theory does not give. At rest it is complete.");

    private ReducedBody Body => flow.Body;

    public MeanLoad Of(int wave, Complex[] motion)
    {
        IncidentWave incident = flow.Waves[wave];
        ComplexMatrix<double> sinks = SubmergedOscillation.Combined(flow.Sinks, motion, wave);
        ComplexMatrix<double> kochin = SubmergedOscillation.Combined(kochinColumns, motion, wave);
        Complex forward = SubmergedChecks.Interference(sinks, flow.Incident.ColumnRange(wave, 1));
        double half = Body.Water.Density / 2, taken = forward.Imaginary, k = incident.Wavenumber;
        double resistance = half * (waves.Product(kochin, kochin, waves.Alphas) - (k * incident.Cos * taken));
        double side = half * ((k * incident.Sin * taken) - waves.SidewaysProduct(kochin, kochin));

        // About the lattice's y = 0, whence the resistance has a lever.
        double? moment = IsSymmetric(sinks) && incident.Sin == 0 ? 0
            : flow.Surface.Speed == 0 ? YawMoment(incident, sinks, kochin)
            : null;
        moment += (Body.Lattice.Origin.Y - Body.Half.Reference.Y) * resistance;

        // Bessho's balance RU = W - D: the work on the water against that of towing and of forcing the motion.
        double shoreOmega = flow.Surface.Sigma(k * incident.Cos), towing = resistance * flow.Surface.Speed;
        double work = half * (waves.Product(kochin, kochin, waves.Sigmas) - (shoreOmega * taken));
        (double forcing, double forcingScale) = ForcingPower(wave, motion);
        double scale = forcingScale + (half * Math.Abs(flow.Surface.Omega) * forward.Magnitude)
            + Math.Abs(work) + Math.Abs(towing);
        ImmutableArray<Notice> notices = moment is null ? [NoYawMoment] : [];
        Notice? neglected = NeglectedKelvinWaves(incident, motion[RigidMode.Heave].Magnitude, resistance);
        return new MeanLoad(resistance, side, moment)
        {
            Checks = [new Check("energy_balance", SubmergedChecks.Share(towing - work + forcing, scale), incident.Heading)],
            Notices = neglected is null ? notices : notices.Add(neglected),
        };
    }

    private bool IsSymmetric(ComplexMatrix<double> sinks)
    {
        ComplexMatrix<double> last = Body.Blocks[^1].RowsOf(sinks);
        return Body.Half.PlaneY is not null
            && SubmergedChecks.Interference(last, last).Real <= 1e-12 * SubmergedChecks.Interference(sinks, sinks).Real;
    }

    // Newman's (1967) flux of angular momentum. The derivative of H with direction is H of the sinks times their levers.
    private double YawMoment(IncidentWave incident, ComplexMatrix<double> sinks, ComplexMatrix<double> kochin)
    {
        ComplexMatrix<double> timesX = new(Body.Rank, 1), timesY = new(Body.Rank, 1);
        Complex taken = 0;
        foreach (ReducedBlock block in Body.Blocks)
        {
            for (int index = block.First; index < block.First + block.Rank; index++)
            {
                Vector3D point = Body.Points[index];
                timesX[index, 0] = (point.X - Body.Half.Reference.X) * sinks[index, 0];
                timesY[index, 0] = (point.Y - Body.Lattice.Origin.Y) * sinks[index, 0];
                var opposite = (Parity)(-(int)block.Parity);
                taken += incident.Sin * Complex.Conjugate(timesX[index, 0]) * Body.Incident(incident, point, block.Parity);
                taken -= incident.Cos * Complex.Conjugate(timesY[index, 0]) * Body.Incident(incident, point, opposite);
            }
        }

        double carried = waves.SidewaysProduct(kochin, waves.Kochin(timesX))
            - waves.Product(kochin, waves.Kochin(timesY, flipped: true), waves.Alphas);
        return Body.Water.Density / 2 * ((incident.Wavenumber * taken.Imaginary) - carried);
    }

    // The mean power that keeps the motion up against the water's forces, and the size of the terms that make it.
    private (double Power, double Scale) ForcingPower(int wave, Complex[] motion)
    {
        Complex[] excitation = flow.Excitation(wave);
        Vector3D steadyMoment = Body.Water.Density * flow.Calm.Basis.Moment;
        double power = 0, scale = 0;
        for (int i = 0; i < Modes; i++)
        {
            Complex force = -excitation[i];
            double size = excitation[i].Magnitude;
            for (int j = 0; j < Modes; j++)
            {
                // Two rotations out of phase turn the body on about the third axis, and the steady moment works on that.
                double turning = i < 3 || j < 3 ? 0 : Vector3D.Unit(i - 3).Cross(Vector3D.Unit(j - 3)).Dot(steadyMoment) / 2;
                Complex term = (flow.Impedance(i, j) + turning) * motion[j];
                (force, size) = (force + term, size + term.Magnitude);
            }

            (power, scale) = (power + (Complex.Conjugate(motion[i]) * force).Imaginary, scale + (motion[i].Magnitude * size));
        }

        return (flow.Surface.Omega / 2 * power, Math.Abs(flow.Surface.Omega) / 2 * scale);
    }

    // The Kelvin waves' resistance grows as exp(2gz/U²) or faster, so a slow heave ξ raises its mean by about (gξ/U²)² of itself.
    // Half of that is in the waves' swelling and fading, which is unsteady and counted. The rest is in their mean height.
    private Notice? NeglectedKelvinWaves(IncidentWave incident, double heave, double resistance)
    {
        double speed = flow.Surface.Speed, slope = Body.Water.Gravity * heave / (speed * speed);
        double neglected = speed == 0 ? 0 : calmResistance * slope * slope / 2;
        double least = MinNoticedResistance * Body.Water.Density * Body.Water.Gravity * Body.BodyDepth.Size;
        double allowed = Math.Max(MaxNeglectedShare * Math.Abs(resistance), least);
        return neglected <= allowed ? null : new Notice("drift-steady-waves", Text.Invariant(
            $"The added resistance at {speed:G4} m/s in waves of {incident.Omega:G4} rad/s is {resistance:G3} N/m², but leaves " +
            $"out roughly {neglected:G2} N/m² (limit {MaxNeglectedShare:0%} of it): heave also changes the body's steady " +
            $"waves, which linear theory does not give. Take the added resistance as rough in the rows flagged " +
            $"drift-steady-waves. Forces and motions are not affected."), neglected);
    }
}
