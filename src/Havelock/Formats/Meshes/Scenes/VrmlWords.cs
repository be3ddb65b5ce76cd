namespace Havelock.Formats;

/// <summary>
/// Splits VRML into names, numbers, quoted strings and brackets. Commas and comments count as blanks.
/// </summary>
internal sealed class VrmlWords(string text, string path)
{
    public string Path => path;

    /// <summary>It may be set back, to read something again.</summary>
    public int Position { get; set; }

    /// <summary>The first letter of the next word, or zero at the end of the file.</summary>
    public char Peek()
    {
        for (bool inComment = false; Position < text.Length; Position++)
        {
            char letter = text[Position];
            inComment = letter == '#' || (inComment && letter != '\n');
            if (!inComment && letter > ' ' && letter != ',')
            {
                return letter;
            }
        }

        return default;
    }

    /// <summary>The next word, with its quotes if it is a string.</summary>
    public ReadOnlySpan<char> Next(string what)
    {
        char first = Peek();
        int start = first != default ? Position++ : throw CutShort(what);
        if (first == '"')
        {
            while (Position < text.Length && text[Position] != '"')
            {
                Position = Math.Min(text.Length, Position + (text[Position] == '\\' ? 2 : 1));
            }

            Position = Position < text.Length ? Position + 1 : throw CutShort("the end of a string");
        }
        else if (!IsBracket(first))
        {
            while (Position < text.Length && text[Position] is > ' ' and not (',' or '#' or '"')
                && !IsBracket(text[Position]))
            {
                Position++;
            }
        }

        return text.AsSpan(start..Position);
    }

    public bool Take(string word)
    {
        if (Peek() != word[0])
        {
            return false;
        }

        int start = Position;
        bool found = Next(word).SequenceEqual(word);
        Position = found ? Position : start;
        return found;
    }

    public void Expect(string word)
    {
        if (!Take(word))
        {
            throw Fault($"expected {word}, but found {TextFile.Quote(Next(word))}. Export the file again.");
        }
    }

    /// <summary>Passes a word, or an opening bracket and all up to its match.</summary>
    public void SkipGroup()
    {
        int depth = 0;
        do
        {
            depth += Next("a closing bracket")[0] switch { '{' or '[' => 1, '}' or ']' => -1, _ => 0 };
        }
        while (depth > 0);
    }

    public InputException Fault(string message) => FaultAt(Position, message);

    public InputException FaultAt(int position, string message) =>
        InputException.At(path, 1 + text.AsSpan(0, position).Count('\n'), message);

    private static bool IsBracket(char letter) => letter is '{' or '}' or '[' or ']';

    private InputException CutShort(string what) =>
        Fault($"the file ends where {what} should follow. Copy or export it again.");
}
