using System.Globalization;

namespace Havelock.Formats;

/// <summary>
/// Parses VRML 2 (ISO/IEC 14772-1) into nodes. A prototype's body is parsed anew wherever it is used.
/// </summary>
internal sealed class VrmlParser(string text, string path, PartBudget budget)
{
    private readonly VrmlWords words = new(text.Replace('\u00a0', ' '), path);
    private readonly Dictionary<string, Prototype> prototypes = [];
    private Dictionary<string, VrmlNode> defined = [];
    private Dictionary<string, VrmlField> arguments = [];
    private long lettersRepeated;

    /// <summary>The whole file, as one group.</summary>
    public VrmlNode Parse()
    {
        var root = new VrmlNode("Group", words, 0) { Fields = { ["children"] = new VrmlField() } };
        while (words.Peek() != default)
        {
            ReadStatement(root.Nodes("children"), depth: 0);
        }

        return root;
    }

    private void ReadStatement(List<VrmlNode> nodes, int depth)
    {
        budget.Visit(depth, words.Fault);
        if (TakeDeclaration(depth) || words.Take("NULL"))
        {
            return;
        }

        if (words.Take("USE"))
        {
            string used = words.Next("a name").ToString();
            nodes.Add(defined.GetValueOrDefault(used)
                ?? throw words.Fault(
                    $"USE names {TextFile.Quote(used)}, which no DEF above it defines. Export the file again."));
            return;
        }

        string? name = words.Take("DEF") ? words.Next("a name").ToString() : null;
        nodes.Add(ReadNode(depth));
        if (name is not null)
        {
            defined[name] = nodes[^1];
        }
    }

    private bool TakeDeclaration(int depth)
    {
        if (words.Take("PROTO"))
        {
            ReadPrototype(depth);
            return true;
        }

        // Three words follow each: a name, an interface and an address; or an event, TO and another event.
        if (words.Take("EXTERNPROTO") || words.Take("ROUTE"))
        {
            words.SkipGroup();
            words.SkipGroup();
            words.SkipGroup();
            return true;
        }

        return false;
    }

    private void ReadPrototype(int depth)
    {
        string name = words.Next("a name").ToString();
        var defaults = new Dictionary<string, VrmlField>();
        words.Expect("[");
        while (!words.Take("]"))
        {
            bool hasValue = words.Next("the kind of a field") is "field" or "exposedField";
            words.Next("the type of a field");
            string field = words.Next("the name of a field").ToString();
            defaults[field] = hasValue ? ReadValue(depth + 1) : new VrmlField();
        }

        int start = words.Position;
        words.SkipGroup();
        prototypes[name] = new Prototype(defaults, start, words.Position - start);
    }

    private VrmlNode ReadNode(int depth)
    {
        var node = new VrmlNode(words.Next("a node").ToString(), words, words.Position);
        if (node.Type == "Script")
        {
            words.SkipGroup();
            return node;
        }

        words.Expect("{");
        while (!words.Take("}"))
        {
            if (!TakeDeclaration(depth))
            {
                string field = words.Next("a field or }").ToString();
                node.Fields[field] = ReadValue(depth + 1);
            }
        }

        return prototypes.TryGetValue(node.Type, out Prototype? prototype) ? Expanded(node, prototype, depth) : node;
    }

    // The first node of the body is what the prototype stands for.
    private VrmlNode Expanded(VrmlNode use, Prototype prototype, int depth)
    {
        Repeat(prototype.Length + prototype.Defaults.Count);
        int resume = words.Position;
        Dictionary<string, VrmlNode> outerNames = defined;
        Dictionary<string, VrmlField> outerArguments = arguments;
        defined = [];
        arguments = prototype.Defaults.ToDictionary(
            entry => entry.Key, entry => use.Fields.GetValueOrDefault(entry.Key, entry.Value));
        words.Position = prototype.Start;
        words.Expect("{");
        List<VrmlNode> body = [];
        while (body.Count == 0)
        {
            ReadStatement(body, depth + 1);
        }

        words.Position = resume;
        defined = outerNames;
        arguments = outerArguments;
        return body[0];
    }

    private void Repeat(int letters)
    {
        lettersRepeated += letters;
        if (lettersRepeated > FileLimits.FileBytes)
        {
            throw InputFile.TooLarge(path, "expands through its prototypes to", FileLimits.FileBytes);
        }
    }

    private VrmlField ReadValue(int depth)
    {
        if (words.Take("IS"))
        {
            return arguments.GetValueOrDefault(words.Next("the name of a field").ToString()) ?? new VrmlField();
        }

        var field = new VrmlField();
        if (words.Take("["))
        {
            while (!words.Take("]"))
            {
                ReadItem(field, depth);
            }

            return field;
        }

        do
        {
            ReadItem(field, depth);
        }
        while (StartsNumber(words.Peek()));
        return field;
    }

    private void ReadItem(VrmlField field, int depth)
    {
        char first = words.Peek();
        if (StartsNumber(first))
        {
            field.Numbers.Add(ReadNumber());
        }
        else if (first == '"')
        {
            field.Strings.Add(words.Next("a string")[1..^1].ToString());
        }
        else if (words.Take("TRUE") || words.Take("FALSE"))
        {
            field.Numbers.Add(first == 'T' ? 1 : 0);
        }
        else
        {
            ReadStatement(field.Nodes, depth);
        }
    }

    private double ReadNumber()
    {
        ReadOnlySpan<char> word = words.Next("a number");
        if (NumberText.TryParse(word, out double value))
        {
            return value;
        }

        return word.TrimStart("+-") is ['0', 'x' or 'X', .. var digits]
            && uint.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out uint bits)
                ? (word[0] == '-' ? -1.0 : 1.0) * (int)bits
                : throw words.Fault($"expected a number, but found {TextFile.Quote(word)}. Export the file again.");
    }

    private static bool StartsNumber(char letter) => letter is (>= '0' and <= '9') or '-' or '+' or '.';

    /// <summary>The default of each field, and where the body lies in the text.</summary>
    private sealed record Prototype(Dictionary<string, VrmlField> Defaults, int Start, int Length);
}
