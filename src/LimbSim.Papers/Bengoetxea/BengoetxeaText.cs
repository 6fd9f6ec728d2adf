namespace LimbSim.Papers;

/// <summary>What the report says of the experiments on Bengoetxea et al. (2015).</summary>
internal static class BengoetxeaText
{
    public const string Title = "Bengoetxea et al. (2015): discrete and rhythmic movements";

    public static SectionText Contrasts =>
        new(
            "What changes the loadings",
            "No difference is planted: each subject uses the same three modules in every movement. "
                + "Any difference below therefore comes from the drives, the clipping and the scaling, "
                + "and none from a change of modules. The paper found differences with orientation and posture, "
                + "which we do not plant, so those two rows are our own checks of what the test can mean.",
            "The unit of observation is the movement, pooled over subjects, "
                + "as the degrees of freedom in the paper's Table 1 imply. "
                + "Its text speaks of subjects' means, so we read it that way too. "
                + "All our subjects did every condition; four of theirs did both orientations, and three both planes. "
                + "The figures answer to its Figures 4 and 7."
        );

    public static SectionText Dispersion =>
        new(
            "Principal components against varimax",
            "Both sets of loadings were clustered by k-means. "
                + "A stable decomposition puts one vector of each movement in each cluster, close to its mean."
        );

    public static SectionText Drawing(DrawingConditions conditions) =>
        new(
            "The hand draws the eight",
            Invariant(
                $"{conditions.Subjects.Count} simulated subjects, one a seed, ran figure-eight. "
                    + $"Our arm is planar and theirs was not: ours bends its shoulder and elbow in a horizontal plane, "
                    + $"and theirs was held straight and turned at the shoulder, against gravity. "
                    + $"Our muscles are therefore other muscles, our \"vertical\" points away from the body, "
                    + $"and two starting postures stand in for their frontal and sagittal planes."
            ),
            "We cannot know how tidy their subjects were, or how unlike, and the paper's averaging filter may be "
                + "read as a window of 20 ms or as a low-pass near 8 Hz. So we try five readings. The lifelike one has "
                + "the own activity and recording noise of the scenario lifelike, and the untidier one three times "
                + "that own activity. The table sets each beside the "
                + "paper's data. It describes our simulation, and has no verdict."
        );

    public static Table Readings(DrawingResults[] readings)
    {
        static string[] RowOf(DrawingResults drawn) =>
            [
                drawn.Name,
                Invariant($"{drawn.BySubject(movement => movement.VariancePercent).Mean:F0}%"),
                Invariant($"{drawn.SpreadBetweenSubjects():F3}"),
            ];

        string[] header =
        [
            "Reading",
            "Variance in three components",
            "Standard deviation of a loading between subjects",
        ];
        return new(
            header,
            [
                ["the paper's people", "83%", "0.133"],
                .. readings.Select(RowOf),
            ]
        );
    }

    public static SectionText Modules(DrawingResults drawn) =>
        new(
            "Three modules",
            Invariant(
                $"The subjects' recordings were joined, "
                    + $"and each of their {drawn.Modules.Length} movements was factorised on its own. "
                    + $"Angles are in standardised space, "
                    + $"where each planted weight is divided by its muscle's standard deviation in that movement. "
                    + $"Ranges are over subjects. Principal components are orthogonal and the planted modules are not, "
                    + $"so the components can span the modules without matching them one by one. "
                    + $"The figures answer to the paper's Figures 1, 2, 3 and 6, under the first reading."
            )
        );

    public static SectionText FalseAlarms(FalseAlarmConditions conditions, FalseAlarmTests[] subjects)
    {
        int tests = subjects.Sum(subject => subject.Tests.Length);
        return new(
            "False alarms",
            Invariant(
                $"{subjects.Length} subjects drew each of the 16 eights {conditions.Repetitions} times. "
                    + $"For each eight and each of the six components, the odd repetitions were tested "
                    + $"against the even ones: {tests} MANOVAs where nothing differs but chance. "
                    + $"Tests of one eight share their data, so the rates are less certain than that count suggests."
            )
        );
    }
}
