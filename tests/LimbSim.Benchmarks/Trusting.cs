using LimbSim.Tests;

namespace LimbSim.Benchmarks;

/// <summary>The figures of docs/stability.md.</summary>
internal static class Trusting
{
    private const int Seeds = 3;

    /// <summary>The true error of NMF's synergies under each verdict, at the true rank and at one more.</summary>
    public static void ErrorByVerdict()
    {
        (CaseFamily Family, int Seed)[] cases =
        [
            .. from family in CaseFamily.All(Measure.DataFolder)
            from seed in Enumerable.Range(CaseFamily.FirstTestSeed, Seeds)
            select (family, seed),
        ];
        Judged[] all =
        [
            .. Workers.Map(cases.Length, i => Judge(cases[i].Family, cases[i].Seed)).SelectMany(each => each),
        ];
        Console.WriteLine("| Cases | Verdict | Synergies | Median error | 95th percentile | Worst |");
        foreach (
            var group in all.Where(each => each.ErrorDeg is not null)
                .GroupBy(each => (each.Group, IsTrusted: each.Trust == Trust.Trusted))
                .OrderBy(group => group.Key)
        )
        {
            double[] errors = Stats.Sorted([.. group.Select(each => each.ErrorDeg.Value)]);
            string verdict = group.Key.IsTrusted ? "trusted" : "any other";
            Console.WriteLine(
                Invariant(
                    $"| {group.Key.Group} | {verdict} | {errors.Length} | {Stats.Quantile(errors, 0.5):F1}° | {Stats.Quantile(errors, 0.95):F1}° | {errors[^1]:F0}° |"
                )
            );
        }

        foreach (var group in all.Where(each => each.ErrorDeg is null).GroupBy(each => each.Group))
        {
            Console.WriteLine(
                $"{group.Key}, with one synergy too many: {group.Count(each => each.Trust == Trust.Trusted)} of {group.Count()} spurious ones were trusted"
            );
        }
    }

    /// <summary>The default analysis of two minutes of 16 raw channels, with its report.</summary>
    public static void Time()
    {
        using var scratch = new ScratchFolder();
        Measure.Once(["simulate", "lifelike", "--set", "muscles.count=16", "--out", scratch.At("data")]);
        Measure.Command(
            "limbsim analyze, 120 s of 16 channels at 2 kHz",
            repeats: 5,
            "analyze",
            scratch.At("data/emg.csv")
        );
    }

    private static List<Judged> Judge(CaseFamily family, int seed)
    {
        KnownCase known = family.Draw(seed);
        Envelopes envelopes = known.Envelopes();
        (Score right, SynergyStability[] ofRight) = Fit(known.Truth.Rank);
        (Score over, SynergyStability[] ofOver) = Fit(known.Truth.Rank + 1);
        List<Judged> judged =
        [
            .. right.Pairs.Select(pair => new Judged(
                family.Group,
                ofRight[pair.FoundIndex].Trust,
                pair.WeightAngleDeg
            )),
        ];
        judged.Add(new(family.Group, ofOver.Single(synergy => synergy.Name == over.Spurious[0]).Trust, null));
        return judged;

        (Score, SynergyStability[]) Fit(int rank)
        {
            Extraction found = new Nmf().Extract(envelopes, rank);
            return (
                Score.Of(new(found.Synergies.Weights), known.Truth),
                StabilityCheck.Of(new Nmf(), envelopes, found, Job.Unwatched)
            );
        }
    }

    /// <summary>A spurious synergy has no error.</summary>
    private sealed record Judged(CaseGroup Group, Trust Trust, double? ErrorDeg);
}
