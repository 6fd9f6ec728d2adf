using System.Text.Json.Nodes;

namespace LimbSim.Validation;

/// <summary>Writes each movement's components, and the tests between movements.</summary>
internal sealed class MovementOutput(MovementComparison comparison) : RecipeOutput
{
    private const int TimeDecimals = 9;
    private const int ScoreDecimals = 5;

    private readonly MovementAnalysis analysis = comparison.Analysis;
    private readonly MovementComponent[] components = comparison.Analysis.Components;

    public override JsonObject Summary()
    {
        var repaired = new JsonObject
        {
            ["pca"] = analysis.Principal.RepairedCount,
            ["varimax"] = analysis.Varimax.RepairedCount,
        };
        JsonArray ofComponents = Json.Array(components.Zip(comparison.Normality, Component));
        JsonArray tests = Json.Array(comparison.Tests.Select(each => Test(each.Contrast, each.Test)));
        return new()
        {
            ["recordings"] = analysis.Subjects,
            ["movements"] = analysis.Movements.Length,
            ["unit_of_observation"] = "movement",
            ["muscles"] = Json.Array(analysis.Muscles),
            ["variance_share"] = analysis.Movements.Average(movement => movement.VarianceShare),
            ["repaired_movements"] = repaired,
            ["components"] = ofComponents,
            ["tests"] = tests,
            ["dispersion"] = Dispersion(),
            ["muscle_by_component"] = Json.Array(comparison.Participation.Select(InteractionJson)),
        };
    }

    public override void WriteTables(string folder)
    {
        CsvWriter.WriteTable(
            Path.Combine(folder, "movement-loadings.csv"),
            ["movement", "recording", "task", "condition", "component", .. analysis.Muscles],
            LoadingRows()
        );
        CsvWriter.WriteTable(
            Path.Combine(folder, "movement-time-courses.csv"),
            ["movement", "time_s", .. components.Select(component => component.Name)],
            TimeCourseRows()
        );
    }

    private static JsonObject Component(MovementComponent component, TestResult[] normality) =>
        new()
        {
            ["name"] = component.Name,
            ["mean_loadings"] = Json.Array(component.MeanLoadings),
            ["mean_distance"] = component.Distances.Average(),
            ["normality_p"] = Json.Array(normality.Select(test => test.P)),
        };

    private static JsonObject? InteractionJson(Interaction? interaction) =>
        interaction is null
            ? null
            : new()
            {
                ["f"] = Json.Number(interaction.Test.Statistic),
                ["dof"] = Json.Array([interaction.EffectDof, interaction.ErrorDof]),
                ["p"] = Json.Number(interaction.Test.P),
            };

    private static JsonObject ManovaJson(Manova test) =>
        new()
        {
            ["wilks_lambda"] = Json.Number(test.Lambda),
            ["f"] = Json.Number(test.F),
            ["dof"] = Json.Array([test.EffectDof, test.ErrorDof]),
            ["p"] = Json.Number(test.P),
        };

    private JsonObject Test(string contrast, LoadingTest test) =>
        new()
        {
            ["contrast"] = contrast,
            ["component"] = test.Component,
            ["movements"] = ManovaJson(test.OfMovements),
            ["subject_means"] = analysis.Subjects > 1 ? ManovaJson(test.OfSubjects) : null,
            ["muscle_p"] = Json.Array(test.ByMuscle.Select(anova => anova.Test.P)),
        };

    private JsonObject Dispersion()
    {
        var byPair = new JsonObject();
        foreach ((string first, string second, TestResult test) in comparison.DispersionByPair)
        {
            byPair[$"{first}-{second}"] = Json.Number(test.P);
        }

        TestResult overall = analysis.Dispersion.Test;
        return new()
        {
            ["f"] = Json.Number(overall.Statistic),
            ["p"] = Json.Number(overall.P),
            ["pca_against_varimax_p"] = Json.Number(analysis.PrincipalAgainstVarimax.P),
            ["scheffe_p"] = byPair,
        };
    }

    private IEnumerable<object?[]> LoadingRows()
    {
        foreach ((int index, Movement movement) in analysis.Movements.Index())
        {
            object?[] labels = [index + 1, movement.Subject + 1, movement.Task, movement.Condition];
            foreach (MovementComponent component in components)
            {
                yield return [.. labels, component.Name, .. component.Loadings[index]];
            }
        }
    }

    private IEnumerable<object?[]> TimeCourseRows()
    {
        foreach ((int index, Movement movement) in analysis.Movements.Index())
        {
            double[][] courses = [.. components.Select(component => component.TimeCourses[index])];
            foreach ((int sample, double timeS) in movement.TimesS.Index())
            {
                IEnumerable<double> scores = courses.Select(course => Math.Round(course[sample], ScoreDecimals));
                yield return [index + 1, Math.Round(timeS, TimeDecimals), .. scores];
            }
        }
    }
}
