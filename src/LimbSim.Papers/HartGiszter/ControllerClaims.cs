namespace LimbSim.Papers;

/// <summary>The claims of the paper's Fig. 10.</summary>
internal static class ControllerClaims
{
    private const double LeastGoodR2 = 0.7;

    public static IEnumerable<Claim> Of(ControllerResults results) =>
        [.. Recovery(results), Degrading(results), Opposite(results), .. Robustness(results)];

    private static IEnumerable<Claim> Recovery(ControllerResults results)
    {
        yield return new HartRow("ICA recovers both pulse trains: r² of the worse one", "0.80 and 0.83", "F3")
        {
            Least = 0.8,
            Note = "Targets a quadrant apart and 10% noise. The paper's figures are of one example.",
        }.Under(results.Quadrant, scores => scores.WorseGateR2);

        yield return new HartRow("There, ICA reaches the linear ceiling: the larger shortfall in r²", "", "F3")
        {
            Kind = ClaimKind.OurCheck,
            Most = 0.03,
        }.Under(results.Quadrant, scores => scores.LargerShortfallR2);

        yield return new HartRow("Some configurations separate almost fully: r²", "about 0.95", "F3")
        {
            Least = 0.95,
            Note = Configuration(results.Best[0].Value.Scenario),
        }.Under(results.Best, scores => scores.GateR2);
    }

    private static Claim Degrading(ControllerResults results)
    {
        ControllerScores quadrant = results.QuietQuadrant[0].Value;
        var byVariant = results.QuietQuadrant.Zip(results.Wide, (near, wide) =>
            wide.With(near.Value.GateR2LostIn(wide.Value))
        );
        HartReading<ControllerScores> opposite = new(
            CompetingControllers.AngleChoice,
            Invariant($"targets {CompetingControllers.OppositeDeg}° apart"),
            results.Opposite[0].Value
        );
        var wider = results.NearlyOpposite.Reverse().Append(opposite);
        var byAngle = wider.Select(reading => reading.With(quadrant.GateR2LostIn(reading.Value)));
        return new HartRow("Recovery worsens well past a quadrant: r² lost from 90°", "it worsens", "F2")
        {
            Least = 0.05,
            Note = Invariant($"Noise of 1%, and targets {CompetingControllers.WideDeg}° apart unless stated."),
        }.Under(byVariant.Concat(byAngle), lost => lost);
    }

    private static Claim Opposite(ControllerResults results)
    {
        string ceiling = results.Opposite[0].Value.CeilingR2.Text("F2");
        return new HartRow("Targets about opposite separate poorly, even with little noise: r²", "about 0.6", "F2")
        {
            Least = 0.45,
            Most = 0.75,
            Note = $"Noise of 1%, and exactly 180° unless stated. The first reading's linear ceiling is {ceiling}.",
        }.Under([.. results.Opposite, .. results.NearlyOpposite], scores => scores.GateR2);
    }

    private static IEnumerable<Claim> Robustness(ControllerResults results)
    {
        yield return new HartRow("ICA stands up to noise: r² with 20% of both kinds", "effective, 1–20% tried", "F2")
        {
            Least = LeastGoodR2,
        }.Under(results.Noisy, scores => scores.GateR2);

        ControllerScores worst = results.Survey.QuietByPosture.MinBy(cell => cell.MeanGateR2)!;
        yield return new HartRow("It works over much of the workspace: r² at our worst posture", "good", "F2")
        {
            Least = LeastGoodR2,
            Note = "Our stiff arm, with targets a quadrant apart and 1% noise.",
        }.Judge(worst.GateR2);
    }

    private static string Configuration(Scenario scenario)
    {
        JointPair restDeg = scenario.Limb.RestDeg;
        double motorPercent = 100 * scenario.Noise.SignalDependent;
        double sensorPercent = 100 * scenario.Noise.Sensor;
        return Invariant(
            $"The stiff arm's best, on fresh seeds: at rest {restDeg.Shoulder}°, {restDeg.Elbow}°; "
                + $"targets {scenario.Controllers.SeparationDeg}° apart; noise {motorPercent}% and {sensorPercent}%."
        );
    }
}
