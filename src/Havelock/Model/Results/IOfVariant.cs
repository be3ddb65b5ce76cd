namespace Havelock.Model;

/// <summary>Anything that <see cref="Results"/> holds in a list: a row, a body, a field.</summary>
internal interface IOfVariant
{
    Variant Variant { get; }
}
