namespace LimbSim.Simulation;

/// <summary>Where the trials lie in the record, in whole samples.</summary>
internal sealed class TrialSchedule(TrialsSettings trials, double rateHz)
{
    public int Count => trials.Count;

    public int TrialSamples => Samples(trials.TrialMs);

    public double DurationS => (((double)Count * (TrialSamples + PauseSamples)) + PauseSamples) / rateHz;

    public IEnumerable<Trial> Trials =>
        Enumerable
            .Range(0, Count)
            .Select(trial => new Trial(FirstOf(trial) / rateHz, (FirstOf(trial) + TrialSamples) / rateHz));

    private int PauseSamples => Samples(trials.PauseMs);

    public int Samples(double durationMs) => (int)Math.Round(durationMs / 1000 * rateHz);

    /// <summary>A trial's part of a series over the whole record.</summary>
    public Span<double> Part(double[] series, int trial) => series.AsSpan(FirstOf(trial), TrialSamples);

    private int FirstOf(int trial) => PauseSamples + (trial * (TrialSamples + PauseSamples));
}
