namespace LimbSim.Papers;

/// <summary>The figures and tables for Ivanenko et al. (2004).</summary>
internal static class IvanenkoFigures
{
    /// <summary>The loadings by support are left out: they are large, and planted as those by speed are.</summary>
    public static IEnumerable<Exhibit> AcrossConditions(PooledGait[] cohorts)
    {
        PooledGait first = cohorts[0];
        IEnumerable<Exhibit> across = GaitExhibits.Across(first.Found, first.Muscles);
        IEnumerable<Exhibit> shown = across.Where(exhibit => exhibit.Name != "loadings-by-condition");
        return [Shifts(cohorts), .. shown, RebuiltExhibit.Of(first.Found, first.Muscles)];
    }

    public static Table PooledVariance(ReadingOf<PooledGait[]>[] bodies)
    {
        string[] Row(string name, Func<CycleFactors, double> measure) =>
            [name, .. bodies.Select(body => OverSubjects(body.Value, measure).Text("F1"))];

        string[][] rows =
        [
            Row("Eigenvalues above 0.5", FiveFactors.Counted),
            Row("Variance in the five largest factors (%)", FiveFactors.VariancePercent),
            Row("In five components, before rotation (%)", FiveFactors.UnrotatedPercent),
            Row("In each further factor, on average (%)", FiveFactors.FurtherPercent),
        ];
        return new(["With a subject's speeds pooled", .. bodies.Select(body => body.Name)], rows) { IsProse = true };
    }

    public static Exhibit WithinSubjects(CycleFactors[] subjects) =>
        Waveforms(
            "subjects",
            "Each subject's five largest factors with the speeds pooled, after the paper's Fig. 4A and D.",
            [.. subjects.Select(subject => subject.MatchedTo(subjects[0]))],
            index => Invariant($"Subject {index + 1}")
        );

    public static Exhibit Walkers(WalkerFactors factors) =>
        Waveforms(
            "walkers",
            "Five factors of each real walker, a line each, after the paper's Fig. 4A and D. Lift-off is at 50%.",
            factors.Walkers,
            _ => null
        );

    public static Exhibit Counts(CountingResults results) =>
        new(
            "counts",
            "Factors counted in the lifelike body, where five are planted: mean and range over seeds.",
            CountsIn("Filtered at 15 Hz", results, run => run.Own),
            CountsIn("Filtered at 3 Hz", results, run => run.Winters)
        );

    private static Spread OverSubjects(PooledGait[] cohorts, Func<CycleFactors, double> measure) =>
        Spread.Of(cohorts, gait => gait.MeanOverSubjects(measure));

    private static Exhibit Waveforms(string name, string caption, CycleFactors[] people, Func<int, string?> titleOf) =>
        GaitExhibits.Waveforms(
            name,
            caption,
            [.. people.Select((factors, index) => (titleOf(index), factors))],
            GaitExhibits.Variance(people)
        );

    private static Exhibit Shifts(PooledGait[] cohorts)
    {
        Spread RecoveredAt(int speed) => Spread.Of(cohorts, cohort => cohort.Found.BySpeed[speed].ShiftPercent);

        PooledGait first = cohorts[0];
        double[] speedsKmh = [.. first.Planted.SpeedsKmh];
        double[] plantedPercent = [.. first.Found.BySpeed.Select(first.PlantedShiftPercent)];
        Spread[] recoveredPercent = [.. Enumerable.Range(0, speedsKmh.Length).Select(RecoveredAt)];
        var planted = new Curve("Planted", speedsKmh, plantedPercent) { Role = CurveRole.Truth, Kind = CurveKind.Line };
        Curve recovered = Curve.Of("Recovered", speedsKmh, recoveredPercent) with
        {
            Role = CurveRole.Estimate,
            Kind = CurveKind.Points,
        };
        return new(
            "shift",
            "Planted and recovered phase shift, after the paper's Fig. 5B: mean and range over seeds.",
            new Panel("", "Speed (km/h)", "Delay from 5 km/h (% of cycle)", planted, recovered)
        );
    }

    private static Panel CountsIn(string title, CountingResults results, Func<FilteredFactors, CycleFactors> filtered)
    {
        int[] muscleCounts = [.. results.ByMuscles.Keys.Order()];
        Spread CountIn(int muscles, double least) =>
            Spread.Of(results.ByMuscles[muscles][0].Value, run => filtered(run).CountAbove(least));
        IEnumerable<Spread> Above(double least) => muscleCounts.Select(muscles => CountIn(muscles, least));

        double[] levels = [.. muscleCounts];
        Curve planted = Curve.Guide("Planted", levels[0], FiveFactors.Count, levels[^1], FiveFactors.Count);
        Curve papers = Curve.Of("Eigenvalues above 0.5", levels, Above(FiveFactors.LeastEigenvalue));
        Curve kaisers = Curve.Of("Above 1", levels, Above(FiveFactors.KaiserEigenvalue), index: 1);
        return new(title, "Muscles", "Factors", planted, papers, kaisers) { YRange = (2, 7) };
    }
}
