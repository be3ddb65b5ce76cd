namespace Havelock.Geometry;

/// <summary>Where closed pieces of a mesh touch or pass through each other.</summary>
/// <param name="Place">Of the faces that are buried.</param>
/// <param name="Share">Their share of the whole area.</param>
internal sealed record SolidOverlap(Bounds Place, double Share)
{
    // So much may be buried, as a rudder stock is, before the answers would be wrong.
    private const double HarmlessShare = 2e-3;

    public bool IsHarmless => Share <= HarmlessShare;

    public string Description => $"Solids in the mesh touch or overlap at {Wording.Place(Place)}, so that "
        + $"{Wording.Percent(Share)} of its area lies where no water reaches.";
}
