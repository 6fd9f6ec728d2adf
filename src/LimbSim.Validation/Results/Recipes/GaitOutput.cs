using System.Text.Json.Nodes;

namespace LimbSim.Validation;

/// <summary>Writes the factors of each mean gait cycle.</summary>
internal sealed class GaitOutput(GaitAnalysis analysis) : RecipeOutput
{
    public override JsonObject Summary() =>
        new()
        {
            ["least_eigenvalue"] = analysis.LeastEigenvalue,
            ["pooled"] = WithFactors([], analysis.Gait.Pooled),
            ["conditions"] = Json.Array(analysis.Gait.Conditions.Select(Condition)),
        };

    public override void WriteTables(string folder)
    {
        string[] names = [.. analysis.Gait.Pooled.Scores.Select((_, i) => Invariant($"F{i + 1}"))];
        CsvWriter.WriteTable(
            Path.Combine(folder, "factor_scores.csv"),
            ["set", "cycle_percent", .. names],
            ScoreRows()
        );
        CsvWriter.WriteTable(Path.Combine(folder, "factor_loadings.csv"), ["set", "muscle", .. names], LoadingRows());
    }

    private JsonObject Condition(GaitCondition condition)
    {
        JsonArray shiftsPercent = Json.Array(condition.Shifts.Select(shift => shift.Percent));
        var json = new JsonObject
        {
            ["task"] = condition.Task,
            ["condition"] = condition.Condition,
            ["reference"] = condition.Reference,
            ["shift_percent"] = Json.Number(condition.ShiftPercent),
            ["shifts_percent"] = shiftsPercent,
            ["aligned_r"] = Json.Number(condition.Correlation),
        };
        return WithFactors(json, condition.Factors);
    }

    private JsonObject WithFactors(JsonObject json, CycleFactors factors)
    {
        json["eigenvalues_above_least"] = factors.CountAbove(analysis.LeastEigenvalue);
        json["eigenvalues_above_1"] = factors.CountAbove(1);
        json["variance_shares"] = Json.Array(factors.Shares);
        json["peaks_percent"] = Json.Array(factors.PeaksPercent);
        json["kmo"] = Json.Number(factors.Adequacy.Kmo);
        json["bartlett_chi_squared"] = Json.Number(factors.Adequacy.Bartlett.Statistic);
        json["bartlett_p"] = Json.Number(factors.Adequacy.Bartlett.P);
        json["communalities"] = Json.Array(factors.Adequacy.Communalities);
        json["reconstruction_r"] = Json.Array(factors.Rebuilt.Select(Correlations));
        return json;
    }

    private static JsonArray Correlations(RebuiltMuscle[] cycle) =>
        Json.Array(cycle.Select(muscle => muscle.Correlation));

    private IEnumerable<object?[]> ScoreRows()
    {
        foreach ((string label, CycleFactors factors) in analysis.Sets)
        {
            double[][] byPoint = Vectors.Transpose(factors.Scores);
            foreach ((int point, double[] scores) in byPoint.Index())
            {
                yield return [label, 100.0 * point / byPoint.Length, .. scores];
            }
        }
    }

    private IEnumerable<object?[]> LoadingRows()
    {
        foreach ((string label, CycleFactors factors) in analysis.Sets)
        {
            foreach ((string muscle, double[] loadings) in analysis.Muscles.Zip(Vectors.Transpose(factors.Loadings)))
            {
                yield return [label, muscle, .. loadings];
            }
        }
    }
}
