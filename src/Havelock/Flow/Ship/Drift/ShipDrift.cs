using System.Numerics;
using Havelock.Model;
using Havelock.Numerics;
using Havelock.Theory;

namespace Havelock.Flow;

/// <summary>
/// The mean load of a regular wave on a ship: the momentum that the waves carry away (Maruo 1960), and in short waves
/// that of reflection from the waterline.
/// </summary>
internal sealed class ShipDrift(
    FlowProblem problem, DoubleBodyFlow stream, Vector3D reference, FlowPoint point, ShipOscillation flow)
{
    // A slender hull's steady disturbance is its mean section ∇/L over the distance and the length, in order of size.
    private const double FaintDisturbance = 0.05, MinStripOverLength = 0.06;

    // Wavelengths over the ship's length. Below the first the grid resolves nothing; from the second it is used alone.
    private const double Unresolved = 0.15, Resolved = 0.25;

    private const int DirectionsPerQuadrant = 48;

    // Lateral motion below this share of the wave's amplitude is rounding.
    private const double NoMotion = 1e-8;

    private ShipWaterline Waterline => stream.Grid.Waterline;

    private Water Water => problem.Water;

    // The far field's strip reaches to where that disturbance is faint, but not into the beach. It is wider still where
    // the beach lies far out, as in following seas, whose small forces feel the disturbance's tail.
    private double StripWidth => Math.Clamp(
        Waterline.Length * Math.Max(stream.Volume / Math.Pow(Waterline.Length, 3) / FaintDisturbance, MinStripOverLength),
        flow.Beach.Start / 5,
        flow.Beach.Start);

    public MeanLoad Of(int waveIndex, Complex[] motions)
    {
        IncidentWave wave = point.Waves[waveIndex];
        double length = wave.Length / Waterline.Length, reflected = ReflectedShare(wave);
        if (length <= Unresolved && reflected < 1)
        {
            return new MeanLoad(null, null, null) { Notices = [ShipNotices.NoDriftFromAstern(length, Unresolved)] };
        }

        bool mirrored = IsMirrored(wave, motions);
        List<Notice> notices = mirrored || point.Speed == 0 ? [] : [ShipNotices.MeanYawMoment(Unresolved)];
        (Vector3D force, double? moment) =
            length > Unresolved ? FarField(wave, flow.Combine(waveIndex, motions), motions, mirrored) : default;
        if (length < 1 && reflected > 0)
        {
            // The grid loses short waves, so the far field falls short of reflection. It is raised to it, and then gives way.
            Vector3D wall = Reflection(wave, notices);
            double shortfall = Math.Clamp(wall.X - force.X, Math.Min(wall.X, 0), Math.Max(wall.X, 0));
            force += reflected * Interpolation.Fade((2 * length) - 1) * shortfall * Vector3D.UnitX;
            force += reflected * Interpolation.Fade((length - Unresolved) / (Resolved - Unresolved)) * (wall - force);
        }

        (force, moment) = mirrored ? (force with { Y = 0 }, 0) : (force, moment);
        return new MeanLoad(0 - force.X, force.Y, moment + (Waterline.Middle - reference).Cross(force).Z)
        {
            Notices = [.. notices],
        };
    }

    private bool IsMirrored(IncidentWave wave, Complex[] motions) => problem.Surface.PortStarboard.Order == 2 && wave.Sin == 0
        && motions[RigidMode.Sway].Magnitude < NoMotion
        && Waterline.Length * (motions[RigidMode.Roll].Magnitude + motions[RigidMode.Yaw].Magnitude) < NoMotion;

    // Reflection from the side that faces the wave ends where the ship outruns the wave's energy, at 2ω₀U cos β = g.
    private double ReflectedShare(IncidentWave wave) =>
        Interpolation.Fade((4 * wave.Omega * point.Speed * wave.Cos / Water.Gravity) - 1);

    private Vector3D Reflection(IncidentWave wave, List<Notice> notices)
    {
        Waterline wall = Waterline.AsWall();
        ShortWaveLoad? bessho = null;
        if (problem.ShortWaveFormula == ShortWaveFormula.Bessho
            && (bessho = wall.BesshoLoad(wave.Heading, wave.Omega, point.Speed, Water.Density, Water.Gravity)) is null)
        {
            notices.Add(ShipNotices.NoBesshoRoot(wave.Heading));
        }

        ShortWaveLoad load = bessho ?? wall.FaltinsenLoad(wave.Heading, wave.Omega, point.Speed, Water.Density, Water.Gravity);
        return new Vector3D(-load.Resistance, load.SideForce, 0);
    }

    // Wave action is conserved, so the incident wave loses what the outgoing ones and the ship's dampers gain. A unit of
    // action carries the momentum k, and that makes the force. The sign of σ takes care of overtaken waves.
    // The moment is about the middle of the waterline.
    private (Vector3D Force, double? Moment) FarField(IncidentWave wave, ShipResponse total, Complex[] motions, bool mirrored)
    {
        ShipKochin WithCarried(ShipDisturbance part) =>
            new(stream, flow.AddCarried(motions, part), point.Speed, Water.Gravity, StripWidth);

        var kochin = new RadiatedKochin(WithCarried, total.Flow, point, Water.Gravity);
        double action = total.Forces.Zip(motions, (load, motion) => (load * Complex.Conjugate(motion)).Imaginary / 2).Sum();
        (Vector3D force, double moment) = (default, 0);
        foreach ((double direction, double sigma, double weight) in OutgoingWaves(mirrored))
        {
            double k = sigma * sigma / Water.Gravity, share = kochin.Resolved(k);
            if (share > 0)
            {
                (Complex value, Complex slope) = kochin.At(k, direction, sigma);
                double density = Water.Density / (8 * Math.PI) * Math.Sign(sigma) * k * share * weight;
                double outgoing = density * value.Magnitude * value.Magnitude;
                action += outgoing;
                force -= outgoing * k * new Vector3D(Math.Cos(direction), Math.Sin(direction), 0);
                moment += density * (Complex.Conjugate(value) * slope).Imaginary;
            }
        }

        // The incident wave loses angular momentum by interfering with the waves scattered nearly along it (Newman 1967).
        var incident = new Vector3D(wave.Wavenumber * wave.Cos, wave.Wavenumber * wave.Sin, 0);
        Complex scale =
            Complex.FromPolarCoordinates(Water.Density * Water.Gravity / (2 * wave.Omega), incident.Dot(Waterline.Middle));
        Complex ahead = kochin.At(wave.Wavenumber, double.DegreesToRadians(wave.Heading), wave.Omega).Slope;
        return (force + (action * incident), moment + (scale * ahead).Imaginary);
    }

    // Each direction θ with real Δ = √(1 - 4τ cos θ) has the two waves σ = 2ω/(1 ± Δ). The weight holds dθ/Δ.
    private IEnumerable<(double Direction, double Sigma, double Weight)> OutgoingWaves(bool mirrored)
    {
        double tau = Math.Abs(point.Omega) * point.Speed / Water.Gravity, cutOff = Math.Acos(Math.Min(1, 1 / (4 * tau)));
        GaussRule rule = GaussRule.Of(DirectionsPerQuadrant);
        for (int node = 0; node < 2 * rule.Count; node++)
        {
            // Nodes crowd towards the cut-off, where Δ vanishes like a square root.
            double u = rule.Nodes[node / 2], span = (Math.PI / 2) - cutOff;
            (double angle, double step) =
                node % 2 == 0 ? (cutOff + (span * u * u), 2 * span * u) : (Math.PI / 2 * (1 + u), Math.PI / 2);
            double root = Math.Sqrt(1 - (4 * tau * Math.Cos(angle)));
            double weight = (mirrored ? 2 : 1) * step * rule.Weights[node / 2] / root;
            double direction = point.Omega < 0 ? Math.PI - angle : angle;
            for (int side = 1; side >= (mirrored ? 1 : -1); side -= 2)
            {
                yield return (side * direction, 2 * point.Omega / (1 + root), weight);
                if (point.Speed > 0)
                {
                    yield return (side * direction, Water.Gravity * (1 + root) / (2 * point.Speed * Math.Cos(direction)), weight);
                }
            }
        }
    }
}
