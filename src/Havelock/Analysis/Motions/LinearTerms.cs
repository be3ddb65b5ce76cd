using System.Numerics;
using Havelock.Model;

namespace Havelock.Analysis;

/// <summary>The water's added mass, damping and stiffness due to speed, and the wave's force.</summary>
internal sealed class FlowTerm : IMotionTerm
{
    public void AddTo(WaveFlow wave, double[] sizes, Complex[,] impedance, Complex[] force)
    {
        double omega = wave.Omega;
        for (int i = 0; i < force.Length; i++)
        {
            force[i] += wave.Excitation[i];
            for (int j = 0; j < force.Length; j++)
            {
                impedance[i, j] +=
                    new Complex(wave.FlowStiffness[i, j] - (omega * omega * wave.AddedMass[i, j]), omega * wave.Damping[i, j]);
            }
        }
    }
}

/// <summary>Constant matrices over the modes of one body: its own mass and hydrostatics, or its moorings and dampers.</summary>
/// <param name="FirstMode">The place of the body's surge among all the modes.</param>
/// <param name="Mass">M, or null for none.</param>
/// <param name="Damping">B, or null for none.</param>
/// <param name="Stiffness">C, or null for none.</param>
internal sealed record ConstantTerm(int FirstMode, ModeMatrix? Mass, ModeMatrix? Damping, ModeMatrix? Stiffness) : IMotionTerm
{
    public void AddTo(WaveFlow wave, double[] sizes, Complex[,] impedance, Complex[] force)
    {
        Add(Mass, -wave.Omega * wave.Omega, impedance);
        Add(Damping, new Complex(0, wave.Omega), impedance);
        Add(Stiffness, 1, impedance);
    }

    private void Add(ModeMatrix? matrix, Complex factor, Complex[,] impedance)
    {
        for (int i = 0; i < matrix?.Size; i++)
        {
            for (int j = 0; j < matrix.Size; j++)
            {
                impedance[FirstMode + i, FirstMode + j] += factor * matrix[i, j];
            }
        }
    }
}
