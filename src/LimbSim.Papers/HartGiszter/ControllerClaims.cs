namespace LimbSim.Papers;

/// <summary>The claims of the paper's Fig. 10.</summary>
internal static class ControllerClaims
{
    public static IEnumerable<Claim> Of(ControllerResults results)
    {
        yield return Claim.Judged(
            "ICA recovers both pulse trains: r² of the worse one",
            ClaimKind.Method,
            "0.80 and 0.83",
            results.Quadrant.WorseGateR2,
            "F2",
            least: 0.8
        ) with
        {
            Note = $"Targets a quadrant apart and 10% noise, which are our conditions. {Ceiling(results.Quadrant)}",
        };
        yield return Claim.Judged(
            "The same, with the paper's logistic density",
            ClaimKind.Method,
            "0.80 and 0.83",
            results.Logistic.WorseGateR2,
            "F2",
            least: 0.8
        ) with
        {
            Note = "The other rows use our skewed density.",
        };
        yield return Claim.Judged(
            "ICA reaches the linear ceiling: the larger shortfall in r²",
            ClaimKind.OurCheck,
            "",
            results.Quadrant.LargerShortfallR2,
            "F3",
            most: 0.03
        );
        yield return Claim.Judged(
            "The best configuration separates almost fully: r²",
            ClaimKind.Method,
            "about 0.95",
            results.Best.GateR2,
            "F3",
            least: 0.95
        ) with
        {
            Note = $"{Configuration(results.Best.Scenario)} {Ceiling(results.Best)}",
        };

        ControllerScores opposite = results.Opposite;
        string oppositeNote =
            $"Noise of 1%. {Ceiling(opposite)} One component holds the difference of the two trains, "
            + $"with r² {opposite.BetterGateR2.Text("F2")} against the nearer; the other holds little.";
        yield return Claim.Judged(
            "Opposite targets are separated poorly, even with little noise: r²",
            ClaimKind.Method,
            "about 0.6",
            opposite.GateR2,
            "F2",
            least: 0.45,
            most: 0.75
        ) with
        {
            Note = oppositeNote,
        };

        ControllerScores worst = results.Survey.ByNoise.MinBy(cell => cell.MeanGateR2)!;
        yield return Claim.Judged(
            "ICA still approximates the drives with noise up to 20%: r² in the worst cell",
            ClaimKind.Method,
            "good approximations",
            worst.GateR2,
            "F2",
            least: 0.7
        ) with
        {
            Note = Ceiling(worst),
        };
    }

    private static string Ceiling(ControllerScores scores) => $"Linear ceiling: {scores.CeilingR2.Text("F2")}.";

    private static string Configuration(Scenario scenario)
    {
        JointPair restDeg = scenario.Limb.RestDeg;
        double motorPercent = 100 * scenario.Noise.SignalDependent;
        double sensorPercent = 100 * scenario.Noise.Sensor;
        return Invariant(
            $"At rest {restDeg.Shoulder}°, {restDeg.Elbow}°; targets {scenario.Controllers.SeparationDeg}° apart; "
                + $"noise {motorPercent}% and {sensorPercent}%; on fresh seeds."
        );
    }
}
