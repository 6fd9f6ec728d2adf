using System.CommandLine;
using System.Diagnostics;

namespace LimbSim.Cli;

/// <summary>limbsim benchmark.</summary>
internal sealed class BenchmarkCommand : LimbSimCommand
{
    private const string DefaultMethod = "nmf";

    private readonly Argument<string[]> program = new("program")
    {
        Description = "After --, a program to rate, as in -- python3 mine.py {input} {rank} {output}",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private readonly Option<string[]> methods = new("--method")
    {
        HelpName = "NAME",
        Description = "A built-in method to rate; nmf if nothing else is named. Repeatable",
    };
    private readonly Option<string[]> ranks = new("--rank")
    {
        HelpName = "true|RULE",
        Description = "Built-in methods are given the true rank, or choose it by a rule such as auto. Repeatable",
    };
    private readonly Option<string> programName = new("--name")
    {
        HelpName = "TEXT",
        Description = "What to call the program; its script's name by default",
    };
    private readonly Option<string> timeout = new("--timeout")
    {
        HelpName = "SECONDS",
        Description = "The longest that the program may take on one case; 60 by default",
    };
    private readonly Option<bool> quick = new("--quick")
    {
        Description = Invariant(
            $"Runs {TrackSuite.QuickCases} cases of each track, in place of {TrackSuite.FullCases}"
        ),
    };
    private readonly Option<string[]> tracks = new("--track")
    {
        HelpName = "NAME",
        Description = "Runs only this track; see limbsim list. Repeatable",
    };
    private readonly Option<string[]> beside = new("--beside")
    {
        HelpName = "DIR",
        Description = "Adds the methods of an earlier benchmark's folder to the table. Repeatable",
    };

    public BenchmarkCommand()
        : base("benchmark", "Rates methods, built in or your own, on the standard tracks")
    {
        Add(program);
        foreach (Option option in new Option[] { methods, ranks, programName, timeout, quick, tracks, beside })
        {
            Add(option);
        }

        AddSharedOptions();
    }

    protected override Outcome Run(Invocation call)
    {
        ParseResult parsed = call.Parsed;
        var plan = BenchmarkPlan.Of(parsed.GetValue(tracks) ?? [], parsed.GetValue(quick));
        string[] folders = parsed.GetValue(beside) ?? [];
        Entrant[] outside = Programs(parsed);
        Entrant[] entrants = [.. outside, .. BuiltIns(parsed, hasOthers: outside.Length + folders.Length > 0)];
        ScoreSheet[] earlier = [.. folders.Select(ScoreSheet.Read)];
        string[] scripts = [.. UsageCheck.WordsAfterDashes(parsed).Where(File.Exists)];
        string[] inputs = [.. scripts, .. folders.SelectMany(ScoreSheet.FilesIn)];
        OutputFolder output = Output(call, inputs);

        var watch = Stopwatch.StartNew();
        var benchmark = Benchmark.Run(plan, entrants, earlier, call.Job);

        void Save(string folder)
        {
            BenchmarkFiles.Save(folder, benchmark);
            if (WantsReport(call))
            {
                BenchmarkReport.Of(benchmark).Save(folder);
            }

            string[] kept = [.. inputs.Where(File.Exists)];
            Manifest.Write(folder, call.Manifest(null, null, kept, ("benchmark", watch.Elapsed.TotalSeconds)));
        }

        string written = output.Fill(Save);
        return new(
            BenchmarkFiles.Summary(benchmark),
            Tables(benchmark),
            [.. BenchmarkFindings.Warnings(benchmark)],
            written
        );
    }

    private static List<Table> Tables(Benchmark benchmark)
    {
        List<Table> tables = benchmark.Rated is [var only] ? [BenchmarkTables.OfMethod(only, benchmark)] : [];
        tables.Add(BenchmarkTables.Overall(benchmark));
        Rating[] tested = [.. benchmark.Rated.Where(rating => rating.WithoutSynergies is not null)];
        return tested.Length > 0 ? [.. tables, BenchmarkTables.WithoutSynergies(tested)] : tables;
    }

    /// <summary>The one after <c>--</c>, if there is one.</summary>
    private Entrant[] Programs(ParseResult parsed)
    {
        string[] command = UsageCheck.WordsAfterDashes(parsed);
        if (parsed.GetValue(program) is [var stray, ..] words && words.Length > command.Length)
        {
            throw InputException.At(
                Name,
                $"{Wording.Quote(stray)} is out of place. Name a built-in method with --method, "
                    + $"and put a program last, after --, as in -- python3 mine.py {{input}} {{rank}} {{output}}."
            );
        }

        if (command.Length > 0)
        {
            double timeoutS = StrictNumber.Positive(parsed, timeout) ?? new ExternalSettings().TimeoutS;
            return [Entrant.OfProgram(command, parsed.GetValue(programName), timeoutS)];
        }

        if (new[] { programName, timeout }.FirstOrDefault(option => parsed.GetValue(option) is not null) is { } idle)
        {
            throw InputException.At(
                idle.Name,
                $"this is for a program, and none follows --. Add one, or leave it out."
            );
        }

        return [];
    }

    private Entrant[] BuiltIns(ParseResult parsed, bool hasOthers)
    {
        string[] names = parsed.GetValue(methods) ?? [];
        string[] rules = parsed.GetValue(ranks) ?? [];
        if (names.Length == 0 && hasOthers && rules.Length > 0)
        {
            throw InputException.At(
                ranks.Name,
                $"this is for built-in methods, and no --method names one. "
                    + $"A program chooses its own rank if its command has no {{rank}}."
            );
        }

        IEnumerable<Entrant> WithEachRank(string name) =>
            rules.DefaultIfEmpty(Scenario.TrueRank).Select(rank => Entrant.OfBuiltIn(name, rank));

        IEnumerable<string> chosen = hasOthers ? names : names.DefaultIfEmpty(DefaultMethod);
        return [.. chosen.SelectMany(WithEachRank)];
    }
}
