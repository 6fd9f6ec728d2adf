namespace LimbSim.Papers;

/// <summary>The paper's claims about its frogs' synergies, as they are planted in our cohorts.</summary>
internal static class CohortSynergyClaims
{
    public static IEnumerable<Claim> Of(FrogCohort[] cohorts)
    {
        CohortRun[] tidy = [.. cohorts.Select(cohort => cohort.Tidy.Run)];
        CohortRun[] lifelike = [.. cohorts.Select(cohort => cohort.Lifelike.Run)];
        HartReading<CohortRun[]>[] bodies = HartChoices.Bodies(tidy, lifelike);
        var checks = Checks().Select(each => Judged(each.Row, ClaimKind.OurCheck, each.Measure, bodies));
        var findings = Findings().Select(each => Judged(each.Row, ClaimKind.PlantedStructure, each.Measure, bodies));
        Claim mechanism = Claim.NotTestable(
            "The brainstem focuses spinal synergies by descending control",
            "proposed",
            "A mechanism in the animal; the simulation has no such circuit."
        );
        return [.. checks, .. findings, mechanism];
    }

    /// <summary>The section on ICA judges these as the paper's claims, so they are not counted again.</summary>
    private static IEnumerable<(HartRow Row, Func<CohortRun, double> Measure)> Checks()
    {
        HartRow best = new("The best six components: cosine with the true weights", "", "F2") { Least = 0.95 };
        yield return (best, CohortSynergies.BestCosine);
        yield return (best with { Text = "The six with most variance: the same" }, CohortSynergies.TrueCosine);
    }

    private static IEnumerable<(HartRow Row, Func<CohortRun, double> Measure)> Findings()
    {
        HartRow rebuilt = new("Six components rebuild most of the variance", "80% (SD 7)", "F0", "%") { Least = 73 };
        yield return (rebuilt, CohortSynergies.RebuiltPercent);

        HartRow large = new("Six components each hold over 10% of it: their count", "usually 6", "F1");
        yield return (large with { Least = 5.5, Most = 6.5 }, CohortSynergies.LargeComponents);

        HartRow positive = new(
            "Their weights are positive: the negative share of their size",
            "all positive",
            "F1",
            "%"
        );
        yield return (positive with { Most = 2 }, CohortSynergies.NegativePercent);

        HartRow template = new("They match the template across subjects: inner product", "above 0.9", "F2");
        yield return (template with { Least = 0.9 }, CohortSynergies.TemplateProduct);

        HartRow groups = new("The two groups' mean synergies match: inner product", "0.95", "F2");
        yield return (groups with { Least = 0.9 }, CohortSynergies.GroupsProduct);

        HartRow joint = new("Components of joined records rebuild each group's EMG", "about 80%", "F0", "%");
        yield return (joint with { Least = 73 }, CohortSynergies.JointRebuiltPercent);

        HartRow unity = new("Own and joint weights lie along the unity line: angle to it", "3°", "F1", "°");
        yield return (unity with { Most = 6 }, CohortSynergies.AngleToUnityDeg);

        HartRow broader = new("Spinal synergies are broader: further significant muscles in each", "a superset", "F1");
        yield return (broader with { Least = 0.5 }, CohortSynergies.ExtraSpinalMuscles);
    }

    private static Claim Judged(
        HartRow row,
        ClaimKind kind,
        Func<CohortRun, double> measure,
        HartReading<CohortRun[]>[] bodies
    ) => (row with { Kind = kind }).Under(bodies, runs => new(runs.Select(measure)));
}
