namespace LimbSim.Tests;

/// <summary>What MATLAB and NumPy files must both do.</summary>
public abstract class ArrayFileTests(string extension) : Scratch
{
    private static readonly string[] Names = ["Gastrocnémien", "腓腹筋", "💪 a,\"b\""];

    [Test]
    public void What_is_written_reads_back_exactly(
        [Values(1, 3)] int channels,
        [Values(2, 3, 9000)] int samples,
        [Values("even", "uneven", "counted")] string timing
    )
    {
        Clock clock = ClockOf(timing, samples);
        Signal[] signals = [.. Enumerable.Range(0, channels).Select(channel => SignalOf(channel, clock))];
        RecordingEvent[] events = [new(0.1, "Fuß auf"), new(62, "")];
        RecordingFile.Write(At("a" + extension), signals, events, default);
        FileContents read = RecordingFile.Contents(At("a" + extension), new());
        Assert.That(
            read.Signals.Select(signal => (signal.Name, signal.Unit)),
            Is.EqualTo(signals.Select(signal => (signal.Name, signal.Unit)))
        );
        Assert.That(read.Signals.Zip(signals, (got, given) => got.Samples.SequenceEqual(given.Samples)), Is.All.True);
        Assert.That(
            (read.Signals[0].Clock.RateHz, read.Signals[0].Clock.IsInSeconds),
            Is.EqualTo((clock.RateHz, clock.IsInSeconds))
        );
        Assert.That(read.Signals[0].Clock.ToArray(), Is.EqualTo(clock.ToArray()));
        Assert.That(read.Events, Is.EqualTo(events));
    }

    [Test]
    public void A_file_cut_anywhere_is_refused()
    {
        byte[] whole = File.ReadAllBytes(WriteSmall());
        for (int length = 1; length < whole.Length; length += length < 8 ? 1 : 8)
        {
            Assert.That(Refusal(whole[..length]), Does.Contain("a" + extension));
        }
    }

    [Test]
    public void Damage_to_what_is_written_is_refused_cleanly() => Mutations.AreReadOrRefused(WriteSmall());

    protected string Save(byte[] bytes)
    {
        File.WriteAllBytes(At("a" + extension), bytes);
        return At("a" + extension);
    }

    protected string WriteSmall()
    {
        RecordingFile.Write(
            At("small" + extension),
            Synthetic.AsRecording(Synthetic.Mixture(3, 2, noise: 0.05, samples: 20).Rows).WithEvents([new(0.01, "on")])
        );
        return At("small" + extension);
    }

    private protected FileContents Read(byte[] bytes, string variable = null, double? rateHz = null) =>
        RecordingFile.Contents(Save(bytes), new() { Variable = variable, RateHz = rateHz });

    protected string Refusal(byte[] bytes, string variable = null) =>
        Assert.Throws<InputException>(() => Read(bytes, variable)).Message;

    /// <summary>Such as "100 Hz, TA 1 2 3, SOL 4 5 6".</summary>
    protected string Summary(byte[] bytes, string variable = null, double? rateHz = null)
    {
        IReadOnlyList<Signal> signals = Read(bytes, variable, rateHz).Signals;
        return Invariant($"{signals[0].Clock.RateHz ?? 0} Hz, ")
            + string.Join(", ", signals.Select(NameAndFirstValues));
    }

    private static string NameAndFirstValues(Signal signal) =>
        signal.Name + string.Concat(signal.Samples.Take(3).Select(value => Invariant($" {value}")));

    private static Clock ClockOf(string timing, int samples) =>
        timing switch
        {
            "even" => Clock.Even(samples, 2000 / 1.35, 61.7),
            "uneven" when samples > 2 => Clock.At(Synthetic.Series(samples, i => Math.Pow(i, 3) / 7)),
            _ => Clock.Counted(samples),
        };

    /// <summary>The second channel has no unit, and the third misses a sample.</summary>
    private static Signal SignalOf(int channel, Clock clock)
    {
        double[] samples = Synthetic.Series(clock.Count, i =>
            channel == 2 && i == 1 ? double.NaN : channel + (i / 3.0)
        );
        return new(Names[channel], channel == 1 ? null : "µV", clock, samples);
    }
}
