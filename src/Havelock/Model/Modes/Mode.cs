using Havelock.Numerics;

namespace Havelock.Model;

/// <summary>A displacement field on one body, per unit of its coordinate. Other bodies stay still.</summary>
/// <param name="Name">As in the results: "heave", or "float.heave" where there are several bodies.</param>
/// <param name="Body">The body's index in the case.</param>
internal abstract record Mode(string Name, int Body)
{
    public abstract Vector3D Displacement(Vector3D point);

    /// <summary>The derivative of the displacement along x, which a body at speed turns into normal velocity.</summary>
    public abstract Vector3D SlopeAlongX(Vector3D point);
}
