using System.CommandLine;
using System.Globalization;

namespace LimbSim.Cli;

/// <summary>limbsim compare.</summary>
internal sealed class CompareCommand : LimbSimCommand
{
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
            "The scale to compare on; recorded for two results, which suits the same electrodes, and normalized for more",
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
        Array.ForEach([groups, weights, align, band, clusters, seed], Add);
        AddSharedOptions();
    }

    protected override Outcome Run(Invocation call)
    {
        SubjectPlace[] places = SubjectFolders.Find(
            call.Parsed.GetRequiredValue(results),
            call.Parsed.GetValue(groups)?.Split(',', StringSplitOptions.TrimEntries)
        );
        WeightScale scale = StrictChoice.Of<WeightScale>(call.Parsed, weights) ?? SubjectFolders.UsualScale(places);
        AlignmentRule rule = StrictChoice.Of<AlignmentRule>(call.Parsed, align) ?? AlignmentRule.Greedy;
        DurationBand? durations = Band(call.Parsed.GetValue(band));
        int? clusterCount = StrictNumber.Whole(call.Parsed, clusters, 1, 1000);
        int chosenSeed = StrictNumber.Whole(call.Parsed, seed, 0, int.MaxValue) ?? 1;
        string[] inputs = [.. places.SelectMany(place => SynergyFolder.FilesBehind(place.Path))];
        OutputFolder output = Output(call, inputs);
        Infomax ica = new()
        {
            Density = IcaDensity.Logistic,
            Space = SubjectFolders.AreFullIca(places) ? IcaSpace.Full : IcaSpace.Principal,
            Seed = chosenSeed,
        };
        var comparison = Comparison.Of(
            SubjectFolders.Read(places, scale, call.Job),
            new(ica)
            {
                Rule = rule,
                Band = durations,
                ClusterCount = clusterCount,
            },
            call.Job
        );
        string written = output.Fill(folder =>
        {
            Json.Write(Path.Combine(folder, "comparison.json"), Json.Document(ComparisonJson.Of(comparison, scale)));
            if (WantsReport(call))
            {
                ComparisonReport.Of(comparison, scale).Save(folder);
            }

            Manifest.Write(folder, call.Manifest(null, chosenSeed, inputs));
        });
        return new(ComparisonJson.Of(comparison, scale), [ComparisonReport.Summary(comparison)], [], written);
    }

    private static DurationBand? Band(string? text) =>
        text
            ?.Split('-')
            .Select(part =>
                double.TryParse(part, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double ms)
                    ? ms
                    : double.NaN
            )
            .ToArray() switch
        {
            null => null,
            [var low, var high] when low < high => new(low, high),
            _ => throw InputException.At(
                $"--band {text}",
                $"this is not a band of durations. Write it in milliseconds, as in 200-300."
            ),
        };
}
