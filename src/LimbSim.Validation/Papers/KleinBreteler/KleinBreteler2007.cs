namespace LimbSim.Validation;

internal static class KleinBreteler2007
{
    public static PaperSection[] Reproduce(long seed, Job job) => throw new NotImplementedException();
}
