namespace LimbSim.Validation;

internal static class KleinBretelerFinding
{
    public static RecipeFinding? Of(AnalysisResult result, Job job) => throw new NotImplementedException();
}
