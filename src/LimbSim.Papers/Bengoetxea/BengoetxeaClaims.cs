namespace LimbSim.Papers;

/// <summary>The claims of Bengoetxea et al. (2015), and our checks beside them.</summary>
internal static class BengoetxeaClaims
{
    private const double UsualLevel = 0.05;

    public static IEnumerable<Claim> Drawing(DrawingResults drawn)
    {
        static double? WorstErrorMm(HandPath[] paths) => paths.Max(path => path.RmsErrorMm);

        yield return Claim.Judged(
            "The hand follows an eight of 200 by 100 mm: RMS error in a subject's worst trial",
            ClaimKind.OurCheck,
            "",
            Spread.Of(drawn.Eights, WorstErrorMm),
            "F1",
            " mm",
            most: 15
        ) with
        {
            Note = "The scenario's PD gains were chosen to meet this limit.",
        };
    }

    public static IEnumerable<Claim> Modules(DrawingResults drawn)
    {
        Spread BySubject(Func<ModuleRecovery, double> measure) =>
            Spread.Of(drawn.Modules.GroupBy(movement => movement.Subject), own => own.Average(measure));

        yield return Claim.Judged(
            "Three components hold most of the variance",
            ClaimKind.PlantedStructure,
            "83.01 ± 2.84%",
            BySubject(movement => movement.VariancePercent),
            "F1",
            "%",
            least: 75
        );
        yield return Claim.Judged(
            "They span the planted modules: largest principal angle, mean over movements",
            ClaimKind.Method,
            "assumed",
            BySubject(movement => movement.LargestAngleDeg),
            "F1",
            "°",
            most: 15
        );
        yield return Claim.Judged(
            "PC1 is co-contraction: movements in which all its loadings are positive",
            ClaimKind.PlantedStructure,
            "all 7 muscles",
            BySubject(movement => movement.IsFirstAllPositive ? 100 : 0),
            "F0",
            "%",
            least: 90
        );
        yield return Claim.Judged(
            Invariant(
                $"PC2 and PC3 are reciprocal: "
                    + $"movements in which both have loadings beyond {ModuleRecovery.LeastClearLoading} of each sign"
            ),
            ClaimKind.PlantedStructure,
            "both",
            BySubject(movement => movement.AreOthersReciprocal ? 100 : 0),
            "F0",
            "%",
            least: 90
        ) with
        {
            Note =
                "Anything orthogonal to an all-positive PC1 has both signs, "
                + "so this is weak evidence of reciprocal modules.",
        };
        yield return Claim.Judged(
            "One component is the co-contraction module: angle to the nearest",
            ClaimKind.Method,
            "assumed",
            BySubject(movement => movement.CoContractionDeg),
            "F1",
            "°",
            most: 20
        );
        yield return Claim.Judged(
            "The others are the modules of the two axes: the worse one's angle to the nearest",
            ClaimKind.Method,
            "assumed",
            BySubject(movement => movement.WorseAxisDeg),
            "F1",
            "°",
            most: 20
        );
    }

    public static IEnumerable<Claim> Contrasts(DrawingResults drawn)
    {
        IReadOnlyDictionary<string, LoadingTest[]> tests = drawn.Contrasts;
        yield return Differing(
            tests["direction"],
            "The starting direction changes nothing",
            "0 of 3",
            least: 0,
            most: 0
        );
        yield return Differing(tests["type"], "Eights and reaches are alike", "0 of 3", least: 0, most: 0);
        yield return Differing(tests["orientation"], "The eight's orientation matters", "3 of 3", least: 2, most: 3);
        yield return Differing(tests["posture"], "The posture matters", "2 of 3", least: 2, most: 3);
    }

    public static IEnumerable<Claim> Dispersion(LoadingDispersion dispersion)
    {
        yield return Claim.Judged(
            "Principal components are seldom assigned twice: movements repaired",
            ClaimKind.Method,
            "3 of 117 (2.6%)",
            new([dispersion.PrincipalRepairedPercent]),
            "F1",
            "%",
            most: 5
        );
        yield return Claim.Judged(
            "Varimax components are assigned twice more often: extra movements repaired",
            ClaimKind.Method,
            "21 against 3",
            new([dispersion.ExtraVarimaxRepairs]),
            "F0",
            least: 1
        );

        TestResult planned = dispersion.Planned;
        string plannedNote = Invariant(
            $"Planned comparison: F(1, {dispersion.ErrorDof}) = {planned.Statistic:F2}, p: {PText(planned.P)}."
        );
        yield return Claim.Judged(
            "Varimax is the more dispersed: its mean distance over that of the principal components",
            ClaimKind.Method,
            "more, F(1, 696) = 36.09",
            new([dispersion.VarimaxOverPrincipal]),
            "F2",
            least: 1.05
        ) with
        {
            Note = plannedNote,
        };
        yield return Claim.Judged(
            "PC1 is the tightest: clusters that Scheffé's test finds more dispersed",
            ClaimKind.Method,
            "5 of 5",
            new([dispersion.LooserThanFirst]),
            "F0",
            least: 5,
            most: 5
        );
    }

    public static IEnumerable<Claim> FalseAlarms(FalseAlarmTests[] subjects)
    {
        Spread Alarms(Func<FalseAlarmTests, IEnumerable<double>> ps, double level) =>
            Spread.Of(subjects, subject => PercentBelow(ps(subject), level));

        yield return NearNominal("MANOVA's false alarms at p < 0.05", Alarms(subject => subject.ManovaPs, UsualLevel));
        yield return Claim.Judged(
            "MANOVA's false alarms at the paper's p < 0.01",
            ClaimKind.Method,
            "1% nominal",
            Alarms(subject => subject.ManovaPs, LoadingTest.Level),
            "F1",
            "%",
            most: 2.5
        );
        yield return NearNominal(
            "Each muscle's ANOVA: false alarms at p < 0.05",
            Alarms(subject => subject.AnovaPs, UsualLevel)
        );
        yield return NearNominal(
            "Kolmogorov-Smirnov's false alarms at p < 0.05, on normal numbers",
            Alarms(subject => subject.NormalityPs, UsualLevel)
        ) with
        {
            Note =
                "Samples of 54, the number of the paper's frontal eights. "
                + "The normal is fitted to the sample that it is tested on, which makes the test lenient.",
        };
    }

    private static Claim Differing(LoadingTest[] tests, string text, string published, double least, double most)
    {
        Spread significant = new([tests.Count(test => test.IsSignificant)]);
        string ofMovements = Wording.List(tests.Select(test => PText(test.OfMovements.P)));
        string ofSubjects = Wording.List(tests.Select(test => PText(test.OfSubjects.P)));
        string note = $"p for PC1 to PC3: {ofMovements}. With subject means as the observations: {ofSubjects}.";
        return Claim.Judged(
            $"{text}: principal components that differ at p < 0.01",
            ClaimKind.PlantedStructure,
            published,
            significant,
            "F0",
            least: least,
            most: most
        ) with
        {
            Note = note,
        };
    }

    private static Claim NearNominal(string text, Spread alarmsPercent) =>
        Claim.Judged(text, ClaimKind.Method, "5% nominal", alarmsPercent, "F1", "%", least: 2, most: 8);

    private static double PercentBelow(IEnumerable<double> ps, double level) => ps.Average(p => p < level ? 100.0 : 0);

    private static string PText(double p) => BengoetxeaFinding.PText(p);
}
