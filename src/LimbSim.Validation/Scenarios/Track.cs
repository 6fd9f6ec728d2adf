namespace LimbSim.Validation;

/// <summary>One kind of record in the benchmark: a scenario with every key spelt out, and its own seeds.</summary>
internal sealed record Track(string Name, string Summary, IReadOnlyList<Setting> Settings)
{
    public Scenario Scenario { get; } = SettingsBinder.Apply(new Scenario(), Settings);

    /// <summary>The name by which any command takes it as a scenario.</summary>
    public string ScenarioName => TrackSuite.ScenarioPrefix + Name;

    /// <summary>The simulator drives independent muscles as synergies of one muscle each, which are none.</summary>
    public bool HasSynergies => Scenario.Synergies.MaxDominant > 1;

    public int TrueRank => HasSynergies ? Scenario.DriveCount : 0;

    /// <summary>Cases count from 0.</summary>
    public long SeedOf(int caseIndex) => Scenario.Seed + caseIndex;
}
