using System.CommandLine;
using Havelock.Analysis;
using Havelock.Formats;
using Havelock.Reports;

namespace Havelock.Cli;

/// <summary>havelock report: writes the page again from stored results.</summary>
internal static class ReportCommand
{
    public static Command Create(Terminal terminal, Registry registry)
    {
        var folder = new Argument<string>("DIR") { Description = "A results folder that havelock run wrote." };
        var command = new Command("report", "Write report.html again from stored results, without solving.") { folder };
        command.SetAction(parsed =>
        {
            using var page = new StringWriter();
            HtmlReport.Write(ResultsFolder.Read(parsed.GetRequiredValue(folder), registry), page, registry);
            string path = Path.Combine(parsed.GetRequiredValue(folder), HtmlReport.FileName);
            WholeFiles.Replace(path, page.ToString());
            terminal.Output.WriteLine("Wrote " + path);
            return ExitCode.Done;
        });
        return command;
    }
}
