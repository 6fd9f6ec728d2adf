namespace LimbSim.Papers;

/// <summary>The section on eight people's mean cycles, which are public but not part of LimbSim.</summary>
internal static class RealWalkers
{
    private const int Walkers = 8;

    /// <summary>Without the recordings, the claims are not testable.</summary>
    public static PaperSection Test(string dataFolder)
    {
        string[] paths = [.. Enumerable.Range(1, Walkers).Select(walker => PathOf(dataFolder, walker))];
        if (!paths.All(File.Exists))
        {
            return new(IvanenkoText.AbsentWalkers, WalkerClaims.WithoutRecordings());
        }

        Recording[] recordings = [.. paths.Select(path => RecordingFile.Read(path))];
        WalkerFactors factors = WalkerFactors.Measure(recordings, Recipe.Ivanenko);
        return new(IvanenkoText.Walkers(factors), WalkerClaims.Of(factors), IvanenkoFigures.Walkers(factors));
    }

    private static string PathOf(string dataFolder, int walker) =>
        Path.Combine(dataFolder, "walking", "walkers", Invariant($"{walker:00}_envelopes.csv"));
}
