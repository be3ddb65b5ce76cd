namespace Havelock.Flow;

/// <summary>A head that comes from outside some bodies, such as an incident wave's, as it would be without them.</summary>
/// <param name="Hull">At the panels' nodes.</param>
/// <param name="Lid">At the lid's points, if the lid acts.</param>
internal sealed record Ambient(PartField Hull, PartField? Lid);
