using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Analysis;

/// <summary>One of the two ways in which a hull girder bends.</summary>
/// <param name="Name">As in the results.</param>
/// <param name="Axis">1 for a deflection along y, 2 along z.</param>
/// <param name="NeutralAxis">The coordinate, along that axis, about which sections rotate.</param>
internal sealed record BendingDirection(string Name, int Axis, double NeutralAxis)
{
    public bool IsVertical => Axis == 2;

    public static BendingDirection Vertical(double neutralAxis) => new("vertical", 2, neutralAxis);

    public static BendingDirection Horizontal(double neutralAxis) => new("horizontal", 1, neutralAxis);

    public BeamSection SectionOf(BeamStation station) => IsVertical ? station.Vertical : station.Horizontal!;

    /// <summary>How a point moves with its section. The rotation has the sign of the deflection's slope.</summary>
    public Vector3D Displacement(Vector3D point, double deflection, double rotation) =>
        new(-rotation * (point[Axis] - NeutralAxis), IsVertical ? 0 : deflection, IsVertical ? deflection : 0);
}
