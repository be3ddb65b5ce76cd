using System.Text;
using System.Xml;

namespace Havelock.Formats;

/// <summary>An element of a user's XML file, which knows its line. Namespaces are disregarded.</summary>
internal sealed class XmlPart
{
    private readonly string path;
    private readonly int line;
    private readonly List<(string Name, string Value)> attributes = [];
    private readonly List<XmlPart> children = [];
    private string content = "";
    private StringBuilder? splitContent;
    private int contentLine;

    private XmlPart(string name, XmlPart? parent, string path, int line)
    {
        Name = name;
        Parent = parent;
        this.path = path;
        this.line = line;
        contentLine = line;
    }

    public string Name { get; }

    public XmlPart? Parent { get; }

    public IReadOnlyList<XmlPart> Children => children;

    /// <summary>The element's own text, without that of its children.</summary>
    public string Content => splitContent?.ToString() ?? content;

    /// <summary>An attribute, or null.</summary>
    public string? this[string name] => attributes.Find(attribute => attribute.Name == name).Value;

    /// <summary>
    /// The root element. A document type is skipped unread, so no entity is ever expanded or fetched.
    /// </summary>
    public static XmlPart Parse(string text, string path)
    {
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            IgnoreComments = true,
            IgnoreProcessingInstructions = true,
        };
        try
        {
            using var reader = XmlReader.Create(new StringReader(text.TrimStart()), settings);
            return Read(
                reader, path, linesBefore: text.AsSpan(0, text.Length - text.AsSpan().TrimStart().Length).Count('\n'));
        }
        catch (XmlException exception)
        {
            string reason = TextFile.Printable(exception.Message);
            throw InputException.At(
                path,
                Math.Max(1, exception.LineNumber),
                $"the XML is not well formed: {reason} Export the file again.",
                exception);
        }
    }

    public XmlPart? Child(string name) => children.Find(child => child.Name == name);

    public XmlPart RequiredChild(string name) =>
        Child(name) ?? throw Fault($"<{Name}> has no <{name}>. Export the file again.");

    public IEnumerable<XmlPart> All(string name) => children.Where(child => child.Name == name);

    /// <summary>An attribute that counts something.</summary>
    public int Count(string name, int fallback, int limit = int.MaxValue) =>
        this[name] is null ? fallback : WordsOf(name).Count(name, limit);

    public WordReader WordsOf(string attribute) =>
        new(this[attribute] ?? "", path, commasSeparate: false) { FirstLine = line };

    public WordReader Words() => new(Content, path, commasSeparate: false) { FirstLine = contentLine };

    public InputException Fault(string message) => InputException.At(path, line, message);

    private static XmlPart Read(XmlReader reader, string path, int linesBefore)
    {
        var document = new XmlPart("", null, path, 1);
        XmlPart open = document;
        for (int elements = 0; reader.Read();)
        {
            int line = linesBefore + ((IXmlLineInfo)reader).LineNumber;
            if (reader.NodeType == XmlNodeType.Element)
            {
                var part = new XmlPart(reader.LocalName, open, path, line);
                if (reader.Depth >= FileLimits.Nesting || ++elements > FileLimits.Parts)
                {
                    throw part.Fault(elements > FileLimits.Parts ? FileLimits.TooManyParts : FileLimits.TooDeep);
                }

                open.children.Add(part);
                open = reader.IsEmptyElement ? open : part;
                while (reader.MoveToNextAttribute())
                {
                    part.attributes.Add((reader.LocalName, reader.Value));
                }
            }
            else if (reader.NodeType == XmlNodeType.EndElement)
            {
                open = open.Parent!;
            }
            else if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
            {
                open.Append(reader.Value, line);
            }
        }

        return document.children[0];
    }

    private void Append(string text, int textLine)
    {
        if (content.Length == 0)
        {
            content = text;
            contentLine = textLine;
        }
        else
        {
            splitContent ??= new StringBuilder(content);
            splitContent.Append(text);
        }
    }
}
