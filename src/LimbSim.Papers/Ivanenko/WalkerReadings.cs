namespace LimbSim.Papers;

/// <summary>The ways in which each claim is measured on real walkers, the nearest to the paper first.</summary>
internal static class WalkerReadings
{
    private const string Record = "the record";
    private const string Pooling = "what is pooled";
    private const string Rotation = "whether variance is counted after rotation";
    private const string Averaging = "whether walkers are averaged";
    private const string EachWalker = "each of the eight walkers";
    private const string TwoSpeeds = "the ninth person's two speeds";
    private const string Delayed = "each of the eight with delayed copies";

    public static ReadingOf<Spread>[] Counts(WalkerFactors factors) =>
        [
            Of("", $"{EachWalker}: factors with over 4% of the variance", FiveFactors.Major, factors.Walkers),
            Of("how factors are counted", "the same: eigenvalues above 0.5", FiveFactors.Counted, factors.Walkers),
            Of(Record, $"{TwoSpeeds}, in only 9 muscles: factors with over 4%", FiveFactors.Major, factors.Speeds),
        ];

    public static ReadingOf<Spread>[] VarianceAtOneSpeed(WalkerFactors factors) =>
        [
            Of("", EachWalker, FiveFactors.VariancePercent, factors.Walkers),
            Of(Averaging, "their mean at 3 Hz, like Winter's", FiveFactors.VariancePercent, factors.SmoothedMean),
            Of(Pooling, "all eight pooled", FiveFactors.VariancePercent, factors.Pooled),
            Of(Pooling, "all eight pooled, before rotation", FiveFactors.UnrotatedPercent, factors.Pooled),
        ];

    public static ReadingOf<Spread>[] VarianceOverSpeeds(WalkerFactors factors) =>
        [
            Of("", TwoSpeeds, FiveFactors.VariancePercent, factors.Speeds),
            Of(Record, Delayed, FiveFactors.VariancePercent, factors.WithDelays),
            Of(Record, "the same, before rotation", FiveFactors.UnrotatedPercent, factors.WithDelays),
        ];

    public static ReadingOf<Spread>[] FurtherFactors(WalkerFactors factors) =>
        [
            Of("", $"{TwoSpeeds}: the sixth component", FiveFactors.SixthComponentPercent, factors.Speeds),
            Of(Record, $"{EachWalker}: the sixth component", FiveFactors.SixthComponentPercent, factors.Walkers),
            Of(Record, $"{Delayed}: the sixth component", FiveFactors.SixthComponentPercent, factors.WithDelays),
            Of(Rotation, "the same: the mean rotated factor past five", FiveFactors.FurtherPercent, factors.WithDelays),
        ];

    public static ReadingOf<Spread>[] Likeness(WalkerFactors factors)
    {
        const string halves = "four walkers' averaged factors against the other four's mean cycle at 3 Hz";
        return
        [
            new("", halves, factors.CorrelationsBetweenHalves(WinterData.Smoothed)),
            new("the filter", "the same, with no further filter", factors.CorrelationsBetweenHalves(cycle => cycle)),
            new("whether factors are averaged", "each walker against all eight pooled", factors.CorrelationsWithPooled),
        ];
    }

    public static ReadingOf<Spread>[] Rebuilding(WalkerFactors factors)
    {
        static double Own(CycleFactors own) => own.RebuiltCorrelations.Mean;

        Spread fromPooled = Spread.Of(factors.Cycles, cycle => FiveFactors.RebuiltCorrelation([cycle], factors.Pooled));
        return
        [
            new("", $"{EachWalker}, from the factors of all eight pooled", fromPooled),
            Of("which factors are summed", "each from the walker's own", Own, factors.Walkers),
            Of(Record, TwoSpeeds, Own, factors.Speeds),
        ];
    }

    public static ReadingOf<Spread>[] CountsAbove(WalkerFactors factors, double leastEigenvalue)
    {
        double Count(CycleFactors set) => set.CountAbove(leastEigenvalue);

        return
        [
            Of("", EachWalker, Count, factors.Walkers),
            Of(Averaging, "their mean at 3 Hz, like Winter's", Count, factors.SmoothedMean),
            Of(Averaging, "the same, with no further filter", Count, factors.Mean),
        ];
    }

    public static ReadingOf<Spread>[] Kmo(WalkerFactors factors)
    {
        static double KmoOf(CycleFactors own) => own.Adequacy.Kmo;

        return [Of("", TwoSpeeds, KmoOf, factors.Speeds), Of(Record, EachWalker, KmoOf, factors.Walkers)];
    }

    private static ReadingOf<Spread> Of(
        string choice,
        string name,
        Func<CycleFactors, double> measure,
        params CycleFactors[] sets
    ) => new(choice, name, new(sets.Select(measure)));
}
