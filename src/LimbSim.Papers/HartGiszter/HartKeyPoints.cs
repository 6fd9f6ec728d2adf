namespace LimbSim.Papers;

/// <summary>What a reader of the paper should know. They report numbers, and so hold on any seed.</summary>
internal static class HartKeyPoints
{
    public static string Summary(WindowStudy windows, WidthStudy widths)
    {
        double tidy = Cosine(windows.Tidy, fit => fit.BestCosine);
        double lifelike = Cosine(windows.Lifelike, fit => fit.BestCosine);
        return Invariant(
            $"ICA's best six components match our synergies with a cosine of {tidy:F2} "
                + $"({lifelike:F2} on a lifelike body). By variance, the packets read 275 ms pulses as "
                + $"{OverGrids(widths.Tidy)} ({OverGrids(widths.Lifelike)} on the lifelike one), "
                + $"according to their grid."
        );
    }

    public static string ChoiceOfComponents(WindowStudy windows)
    {
        double tidy = Cosine(windows.Tidy, fit => fit.FullCosine);
        double lifelike = Cosine(windows.Lifelike, fit => fit.FullCosine);
        double tidyPrincipal = Cosine(windows.Tidy, fit => fit.PrincipalCosine);
        double lifelikePrincipal = Cosine(windows.Lifelike, fit => fit.PrincipalCosine);
        return Invariant(
            $"The six with most variance, which the paper keeps, need not be the best six: they score {tidy:F2} "
                + $"({lifelike:F2} on a lifelike body). ICA within the six leading principal components scores "
                + $"{tidyPrincipal:F3} ({lifelikePrincipal:F3})."
        );
    }

    public static string Controllers(ControllerResults results)
    {
        double quadrant = results.Quadrant[0].Value.GateR2.Mean;
        Spread opposite = Spread.Of([.. results.Opposite, .. results.NearlyOpposite], each => each.Value.GateR2.Mean);
        return Invariant(
            $"In Fig. 10's experiment on our arm, ICA recovers two controllers' pulses with r² {quadrant:F2} when "
                + $"their targets are a quadrant apart. About opposite, where the paper has 0.6, we get "
                + $"{opposite.Least:F2} to {opposite.Most:F2}, across our readings of the angle and the limb."
        );
    }

    public static string Grids(WidthStudy widths)
    {
        string ReadingOn(double blockMs)
        {
            double dominantMs = widths.Tidy.DominantMs(new(blockMs, PacketWeight.Variance)).Mean;
            return Invariant($"{dominantMs:F0} ms with {PacketChoice.NameOfGrid(blockMs)}");
        }

        double leastWorstPercent = WidthStudy.Sweep.Min(choice => widths.Tidy.WorstErrorPercent(choice).Mean);
        return Invariant(
            $"The paper does not give its packets' grid. By variance, tidy 275 ms pulses read as "
                + $"{ReadingOn(PacketChoice.UsualBlockMs)}, and {ReadingOn(PacketChoice.LongBlockMs)}. "
                + $"Over widths of 100 to 500 ms, the best grid's worst error is {leastWorstPercent:F0}%."
        );
    }

    public static string Cohorts(FrogCohort[] cohorts)
    {
        double DominantMs(PacketWeight weight) =>
            cohorts.Average(cohort => CohortBursts.DominantMs(cohort.Tidy.Usual, weight));

        double tidy = cohorts.Average(cohort => CohortSynergies.GroupsProduct(cohort.Tidy.Run));
        double lifelike = cohorts.Average(cohort => CohortSynergies.GroupsProduct(cohort.Lifelike.Run));
        return Invariant(
            $"With the frogs' findings planted in two groups, their synergies match by {tidy:F2} ({lifelike:F2} on a "
                + $"lifelike body), where the paper has 0.95. On our usual grid, the tidy drives' dominant duration is "
                + $"{DominantMs(PacketWeight.Variance):F0} ms by variance, and {DominantMs(PacketWeight.Count):F0} ms "
                + $"by count, in which each small packet of noise weighs as much as a burst."
        );
    }

    private static double Cosine(WindowResults results, Func<WindowFit, double?> measure) =>
        results.At(WindowClaims.PaperWindowMs, measure).Mean;

    /// <summary>The range of the grids' mean readings, by variance.</summary>
    private static string OverGrids(WidthResults results)
    {
        Spread means = Spread.Of(PacketChoice.BlocksMs, blockMs =>
            results.DominantMs(new(blockMs, PacketWeight.Variance)).Mean
        );
        return Invariant($"{means.Least:F0}–{means.Most:F0} ms");
    }
}
