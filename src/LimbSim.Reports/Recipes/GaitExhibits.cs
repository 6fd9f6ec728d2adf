namespace LimbSim.Reports;

/// <summary>The figures of Ivanenko et al. (2004), from any mean cycles.</summary>
internal static class GaitExhibits
{
    private const int MostEigenvaluesShown = 12;
    private const int MostColumnsOfNumbers = 5;

    /// <summary>Figs 5 and 7: whichever of speed and support was varied.</summary>
    public static IEnumerable<Exhibit> Across(GaitFactors gait, IReadOnlyList<string> muscles)
    {
        var bySpeed = new Varied("task", "Task (speed or recording)", gait.BySpeed, each => each.Task);
        var bySupport = new Varied("condition", "Condition (support)", gait.BySupport, each => each.Condition);
        foreach (Varied varied in new[] { bySpeed, bySupport }.Where(each => each.Conditions.Length > 1))
        {
            yield return FactorsAcross(varied);
            yield return LoadingsAcross(varied, muscles);
        }
    }

    /// <summary>A panel for each factor, with a line for each set.</summary>
    public static Exhibit Waveforms(
        string name,
        string caption,
        (string? Label, CycleFactors Factors)[] sets,
        Panel last
    )
    {
        IEnumerable<Panel> factors = sets[0].Factors.Scores.Select((_, factor) => WaveformPanel(factor, sets));
        return new(name, caption, [.. factors, last]) { PanelHeight = 230 };
    }

    /// <summary>Fig. 4D, before rotation.</summary>
    public static Panel Variance(params CycleFactors[] sets) =>
        new("Cumulative variance", "Principal components", "Variance (%)", [.. sets.Select(VarianceCurve)]);

    /// <summary>One table of every muscle's loading on every factor.</summary>
    public static Exhibit Loadings(CycleFactors factors, IReadOnlyList<string> muscles)
    {
        string[] numbers = [.. factors.Loadings.Select((_, i) => Invariant($"{i + 1}"))];
        var panel = new Panel("", "Factor", "Muscle")
        {
            XNames = numbers,
            YNames = muscles,
            Heat = new("Loading", Vectors.Transpose(factors.Loadings), 0, 1, "F2"),
        };
        return new("loadings", "Each muscle's correlation with each factor.", panel)
        {
            PanelHeight = 90 + (22 * muscles.Count),
        };
    }

    private static string FactorName(int index) => Invariant($"Factor {index + 1}");

    private static Panel WaveformPanel(int factor, (string? Label, CycleFactors Factors)[] sets)
    {
        int points = sets[0].Factors.Scores[factor].Length;
        double[] percent = Vectors.Scaled(Curve.Steps(points), 100.0 / points);
        var curves = new List<Curve>();
        foreach ((string? label, CycleFactors factors) in sets)
        {
            curves.Add(new(label, percent, factors.Scores[factor]) { Kind = CurveKind.Line, Index = curves.Count });
        }

        return new(FactorName(factor), "Gait cycle (%)", "Score (SD)", [.. curves]) { XRange = (0, 100) };
    }

    private static Curve VarianceCurve(CycleFactors factors, int index)
    {
        int shown = Math.Min(MostEigenvaluesShown, factors.Eigenvalues.Length);
        double[] percent = [.. Enumerable.Range(1, shown).Select(factors.PercentInLeading)];
        return new(null, Curve.Steps(shown, 1), percent) { Index = index };
    }

    private static Exhibit FactorsAcross(Varied varied)
    {
        Curve[] delays = [.. varied.Conditions[0].Shifts.Select((_, factor) => DelayCurve(varied.Conditions, factor))];
        var shifts = new Panel("Phase shift", varied.AxisTitle, "Delay (% of cycle)", delays)
        {
            XNames = varied.Labels,
        };
        return Waveforms(
            $"factors-by-{varied.Name}",
            $"The factors of each {varied.Name}, after the paper's Fig. 5. "
                + "The last panel has a line for each factor's delay.",
            [.. varied.Labels.Zip(varied.Conditions.Select(each => each.Factors))],
            shifts
        );
    }

    private static Curve DelayCurve(GaitCondition[] conditions, int factor)
    {
        double[] percent = [.. conditions.Select(each => each.Shifts[factor].Percent)];
        return new(null, Curve.Steps(conditions.Length), percent) { Role = CurveRole.Reference, Index = factor };
    }

    private static Exhibit LoadingsAcross(Varied varied, IReadOnlyList<string> muscles)
    {
        string? format = varied.Conditions.Length <= MostColumnsOfNumbers ? "F2" : null;
        var panels = new Panel[varied.Conditions[0].Factors.Loadings.Length];
        for (int factor = 0; factor < panels.Length; factor++)
        {
            double[][] byMuscle = Vectors.Transpose([
                .. varied.Conditions.Select(each => each.Factors.Loadings[factor]),
            ]);
            panels[factor] = new(FactorName(factor), varied.AxisTitle, "Muscle")
            {
                XNames = varied.Labels,
                YNames = muscles,
                Heat = new("Loading", byMuscle, 0, 1, format),
            };
        }

        string caption =
            $"Each muscle's loading in each {varied.Name}, after the paper's Fig. 7. "
            + "Negative loadings are shaded as zero.";
        return new($"loadings-by-{varied.Name}", caption, panels) { PanelHeight = 120 + (16 * muscles.Count) };
    }

    /// <summary>Speed or support, and the conditions in which only it differs.</summary>
    private sealed record Varied(
        string Name,
        string AxisTitle,
        GaitCondition[] Conditions,
        Func<GaitCondition, string> LabelOf
    )
    {
        public string[] Labels => [.. Conditions.Select(LabelOf)];
    }
}
