using System.Runtime.CompilerServices;
using Havelock.Geometry;
using Havelock.Green;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>
/// The panels' Rankine sources and dipoles, with their images in the surface, the bed and the planes of symmetry.
/// </summary>
/// <remarks>Like every term of the integral equation they are divided by -2π, which leaves the unknown a factor of 1.</remarks>
internal sealed class RankineInfluence
{
    public const double EquationScale = -1 / (2 * Math.PI);

    // One thread takes this many points, and multiplies the sources of this many panels at once.
    private const int PointsAtOnce = 160, PanelsAtOnce = 64;

    private readonly PanelPart part;
    private readonly int imageSign;
    private readonly RankinePanel[] panels;

    /// <param name="part">The panels.</param>
    /// <param name="imageSign">Of the image in the surface.</param>
    public RankineInfluence(PanelPart part, int imageSign)
    {
        (this.part, this.imageSign) = (part, imageSign);
        panels = new RankinePanel[part.Size];
        for (int j = 0; j < panels.Length; j++)
        {
            panels[j] = new RankinePanel(part.Panels[j]);
        }
    }

    /// <summary>Adds the dipoles at some points to a matrix for each class.</summary>
    /// <param name="points">A row each.</param>
    /// <param name="dipoles">A column for each panel.</param>
    /// <param name="strengths">For each class, columns of source strengths on the panels.</param>
    /// <param name="workers">The threads.</param>
    /// <param name="enclosure">If given, gains at each point the sum of all the dipoles but those below the bed.</param>
    /// <returns>
    /// For each class, the potential at the points of each column of sources. The sources' own matrix is never kept.
    /// </returns>
    public Matrix<float>[] Assemble(
        Vector3D[] points, Matrix<float>[] dipoles, Matrix<float>[] strengths, Workers workers, float[]? enclosure = null)
    {
        var potentials = new Matrix<float>[part.Order];
        for (int parity = 0; parity < part.Order; parity++)
        {
            potentials[parity] = new Matrix<float>(points.Length, strengths[parity].Columns);
        }

        workers.For((points.Length + PointsAtOnce - 1) / PointsAtOnce, task =>
        {
            int first = task * PointsAtOnce;
            Span<Vector3D> some = points.AsSpan(first, Math.Min(PointsAtOnce, points.Length - first));
            AssembleRows(some, first, dipoles, strengths, potentials, enclosure);
        });
        return potentials;
    }

    [MethodImpl(Simd.Kernel)]
    private void AssembleRows(
        ReadOnlySpan<Vector3D> points, int first, Matrix<float>[] dipoles, Matrix<float>[] strengths, Matrix<float>[] potentials,
        float[]? enclosure)
    {
        int count = points.Length, order = part.Order;
        Images[] images = ImagesOf(points);
        using var arena = new MatrixArena();
        Matrix<float> sources = arena.Real<float>(count, order * PanelsAtOnce), image = arena.Real<float>(count, 2);
        for (int start = 0; start < panels.Length; start += PanelsAtOnce)
        {
            int width = Math.Min(PanelsAtOnce, panels.Length - start);
            sources.Clear();
            for (int j = 0; j < width; j++)
            {
                for (int mirror = 0; mirror < order; mirror++)
                {
                    image.Clear();
                    (RankinePanel panel, Images own) = (panels[start + j], images[mirror]);
                    panel.Add(own.Direct, EquationScale, image.Column(0), image.Column(1));
                    panel.Add(own.AboveSurface, imageSign * EquationScale, image.Column(0), image.Column(1));
                    if (enclosure is not null)
                    {
                        Dense.AddScaled<float>(1, image.Column(1), enclosure.AsSpan(first));
                    }

                    if (own.BelowBed is not null)
                    {
                        panel.Add(own.BelowBed, EquationScale, image.Column(0), image.Column(1));
                    }

                    for (int parity = 0; parity < order; parity++)
                    {
                        float sign = Symmetry.Sign(parity, mirror);
                        Dense.AddScaled<float>(sign, image.Column(0), sources.Column((parity * PanelsAtOnce) + j));
                        Dense.AddScaled<float>(sign, image.Column(1), dipoles[parity].Column(start + j)[first..]);
                    }
                }
            }

            for (int parity = 0; parity < order; parity++)
            {
                Dense.MultiplyAdd(
                    1, sources.ColumnRange(parity * PanelsAtOnce, width), strengths[parity].RowRange(start, width),
                    potentials[parity].RowRange(first, count));
            }
        }
    }

    private Images[] ImagesOf(ReadOnlySpan<Vector3D> points)
    {
        var images = new Images[part.Order];
        var mirrored = new Vector3D[points.Length];
        for (int mirror = 0; mirror < part.Order; mirror++)
        {
            for (int i = 0; i < points.Length; i++)
            {
                mirrored[i] = part.Symmetry.ReflectPoint(points[i], mirror);
            }

            var own = new FieldPoints(mirrored);
            images[mirror] = new Images(own, own.Mirrored(2, 0), part.Water.IsDeep ? null : own.Mirrored(2, -part.Water.Depth));
        }

        return images;
    }

    private sealed record Images(FieldPoints Direct, FieldPoints AboveSurface, FieldPoints? BelowBed);
}
