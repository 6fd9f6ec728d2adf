namespace LimbSim.Papers;

/// <summary>The claims of Ivanenko et al. (2004) that a simulation can test, and our checks beside them.</summary>
internal static class IvanenkoClaims
{
    public static IEnumerable<Claim> AcrossConditions(PooledGait[] cohorts)
    {
        Spread OverSeeds(Func<PooledGait, double> measure) => new(cohorts.Select(measure));

        yield return CountsFive(
            "Five factors underlie each speed and support: eigenvalues above 0.5, averaged over conditions",
            ClaimKind.PlantedStructure,
            "5",
            OverSeeds(gait => gait.MeanFactorCount)
        );
        yield return Claim.Judged(
            "They account for most of the variance",
            ClaimKind.PlantedStructure,
            "about 90%",
            OverSeeds(gait => gait.MeanVariancePercent),
            "F1",
            "%",
            least: 85
        ) with
        {
            Note = "Our source has no activity that is particular to one muscle, other than noise.",
        };

        double plantedPercent = cohorts[0].Planted.SpeedShiftPercent;
        Spread delayPercent = OverSeeds(gait => gait.Slowest.ShiftPercent);
        yield return Claim.Judged(
            "The factors come later at 1 km/h than at 5 km/h",
            ClaimKind.PlantedStructure,
            "8.9% of the cycle",
            delayPercent,
            "F2",
            "%",
            least: plantedPercent - 1,
            most: plantedPercent + 1
        ) with
        {
            Note = Invariant($"{plantedPercent}% is planted."),
        };
        yield return Claim.Judged(
            "Cross-correlation measures the shift: worst error of any factor in any condition",
            ClaimKind.Method,
            "assumed",
            OverSeeds(gait => gait.WorstShiftErrorPercent),
            "F2",
            "%",
            most: 1
        );
        yield return Claim.Judged(
            "Once aligned, the factors at 1 and 5 km/h are alike: r",
            ClaimKind.PlantedStructure,
            "0.92",
            OverSeeds(gait => gait.Slowest.Correlation),
            "F3",
            least: 0.9
        );
        yield return Claim.Judged(
            "Support leaves the factors alike: lowest r with no support",
            ClaimKind.PlantedStructure,
            "0.81, at 50% against Winter's data",
            OverSeeds(gait => gait.LowestSupportCorrelation),
            "F3",
            least: 0.8
        );
        yield return Claim.Judged(
            "The factors peak where the bursts do: worst error at 5 km/h",
            ClaimKind.OurCheck,
            "",
            OverSeeds(gait => gait.WorstPeakErrorPercent),
            "F1",
            "%",
            most: 2
        );
        yield return Claim.Judged(
            "The data suit factor analysis: lowest KMO",
            ClaimKind.PlantedStructure,
            "0.55 to 0.75",
            OverSeeds(gait => gait.LowestKmo),
            "F2",
            least: 0.5
        );
        yield return Claim.NotTestable(
            "The factors are timed from lift-off, not from heel strike",
            "stance shortens by 11.6% as they shift by 8.9%",
            "The source has no leg, and so no lift-off."
        );
    }

    public static IEnumerable<Claim> WithinSubjects(CycleFactors[][] cohorts)
    {
        Spread MeanOfSubjects(Func<CycleFactors, double> measure) =>
            Spread.Of(cohorts, subjects => subjects.Average(measure));

        yield return Claim.Judged(
            "Five factors keep less of a single subject's variance",
            ClaimKind.PlantedStructure,
            "58 to 86%",
            MeanOfSubjects(FiveFactors.VariancePercent),
            "F0",
            "%",
            least: 58,
            most: 86
        );
        yield return Claim.Judged(
            "Further factors are small: the variance left to each of them, on average",
            ClaimKind.PlantedStructure,
            "under 3 to 4%",
            MeanOfSubjects(FiveFactors.FurtherFactorPercent),
            "F1",
            "%",
            most: 4
        );
        yield return CountsFive(
            "Pooling speeds leaves the count at five: eigenvalues above 0.5",
            ClaimKind.OurCheck,
            "",
            MeanOfSubjects(FiveFactors.Counted)
        );
    }

    public static IEnumerable<Claim> Counting(CountingResults results)
    {
        yield return CountsFive(
            "A threshold of 0.5 finds all five factors, in 25 muscles",
            ClaimKind.Method,
            "5",
            results.WithMuscles(25).AbovePapers
        );
        yield return CountsFive("It does in 16 muscles", ClaimKind.Method, "5", results.WithMuscles(16).AbovePapers);
        yield return CountsFive("It does in 12 muscles", ClaimKind.Method, "5", results.WithMuscles(12).AbovePapers);
        yield return MissesFifth(
            "A threshold of 1 misses the fifth, in 16 muscles",
            results.WithMuscles(16).AboveKaisers
        ) with
        {
            Note = "The paper saw this in data low-passed at 3 Hz, which widens the bursts.",
        };
        yield return MissesFifth("It misses it in 25 muscles too", results.WithMuscles(25).AboveKaisers);
        yield return CountsFive(
            "A threshold of 0.5 finds five bursts that are 16% of the cycle wide",
            ClaimKind.OurCheck,
            "",
            results.WithWidth(16).AbovePapers
        );
        yield return Claim.Judged(
            "A significant Bartlett's test shows shared patterns: unrelated waveforms with p < 0.001",
            ClaimKind.Method,
            "assumed",
            new([results.BartlettAlarmsPercent]),
            "F0",
            "%",
            most: 5
        );
    }

    /// <summary>Holds if the mean count is nearer to five than to any other whole number.</summary>
    public static Claim CountsFive(string text, ClaimKind kind, string published, Spread counts) =>
        Claim.Judged(text, kind, published, counts, "F1", least: 4.5, most: 5.5);

    private static Claim MissesFifth(string text, Spread counts) =>
        Claim.Judged(text, ClaimKind.Method, "4", counts, "F1", most: 4.5);
}
