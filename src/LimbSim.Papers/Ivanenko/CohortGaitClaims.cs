namespace LimbSim.Papers;

/// <summary>The claims of Ivanenko et al. (2004) about speed and support, and our checks beside them.</summary>
internal static class CohortGaitClaims
{
    private const ClaimKind Planted = ClaimKind.PlantedStructure;

    public static IEnumerable<Claim> AcrossConditions(ReadingOf<PooledGait[]>[] bodies) =>
        [Count(bodies), .. Likeness(bodies), .. Timing(bodies), Rebuilding(bodies)];

    public static Claim WithinSubjects(ReadingOf<PooledGait[]>[] bodies)
    {
        static double Found(PooledGait gait) => gait.Subjects.Average(subject => subject.PatternsFound);
        static double AmongLeading(PooledGait gait) => gait.Subjects.Average(subject => subject.PatternsAmongLeading);

        ReadingOf<Spread> leading = bodies[0].Measuring(gait => AmongLeading(gait)) with
        {
            Choice = "how many components are rotated",
            Name = $"{bodies[0].Name}, with only five components rotated",
        };
        const string text = "With a subject's speeds pooled, the five largest factors are five different patterns";
        return FiveFactors.AreCounted(text, Planted).Under([.. bodies.Measuring(gait => Found(gait)), leading]);
    }

    private static Claim Count(ReadingOf<PooledGait[]>[] bodies)
    {
        const string text = "Five factors stand out at each speed and support: those with over 4% of the variance";
        OpenClaim claim = FiveFactors.AreCounted(text, Planted) with
        {
            Note = "The paper chooses its factors after rotation, and does not say that just five pass its threshold.",
        };
        return claim.Under(bodies.Measuring(gait => gait.MeanOverConditions(FiveFactors.Major)));
    }

    private static IEnumerable<Claim> Likeness(ReadingOf<PooledGait[]>[] bodies)
    {
        var speed = new OpenClaim("Once aligned, the factors at 1 and 5 km/h are alike: r", Planted, "0.92", "F3")
        {
            Least = 0.9,
        };
        yield return speed.Under(bodies.Measuring(gait => gait.Slowest.Correlation));

        const string published = "0.81, at 50% against Winter's data";
        var support = new OpenClaim("Support leaves the factors alike: lowest r with none", Planted, published, "F3")
        {
            Least = 0.8,
        };
        yield return support.Under(bodies.Measuring(gait => gait.LowestSupportCorrelation));
    }

    private static IEnumerable<Claim> Timing(ReadingOf<PooledGait[]>[] bodies)
    {
        double plantedPercent = bodies[0].Value[0].Planted.SpeedShiftPercent;
        const string later = "The factors come later at 1 km/h than at 5 km/h";
        var delay = new OpenClaim(later, Planted, "8.9% of the cycle", "F1", "%")
        {
            Least = plantedPercent - 1,
            Most = plantedPercent + 1,
            Note = Invariant(
                $"{plantedPercent}% is planted. The lifelike body's conduction times take a little off it, "
                    + $"being a larger part of a short cycle."
            ),
        };
        yield return delay.Under(bodies.Measuring(gait => gait.Slowest.ShiftPercent));

        const string shifts = "Cross-correlation measures every shift: worst error of any factor in any condition";
        var shiftError = new OpenClaim(shifts, ClaimKind.OurCheck, "", "F2", "%") { Most = 1 };
        yield return shiftError.Under(bodies.Measuring(gait => gait.WorstShiftErrorPercent));

        const string peaks = "The factors peak where the bursts do: worst error at 5 km/h";
        var peakError = new OpenClaim(peaks, ClaimKind.OurCheck, "", "F1", "%") { Most = 2 };
        yield return peakError.Under(bodies.Measuring(gait => gait.WorstPeakErrorPercent));

        yield return Claim.NotTestable(
            "The factors tend to be timed from lift-off, not from heel strike",
            "stance shortens by 11.6% as they shift by 8.9%",
            "The source has no leg, and so no lift-off."
        );
    }

    private static Claim Rebuilding(ReadingOf<PooledGait[]>[] bodies)
    {
        static double MeanCorrelation(CycleFactors factors) => factors.RebuiltCorrelations.Mean;
        static double FromOneSet(PooledGait gait) => gait.Subjects.Average(subject => subject.RebuiltCorrelation);

        ReadingOf<Spread> oneSet = bodies[0].Measuring(gait => FromOneSet(gait)) with
        {
            Choice = "which factors are summed",
            Name = $"{bodies[0].Name}, with one set of factors for all of a subject's conditions",
        };
        const string text = "A weighted sum of the five factors rebuilds a muscle: mean r";
        var claim = new OpenClaim(text, Planted, "0.79 to 0.96 in its examples", "F2")
        {
            Least = 0.79,
            Note = "The paper does not say which factors it summed. We take each condition's own, unless stated.",
        };
        return claim.Under([.. bodies.Measuring(gait => gait.MeanOverConditions(MeanCorrelation)), oneSet]);
    }
}
