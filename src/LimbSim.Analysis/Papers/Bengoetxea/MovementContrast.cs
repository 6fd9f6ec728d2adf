namespace LimbSim.Analysis;

/// <summary>Groups of movements to compare: their names, and the indices of their members.</summary>
internal sealed record MovementContrast(string Name, string[] Levels, int[][] Groups)
{
    private const string LeftOut = "";

    /// <summary>
    /// Those of the paper's four for which the labels give two groups or more. As there, one posture or one orientation
    /// is held fixed: that of the first figure of eight.
    /// </summary>
    public static MovementContrast[] Of(Movement[] movements)
    {
        Movement? first = movements.FirstOrDefault(movement => movement.IsEight);
        bool HasFixedPosture(Movement movement) => movement.Condition == first?.Condition;
        bool HasFixedOrientation(Movement movement) => movement.IsEight && movement.Orientation == first?.Orientation;
        MovementContrast Among(Func<Movement, bool> isCompared, string name, Func<Movement, string> levelOf) =>
            By(name, movements, movement => isCompared(movement) ? levelOf(movement) : LeftOut);

        MovementContrast direction = Among(HasFixedPosture, "direction", movement => movement.Direction);
        MovementContrast orientation = Among(HasFixedPosture, "orientation", movement => movement.Orientation);
        MovementContrast posture = Among(HasFixedOrientation, "posture", movement => movement.Condition);
        MovementContrast type = Among(HasFixedPosture, "type", TypeOf);
        return [.. new[] { direction, orientation, posture, type }.Where(contrast => contrast.Levels.Length > 1)];
    }

    /// <summary>A movement whose level is empty is left out.</summary>
    public static MovementContrast By(string name, Movement[] movements, Func<Movement, string> levelOf)
    {
        IEnumerable<int> all = Enumerable.Range(0, movements.Length);
        IGrouping<string, int>[] groups =
        [
            .. all.GroupBy(i => levelOf(movements[i])).Where(group => group.Key != LeftOut),
        ];
        return new(name, [.. groups.Select(group => group.Key)], [.. groups.Select(group => group.ToArray())]);
    }

    /// <summary>One test for each cluster.</summary>
    public LoadingTest[] Test(Movement[] movements, LoadingClusters clusters) =>
        [.. clusters.Names.Zip(clusters.Loadings, (name, loadings) => Test(name, loadings, movements))];

    private static string TypeOf(Movement movement) =>
        movement switch
        {
            { IsEight: true } => "eights",
            { IsDiscrete: true } => "reaches",
            _ => LeftOut,
        };

    private LoadingTest Test(string component, double[][] loadings, Movement[] movements)
    {
        double[][] OfMovements(int[] group) => [.. group.Select(i => loadings[i])];
        double[][] SubjectMeans(int[] group) =>
            [.. group.GroupBy(i => movements[i].Subject, i => loadings[i]).Select(LoadingClusters.MeanOf)];
        Anova OfMuscle(double[] byMovement) => new([.. Groups.Select(group => Vectors.Pick(byMovement, group))]);

        Manova ofMovements = Manova.Of([.. Groups.Select(OfMovements)]);
        Manova ofSubjects = Manova.Of([.. Groups.Select(SubjectMeans)]);
        return new(component, ofMovements, ofSubjects, [.. Vectors.Transpose(loadings).Select(OfMuscle)]);
    }
}
