using System.Collections.Immutable;
using Havelock.Numerics;

namespace Havelock.Model;

/// <summary>A translation, or a right-handed rotation about the body's reference point.</summary>
/// <param name="Name">As in the results.</param>
/// <param name="Body">The body's index in the case.</param>
/// <param name="Index">0 to 5: surge, sway, heave, roll, pitch, yaw.</param>
/// <param name="Reference">The centre of rotation.</param>
internal sealed record RigidMode(string Name, int Body, int Index, Vector3D Reference) : Mode(Name, Body)
{
    public const int Surge = 0, Sway = 1, Heave = 2, Roll = 3, Pitch = 4, Yaw = 5;

    public static ImmutableArray<string> Names { get; } = ["surge", "sway", "heave", "roll", "pitch", "yaw"];

    public bool IsRotation => Index >= Roll;

    public Vector3D Axis => Vector3D.Unit(Index % 3);

    /// <summary>Of the mode of this index, about a point in the centre plane. A flexible mode is even.</summary>
    public static Parity ParityOf(int index) => index is Sway or Roll or Yaw ? Parity.Odd : Parity.Even;

    public static ImmutableArray<Mode> AllSix(Vector3D reference, int body = 0, string prefix = "") =>
        [.. Names.Select((name, index) => new RigidMode(prefix + name, body, index, reference))];

    public override Vector3D Displacement(Vector3D point) => IsRotation ? Axis.Cross(point - Reference) : Axis;

    public override Vector3D SlopeAlongX(Vector3D point) => IsRotation ? Axis.Cross(Vector3D.UnitX) : default;
}
