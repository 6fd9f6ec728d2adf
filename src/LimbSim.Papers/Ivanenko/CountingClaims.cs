namespace LimbSim.Papers;

/// <summary>What Ivanenko et al. (2004) say of the eigenvalue thresholds and of cross-talk.</summary>
internal static class CountingClaims
{
    public static IEnumerable<Claim> Of(CountingResults results)
    {
        // How weak the fifth factor is in Winter's data is a fact about people, which we can only plant.
        static OpenClaim Misses(string text) => FiveFactors.FifthIsMissed(text, ClaimKind.PlantedStructure);
        static OpenClaim Keeps(string text) => FiveFactors.FifthIsKept(text, ClaimKind.Method);

        ReadingOf<Spread>[] Strict(int muscles) => AsWinter(results.ByMuscles[muscles], FiveFactors.KaiserEigenvalue);
        ReadingOf<Spread>[] Own(int muscles) =>
            results.ByMuscles[muscles].Measuring(run => FiveFactors.Counted(run.Own));

        ReadingOf<Spread>[] lenient = AsWinter(results.ByMuscles[25], FiveFactors.LeastEigenvalue);
        yield return Misses("At 3 Hz, a threshold of 1 misses the fifth factor in 16 muscles").Under(Strict(16));
        yield return Misses("It misses it in 25 muscles too").Under(Strict(25)) with
        {
            Note = OfWeakest(results.ByMuscles[25][0].Value),
        };
        yield return Keeps("A threshold of 0.5 keeps it in those 25").Under(lenient);
        yield return Keeps("At 15 Hz, a threshold of 0.5 keeps it in 16 muscles").Under(Own(16));
        yield return Keeps("It keeps it in 12 muscles too").Under(Own(12));

        const string text = "Cross-talk leaves the factors' waveforms alone: the lowest r of the five";
        var crosstalk = new OpenClaim(text, ClaimKind.Method, "0.91 to 0.99, surface against wire", "F2")
        {
            Least = 0.9,
        };
        yield return crosstalk.Under(results.CrosstalkCorrelations.Measuring(correlation => correlation));
    }

    private static string OfWeakest(FilteredFactors[] runs)
    {
        double percent = 100 * runs.Average(run => run.Winters.Shares.Min());
        return Invariant($"The lifelike body's weakest factor has {percent:F0}% of the variance, and Winter's had 7%.");
    }

    private static ReadingOf<Spread>[] AsWinter(ReadingOf<FilteredFactors[]>[] bodies, double leastEigenvalue)
    {
        ReadingOf<Spread> gentle = bodies[0].Measuring(run => run.WintersGently.CountAbove(leastEigenvalue)) with
        {
            Choice = "the filter's order",
            Name = $"{bodies[0].Name}, with a filter of order 2 in place of 4",
        };
        return [.. bodies.Measuring(run => run.Winters.CountAbove(leastEigenvalue)), gentle];
    }
}
