using LimbSim.Tests;
using MathNet.Numerics.Statistics;

namespace LimbSim.Benchmarks;

/// <summary>
/// Treats cases with a known truth as real, and holds the twin's predicted error against the actual one. Then it holds
/// the prediction for the halves of the real records against their real halves.
/// </summary>
internal static class TwinCalibration
{
    private const int FirstSeed = UntidyContest.FirstSeed;
    private const int Replicates = 4;
    private const int HalvedReplicates = 10;

    private static string DataFolder => Environment.GetEnvironmentVariable("LIMBSIM_TEST_DATA") ?? "../shared/data";

    public static void Run()
    {
        PrintHeader("Method", "Cases");
        PrintErrors("nmf", FirstSeed, rounds: 2);
        PrintErrors("infomax", FirstSeed, rounds: 1);
        PrintHalves();
    }

    /// <summary>For <c>pulse</c>, which takes several times as long.</summary>
    public static void RunPulse()
    {
        PrintHeader("Method", "Cases");
        PrintErrors("pulse", FirstSeed, rounds: 1);
    }

    /// <summary>A round has about two dozen cases of each group.</summary>
    public static void PrintErrors(string method, int firstSeed, int rounds)
    {
        foreach (IGrouping<CaseGroup, CaseFamily> group in CaseFamily.All(DataFolder).GroupBy(family => family.Group))
        {
            CaseFamily[] families = [.. group];
            int count = rounds * families.Length * (int)Math.Ceiling(24.0 / families.Length);
            Outcome[] outcomes = Workers.Map(count, index =>
                ErrorOf(families[index % families.Length].Draw(firstSeed + index), method)
            );
            PrintRow(method, SettingKeys.NameOf(group.Key), outcomes);
        }
    }

    public static void PrintHalves()
    {
        int[] ranks = [2, 3, 4, 5, 6];
        Console.WriteLine($"\n| Predicted / real, degrees | Rank {string.Join(" | ", ranks)} |");
        Console.WriteLine($"| --- |{string.Concat(ranks.Select(_ => " --- |"))}");
        var all = new List<Outcome>();
        foreach (RealRecord record in RealRecord.All)
        {
            Recording recording = record.Read(DataFolder);
            Outcome[] outcomes = Workers.Map(ranks.Length, index => HalvesOf(recording, ranks[index]));
            Console.WriteLine($"| {record.Name} | {string.Join(" | ", outcomes.Select(outcome => outcome.Text))} |");
            all.AddRange(outcomes);
        }

        PrintHeader("Method", "Halves");
        PrintRow("nmf", "real", [.. all]);
    }

    private static void PrintHeader(string first, string second)
    {
        Console.WriteLine($"\n| {first} | {second} | Within a factor of 2 | Mean ratio | Least | Most | Spearman |");
        Console.WriteLine("| --- | --- | --- | --- | --- | --- | --- |");
    }

    private static void PrintRow(string method, string cases, Outcome[] outcomes)
    {
        double[] ratios = [.. outcomes.Select(outcome => outcome.PredictedDeg / outcome.ActualDeg)];
        int close = ratios.Count(ratio => ratio is >= 0.5 and <= 2);
        double spearman = Correlation.Spearman(
            outcomes.Select(outcome => outcome.PredictedDeg),
            outcomes.Select(outcome => outcome.ActualDeg)
        );
        Console.WriteLine(
            Invariant(
                $"| `{method}` | {cases} | {close} of {ratios.Length} | {ratios.GeometricMean():F2} "
                    + $"| {ratios.Min():F2} | {ratios.Max():F2} | {spearman:F2} |"
            )
        );
    }

    private static Outcome ErrorOf(KnownCase known, string method)
    {
        StoredResult result = Analyse(known.Data, method, known.Truth.Rank);
        var twin = new TwinReplicates(result, TwinBuilder.Of(result, seed: 1, Job.Unwatched));
        SynergyWeights Fit(int replicate) =>
            twin.Extract(twin.Method, twin.Simulate(replicate, Job.Unwatched), Job.Unwatched);
        double predictedDeg = twin.ErrorsOf(Workers.Map(Replicates, Fit)).AngleDeg.Value;
        return new(predictedDeg, Score.Of(result.Synergies, known.Truth).WeightAngleDeg.Value);
    }

    private static Outcome HalvesOf(Recording recording, int rank)
    {
        StoredResult result = Analyse(recording, "nmf", rank);
        var twin = new TwinReplicates(result, TwinBuilder.Of(result, seed: 1, Job.Unwatched));
        double AngleDegOf(Envelopes envelopes)
        {
            SynergyWeights whole = twin.Extract(twin.Method, envelopes, Job.Unwatched);
            return twin.FitHalves(envelopes, whole, Job.Unwatched).AngleDeg;
        }

        double[] anglesDeg = Workers.Map(HalvedReplicates, replicate =>
            AngleDegOf(twin.Simulate(replicate, Job.Unwatched))
        );
        HalvesCheck check = HalvesCheck.From(AngleDegOf(result.Envelopes), anglesDeg);
        return new(check.PredictedDeg.Value, check.RealDeg);
    }

    /// <summary>With the default conditioning, and no more than a twin needs.</summary>
    private static StoredResult Analyse(Recording recording, string method, int rank)
    {
        AnalysisSettings settings = new() { Methods = [method], Rank = Invariant($"{rank}") };
        AnalysisPlan plan = AnalysisPlan.From(settings, seed: 1) with { IsForScoresOnly = true };
        Envelopes envelopes = Analyzer.Condition([recording], plan, Job.Unwatched);
        double? rawRateHz = envelopes.AreAmplitudesOfRawEmg ? recording.Clock.RateHz : null;
        string[] events = [.. recording.Events.Select(mark => mark.Label).Distinct()];
        return new(envelopes, plan.Methods[0].Extract(envelopes, rank).Synergies, plan, rawRateHz, events);
    }

    private sealed record Outcome(double PredictedDeg, double ActualDeg)
    {
        public string Text => Invariant($"{PredictedDeg:F1} / {ActualDeg:F1}");
    }
}
