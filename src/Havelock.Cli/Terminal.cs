using System.Text;
using Havelock.Model;

namespace Havelock.Cli;

/// <summary>
/// Where a command writes: results to <see cref="Output"/>; progress, warnings and errors to <see cref="Error"/>.
/// </summary>
internal sealed record Terminal(TextWriter Output, TextWriter Error, bool IsInteractive = false)
{
    public static Terminal OfProcess()
    {
        // Windows would otherwise use a code page that has no ω.
        if (OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        }

        return new(Console.Out, Console.Error, !Console.IsErrorRedirected);
    }

    /// <summary>Text without control characters, with which a name from a file could redraw the terminal.</summary>
    public static string Printable(string text) =>
        string.Concat(text.Select(character => char.IsControl(character) ? ' ' : character));

    public void Warn(string message) => Error.WriteLine("warning: " + Printable(message));

    public void Warn(WarningKind kind, string message) => Warn(new Notice(kind, message).ToString());

    public void Fail(string message) => Error.WriteLine("error: " + Printable(message));
}
