namespace LimbSim.Papers;

/// <summary>What a reader of Ivanenko et al. (2004) should know, worded to be true of any result.</summary>
internal static class IvanenkoKeyPoints
{
    public static string Recovery(PooledGait[] cohorts)
    {
        double count = cohorts.Average(gait => gait.MeanOverConditions(FiveFactors.Major));
        double shiftPercent = cohorts.Average(gait => gait.Slowest.ShiftPercent);
        return Invariant(
            $"Where we plant five bursts in a lifelike body, with a delay of {cohorts[0].Planted.SpeedShiftPercent}% "
                + $"of the cycle in slow walking, the paper's analysis finds {count:F1} major factors "
                + $"and a delay of {shiftPercent:F1}%."
        );
    }

    public static string Pooling(PooledGait[] cohorts)
    {
        double apartPercent = cohorts.Average(gait => gait.MeanOverConditions(FiveFactors.VariancePercent));
        double pooledPercent = cohorts.Average(gait => gait.MeanOverSubjects(FiveFactors.VariancePercent));
        return Invariant(
            $"Pooling speeds spreads a shifting burst over several factors. Five keep {apartPercent:F0}% of that "
                + $"body's variance at one speed and {pooledPercent:F0}% with a subject's speeds pooled, "
                + $"so the paper's 58 to 86% need not mean that there are further patterns."
        );
    }

    /// <summary>The bodies have 16 muscles, and the last has the widest bursts.</summary>
    public static string Thresholds(ReadingOf<FilteredFactors[]>[] bodies)
    {
        static string Counts(FilteredFactors[] runs)
        {
            double strict = runs.Average(run => run.Winters.CountAbove(FiveFactors.KaiserEigenvalue));
            double lenient = runs.Average(run => FiveFactors.Counted(run.Winters));
            return Invariant($"{strict:F1} and {lenient:F1}");
        }

        return "The paper warns that an eigenvalue threshold of 1 can miss the fifth factor, and uses 0.5. "
            + $"In 16 muscles at the 3 Hz of its example, the two count {Counts(bodies[0].Value)} of our five bursts, "
            + $"or {Counts(bodies[^1].Value)} when these are at their widest.";
    }

    public static string Unrelated(Spread ownPercent, Spread wintersPercent) =>
        Invariant(
            $"The paper cautions that its 95% for Winter's data may owe something to their 3 Hz filter. "
                + $"Five components keep {wintersPercent.Mean:F0}% of 25 unrelated noises filtered so, "
                + $"and {ownPercent.Mean:F0}% of 16 at the 15 Hz of its own records."
        );

    public static string Walkers(WalkerFactors factors)
    {
        double count = factors.Walkers.Average(FiveFactors.Counted);
        double strictCount = factors.Walkers.Average(walker => walker.CountAbove(FiveFactors.KaiserEigenvalue));
        double correlation = factors.CorrelationsBetweenHalves(WinterData.Smoothed).Mean;
        return Invariant(
            $"Eight real walkers from another lab average {count:F1} factors by the paper's threshold, "
                + $"and {strictCount:F1} by a threshold of 1. Compared in the paper's way, "
                + $"the factors of two groups of four correlate at {correlation:F2}, where it has 0.83."
        );
    }
}
