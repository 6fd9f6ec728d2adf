using Spectre.Console;
using Table = LimbSim.Reports.Table;

namespace LimbSim.Cli;

/// <summary>Tables and progress bars. Users' text is never read as markup.</summary>
internal static class Screen
{
    public static void Show(Table table, Streams streams)
    {
        var drawn = new Spectre.Console.Table().Border(TableBorder.Rounded).BorderColor(Color.Grey);
        drawn.AddColumns([
            .. table.Header.Select(
                (heading, i) =>
                    new TableColumn(new Text(Printable.Of(heading), new Style(decoration: Decoration.Bold)))
                    {
                        Alignment = i == 0 || table.IsProse ? Justify.Left : Justify.Right,
                    }
            ),
        ]);
        foreach (string[] row in table.Rows)
        {
            drawn.AddRow(row.Select(cell => new Text(Printable.Of(cell))));
        }

        ConsoleOn(streams.Output, streams.OutputIsTerminal).Write(drawn);
    }

    /// <summary>Runs work that reports its stages: as bars on a terminal, and as plain lines in a log.</summary>
    public static T WithProgress<T>(Streams streams, Func<Action<string, double>, T> work)
    {
        var gate = new Lock();
        if (!streams.ErrorIsTerminal)
        {
            var log = new ProgressLog(streams.Error);
            return work(Locked(log.Report));
        }

        return ConsoleOn(streams.Error, isTerminal: true)
            .Progress()
            .AutoClear(true)
            .HideCompleted(true)
            .Columns(
                new TaskDescriptionColumn(),
                new ProgressBarColumn(),
                new PercentageColumn(),
                new RemainingTimeColumn()
            )
            .Start(context =>
            {
                var bars = new Dictionary<string, ProgressTask>();
                return work(
                    Locked(
                        (stage, share) =>
                        {
                            if (!bars.TryGetValue(stage, out ProgressTask? bar) || (bar.IsFinished && share == 0))
                            {
                                bars[stage] = bar = context.AddTask(
                                    Spectre.Console.Markup.Escape(Printable.Of(stage)),
                                    maxValue: 1
                                );
                            }

                            bar.Value = Math.Max(bar.Value, share);
                        }
                    )
                );
            });

        Action<string, double> Locked(Action<string, double> report) =>
            (stage, share) =>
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
