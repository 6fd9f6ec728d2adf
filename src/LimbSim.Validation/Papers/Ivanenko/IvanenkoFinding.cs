namespace LimbSim.Validation;

internal static class IvanenkoFinding
{
    public static RecipeFinding? Of(AnalysisResult result, Job job) => throw new NotImplementedException();
}
