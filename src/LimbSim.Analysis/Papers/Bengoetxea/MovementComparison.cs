namespace LimbSim.Analysis;

/// <summary>What the bengoetxea recipe adds to a result: each movement's components, and every test of them.</summary>
internal sealed class MovementComparison : IRecipeAnalysis
{
    private MovementComparison(MovementAnalysis analysis)
    {
        Analysis = analysis;
        Tests = [.. analysis.Contrasts.SelectMany(TestsOf)];
        Normality = [.. analysis.Both.SelectMany(MovementAnalysis.NormalityOf)];
        Participation = analysis.Participation();
        DispersionByPair = [.. ScheffeTests(analysis)];

        IEnumerable<(string, LoadingTest)> TestsOf(MovementContrast contrast) =>
            analysis.Test(contrast).Select(test => (contrast.Name, test));
    }

    public MovementAnalysis Analysis { get; }

    /// <summary>For each contrast, PC1 to VM3.</summary>
    public (string Contrast, LoadingTest Test)[] Tests { get; }

    /// <summary>Of the loadings over all movements, by component and muscle.</summary>
    public TestResult[][] Normality { get; }

    /// <inheritdoc cref="MovementAnalysis.Participation"/>
    public Interaction?[] Participation { get; }

    /// <summary>Scheffé's test of whether two components' loadings scatter as widely, for every pair.</summary>
    public (string First, string Second, TestResult Test)[] DispersionByPair { get; }

    public IReadOnlyList<string> Warnings
    {
        get
        {
            if (Tests.Length == 0)
            {
                return
                [
                    "No movements were compared, as their labels give no two groups. "
                        + "Label tasks as eight-ORIENTATION-DIRECTION or reach-DIRECTION, and postures as conditions.",
                ];
            }

            string[] untested =
            [
                .. Tests.Where(each => !each.Test.WasPossible).Select(each => each.Contrast).Distinct(),
            ];
            return untested.Length > 0 ? [TooFewMovementsFor(untested)] : [];
        }
    }

    public static MovementComparison Of(RecipeAnalysisInput input, Job job) =>
        new(new MovementAnalysis(input.Envelopes, input.Recipe, input.Seed, job));

    private static IEnumerable<(string, string, TestResult)> ScheffeTests(MovementAnalysis analysis)
    {
        MovementComponent[] components = analysis.Components;
        for (int first = 0; first < components.Length; first++)
        {
            for (int second = first + 1; second < components.Length; second++)
            {
                yield return (
                    components[first].Name,
                    components[second].Name,
                    analysis.Dispersion.Scheffe(first, second)
                );
            }
        }
    }

    private string TooFewMovementsFor(string[] contrasts) =>
        Invariant(
            $"Too few movements for a MANOVA of {Wording.List(contrasts)}: "
                + $"it needs as many as the {Analysis.Muscles.Count} muscles and the groups together. "
                + $"Add trials, join recordings, or choose fewer --channels."
        );
}
