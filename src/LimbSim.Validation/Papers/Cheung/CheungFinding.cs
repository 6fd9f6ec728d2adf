namespace LimbSim.Validation;

internal static class CheungFinding
{
    public static RecipeFinding? Of(AnalysisResult result, Job job) => throw new NotImplementedException();
}
