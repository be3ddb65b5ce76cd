using System.Collections.Immutable;
using Havelock.Numerics;

namespace Havelock.Model;

/// <summary>A wet mode on each panel of the first body, scaled to a largest displacement of 1.</summary>
public sealed record PanelShape
{
    internal PanelShape(
        int mode, ImmutableArray<Vector3D> centroids, ImmutableArray<Vector3D> displacements, ImmutableArray<double> normal)
    {
        Mode = mode;
        Centroids = centroids;
        Displacements = displacements;
        Normal = normal;
    }

    /// <summary>As in the mode's row.</summary>
    public int Mode { get; }

    /// <summary>In metres.</summary>
    public ImmutableArray<Vector3D> Centroids { get; }

    /// <summary>At the centroids.</summary>
    public ImmutableArray<Vector3D> Displacements { get; }

    /// <summary>Their components into the water.</summary>
    public ImmutableArray<double> Normal { get; }
}
