using System.CommandLine;
using System.Diagnostics;

namespace LimbSim.Cli;

/// <summary>limbsim reproduce.</summary>
internal sealed class ReproduceCommand : LimbSimCommand
{
    private const int DefaultSeed = 1;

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
    private readonly Option<bool> quick = new("--quick")
    {
        Description = "Uses few seeds and short records, to see that all runs; its verdicts are not to be quoted",
    };

    public ReproduceCommand()
        : base("reproduce", "Tests the papers' claims against known truth")
    {
        Add(paperName);
        Add(seed);
        Add(quick);
        AddSharedOptions();
    }

    protected override Outcome Run(Invocation call)
    {
        int firstSeed = StrictNumber.Whole(call.Parsed, seed, 0, int.MaxValue) ?? DefaultSeed;
        var effort = new Effort(firstSeed, IsQuick: call.Parsed.GetValue(quick));
        OutputFolder output = Output(call, []);

        var watch = Stopwatch.StartNew();
        Reproduction reproduction = Reproduction.Run(call.Parsed.GetValue(paperName), effort, call.Job);

        void Save(string folder)
        {
            ClaimsJson.Save(folder, reproduction);
            if (WantsReport(call))
            {
                ClaimsReport.Save(folder, reproduction);
            }

            Manifest.Write(folder, call.Manifest(null, firstSeed, [], ("reproduce", watch.Elapsed.TotalSeconds)));
        }

        string written = output.Fill(Save);
        Table[] tables = [.. reproduction.Papers.Select(ClaimsReport.Brief)];
        return new(ClaimsJson.Of(reproduction), tables, reproduction.Warnings, written);
    }
}
