namespace LimbSim.Papers;

/// <summary>The paper's claims about spinal and brainstem frogs, as they are planted in our cohorts.</summary>
internal static class CohortClaims
{
    public static IEnumerable<Claim> Synergies(FrogCohort[] cohorts)
    {
        yield return Planted(
            cohorts,
            "The six leading components are the drives: cosine with the true weights",
            "assumed",
            CohortSynergies.TrueCosine,
            "F2",
            least: 0.95
        );
        yield return Planted(
            cohorts,
            "Six components rebuild most of the variance",
            "80% (SD 7)",
            CohortSynergies.RebuiltPercent,
            "F0",
            "%",
            least: 73
        );
        yield return Planted(
            cohorts,
            "Six components each hold over 10% of it: their count",
            "usually 6",
            CohortSynergies.LargeComponents,
            "F1",
            least: 5.5,
            most: 6.5
        );
        yield return Planted(
            cohorts,
            "Their weights are positive: the negative share of their size",
            "all positive",
            CohortSynergies.NegativePercent,
            "F1",
            "%",
            most: 2
        );
        yield return Planted(
            cohorts,
            "They match the template across subjects: inner product",
            "above 0.9",
            CohortSynergies.TemplateProduct,
            "F2",
            least: 0.9
        );
        yield return Planted(
            cohorts,
            "The two groups' mean synergies match: inner product",
            "0.95",
            CohortSynergies.GroupsProduct,
            "F2",
            least: 0.9
        );
        yield return Planted(
            cohorts,
            "Components of joined records rebuild each group's EMG",
            "about 80%",
            CohortSynergies.JointRebuiltPercent,
            "F0",
            "%",
            least: 73
        );
        yield return Planted(
            cohorts,
            "Own and joint weights lie along the unity line: angle to it",
            "3°",
            CohortSynergies.AngleToUnityDeg,
            "F1",
            "°",
            most: 6
        );
        yield return Planted(
            cohorts,
            "Spinal synergies are broader: further significant muscles in each",
            "a superset of the brainstem's",
            CohortSynergies.ExtraSpinalMuscles,
            "F1",
            least: 0.5
        );
        yield return Claim.NotTestable(
            "The brainstem focuses spinal synergies by descending control",
            "proposed",
            "A mechanism in the animal; the simulation has no such circuit."
        );
    }

    public static IEnumerable<Claim> Bursts(FrogCohort[] cohorts)
    {
        yield return Planted(
            cohorts,
            "Drives have one dominant time scale",
            "275 ms",
            CohortBursts.DominantMs,
            "F0",
            " ms",
            least: 250,
            most: 300
        );
        yield return Planted(
            cohorts,
            "Best basis and pursuit agree: overlap of their histograms for the largest drive",
            "almost identical",
            CohortBursts.SearchOverlapPercent,
            "F0",
            "%",
            least: 70
        );
        yield return Planted(
            cohorts,
            "Packets of 250–300 ms rebuild most of the drives",
            "about 60%",
            CohortBursts.PaperBandPercent,
            "F0",
            "%",
            least: 45
        );
        yield return Planted(
            cohorts,
            "The same, for the three bins about our own grid's commonest duration above 100 ms",
            "about 60%",
            CohortBursts.OwnBandPercent,
            "F0",
            "%",
            least: 45
        ) with
        {
            Kind = ClaimKind.OurCheck,
        };
        yield return Planted(
            cohorts,
            "Single muscles have a second peak at 550 ms: their share at 500–600 ms, less the drives'",
            "a strong peak",
            CohortBursts.SecondPeakPoints,
            "F1",
            " points",
            least: 3
        );
        yield return Planted(
            cohorts,
            "Spinal packets are larger: ratio of mean amplitudes at 250–300 ms",
            "1.5 to 2",
            CohortBursts.AmplitudeRatio,
            "F2",
            least: 1.2
        );
        yield return Planted(
            cohorts,
            "Their amplitudes differ: Kolmogorov-Smirnov p",
            "below 0.04",
            CohortBursts.AmplitudeP,
            "G2",
            most: 0.05
        );
        yield return Planted(
            cohorts,
            "Spinal packets have more power at 8–14 Hz: frequencies of 7 that the F test marks",
            "8 to 14 Hz",
            CohortBursts.RougherAtomFrequencies,
            "F1",
            least: 5
        );
        yield return Planted(
            cohorts,
            "The same, from the spectrum of the drive about each packet",
            "",
            CohortBursts.RougherDriveFrequencies,
            "F1",
            least: 5
        ) with
        {
            Kind = ClaimKind.OurCheck,
        };
    }

    /// <summary>
    /// The verdict is on the paper's own procedure; the note gives the same measure with ICA in the principal subspace.
    /// </summary>
    private static Claim Planted(
        FrogCohort[] cohorts,
        string text,
        string published,
        Func<CohortRun, double> measure,
        string format,
        string unit = "",
        double least = double.NegativeInfinity,
        double most = double.PositiveInfinity
    )
    {
        Claim Judge(Spread values) =>
            Claim.Judged(text, ClaimKind.PlantedStructure, published, values, format, unit, least, most);

        Claim full = Judge(Spread.Of(cohorts, cohort => measure(cohort.Full)));
        Claim principal = Judge(Spread.Of(cohorts, cohort => measure(cohort.Principal)));
        return full with
        {
            Note = $"In the principal subspace: {principal.Measured}, which {SettingKeys.NameOf(principal.Verdict)}.",
        };
    }
}
