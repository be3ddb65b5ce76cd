namespace Havelock.Model;

/// <summary>How a field mirrors between port and starboard.</summary>
[Flags]
internal enum Parity
{
    Even = 1,
    Odd = 2,

    /// <summary>It has a part of each, or the body has no plane of symmetry.</summary>
    Both = Even | Odd,
}

/// <summary>What follows from a <see cref="Parity"/>.</summary>
internal static class Parities
{
    /// <summary>The factor that a field takes in the mirror; 0 if it has none.</summary>
    public static int Sign(this Parity parity) => parity switch { Parity.Even => 1, Parity.Odd => -1, _ => 0 };

    /// <summary>The parity of the field times y.</summary>
    public static Parity Opposite(this Parity parity) => parity == Parity.Both ? parity : parity ^ Parity.Both;
}
