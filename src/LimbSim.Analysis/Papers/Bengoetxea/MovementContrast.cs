namespace LimbSim.Analysis;

/// <summary>One component's loadings, compared between groups of movements.</summary>
/// <param name="Component">Such as PC2.</param>
/// <param name="OfMovements">With each movement as an observation, as in the paper's Table 1.</param>
/// <param name="OfSubjects">With each recording's mean in each group as an observation.</param>
/// <param name="ByMuscle">With each movement as an observation.</param>
internal sealed record LoadingTest(string Component, Manova OfMovements, Manova OfSubjects, Anova[] ByMuscle)
{
    /// <summary>The paper's level for the MANOVA.</summary>
    public const double Level = 0.01;

    public bool IsSignificant => OfMovements.P < Level;
}

/// <summary>Groups of movements to compare: their names, and the indices of their members.</summary>
internal sealed record MovementContrast(string Name, string[] Levels, int[][] Groups)
{
    /// <summary>Those of the paper's four for which the labels give two groups or more. As there, one posture or one orientation is held fixed.</summary>
    public static MovementContrast[] Of(Movement[] movements)
    {
        Movement? first = movements.FirstOrDefault(movement => movement.IsEight);
        MovementContrast[] all =
        [
            By("direction", movements, each => each.Condition == first?.Condition ? each.Direction : ""),
            By("orientation", movements, each => each.Condition == first?.Condition ? each.Orientation : ""),
            By("posture", movements, each =>
                each.IsEight && each.Orientation == first?.Orientation ? each.Condition : ""
            ),
            By("type", movements, each => each.Condition != first?.Condition ? ""
                : each.IsEight ? "eights"
                : each.IsDiscrete ? "reaches"
                : ""),
        ];
        return [.. all.Where(contrast => contrast.Levels.Length > 1)];
    }

    /// <summary>A movement whose level is empty is left out.</summary>
    public static MovementContrast By(string name, Movement[] movements, Func<Movement, string> levelOf)
    {
        IGrouping<string, int>[] groups =
        [
            .. Enumerable
                .Range(0, movements.Length)
                .GroupBy(i => levelOf(movements[i]))
                .Where(group => group.Key.Length > 0),
        ];
        return new(name, [.. groups.Select(group => group.Key)], [.. groups.Select(group => group.ToArray())]);
    }

    public LoadingTest[] Test(Movement[] movements, LoadingClusters clusters) =>
        [
            .. clusters.Loadings.Select(
                (loadings, cluster) =>
                    new LoadingTest(
                        clusters.Names[cluster],
                        Manova.Of([.. Groups.Select(group => group.Select(i => loadings[i]).ToArray())]),
                        Manova.Of([
                            .. Groups.Select(group =>
                                group
                                    .GroupBy(i => movements[i].Subject, i => loadings[i])
                                    .Select(LoadingClusters.MeanOf)
                                    .ToArray()
                            ),
                        ]),
                        [
                            .. Vectors
                                .Transpose(loadings)
                                .Select(muscle => new Anova([.. Groups.Select(group => Vectors.Pick(muscle, group))])),
                        ]
                    )
            ),
        ];
}
