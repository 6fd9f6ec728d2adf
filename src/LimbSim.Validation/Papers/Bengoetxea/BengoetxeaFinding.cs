namespace LimbSim.Validation;

internal static class BengoetxeaFinding
{
    public static RecipeFinding? Of(AnalysisResult result, Job job) => throw new NotImplementedException();
}
