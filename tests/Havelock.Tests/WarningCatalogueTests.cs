using System.Reflection;
using System.Text.RegularExpressions;
using Havelock.Model;
using Havelock.Tests.Support;

namespace Havelock.Tests;

public partial class WarningCatalogueTests
{
    [Fact]
    public void TheManualsTable_ListsEveryKindAndNoOther()
    {
        IEnumerable<string> kinds =
            typeof(WarningKind).GetProperties(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
            .Select(property => property.GetValue(null)).OfType<WarningKind>().Select(kind => kind.Name);
        IEnumerable<string> listed =
            Entry().Matches(File.ReadAllText(Repository.PathOf("docs/warnings.md"))).Select(match => match.Groups[1].Value);

        Assert.Equal(kinds.Order(StringComparer.Ordinal), listed);
    }

    [GeneratedRegex(@"^\| `([a-z-]+)` \|", RegexOptions.Multiline)]
    private static partial Regex Entry();
}
