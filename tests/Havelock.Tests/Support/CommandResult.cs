using Havelock.Analysis;
using Havelock.Cli;

namespace Havelock.Tests.Support;

/// <summary>What a havelock command did, run inside the test's process.</summary>
internal sealed record CommandResult(int ExitCode, string Output, string Error)
{
    public static CommandResult Of(params string[] arguments) => Of(Registry.Standard, arguments);

    public static CommandResult Of(Registry registry, params string[] arguments)
    {
        using StringWriter output = new(), error = new();
        int exitCode = Application.Run(arguments, new Terminal(output, error), registry);
        return new CommandResult(exitCode, output.ToString(), error.ToString());
    }

    /// <summary>Runs a command that must succeed.</summary>
    public static CommandResult Succeeding(params string[] arguments) => Succeeding(Registry.Standard, arguments);

    public static CommandResult Succeeding(Registry registry, params string[] arguments)
    {
        CommandResult result = Of(registry, arguments);
        Assert.True(result.ExitCode == 0, $"Exit code {result.ExitCode}: {result.Error}");
        return result;
    }
}
