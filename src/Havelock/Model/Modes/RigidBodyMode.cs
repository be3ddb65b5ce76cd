namespace Havelock.Model;

/// <summary>The six motions of a rigid body, in the order of every matrix. Rotations are about its reference point.</summary>
public enum RigidBodyMode
{
    /// <summary>Forward.</summary>
    Surge,

    /// <summary>To port.</summary>
    Sway,

    /// <summary>Upward.</summary>
    Heave,

    /// <summary>Port side up.</summary>
    Roll,

    /// <summary>Bow down.</summary>
    Pitch,

    /// <summary>Bow to port.</summary>
    Yaw,
}
