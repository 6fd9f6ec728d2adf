namespace LimbSim.Reports;

/// <summary>The figures of Bengoetxea et al. (2015), from any analysis of movements.</summary>
internal static class MovementExhibits
{
    private const int MostCourses = 4;
    private const int MostCoursePoints = 250;
    private const int MostRebuiltPoints = 100;
    private const int MostRebuiltMuscles = 24;

    public static Exhibit[] Of(MovementAnalysis analysis)
    {
        Exhibit ByContrast(MovementContrast contrast) =>
            new(
                $"loadings-by-{contrast.Name}",
                $"Loadings by {contrast.Name}: mean and range over movements.",
                LoadingPanels(analysis, contrast)
            );

        var ofAll = new Exhibit(
            "movement-loadings",
            "Loadings of the principal (PC) and varimax (VM) components: mean and range over movements.",
            LoadingPanels(analysis, MovementContrast.By("all", analysis.Movements, _ => "All movements"))
        );
        return
        [
            ofAll,
            TimeCourses(analysis),
            Rebuilt(analysis),
            .. analysis.Contrasts.Select(ByContrast),
            Dispersion(analysis),
        ];
    }

    private static Panel[] LoadingPanels(MovementAnalysis analysis, MovementContrast contrast) =>
        [.. analysis.Components.Select(component => LoadingPanel(component, analysis.Muscles, contrast))];

    /// <summary>A curve across the muscles for each group of movements.</summary>
    private static Panel LoadingPanel(
        MovementComponent component,
        IReadOnlyList<string> muscles,
        MovementContrast contrast
    )
    {
        var curves = new Curve[contrast.Groups.Length];
        foreach ((int level, int[] movements) in contrast.Groups.Index())
        {
            double[][] byMuscle = Vectors.Transpose([.. movements.Select(movement => component.Loadings[movement])]);
            Spread[] spreads = [.. byMuscle.Select(loadings => new Spread(loadings))];
            string? title = curves.Length > 1 ? contrast.Levels[level] : null;
            curves[level] = Curve.Of(title, Curve.Steps(muscles.Count), spreads, level);
        }

        return new(component.Name, "Muscle", "Loading (r)", curves) { XNames = muscles, YRange = (-1, 1) };
    }

    private static Exhibit TimeCourses(MovementAnalysis analysis)
    {
        (int Index, Movement Movement)[] shown = MovementsShown(analysis.Movements);
        return new(
            "time-courses",
            "Time courses of the components in up to four movements, each the first of its task.",
            [.. analysis.Components.Select(component => TimeCoursePanel(component, shown))]
        );
    }

    /// <summary>Reaches are laid end to end, so they are shown only if there is nothing else.</summary>
    private static (int Index, Movement Movement)[] MovementsShown(Movement[] movements)
    {
        bool areAllDiscrete = movements.All(movement => movement.IsDiscrete);
        IEnumerable<(int Index, Movement Item)> fit = movements
            .Index()
            .Where(each => areAllDiscrete || !each.Item.IsDiscrete);
        return [.. fit.DistinctBy(each => each.Item.Task).Take(MostCourses)];
    }

    private static Panel TimeCoursePanel(MovementComponent component, (int Index, Movement Movement)[] shown)
    {
        var curves = new List<Curve>();
        foreach ((int index, Movement movement) in shown)
        {
            double[] timesS = Thinned(Vectors.Shifted(movement.TimesS, -movement.TimesS[0]));
            double[] scores = Thinned(component.TimeCourses[index]);
            curves.Add(new(movement.Task, timesS, scores) { Kind = CurveKind.Line, Index = curves.Count });
        }

        return new(component.Name, "Time in the movement (s)", "Score (SD)", [.. curves]);
    }

    private static Exhibit Rebuilt(MovementAnalysis analysis)
    {
        (int index, Movement movement) = MovementsShown(analysis.Movements)[0];
        double[] timesS = Thinned(Vectors.Shifted(movement.TimesS, -movement.TimesS[0]), MostRebuiltPoints);
        Curve Line(string title, double[] values) =>
            new(title, timesS, Thinned(values, MostRebuiltPoints)) { Kind = CurveKind.Line };
        Curve OfComponent(double[] values, int component) =>
            Line(analysis.Principal.Names[component], values) with
            {
                Index = component,
            };

        Panel PanelOf(string name, int muscle)
        {
            Curve recorded = Line("EMG", movement.Rows[muscle]) with { Role = CurveRole.Reference };
            return new(
                name,
                "Time in the movement (s)",
                "EMG (scaled)",
                [recorded, .. analysis.Rebuilt(index, muscle).Select(OfComponent)]
            );
        }

        string caption =
            $"Each muscle's EMG in one movement ({movement.Task}), "
            + "and what each principal component alone rebuilds of it.";
        return new("rebuilt-muscles", caption, [.. analysis.Muscles.Take(MostRebuiltMuscles).Select(PanelOf)])
        {
            PanelHeight = 220,
        };
    }

    private static double[] Thinned(double[] values, int mostPoints = MostCoursePoints) =>
        [.. values.Chunk((values.Length / mostPoints) + 1).Select(chunk => chunk.Average())];

    private static Exhibit Dispersion(MovementAnalysis analysis)
    {
        MovementComponent[] components = analysis.Components;
        Spread[] distances = [.. components.Select(component => new Spread(component.Distances))];
        Curve points = Curve.Of(null, Curve.Steps(distances.Length), distances) with { Kind = CurveKind.Points };
        var panel = new Panel("", "Component", "Distance (r)", points)
        {
            XNames = [.. components.Select(component => component.Name)],
        };
        return new("dispersion", "How far a movement's loadings lie from their cluster's mean: mean and range.", panel);
    }
}
