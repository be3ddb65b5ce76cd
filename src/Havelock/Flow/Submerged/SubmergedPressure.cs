using System.Numerics;
using Havelock.Geometry;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// The pressure on a submerged body's panels as they move with it, by Bernoulli's equation in the body's axes:
/// p = -ρ(∂Φ/∂t - v·∇Φ + |∇Φ|²/2), where v is the hull's own velocity. It differentiates the panel solution, so it is less
/// accurate than the loads, which do not use it.
/// </summary>
internal sealed class SubmergedPressure(WettedSurface surface, ReducedBody body)
{
    private const int Modes = HalfBody.Modes;

    private readonly HullGradient gradient = new(surface.Meshes[0], surface.Panels);

    public Complex[] Steady(BasisFlow flow)
    {
        Vector3D[] stream = RelativeStream(flow);
        return Array.ConvertAll(
            stream, velocity => (Complex)(body.Water.Density / 2 * ((flow.Speed * flow.Speed) - velocity.LengthSquared)));
    }

    public Complex[] Unsteady(SubmergedOscillation flow, int? wave, Complex[] motion)
    {
        BasisFlow basis = flow.Calm.Basis;
        Complex rate = new(0, flow.Surface.Omega);
        ComplexMatrix<double> velocity = SubmergedOscillation.Combined(basis.BodyVelocity, motion, null);
        ComplexMatrix<double> field = SubmergedOscillation.Combined(flow.Fields, motion, wave);
        ComplexMatrix<double> shift = SubmergedOscillation.Combined(basis.FieldShifts, motion, null);
        Dense.AddScaled(1.0, shift.Real.Column(0), field.Real.Column(0));
        Dense.AddScaled(1.0, shift.Imaginary.Column(0), field.Imaginary.Column(0));
        for (int mode = 0; mode < Modes; mode++)
        {
            velocity[mode, 0] += rate * motion[mode];
        }

        // With W = ∇Φ - v in the steady flow, the part that is linear in the motion is -ρ(iωφ + W·(∇φ - v') - U v'ₓ).
        Complex[] potential = Potential(velocity, field), pressure = new Complex[potential.Length];
        Vector3D[] stream = RelativeStream(basis);
        for (int panel = 0; panel < pressure.Length; panel++)
        {
            Complex sum = (rate * potential[panel]) + gradient.Along(stream[panel], panel, potential);
            for (int mode = 0; mode < Modes; mode++)
            {
                Vector3D displacement = body.Half.Displacement(mode, surface.Panels[panel].Centroid, Parity.Both);
                sum -= velocity[mode, 0] * displacement.Dot(stream[panel] + (basis.Speed * Vector3D.UnitX));
            }

            pressure[panel] = -body.Water.Density * sum;
        }

        return pressure;
    }

    // W, which runs along the hull.
    private Vector3D[] RelativeStream(BasisFlow flow)
    {
        var velocity = new Matrix<double>(Modes, 1);
        velocity[RigidMode.Surge, 0] = flow.Speed;
        double[] potential = Array.ConvertAll(Potential(velocity, flow.Field), value => value.Real);
        var stream = new Vector3D[potential.Length];
        for (int panel = 0; panel < stream.Length; panel++)
        {
            Vector3D normal = surface.Panels[panel].Normal;
            stream[panel] = gradient.At(panel, potential) - (flow.Speed * (Vector3D.UnitX - (normal.X * normal)));
        }

        return stream;
    }

    // On every panel, for a velocity in the body's axes and an outer field.
    private Complex[] Potential(ComplexMatrix<double> velocity, ComplexMatrix<double> field)
    {
        var whole = new Complex[surface.Panels.Length];
        for (int symmetryClass = 0; symmetryClass < body.Blocks.Length; symmetryClass++)
        {
            ReducedBlock block = body.Blocks[symmetryClass];
            var part = new ComplexMatrix<double>(block.Potentials.Rows, 1);
            Dense.MultiplyAdd<double>(1, block.Potentials.ColumnRange(0, Modes), velocity, part);
            Dense.MultiplyAdd<double>(1, block.Potentials.ColumnRange(Modes, block.Rank), block.RowsOf(field), part);
            surface.PortStarboard.AddClass<Complex>(
                [.. Enumerable.Range(0, part.Rows).Select(row => part[row, 0])], symmetryClass, whole);
        }

        return whole;
    }
}
