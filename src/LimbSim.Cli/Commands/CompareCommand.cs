using System.CommandLine;
using System.Globalization;

namespace LimbSim.Cli;

/// <summary>limbsim compare.</summary>
internal sealed class CompareCommand : LimbSimCommand
{
    private const int MostClusters = 1000;

    private readonly Argument<string[]> results = new("result")
    {
        Description = "Results, files of weights, or folders of results, each of which is a group",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string> groups = new("--groups")
    {
        HelpName = "A,A,B,...",
        Description = "The group of each result, in order",
    };
    private readonly Option<string> weights = new("--weights")
    {
        HelpName = "recorded|normalized",
        Description =
            "The scale to compare on; recorded for two results, which suits the same electrodes, "
            + "and normalized for more",
    };
    private readonly Option<string> align = new("--align")
    {
        HelpName = "greedy|optimal",
        Description = "How a cohort is aligned to its template; greedy by default",
    };
    private readonly Option<string> band = new("--band")
    {
        HelpName = "LOW-HIGH",
        Description = "The packets' durations to test, in ms; the dominant ones by default",
    };
    private readonly Option<string> clusters = new("--clusters")
    {
        HelpName = "N",
        Description = "The number of clusters of synergies in each group",
    };
    private readonly Option<string> seed = new("--seed") { HelpName = "N", Description = "Fixes every random stream" };

    public CompareCommand()
        : base("compare", "Compares results between limbs, conditions or subjects")
    {
        Add(results);
        Add(groups);
        Add(weights);
        Add(align);
        Add(band);
        Add(clusters);
        Add(seed);
        AddSharedOptions();
    }

    protected override Outcome Run(Invocation call)
    {
        string[]? groupNames = call.Parsed.GetValue(groups)?.Split(',', StringSplitOptions.TrimEntries);
        SubjectPlace[] places = SubjectFolders.Find(call.Parsed.GetRequiredValue(results), groupNames);
        ComparisonChoices choices = ReadChoices(call.Parsed);
        string[] inputs = [.. places.SelectMany(place => SynergyFolder.FilesBehind(place.Path))];
        OutputFolder output = Output(call, inputs);
        ResultComparison comparison = ResultComparison.OfPlaces(places, choices, call.Job);
        string written = output.Fill(Write);
        return new(ComparisonJson.Of(comparison), [ComparisonReport.Summary(comparison)], [], written);

        void Write(string staging)
        {
            comparison.Save(staging);
            if (WantsReport(call))
            {
                Report.Of(comparison).Save(staging);
            }

            Manifest.Write(staging, call.Manifest(null, choices.Seed, inputs));
        }
    }

    private static DurationBand ReadBand(string text)
    {
        double[] endsMs = [.. text.Split('-').Select(NumberOrNaN)];
        if (endsMs is [var lowMs, var highMs] && lowMs < highMs)
        {
            return new(lowMs, highMs);
        }

        throw InputException.At(
            $"--band {text}",
            $"this is not a band of durations. Write it in milliseconds, as in 200-300."
        );
    }

    private static double NumberOrNaN(string text) =>
        double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double number)
            ? number
            : double.NaN;

    private ComparisonChoices ReadChoices(ParseResult parsed)
    {
        WeightScale? scale = StrictChoice.Of<WeightScale>(parsed, weights);
        AlignmentRule alignment = StrictChoice.Of<AlignmentRule>(parsed, align) ?? AlignmentRule.Greedy;
        DurationBand? durations = parsed.GetValue(band) is { } text ? ReadBand(text) : null;
        int? clusterCount = StrictNumber.Whole(parsed, clusters, 1, MostClusters);
        int chosenSeed = StrictNumber.Whole(parsed, seed, 0, int.MaxValue) ?? 1;
        return new(chosenSeed)
        {
            Scale = scale,
            Alignment = alignment,
            Band = durations,
            ClusterCount = clusterCount,
        };
    }
}
