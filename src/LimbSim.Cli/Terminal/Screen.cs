using Spectre.Console;
using Table = LimbSim.Reports.Table;

namespace LimbSim.Cli;

/// <summary>Tables and progress bars. Users' text is never read as markup.</summary>
internal static class Screen
{
    public static void Show(Table table, Streams streams)
    {
        var drawn = new Spectre.Console.Table().Border(TableBorder.Rounded).BorderColor(Color.Grey);
        foreach ((int column, string heading) in table.Header.Index())
        {
            var title = new Text(Printable.Of(heading), new Style(decoration: Decoration.Bold));
            Justify side = column == 0 || table.IsProse ? Justify.Left : Justify.Right;
            drawn.AddColumn(new TableColumn(title) { Alignment = side });
        }

        foreach (string[] row in table.Rows)
        {
            drawn.AddRow(row.Select(cell => new Text(Printable.Of(cell))));
        }

        ConsoleOn(streams.Output, streams.OutputIsTerminal).Write(drawn);
    }

    /// <summary>Runs work that reports its stages: as bars on a terminal, and as plain lines in a log.</summary>
    public static T WithProgress<T>(Streams streams, Func<Action<string, double>, T> work)
    {
        if (!streams.ErrorIsTerminal)
        {
            return work(OneAtATime(new ProgressLog(streams.Error).Report));
        }

        Progress display = ConsoleOn(streams.Error, isTerminal: true).Progress().AutoClear(true).HideCompleted(true);
        display.Columns(
            new TaskDescriptionColumn(),
            new ProgressBarColumn(),
            new PercentageColumn(),
            new RemainingTimeColumn()
        );
        return display.Start(context => work(OneAtATime(new ProgressBars(context).Report)));
    }

    private static Action<string, double> OneAtATime(Action<string, double> report)
    {
        var gate = new Lock();
        return (stage, share) =>
        {
            lock (gate)
            {
                report(stage, share);
            }
        };
    }

    private static IAnsiConsole ConsoleOn(TextWriter writer, bool isTerminal)
    {
        IAnsiConsole console = AnsiConsole.Create(
            new()
            {
                Out = new AnsiConsoleOutput(writer),
                Ansi = isTerminal ? AnsiSupport.Detect : AnsiSupport.No,
                Interactive = isTerminal ? InteractionSupport.Yes : InteractionSupport.No,
                Enrichment = new() { UseDefaultEnrichers = false },
            }
        );

        // A pipe has no width, and wrapped cells would be hard to search.
        console.Profile.Width = isTerminal ? console.Profile.Width : 200;
        return console;
    }
}
