namespace Havelock.Geometry;

/// <summary>The distances to which a CAD model is followed, from the box round it.</summary>
/// <param name="Box">The box round the model.</param>
/// <param name="Coarseness">A factor on the distance between the triangles and the surface.</param>
internal readonly record struct TessellationTolerances(Bounds Box, double Coarseness = 1)
{
    // The sagitta of an arc of 3.7° over its chord. A circle of such arcs lacks 0.07 % of its area.
    private const double MaxSagittaOverChord = 0.008;

    // The sagitta as a share of the model's least dimension, which counts as at least a share of its size.
    private const double SagittaShare = 2e-4, MinDimensionShare = 0.02;

    public double Size => Box.Diagonal;

    /// <summary>How closely a boundary is traced, before it is sewn and thinned out.</summary>
    public double Trace => 1e-6 * Size;

    /// <summary>Edges this near to each other are one, and a shorter edge is a point.</summary>
    public double TightGap => 1e-5 * Size;

    /// <summary>Edges that have no mate within the tight gap are sewn across this one.</summary>
    public double LooseGap => 3e-4 * Size;

    /// <summary>A loop that misses its surface or its own start by more is refused.</summary>
    public double MaxMiss => 1e-2 * Size;

    public double MaxChord => Size / 20;

    /// <summary>
    /// The distance between a chord and the surface. It follows the least dimension, which volume is most sensitive to.
    /// </summary>
    public double Sagitta => Coarseness * SagittaShare * Math.Max(MinDimensionShare * Size, MinDimension);

    /// <summary>A short chord must follow more closely, so that slender members keep their volume too.</summary>
    public double SagittaOf(double chord) =>
        Math.Clamp(Math.Sqrt(Coarseness) * MaxSagittaOverChord * chord, Sagitta / 8, Sagitta);

    private double MinDimension => Math.Min(Box.Size.X, Math.Min(Box.Size.Y, Box.Size.Z));
}
