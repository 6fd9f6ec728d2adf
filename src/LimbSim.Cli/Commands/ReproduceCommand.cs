using System.CommandLine;
using System.Diagnostics;

namespace LimbSim.Cli;

/// <summary>limbsim reproduce.</summary>
internal sealed class ReproduceCommand : LimbSimCommand
{
    private readonly Argument<string?> paperName = new("paper")
    {
        Description = "A name from limbsim list; all of them by default",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<string> seed = new("--seed")
    {
        HelpName = "N",
        Description = "The first of the seeds that each experiment uses",
    };

    public ReproduceCommand()
        : base("reproduce", "Tests the papers' claims against known truth")
    {
        Add(paperName);
        Add(seed);
        AddSharedOptions();
    }

    protected override Outcome Run(Invocation call)
    {
        string? chosen = call.Parsed.GetValue(paperName);
        string[] names = chosen is null ? [.. Paper.Catalogue.Names] : [chosen];
        int firstSeed = StrictNumber.Whole(call.Parsed, seed, 0, int.MaxValue) ?? 1;
        OutputFolder output = Output(call, []);
        var watch = Stopwatch.StartNew();
        PaperResult[] papers = [.. names.Select(name => Paper.Reproduce(name, firstSeed, call.Job))];
        string written = output.Fill(folder =>
        {
            Json.Write(Path.Combine(folder, "claims.json"), Json.Document(Paper.ClaimsJson(papers)));
            if (WantsReport(call))
            {
                ClaimsReport.Save(
                    folder,
                    papers,
                    $"limbsim reproduce {(chosen is null ? "" : papers[0].Name + " ")}"
                        + Invariant($"--seed {firstSeed}")
                );
            }

            Manifest.Write(folder, call.Manifest(null, firstSeed, [], ("reproduce", watch.Elapsed.TotalSeconds)));
        });
        return new(Paper.ClaimsJson(papers), [.. papers.Select(ClaimsReport.Brief)], [], written);
    }
}
