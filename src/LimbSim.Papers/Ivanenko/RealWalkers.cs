namespace LimbSim.Papers;

/// <summary>The section on real people's mean cycles, which are public but not part of LimbSim.</summary>
internal static class RealWalkers
{
    private const int Walkers = 8;

    private static readonly string[] Speeds = ["walk36", "walk45"];

    /// <summary>Without the recordings, the claims are not testable.</summary>
    public static PaperSection Test(string dataFolder)
    {
        string[] walkers = [.. Enumerable.Range(1, Walkers).Select(walker => PathOf(dataFolder, walker))];
        string[] speeds = [.. Speeds.Select(name => Path.Combine(dataFolder, "real", "treadmill", name + ".csv"))];
        if (!walkers.Concat(speeds).Concat(speeds.Select(EventsOf)).All(File.Exists))
        {
            return new(IvanenkoText.AbsentWalkers, WalkerClaims.WithoutRecordings());
        }

        var factors = new WalkerFactors(
            CyclesOf(walkers.Select(path => RecordingFile.Read(path))),
            CyclesOf(speeds.Select(path => EventsFile.AddTo(RecordingFile.Read(path), EventsOf(path))))
        );
        return new(IvanenkoText.Walkers, WalkerClaims.Of(factors), IvanenkoFigures.Walkers(factors))
        {
            KeyPoints = [IvanenkoKeyPoints.Walkers(factors)],
        };
    }

    private static MeanCycle[] CyclesOf(IEnumerable<Recording> recordings) =>
        MeanCycle.In(Recipe.Ivanenko.Apply([.. recordings]));

    private static string EventsOf(string path) => Path.ChangeExtension(path, ".events.csv");

    private static string PathOf(string dataFolder, int walker) =>
        Path.Combine(dataFolder, "walking", "walkers", Invariant($"{walker:00}_envelopes.csv"));
}
