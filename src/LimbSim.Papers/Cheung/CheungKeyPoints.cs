namespace LimbSim.Papers;

/// <summary>What a reader of Cheung et al. (2009) should know.</summary>
internal static class CheungKeyPoints
{
    public static string[] Preservation(ArmResults[] bodies)
    {
        static double Likeness(ArmResults body) => Spread.Of(body.Preserved.Blind, CheungClaims.MeanCosine).Mean;
        static double Cosine(ArmResults body) => Spread.Of(body.Preserved.Both, arm => arm.Score.WeightCosine).Mean;

        ArmRun[] arms = [.. bodies.SelectMany(body => body.Preserved.Both)];
        int right = arms.Count(arm => arm.Cusp.Rank == ArmConditions.Rank);
        Spread gains = Spread.Of(arms, arm => 100 * arm.LastGain);
        return
        [
            $"Where synergies are preserved, the paper's procedure finds them alike, with scalar products of "
                + $"{Ends.Of(bodies, Likeness, "F2")}. Given their number, NMF finds them to a cosine of "
                + $"{Ends.Of(bodies, Cosine, "F2")}.",
            Invariant(
                $"The cusp rule finds exactly five synergies in {right} of {arms.Length} arms. "
                    + $"Our fifth is hard to see: it adds only {gains.Text("F0", "%")} to R²."
            ),
        ];
    }

    public static string[] Change(ArmResults[] bodies)
    {
        string Shared(Func<ChangedArms, Comparison[]> view) =>
            Ends.Of(bodies, body => view(body.Changed).Average(CheungClaims.SharedCount), "F1");

        string Noticed(Func<Comparison, bool> notices) =>
            Ends.Of(bodies, body => body.Changed.Blind.Count(notices), "F0");

        int patients = bodies[0].Changed.Blind.Length;
        string ofNoticing = Invariant(
            $"Where two of five synergies were replaced, principal angles notice in "
                + $"{Noticed(CheungClaims.AnglesNotice)} of {patients} simulated patients, by the kind of arm. "
                + $"Stage II, which seeks the most that can be shared, notices in "
                + $"{Noticed(CheungClaims.FindsSpecific)}."
        );
        string ofScaling =
            "Scaling each arm on its own, which real electrodes make necessary, bears on the count. Where three of "
            + $"five synergies are shared, stage II finds {Shared(arms => arms.Normalized)} with it, "
            + $"and {Shared(arms => arms.AsRecorded)} without.";
        return [ofNoticing, ofScaling];
    }

    public static string Controls(ControlResults[] controls)
    {
        double[] ranks = [.. controls.SelectMany(control => control.Rules).SelectMany(rule => rule.Rank.Values)];
        return Invariant(
            $"Few dimensions need no synergies. In two arms whose {controls[0].Muscles} muscles are not grouped "
                + $"at all, the rank rules find {ranks.Min()} to {ranks.Max()}. "
                + $"The paper argues from the likeness of two arms, and not from a low rank."
        );
    }
}
