namespace LimbSim.Tests;

/// <summary>The rank that auto gives a real record, taken in ways that should not change it.</summary>
internal sealed record RealRanks(RankChoice Whole, int[] Halves, int? WithEvents, int[] ByLowPass)
{
    public static RealRanks Of(RealRecord record, string dataFolder)
    {
        Recording recording = record.Read(dataFolder);
        Envelopes whole = Recipe.Auto.Apply(recording);
        (Envelopes first, Envelopes second) = Analysis.Halves.Of(whole).Value;
        Recording marked = EventsOf(record) is { } file
            ? EventsFile.AddTo(recording, Path.Combine(dataFolder, file))
            : null;
        int? withEvents = marked is null ? null : Auto(Recipe.Auto.Apply(marked)).Rank;
        int AtLowPass(double hz) => Auto((Recipe.Auto with { LowPassHz = hz }).Apply(recording)).Rank;
        return new(
            Auto(whole),
            [Auto(first).Rank, Auto(second).Rank],
            withEvents,
            [AtLowPass(6), AtLowPass(10), AtLowPass(20)]
        );
    }

    private static RankChoice Auto(Envelopes envelopes) => RankRule.Auto.Choose(new Nmf(), envelopes);

    private static string EventsOf(RealRecord record) =>
        Path.GetFileName(Path.GetDirectoryName(record.File)) switch
        {
            "walking" => "walking/cycles.csv",
            "treadmill" => Path.ChangeExtension(record.File, "events.csv"),
            "cerebral-palsy" => "real/cerebral-palsy/trials.csv",
            _ => null,
        };
}
