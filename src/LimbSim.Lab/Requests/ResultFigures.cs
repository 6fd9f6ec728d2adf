namespace LimbSim.Lab;

/// <summary>A result's synergies, with no truth beside them.</summary>
internal static class ResultFigures
{
    public static IEnumerable<Figure> Synergies(AnalysisResult result)
    {
        const string caption = "How strongly each synergy drives each muscle, as factorised, at unit length.";
        SynergySet found = result.Synergies;
        if (found.HasShiftingPatterns)
        {
            return ModelFigures.OfPatterns(result).Select(exhibit => ExhibitFigure.Draw(exhibit, ""));
        }

        IEnumerable<Figure> weights = WeightsFigure.Draw(
            "weights",
            result.Extraction.NormalizedWeights,
            null,
            SynergyColumn.Of(found, null, null),
            caption
        );
        return found.Modules is null ? weights : weights.Append(ExhibitFigure.Draw(ModelFigures.OfModules(found), ""));
    }
}
