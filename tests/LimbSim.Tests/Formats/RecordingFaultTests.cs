using MathNet.Numerics.Distributions;

namespace LimbSim.Tests;

/// <summary>Faults planted in noise that looks like raw EMG.</summary>
public class RecordingFaultTests : Scratch
{
    private double[][] rows;

    [SetUp]
    public void MakeNoise()
    {
        var random = new Random(1);
        double[] Noise(int channel) =>
            Synthetic.Series(6000, i => Normal.Sample(random, 0, 2 + Math.Sin((i / 150.0) + channel)));

        rows = [Noise(0), Noise(1), Noise(2)];
    }

    [Test]
    public void A_sound_recording_gets_no_warning() => Assert.That(Conditioned().Warnings, Is.Empty);

    [Test]
    public void Each_fault_is_named_in_the_terminal_and_the_report([Values(50, 60)] int mainsHz)
    {
        double[] clipped = [.. rows[1].Select(value => Math.Clamp(value, -4, 4))];
        double[] humming = [.. rows[2].Select((value, i) => value + Math.Sin(Math.Tau * mainsHz * i / 1000))];
        rows = [rows[0], Vectors.Scaled(rows[0], -2), clipped, humming, new double[6000]];
        string[] expected = ["twice: m1 as m2.", "clipped: m3.", Invariant($"hum at {mainsHz} Hz: m4."), "flat: m5."];
        Exit inspected = Limbsim("inspect", Saved());
        Exit analysed = Limbsim("analyze", At("emg.csv"), "--rank", "2", "--out", At("out"));
        foreach (string text in new[] { inspected.Error, analysed.Error, File.ReadAllText(At("out/report.html")) })
        {
            Assert.That(expected.Where(fault => !text.Contains(fault)), Is.Empty);
        }
    }

    [Test]
    public void A_short_gap_is_bridged_and_does_not_spread([Values("", "NaN", "inf", "-Inf", "NA")] string missing)
    {
        double[] clean = Conditioned().Data.Rows[0];
        rows[0].AsSpan(3000, 5).Fill(double.NaN);
        Envelopes mended = Conditioned(text => text.Replace("NaN", missing));
        Assert.That(mended.Warnings, Has.One.Contains("bridged 1 short gap in m1, the first at 3 s"));
        Assert.That(mended.Data.Rows[0], Has.Length.EqualTo(clean.Length));
        Assert.That(mended.Data.Rows[0][..260], Is.EqualTo(clean[..260]).Within(0.01));
    }

    [Test]
    public void A_long_gap_is_cut_out_and_does_not_spread([Values] bool areRowsMissing)
    {
        Recording clean = Conditioned().Data;
        rows[0].AsSpan(3000, 1000).Fill(double.NaN);
        string WithoutGapRows(string text) => string.Join('\n', text.Split('\n').Where(line => !line.Contains("NaN")));

        Envelopes mended = Conditioned(areRowsMissing ? WithoutGapRows : null);
        Assert.That(mended.Warnings, Has.One.Contains("cut out 1 long gap"));
        Assert.That(
            mended.Data.Clock.ToArray(),
            Is.EqualTo(clean.Clock.ToArray().Where(timeS => timeS is < 2.9999 or > 3.9999)).Within(1e-9)
        );
        Assert.That(mended.Data.Rows[0][..260], Is.EqualTo(clean.Rows[0][..260]).Within(0.01));
        Assert.That(mended.Data.Rows[0][299], Is.EqualTo(clean.Rows[0][299]).Within(30).Percent);
    }

    [Test]
    public void A_cycle_with_a_long_gap_is_left_out()
    {
        rows[1].AsSpan(2200, 100).Fill(double.NaN);
        Envelopes cut = Recipe.Auto.Apply(
            RecordingFile
                .Read(Saved())
                .WithEvents(Enumerable.Range(1, 5).Select(second => new RecordingEvent(second, "strike")))
        );
        Assert.That(
            cut.Episodes.Select(cycle => cut.Data.Clock[cycle.First]),
            Is.EqualTo(new[] { 1, 3, 4 }).Within(0.002)
        );
    }

    [Test]
    public void A_channel_that_is_mostly_missing_does_not_take_the_others_with_it()
    {
        rows[1].AsSpan(100).Fill(double.NaN);
        Envelopes kept = Conditioned();
        Assert.That(kept.Data.Channels, Is.EqualTo(new[] { "m1", "m3" }));
        Assert.That(kept.Data.Clock.EndS, Is.GreaterThan(5.9));
    }

    [Test]
    public void A_gap_in_the_first_row_is_no_header() =>
        Assert.That(
            RecordingFile.Read(Write("first.csv", "a,b\nNaN,NaN\n1.5,2\n2.5,3\n")).Channels,
            Is.EqualTo(new[] { "a", "b" })
        );

    private string Saved(Func<string, string> edit = null)
    {
        RecordingFile.Write(At("emg.csv"), new(Synthetic.Names(rows.Length), rows, Clock.Even(6000, 1000)));
        return edit is null ? At("emg.csv") : Write("emg.csv", edit(File.ReadAllText(At("emg.csv"))));
    }

    private Envelopes Conditioned(Func<string, string> edit = null) =>
        (Recipe.Auto with { Normalize = Normalization.None }).Apply(RecordingFile.Read(Saved(edit)));
}
