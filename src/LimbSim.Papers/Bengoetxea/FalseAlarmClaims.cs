namespace LimbSim.Papers;

/// <summary>Whether the paper's tests err as often as their levels say. The paper makes no claim on this.</summary>
internal static class FalseAlarmClaims
{
    private const double UsualLevel = 0.05;

    public static IEnumerable<Claim> Of(FalseAlarmTests[] subjects)
    {
        Spread Alarms(Func<FalseAlarmTests, IEnumerable<double>> ps, double level) =>
            Spread.Of(subjects, subject => PercentBelow(ps(subject), level));

        yield return NearNominal("MANOVA's false alarms at p < 0.05", Alarms(subject => subject.ManovaPs, UsualLevel));
        yield return Claim.Judged(
            "MANOVA's false alarms at the paper's p < 0.01",
            ClaimKind.OurCheck,
            "",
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
                "Samples of 54, the number of the paper's frontal eights. We fit the normal to the sample that it is "
                + "tested on, with no Lilliefors correction, which makes the test lenient. "
                + "The paper does not say which it did.",
        };
    }

    private static Claim NearNominal(string text, Spread alarmsPercent) =>
        Claim.Judged(text, ClaimKind.OurCheck, "", alarmsPercent, "F1", "%", least: 2, most: 8);

    private static double PercentBelow(IEnumerable<double> ps, double level) => ps.Average(p => p < level ? 100.0 : 0);
}
