using System.Globalization;

namespace Havelock.Formats;

/// <summary>
/// Splits the free-format parameters of IGES, where a string is its length, an H and that many letters.
/// </summary>
internal static class IgesParameters
{
    /// <summary>Up to the end of the record. Null if there is none.</summary>
    public static List<ReadOnlyMemory<char>>? Split(string text, char separator, char terminator)
    {
        List<ReadOnlyMemory<char>> values = [];
        for (int start = 0; start < text.Length;)
        {
            ReadOnlyMemory<char> rest = text.AsMemory(start).TrimStart();
            int digits = rest.Span.IndexOfAnyExceptInRange('0', '9');
            bool isString = int.TryParse(
                rest.Span[..Math.Max(0, digits)], CultureInfo.InvariantCulture, out int letters)
                && rest.Span[digits] is 'H' or 'h' && letters < rest.Length - digits;
            int skipped = isString ? digits + 1 + letters : 0;
            int end = rest.Span[skipped..].IndexOfAny(separator, terminator);
            if (end < 0)
            {
                return null;
            }

            values.Add(isString ? rest[(digits + 1)..skipped] : rest[..end].TrimEnd());
            if (rest.Span[skipped + end] == terminator)
            {
                return values;
            }

            start = text.Length - rest.Length + skipped + end + 1;
        }

        return null;
    }
}
