namespace LimbSim.Validation;

internal static class Cheung2009
{
    public static PaperSection[] Reproduce(long seed, Job job) => throw new NotImplementedException();
}
