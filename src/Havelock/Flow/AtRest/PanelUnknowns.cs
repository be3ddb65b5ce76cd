namespace Havelock.Flow;

/// <summary>For each of some flows, the potential on the panels and the density of the sources at the lid's points.</summary>
internal sealed record PanelUnknowns(PartField[] Potentials, PartField[] LidDensities)
{
    public static PanelUnknowns Zero(int flows, int order)
    {
        PartField[] Fields() => Array.ConvertAll(new int[flows], _ => new PartField(order));
        return new PanelUnknowns(Fields(), Fields());
    }
}
