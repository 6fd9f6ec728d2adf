namespace LimbSim.Papers;

/// <summary>The paper's experiment: six simulated subjects at each speed and support.</summary>
internal static class GaitCohort
{
    private const int Seeds = 3,
        Subjects = 6;
    private const double Variation = 0.3,
        Least = IvanenkoRecipe.LeastEigenvalue;
    private const ClaimKind Planted = ClaimKind.PlantedStructure;

    public static PaperSection[] Test(long seed, Job job)
    {
        Scenario scenario = Scenario.BuiltIn("gait");
        Envelopes[][] bySubject = job.OverSeeds(
            "Walking",
            [.. Enumerable.Range(0, Subjects)],
            seed,
            Seeds,
            (subject, each) =>
                Recipe.Ivanenko.Apply(
                    Simulator
                        .Run(
                            scenario with
                            {
                                Seed = new RandomStream(each, "gait-subjects", subject).Below(int.MaxValue),
                                Synergies = scenario.Synergies with { Seed = each, Variation = Variation },
                            },
                            job.Silent()
                        )
                        .Emg
                )
        );
        MeanCycle[][][] cohorts =
        [
            .. Enumerable.Range(0, Seeds).Select(i => bySubject.Select(subject => MeanCycle.In(subject[i])).ToArray()),
        ];
        GaitFactors[] pooled = job.Map("Pooling the subjects", Seeds, i =>
            GaitFactors.Of([.. cohorts[i].SelectMany(cycles => cycles)], Ivanenko2004.FactorCount, Least)
        );
        GaitFactors[][] single = job.Map("Pooling the speeds", Seeds, i =>
            cohorts[i].Select(cycles => GaitFactors.Of(cycles, Ivanenko2004.FactorCount, Least)).ToArray()
        );
        return [AcrossConditions(scenario.Gait!, pooled, bySubject[0][0].Data.Channels), WithinSubjects(single)];
    }

    /// <summary>The planted delay of a condition from its reference.</summary>
    public static double PlantedShiftPercent(GaitSettings gait, GaitCondition condition)
    {
        Dictionary<string, double> shifts = Bout.All(gait, 0)
            .ToDictionary(bout => MeanCycle.LabelOf(bout.Task, bout.Condition), bout => bout.ShiftPercent);
        return shifts[condition.Label] - shifts[condition.Reference];
    }

    private static PaperSection AcrossConditions(GaitSettings gait, GaitFactors[] pooled, IReadOnlyList<string> muscles)
    {
        Spread Of(Func<GaitFactors, double> measure) => new(pooled.Select(measure));
        double[] speeds = [.. gait.SpeedsKmh];
        Panel shifts = new(
            "",
            "Speed (km/h)",
            "Delay from 5 km/h (% of cycle)",
            new Curve("Planted", speeds, [.. pooled[0].BySpeed.Select(each => PlantedShiftPercent(gait, each))])
            {
                Role = CurveRole.Truth,
                Kind = CurveKind.Line,
            },
            Curve.Of("Recovered", speeds, speeds.Select((_, i) => Of(each => each.BySpeed[i].ShiftPercent))) with
            {
                Role = CurveRole.Estimate,
                Kind = CurveKind.Points,
            }
        );
        return new(
            "Five patterns across speed and support",
            [
                Invariant(
                    $"The gait scenario was run for {Subjects} subjects who share synergies, each weight varied by a log-normal factor (σ = {Variation}), on {Seeds} seeds. As in the paper, the subjects were pooled at each speed and support, and five factors kept after rotation. Waveforms and loadings are drawn for the first seed."
                ),
                "The source has no leg mechanics. The five bursts, their shifts and the changes of weights are planted, so these rows show that the analysis recovers such a structure, and not that people have it.",
            ],
            [
                Claim.Judged(
                    "Five factors underlie each speed and support: eigenvalues above 0.5, averaged over conditions",
                    Planted,
                    "5",
                    Of(each => each.Conditions.Average(condition => condition.Factors.CountAbove(Least))),
                    "F1",
                    least: 4.5,
                    most: 5.5
                ),
                Claim.Judged(
                    "They account for most of the variance",
                    Planted,
                    "about 90%",
                    Of(each => 100 * each.BySpeed.Average(speed => speed.Factors.Shares.Sum())),
                    "F1",
                    "%",
                    least: 85
                ) with
                {
                    Note = "Our source has no activity that is particular to one muscle, other than noise.",
                },
                Claim.Judged(
                    "The factors come later at 1 km/h than at 5 km/h",
                    Planted,
                    "8.9% of the cycle",
                    Of(each => each.BySpeed[0].ShiftPercent),
                    "F2",
                    "%",
                    least: gait.SpeedShiftPercent - 1,
                    most: gait.SpeedShiftPercent + 1
                ) with
                {
                    Note = Invariant($"{gait.SpeedShiftPercent}% is planted."),
                },
                Claim.Judged(
                    "Cross-correlation measures the shift: worst error of any factor in any condition",
                    ClaimKind.Method,
                    "assumed",
                    Of(each =>
                        each.Conditions.Max(condition =>
                            condition.Shifts.Max(shift =>
                                Math.Abs(shift.Percent - PlantedShiftPercent(gait, condition))
                            )
                        )
                    ),
                    "F2",
                    "%",
                    most: 1
                ),
                Claim.Judged(
                    "Once aligned, the factors at 1 and 5 km/h are alike: r",
                    Planted,
                    "0.92",
                    Of(each => each.BySpeed[0].Correlation),
                    "F3",
                    least: 0.9
                ),
                Claim.Judged(
                    "Support leaves the factors alike: lowest r with no support",
                    Planted,
                    "0.81, at 50% against Winter's data",
                    Of(each => each.BySupport.Min(support => support.Correlation)),
                    "F3",
                    least: 0.8
                ),
                Claim.Judged(
                    "The factors peak where the bursts do: worst error at 5 km/h",
                    ClaimKind.OurCheck,
                    "",
                    Of(each =>
                        each.BySpeed[^1]
                            .Factors.PeaksPercent.Zip(gait.PeaksPercent, (found, known) => Math.Abs(found - known))
                            .Max()
                    ),
                    "F1",
                    "%",
                    most: 2
                ),
                Claim.Judged(
                    "The data suit factor analysis: lowest KMO",
                    Planted,
                    "0.55 to 0.75",
                    Of(each => each.Conditions.Min(condition => condition.Factors.Adequacy.Kmo)),
                    "F2",
                    least: 0.5
                ),
                Claim.NotTestable(
                    "The factors are timed from lift-off, not from heel strike",
                    "stance shortens by 11.6% as they shift by 8.9%",
                    "The source has no leg, and so no lift-off."
                ),
            ],
            [
                new(
                    "shift",
                    "Planted and recovered phase shift, after the paper's Fig. 5B: mean and range over seeds.",
                    shifts
                ),
                .. GaitExhibits.Across(pooled[0], muscles),
            ]
        );
    }

    private static PaperSection WithinSubjects(GaitFactors[][] cohorts)
    {
        Spread Of(Func<GaitFactors, double> measure) => new(cohorts.Select(subjects => subjects.Average(measure)));
        CycleFactors[] first = [.. cohorts[0].Select(subject => subject.Pooled.MatchedTo(cohorts[0][0].Pooled))];
        return new(
            "One subject, with the speeds pooled",
            [
                "Each subject's four speeds were pooled, as for the paper's Fig. 4. A burst that shifts with speed is no longer one waveform, so pooling spreads it over more than one factor. That alone lowers the variance that five factors keep.",
            ],
            [
                Claim.Judged(
                    "Five factors keep less of a single subject's variance",
                    Planted,
                    "58 to 86%",
                    Of(each => 100 * each.Pooled.Shares.Sum()),
                    "F0",
                    "%",
                    least: 58,
                    most: 86
                ),
                Claim.Judged(
                    "Further factors are small: the variance left to each of them, on average",
                    Planted,
                    "under 3 to 4%",
                    Of(each => 100 * MeanFurtherShare(each.Pooled)),
                    "F1",
                    "%",
                    most: 4
                ),
                Claim.Judged(
                    "Pooling speeds leaves the count at five: eigenvalues above 0.5",
                    ClaimKind.OurCheck,
                    "",
                    Of(each => each.Pooled.CountAbove(Least)),
                    "F1",
                    least: 4.5,
                    most: 5.5
                ),
            ],
            [
                GaitExhibits.Waveforms(
                    "subjects",
                    "Each subject's five largest factors with the speeds pooled, after the paper's Fig. 4A and D.",
                    [.. first.Select((factors, i) => (Invariant($"Subject {i + 1}"), factors))],
                    GaitExhibits.Variance(first)
                ),
            ]
        );
    }

    private static double MeanFurtherShare(CycleFactors factors) =>
        factors.CountAbove(Least) is var rotated and > Ivanenko2004.FactorCount
            ? ((factors.Eigenvalues.Take(rotated).Sum() / factors.Eigenvalues.Sum()) - factors.Shares.Sum())
                / (rotated - Ivanenko2004.FactorCount)
            : 0;
}
