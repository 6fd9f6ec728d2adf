namespace LimbSim.Papers;

/// <summary>Mean cycles that share nothing: independent noises, filtered as EMG would be.</summary>
internal sealed record UnrelatedCycles(int Count, double LowPassHz, double CycleS)
{
    private const int Points = 200;
    private const double PapersLowPassHz = 15;
    private const double BartlettLevel = 0.001;
    private const double LeastKmo = 0.5;

    /// <summary>One subject's muscles at the paper's fastest and slowest speeds, and four times as many.</summary>
    public static ReadingOf<UnrelatedCycles>[] All { get; } =
    [Reading("", 16, 1), Reading("the cycle's length", 16, 2.4), Reading("the number of waveforms", 64, 2.4)];

    public static UnrelatedCycles LikeWinters { get; } = new(25, WinterData.LowPassHz, WinterData.CycleS);

    public static bool PassesBartlett(CycleFactors factors) => factors.Adequacy.Bartlett.P < BartlettLevel;

    public static bool PassesBothTests(CycleFactors factors) =>
        PassesBartlett(factors) && factors.Adequacy.Kmo >= LeastKmo;

    public CycleFactors Draw(long seed)
    {
        var random = new RandomStream(seed, "unrelated-waveforms");
        double[] Waveform(int _) => WinterData.LowPassed(random.Normals(Points), LowPassHz, CycleS);

        return FiveFactors.OfLeading(new MeanCycle("", "", [.. Enumerable.Range(0, Count).Select(Waveform)]));
    }

    private static ReadingOf<UnrelatedCycles> Reading(string choice, int count, double cycleS)
    {
        string name = Invariant($"{count} waveforms at {PapersLowPassHz} Hz, in a cycle of {cycleS} s");
        return new(choice, name, new(count, PapersLowPassHz, cycleS));
    }
}
