namespace LimbSim.Validation;

internal static class Ivanenko2004
{
    public static PaperSection[] Reproduce(long seed, Job job) => throw new NotImplementedException();
}
