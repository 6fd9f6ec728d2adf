using LimbSim.Tests;

namespace LimbSim.Benchmarks;

/// <summary>
/// NMF, <c>nmf-gamma</c> and <c>pulse</c> on every family of cases, at the true rank, as Markdown tables.
/// </summary>
internal static class UntidyContest
{
    /// <summary>The first two hundred test seeds led to changes in the methods, so they are passed over.</summary>
    public const int FirstSeed = CaseFamily.FirstTestSeed + 200;

    private const int Seeds = 3;

    public static void Run()
    {
        string dataFolder = Environment.GetEnvironmentVariable("LIMBSIM_TEST_DATA") ?? "../shared/data";
        WriteHeader("Family");
        Outcome[] outcomes = [.. CaseFamily.All(dataFolder).SelectMany(ContestAndWrite)];
        Outcome[] unruly = [.. CaseFamily.Unruly().SelectMany(ContestAndWrite)];

        WriteHeader("Group");
        foreach (IGrouping<CaseGroup, Outcome> group in outcomes.GroupBy(outcome => outcome.Family.Group))
        {
            WriteRow(group.Key.ToString(), [.. group]);
        }

        WriteRow("Lifelike and hybrid", [.. outcomes.Where(outcome => outcome.Family.Group != CaseGroup.Tidy)]);
        WriteRow("Unruly", unruly);
    }

    private static Outcome[] ContestAndWrite(CaseFamily family)
    {
        Outcome[] outcomes = Workers.Map(Seeds, index => Contest(family, FirstSeed + index));
        WriteRow(family.Name, outcomes);
        return outcomes;
    }

    private static Outcome Contest(CaseFamily family, int seed)
    {
        KnownCase known = family.Draw(seed);
        Envelopes envelopes = known.Envelopes();
        Extraction nmf = new Nmf().Extract(envelopes, known.Truth.Rank);
        Extraction gamma = new NmfGamma().Extract(envelopes, known.Truth.Rank);
        Extraction pulse = new PulseFit().Extract(envelopes, known.Truth.Rank);
        bool gammaFellBack = gamma.Warnings.Any(warning => warning.Contains("fell back", StringComparison.Ordinal));
        return new(family, AngleDeg(nmf), AngleDeg(gamma), AngleDeg(pulse), pulse.OwnBursts is not null, gammaFellBack);

        double AngleDeg(Extraction found) =>
            Score.Of(new(found.Synergies.Weights), new(known.Truth.Weights)).WeightAngleDeg.Value;
    }

    private static void WriteHeader(string subject)
    {
        Console.WriteLine(
            $"\n| {subject} | Cases | NMF | `nmf-gamma` | `pulse` | NMF over `pulse` | Worst family | Worst case "
                + "| Pulses kept | Plain fit |"
        );
        Console.WriteLine("| --- | --- | --- | --- | --- | --- | --- | --- | --- | --- |");
    }

    /// <summary>The worst figures are the other way up: the error of <c>pulse</c> over that of NMF.</summary>
    private static void WriteRow(string name, Outcome[] outcomes)
    {
        double leastFamilyGain = outcomes.GroupBy(outcome => outcome.Family).Min(Gain);
        double worstCase = outcomes.Max(outcome => outcome.PulseDeg / outcome.NmfDeg);
        string angles = Invariant(
            $"{outcomes.Average(each => each.NmfDeg):F1} | {outcomes.Average(each => each.GammaDeg):F1} | "
                + $"{outcomes.Average(each => each.PulseDeg):F1}"
        );
        string ratios = Invariant($"{Gain(outcomes):F2} | {1 / leastFamilyGain:F2} | {worstCase:F2}");
        string counts = $"{outcomes.Count(each => each.KeptPulses)} | {outcomes.Count(each => each.GammaFellBack)}";
        Console.WriteLine($"| {name} | {outcomes.Length} | {angles} | {ratios} | {counts} |");
    }

    private static double Gain(IEnumerable<Outcome> outcomes) =>
        Math.Exp(outcomes.Average(outcome => Math.Log(outcome.NmfDeg / outcome.PulseDeg)));

    private sealed record Outcome(
        CaseFamily Family,
        double NmfDeg,
        double GammaDeg,
        double PulseDeg,
        bool KeptPulses,
        bool GammaFellBack
    );
}
