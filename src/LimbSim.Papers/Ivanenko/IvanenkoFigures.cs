namespace LimbSim.Papers;

/// <summary>The figures for Ivanenko et al. (2004).</summary>
internal static class IvanenkoFigures
{
    public static IEnumerable<Exhibit> AcrossConditions(GaitCohortResults results) =>
        [Shifts(results.Pooled), .. GaitExhibits.Across(results.Pooled[0].Found, results.Muscles)];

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
            "Factors counted where five are planted: mean and range over seeds.",
            CountsAgainst("Muscles", results.ByMuscles),
            CountsAgainst("Burst width (% of cycle)", results.ByWidth)
        );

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

    private static Panel CountsAgainst(string xTitle, FactorCounts[] counts)
    {
        double[] levels = [.. counts.Select(each => each.Level)];
        Curve planted = Curve.Guide("Planted", levels[0], FiveFactors.Count, levels[^1], FiveFactors.Count);
        Curve papers = Curve.Of("Eigenvalues above 0.5", levels, counts.Select(each => each.AbovePapers));
        Curve kaisers = Curve.Of("Above 1", levels, counts.Select(each => each.AboveKaisers), index: 1);
        return new("", xTitle, "Factors", planted, papers, kaisers) { YRange = (2, 7) };
    }
}
