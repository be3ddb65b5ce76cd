using System.Collections.Immutable;
using System.Numerics;
using Havelock.Numerics;

namespace Havelock.Model;

/// <summary>The pressure on the hulls and the wave pattern of one flow.</summary>
public sealed record FieldResult : IOfVariant
{
    internal FieldResult(
        string kind, double speed, SurfaceGrid grid, ImmutableArray<Complex> elevation, ImmutableArray<Complex> pressure)
    {
        Kind = kind;
        Speed = speed;
        Grid = grid;
        Elevation = elevation;
        Pressure = pressure;
    }

    /// <summary>
    /// "steady" or "resistance" (real, from those analyses); "radiated" (for a unit motion in <see cref="Mode"/>); or
    /// "scattered" (for a wave of unit amplitude, with the waves that the motions radiate).
    /// </summary>
    public string Kind { get; }

    /// <summary>In m/s.</summary>
    public double Speed { get; }

    /// <summary>Where the elevation is given.</summary>
    public SurfaceGrid Grid { get; }

    /// <summary>In metres, without the incident wave; NaN where there is none, as inside a waterline.</summary>
    public ImmutableArray<Complex> Elevation { get; }

    /// <summary>In pascals on each face of each body in turn, without the hydrostatic part.</summary>
    public ImmutableArray<Complex> Pressure { get; }

    /// <summary>The design that it belongs to.</summary>
    public Variant Variant { get; internal init; } = Variant.None;

    /// <summary>Of the oscillation, or the wave frequency, in rad/s; null for a steady flow.</summary>
    public double? Omega { get; internal init; }

    /// <summary>Of a scattered wave's incident wave, in degrees.</summary>
    public double? Heading { get; internal init; }

    /// <summary>The mode that radiates.</summary>
    public string? Mode { get; internal init; }
}

/// <summary>Evenly spaced points of z = 0, ends included, with x varying fastest.</summary>
public sealed record SurfaceGrid
{
    internal SurfaceGrid(double fromX, double toX, int countX, double fromY, double toY, int countY)
    {
        FromX = fromX;
        ToX = toX;
        CountX = countX;
        FromY = fromY;
        ToY = toY;
        CountY = countY;
    }

    /// <summary>The first x, in metres.</summary>
    public double FromX { get; }

    /// <summary>The last x, in metres.</summary>
    public double ToX { get; }

    /// <summary>The number of points along x.</summary>
    public int CountX { get; }

    /// <summary>The first y, in metres.</summary>
    public double FromY { get; }

    /// <summary>The last y, in metres.</summary>
    public double ToY { get; }

    /// <summary>The number of points along y.</summary>
    public int CountY { get; }

    /// <summary>In metres.</summary>
    public ImmutableArray<Vector3D> Points() =>
    [
        .. Enumerable.Range(0, CountX * CountY).Select(index => new Vector3D(
            double.Lerp(FromX, ToX, index % CountX / (CountX - 1.0)),
            double.Lerp(FromY, ToY, index / CountX / (CountY - 1.0)), 0)),
    ];
}
