namespace LimbSim.Papers;

/// <summary>Measurements that describe our arms, and are no claims of the paper's.</summary>
internal static class CheungTables
{
    public static Table Bodies(ArmResults[] bodies) =>
        new(
            [
                "Arm",
                "R² added by the fifth synergy, where the cusp finds it",
                "And where it does not",
                "R² at the true rank",
                "The cusp's rank",
            ],
            [.. bodies.Select(RowOf)]
        )
        {
            IsProse = true,
        };

    public static Table Controls(ControlResults[] controls)
    {
        string[] RuleRow(RuleCounts counts, int rule) =>
            [$"Synergies by {counts.Rule}", .. controls.Select(control => CellOf(control.Rules[rule]))];

        string[] truth =
        [
            "Dimensions that hold 99% of the true drives",
            .. controls.Select(control => control.TrueDimensions.Text("F1")),
        ];
        return new(["", .. controls.Select(control => control.Name)], [truth, .. controls[0].Rules.Select(RuleRow)])
        {
            IsProse = true,
        };
    }

    private static string CellOf(RuleCounts counts) =>
        Invariant($"{counts.Rank.Text("F1")}, at an R² of {counts.R2.Mean:F2}");

    private static string GainIn(IEnumerable<ArmRun> arms) =>
        Spread.Of(arms, arm => 100 * arm.LastGain).Text("F1", "%");

    private static string[] RowOf(ArmResults body)
    {
        ArmRun[] arms = body.Preserved.Both;
        return
        [
            body.Body.Name,
            GainIn(arms.Where(arm => arm.Cusp.Rank >= ArmConditions.Rank)),
            GainIn(arms.Where(arm => arm.Cusp.Rank < ArmConditions.Rank)),
            Spread.Of(arms, arm => 100 * arm.AtTrueRank.Fit.R2).Text("F0", "%"),
            Spread.Of(arms, arm => arm.Cusp.Rank).Text("F1"),
        ];
    }
}
