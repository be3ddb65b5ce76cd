namespace Havelock.Model;

/// <summary>The free-surface condition for a submerged body in waves at speed.</summary>
public enum SurfaceCondition
{
    /// <summary>With the product of the incident wave and the steady flow, so that a free body follows a long wave.</summary>
    Consistent,

    /// <summary>Without it, as published tables have it.</summary>
    NeumannKelvin,
}
