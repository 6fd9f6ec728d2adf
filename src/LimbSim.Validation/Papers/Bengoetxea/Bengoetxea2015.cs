namespace LimbSim.Validation;

internal static class Bengoetxea2015
{
    public static PaperSection[] Reproduce(long seed, Job job) => throw new NotImplementedException();
}
