namespace LimbSim.Papers;

/// <summary>What a reader of Cheung et al. (2009) should know.</summary>
internal static class CheungKeyPoints
{
    public static string[] Preservation(ArmResults[] bodies)
    {
        string likeness = Ends.Of(bodies, body => Spread.Of(body.Preserved.Blind, CheungClaims.MeanCosine).Mean, "F2");
        string cosines = Ends.Of(
            bodies,
            body => Spread.Of(body.Preserved.Both, arm => arm.Score.WeightCosine).Mean,
            "F2"
        );
        string noticed = Ends.Of(bodies, body => body.Changed.Blind.Count(CheungClaims.FindsSpecific), "F0");
        int seeds = bodies[0].Changed.Blind.Length;
        int RightIn(ArmResults body) => body.Preserved.Both.Count(arm => arm.Cusp.Rank == ArmConditions.Rank);
        IEnumerable<string> right = bodies.Select(body => Invariant($"{RightIn(body)} for {body.Body.Name}"));
        return
        [
            Invariant(
                $"The paper's procedure gives preserved synergies scalar products of {likeness}, "
                    + $"and notices planted changes in {noticed} of {seeds} simulated patients, by the kind of arm."
            ),
            $"Given the true number, NMF finds the synergies to a cosine of {cosines}.",
            Invariant(
                $"How often the cusp rule finds exactly that number depends on the arm. Of {2 * seeds} arms, it is right in "
                    + $"{string.Join("; ", right)}."
            ),
        ];
    }

    public static string[] Change(ArmResults[] bodies)
    {
        string Shared(Func<ChangedArms, Comparison[]> view) =>
            Ends.Of(bodies, body => view(body.Changed).Average(CheungClaims.SharedCount), "F1");

        return
        [
            "Scaling each arm on its own, which real electrodes make necessary, bears on the count. "
                + $"Where three of five synergies are shared, stage II finds {Shared(arms => arms.Normalized)} with it, "
                + $"and {Shared(arms => arms.AsRecorded)} without.",
        ];
    }

    public static string Controls(ControlResults[] controls)
    {
        double[] ranks = [.. controls.SelectMany(control => control.Rules).SelectMany(rule => rule.Rank.Values)];
        return Invariant(
            $"Few dimensions need no synergies. In two arms whose {controls[0].Muscles} muscles are not grouped at all, "
                + $"the rank rules find {ranks.Min()} to {ranks.Max()}. The paper argues from the likeness of two arms, "
                + $"and not from a low rank."
        );
    }
}
