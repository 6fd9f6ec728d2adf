using LimbSim.Tests;

namespace LimbSim.Benchmarks;

/// <summary>The figures of docs/rank.md.</summary>
internal static class Ranks
{
    private const int FirstTestSeed = 301;
    private const int TestSeeds = 10;

    // There are few families of hybrids, so each has this many times as many seeds.
    private const int HybridSeedFactor = 3;

    /// <summary>Each rule on tidy, lifelike and hybrid cases that were not used in development.</summary>
    public static void Contest()
    {
        RankRule[] rules = [RankRule.Auto, RankRule.Persistence, RankRule.LinearFit, RankRule.Parallel];
        (CaseFamily Family, int Seed)[] cases = Cases(CaseFamily.All(Measure.DataFolder), FirstTestSeed, TestSeeds);
        Outcome[] outcomes = Workers.Map(cases.Length, i => Try(cases[i].Family, cases[i].Seed, rules));
        Console.WriteLine(
            $"| Cases | Count | {string.Join(" | ", rules.Select(rule => rule.Name))} | Worst error | Range holds | Ranks in range |"
        );
        foreach (IGrouping<CaseGroup, Outcome> group in outcomes.GroupBy(outcome => outcome.Family.Group))
        {
            string Share(Func<Outcome, bool> holds) => Invariant($"{100.0 * group.Count(holds) / group.Count():F0}%");
            IEnumerable<string> right = rules.Select((_, rule) => Share(outcome => outcome.Error(rule) == 0));
            int worst = group.Select(outcome => outcome.Error(0)).MaxBy(Math.Abs);
            double span = group.Average(outcome => outcome.Range.Most - outcome.Range.Least + 1);
            Console.WriteLine(
                Invariant(
                    $"| {group.Key} | {group.Count()} | {string.Join(" | ", right)} | {worst} | {Share(outcome => outcome.RangeHolds)} | {span:F1} |"
                )
            );
        }

        foreach (IGrouping<string, Outcome> family in outcomes.GroupBy(outcome => outcome.Family.Name))
        {
            int[] errors = [.. family.Select(outcome => outcome.Error(0)).Where(error => error != 0)];
            Console.Write(
                errors.Length > 0
                    ? $"{family.Key}: auto is out by {string.Join(", ", errors)}, of {family.Count()}\n"
                    : ""
            );
        }
    }

    /// <summary>How auto's rank moves on each real record.</summary>
    public static void OnRealRecords()
    {
        Console.WriteLine("| Record | Whole (range) | Halves | With events | Low-pass of 6, 10 and 20 Hz |");
        foreach (RealRecord record in RealRecord.All)
        {
            RealRanks ranks = RealRanks.Of(record, Measure.DataFolder);
            string whole = Invariant($"{ranks.Whole.Rank} ({ranks.Whole.Range?.Least}–{ranks.Whole.Range?.Most})");
            Console.WriteLine(
                Invariant(
                    $"| {record} | {whole} | {string.Join(", ", ranks.Halves)} | {ranks.WithEvents} | {string.Join(", ", ranks.ByLowPass)} |"
                )
            );
        }
    }

    /// <summary>
    /// Fits the rule's five weights to the development seeds, by maximum likelihood with a slight ridge.
    /// </summary>
    public static void FitWeights()
    {
        const int developmentSeeds = 20;
        const double ridge = 2e-3;
        const double learningRate = 0.2;
        (CaseFamily Family, int Seed)[] cases = Cases(
            [.. CaseFamily.All(Measure.DataFolder), .. Extremes()],
            1,
            developmentSeeds
        );
        (double[][] Signs, int Rank)[] known =
        [
            .. Workers
                .Map(cases.Length, i => SignsOf(cases[i].Family.Draw(cases[i].Seed)))
                .Where(each => each.Rank <= each.Signs.Length),
        ];
        var weights = new double[SharedFactorsRule.SignWeights.Count];
        for (int iteration = 0; iteration < 5000; iteration++)
        {
            double[] uphill = Vectors.Scaled(weights, -ridge);
            foreach ((double[][] signs, int rank) in known)
            {
                Vectors.AddScaled(uphill, signs[rank - 1], 1.0 / known.Length);
                Vectors.AddScaled(
                    uphill,
                    Vectors.Combine(signs, SharedFactorsRule.Chances(signs, weights)),
                    -1.0 / known.Length
                );
            }

            Vectors.AddScaled(weights, uphill, learningRate);
        }

        Console.WriteLine(
            $"From {known.Length} cases: {string.Join(", ", weights.Select(weight => Invariant($"{weight:F1}")))}"
        );
    }

    /// <summary>
    /// The arm with fewer and with more synergies than the families have, so that the weights favour no rank.
    /// </summary>
    private static IEnumerable<CaseFamily> Extremes() =>
        from name in new[] { "six-drives", "lifelike" }
        from rank in new[] { 1, 2, 7 }
        select new CaseFamily(CaseGroup.Lifelike, name, seed => OnArm(name, rank, seed));

    private static KnownCase OnArm(string name, int rank, int seed)
    {
        Scenario scenario = Scenario.BuiltIn(name);
        MuscleSettings muscles = scenario.Muscles with { Count = rank > 2 ? 16 : 7 };
        SynergySettings synergies = scenario.Synergies with { Count = rank, MinDominant = 3 };
        Dataset dataset = Simulator.Run(
            scenario with
            {
                Seed = seed,
                DurationS = 30,
                Muscles = muscles,
                Synergies = synergies,
            }
        );
        return new(dataset.Emg, dataset.Truth);
    }

    private static (double[][] Signs, int Rank) SignsOf(KnownCase known)
    {
        MuscleCorrelations muscles = SampleWeights.Correlate(known.Envelopes().Data.Rows, areAmplitudes: true);
        return (new RankSigns(muscles, default).ByRank(), known.Truth.Rank);
    }

    private static (CaseFamily Family, int Seed)[] Cases(IEnumerable<CaseFamily> families, int firstSeed, int seeds) =>
        [
            .. from family in families
            from seed in Enumerable.Range(
                firstSeed,
                family.Group == CaseGroup.Hybrid ? HybridSeedFactor * seeds : seeds
            )
            select (family, seed),
        ];

    private static Outcome Try(CaseFamily family, int seed, RankRule[] rules)
    {
        KnownCase known = family.Draw(seed);
        var search = new RankSearch(new Nmf(), known.Envelopes(), 1, Job.Unwatched);
        return new(family, known.Truth.Rank, [.. rules.Select(rule => rule.Choose(search.Afresh()))]);
    }

    /// <summary>The first choice is auto's.</summary>
    private sealed record Outcome(CaseFamily Family, int TrueRank, RankChoice[] Choices)
    {
        public (int Least, int Most) Range => Choices[0].Range.Value;

        public bool RangeHolds => Range.Least <= TrueRank && TrueRank <= Range.Most;

        public int Error(int rule) => Choices[rule].Rank - TrueRank;
    }
}
