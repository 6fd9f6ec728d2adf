using System.CommandLine;
using System.Text.Json.Nodes;

namespace LimbSim.Cli;

/// <summary>What a command has to say when it is done.</summary>
/// <param name="Json">For --json.</param>
/// <param name="Tables">For people.</param>
/// <param name="Warnings">For standard error, in either case.</param>
/// <param name="Out">Where it wrote, if it did.</param>
internal sealed record Outcome(
    JsonObject Json,
    IReadOnlyList<Table> Tables,
    IReadOnlyList<string> Warnings,
    string? Out = null
);

/// <summary>One call of a command.</summary>
internal sealed record Invocation(ParseResult Parsed, string[] Args, Streams Streams, Job Job)
{
    /// <summary>What every manifest records.</summary>
    public JsonObject Manifest(
        JsonNode? settings,
        long? seed,
        IEnumerable<string> inputs,
        params (string Stage, double Seconds)[] times
    ) => new Provenance(Args, [.. inputs]).Details(settings, seed, times);
}

/// <summary>What all commands share: the options that shape their output, and the showing of it.</summary>
internal abstract class LimbSimCommand : Command
{
    private const int MostThreads = 1024;

    private readonly Option<bool> json = new("--json")
    {
        Description = "Prints one JSON document in place of the table",
    };
    private readonly Option<bool> quiet = new("--quiet")
    {
        Description = "Prints no progress or table; warnings, errors and --json still appear",
    };
    private readonly Option<string> threads = new("--threads")
    {
        HelpName = "N",
        Description = "The most threads to use; results never depend on it",
    };
    private readonly Option<string> outPath = new("--out")
    {
        HelpName = "DIR",
        Description = "Where to write; a fresh folder under out/ by default",
    };
    private readonly Option<bool> force = new("--force")
    {
        Description = "Replaces what LimbSim wrote in --out before",
    };
    private readonly Option<bool> noReport = new("--no-report")
    {
        Description = "Leaves out the report and its figures",
    };

    protected LimbSimCommand(string name, string description)
        : base(name, description) { }

    public void Execute(ParseResult parsed, string[] args, Streams streams, CancellationToken cancellationToken)
    {
        int? mostThreads = Options.Contains(threads) ? StrictNumber.Whole(parsed, threads, 1, MostThreads) : null;
        bool isQuiet = parsed.GetValue(quiet);
        Outcome outcome = isQuiet || !Options.Contains(threads) ? Work(null) : Screen.WithProgress(streams, Work);
        foreach (string warning in outcome.Warnings)
        {
            streams.Error.WriteLine("warning: " + Printable.Of(warning));
        }

        if (parsed.GetValue(json))
        {
            streams.Output.Write(
                Json.Text(Json.Document(outcome.Json, outcome.Out is null ? [] : new() { ["out"] = outcome.Out }))
            );
        }
        else if (!isQuiet)
        {
            Show(outcome, streams);
        }

        Outcome Work(Action<string, double>? onProgress)
        {
            using var scope = new RunScope(mostThreads, onProgress);
            using var inputs = new InputLog();
            return Run(new(parsed, args, streams, Job.InScope(cancellationToken)));
        }
    }

    protected abstract Outcome Run(Invocation call);

    /// <summary>Called last by each command, so that its own options lead its help.</summary>
    protected void AddSharedOptions(bool writes = true, bool computes = true)
    {
        if (writes)
        {
            Add(outPath);
            Add(force);
        }

        if (computes)
        {
            Add(noReport);
            Add(threads);
        }

        Add(quiet);
        Add(json);
    }

    protected (string? Path, bool MayReplace) Destination(Invocation call) =>
        (call.Parsed.GetValue(outPath), call.Parsed.GetValue(force));

    protected OutputFolder Output(Invocation call, IEnumerable<string> inputs) =>
        new(Destination(call).Path, Name, Destination(call).MayReplace, inputs);

    protected int? ChosenThreads(Invocation call) => StrictNumber.Whole(call.Parsed, threads, 1, MostThreads);

    protected bool WantsJson(Invocation call) => call.Parsed.GetValue(json);

    protected bool WantsReport(Invocation call) => !call.Parsed.GetValue(noReport);

    private static void Show(Outcome outcome, Streams streams)
    {
        foreach (Table table in outcome.Tables)
        {
            Screen.Show(table, streams);
        }

        if (outcome.Out is { } written)
        {
            string report = Path.Combine(written, Page.FileName);
            streams.Output.WriteLine(
                Printable.Of(File.Exists(report) ? $"Wrote {written}. Open {report}" : $"Wrote {written}")
            );
        }
    }
}
