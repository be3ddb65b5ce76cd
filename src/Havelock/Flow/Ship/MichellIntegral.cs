using System.Numerics;
using Havelock.Geometry;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// Thin-ship wave resistance (Michell 1898) straight from a mesh: each face carries sources U n_x dS, moved to the
/// centre plane, and their wave amplitude is integrated exactly over triangles.
/// </summary>
internal static class MichellIntegral
{
    // The integrand falls as the fifth power of sec θ once the waves are short beside the draught.
    private const double LastSecant = 20;

    private const int GaussOrder = 16, MinPieces = 6, MaxPieces = 200;

    // What one piece of the rule resolves, in radians of the phase between the bow's and the stern's waves.
    private const double PhasePerPiece = 60;

    public static double Resistance(Mesh mesh, Water water, double speed)
    {
        double wavenumber = water.Gravity / (speed * speed), last = Math.Acosh(LastSecant);
        double phase = wavenumber * mesh.Bounds.Size.X * LastSecant * last;
        int pieces = (int)Math.Clamp(phase / PhasePerPiece, MinPieces, MaxPieces);

        // sec θ = cosh t takes the singularity out of the integral over directions.
        double integral = GaussRule.Of(GaussOrder).Integrate(
            t => Math.Pow(Math.Cosh(t) * Amplitude(mesh, wavenumber, Math.Cosh(t)).Magnitude, 2), 0, last, pieces);
        return water.Density * water.Gravity * wavenumber / Math.PI * integral;
    }

    // The integral of n_x exp(kz + ikx cos θ) over the hull. Four triangles about its middle keep a warped face unbiased.
    private static Complex Amplitude(Mesh mesh, double wavenumber, double secant)
    {
        Corner CornerAt(Vector3D point)
        {
            var exponent = new Complex(wavenumber * secant * secant * point.Z, wavenumber * secant * point.X);
            return new Corner(exponent, Complex.Exp(exponent));
        }

        var corners = new Corner[mesh.Vertices.Length];
        for (int vertex = 0; vertex < corners.Length; vertex++)
        {
            corners[vertex] = CornerAt(mesh.Vertices[vertex]);
        }

        Complex sum = 0;
        foreach (Face face in mesh.Faces)
        {
            Vector3D middle =
                0.25 * (mesh.Vertices[face.A] + mesh.Vertices[face.B] + mesh.Vertices[face.C] + mesh.Vertices[face.D]);
            Corner hub = CornerAt(middle);
            for (int corner = 0; corner < 4; corner++)
            {
                int start = face[corner], end = face[(corner + 1) % 4];
                double twiceArea = (mesh.Vertices[start] - middle).Cross(mesh.Vertices[end] - middle).X;
                sum += twiceArea * SecondDifference(corners[start], corners[end], hub);
            }
        }

        return sum;
    }

    // The divided difference of exp, which is its integral over the unit triangle. The widest pair goes outside.
    private static Complex SecondDifference(Corner a, Corner b, Corner c)
    {
        double ab = a.Apart(b), bc = b.Apart(c), ac = a.Apart(c);
        if (Math.Max(ab, Math.Max(bc, ac)) < 1e-3)
        {
            return (a.Value + b.Value + c.Value) / 6;
        }

        (a, b, c) = ab >= bc && ab >= ac ? (a, c, b) : bc >= ac ? (b, a, c) : (a, b, c);
        return (FirstDifference(b, c) - FirstDifference(a, b)) / (c.Exponent - a.Exponent);
    }

    private static Complex FirstDifference(Corner a, Corner b) =>
        a.Apart(b) < 1e-5 ? (a.Value + b.Value) / 2 : (b.Value - a.Value) / (b.Exponent - a.Exponent);

    private readonly record struct Corner(Complex Exponent, Complex Value)
    {
        public double Apart(Corner other) =>
            Math.Abs(Exponent.Real - other.Exponent.Real) + Math.Abs(Exponent.Imaginary - other.Exponent.Imaginary);
    }
}
