namespace LimbSim.Tests;

/// <summary>What the C3D specification allows and the public files lack.</summary>
public class C3dTests : Scratch
{
    [Test]
    public void Every_processor_and_storage_gives_the_same_values(
        [Values(84, 85, 86)] int processor,
        [Values] bool isReal
    )
    {
        var sample = new C3dSample(processor, isReal) { FirstFrame = 101 };
        sample.Reals("ANALOG:GEN_SCALE", 0.5f).Reals("ANALOG:SCALE", 4, -0.25f).Words("ANALOG:OFFSET", -1, 7);
        sample.Texts("ANALOG:LABELS", "TA", "Fz").Texts("ANALOG:UNITS", "µV", "N");
        sample.Texts("ANALOG:DESCRIPTIONS", "EMG", "Force plate");
        FileContents read = Read(sample);
        Assert.That(
            read.Signals.Select(signal => (signal.Name, signal.Unit, signal.Kind)),
            Is.EqualTo(new[] { ("TA", "µV", "EMG"), ("Fz", "N", "Force plate") })
        );
        Assert.That(read.Signals[0].Samples, Is.EqualTo(new[] { -4, -2, 0, 2, 4, 6 }));
        Assert.That(read.Signals[1].Samples, Is.EqualTo(new[] { 0, -0.125, -0.25, -0.375, -0.5, -0.625 }));
        Assert.That(
            read.Signals[0].Clock.ToArray(),
            Is.EqualTo(new[] { 2, 2.01, 2.02, 2.03, 2.04, 2.05 }).Within(1e-12)
        );
        Assert.That(read.Warnings, Is.Empty);
    }

    [Test]
    public void Unsigned_samples_cross_their_zero_without_a_jump([Values] bool isDeclared, [Values] bool isReal)
    {
        C3dSample sample = new C3dSample(isReal: isReal) { Stored = (_, i) => 32766 + i }.Words(
            "ANALOG:OFFSET",
            32768,
            32767
        );
        FileContents read = Read(isDeclared ? sample.Texts("ANALOG:FORMAT", "UNSIGNED") : sample);
        Assert.That(
            read.Signals.Select(signal => signal.Samples),
            Is.EqualTo(new[] { Enumerable.Range(-2, 6), Enumerable.Range(-1, 6) })
        );
        Assert.That(read.Warnings, Has.Count.EqualTo(isDeclared ? 0 : 1));
    }

    [Test]
    public void Lists_go_on_past_255_channels_and_counts_past_32767()
    {
        int[] numbers = [.. Enumerable.Range(1, 600)];
        var sample = new C3dSample(channels: 600, frames: 2, samplesPerFrame: 120, points: 0) { FirstFrame = 40_001 };
        sample.Texts("ANALOG:LABELS", [.. numbers.Select(number => Invariant($"E{number}"))]);
        sample.Reals("ANALOG:SCALE", [.. numbers.Select(number => (float)number)]).Words("ANALOG:OFFSET", numbers);
        Signal last = Read(sample).Signals[^1];
        Assert.That(
            (last.Name, last.Samples[^1], last.Clock.StartS),
            Is.EqualTo(("E600", (5990 + 239 - 3 - 600) * 600.0, 800.0))
        );
    }

    [Test]
    public void Frames_are_counted_past_the_headers_limit(
        [Values("trial", "long", "real")] string way,
        [Values(65_535, 65_540 - 65_536)] int lastFrame
    )
    {
        C3dSample sample = new(86, channels: 1, frames: 65_540, samplesPerFrame: 1, points: 0)
        {
            LastFrame = lastFrame,
        };
        FileContents read = Read(
            way switch
            {
                "trial" => sample.Words("TRIAL:ACTUAL_START_FIELD", 1, 0).Words("TRIAL:ACTUAL_END_FIELD", 4, 1),
                "long" => sample.Words("POINT:FRAMES", 65_535).Reals("POINT:LONG_FRAMES", 65_540),
                _ => sample.Reals("POINT:FRAMES", 65_540),
            }
        );
        Assert.That(
            (read.Signals[0].Samples.Length, read.Signals[0].Samples[^1], read.Warnings.Count),
            Is.EqualTo((65_540, 536.0, 0))
        );
    }

    [Test]
    public void A_capped_count_with_no_other_is_taken_from_the_length()
    {
        FileContents read = Read(
            new(channels: 1, frames: 66_048, samplesPerFrame: 1, points: 0) { LastFrame = 65_535 }
        );
        Assert.That(read.Signals[0].Samples, Has.Length.EqualTo(66_048));
        Assert.That(read.Warnings.Single(), Does.Contain("all were read"));
    }

    [Test]
    public void Counts_left_stale_by_cropping_lose_to_the_header()
    {
        Clock clock = Read(
            new C3dSample { FirstFrame = 51 }
                .Words("TRIAL:ACTUAL_START_FIELD", 1, 0)
                .Words("TRIAL:ACTUAL_END_FIELD", 9, 2)
        )
            .Signals[0]
            .Clock;
        Assert.That((clock.Count, clock.StartS), Is.EqualTo((6, 1.0)));
    }

    [Test]
    public void Events_come_from_the_group_and_the_header([Values(84, 85, 86)] int processor)
    {
        var sample = new C3dSample(processor) { HeaderEvents = [(0.38f, "RHS"), (1.5f, "LTO")] };
        sample.Words("EVENT:USED", 2).Reals("EVENT:TIMES", 2, 3.25f, 0, 1.5f, 0, 0);
        sample.Texts("EVENT:CONTEXTS", "Right", "Left").Texts("EVENT:LABELS", "Foot Strike", "Foot Off", "spare");
        RecordingEvent[] expected = [new(0.38, "RHS"), new(1.5, "Left Foot Off"), new(123.25, "Right Foot Strike")];
        Assert.That(Read(sample).Events, Is.EqualTo(expected));
    }

    [Test]
    public void Rates_that_disagree_are_reported() =>
        Assert.That(
            Read(new C3dSample().Reals("ANALOG:RATE", 1000)).Warnings.Single(),
            Does.Contain("both 100 and 1000 Hz")
        );

    [Test]
    public void Sizes_and_scales_that_cannot_be_right_are_refused()
    {
        void AssertRefused(C3dSample sample, string cause) =>
            Assert.That(() => Read(sample), Throws.TypeOf<InputException>().With.Message.Contains(cause));
        AssertRefused(new C3dSample().Reals("ANALOG:SCALE", 1), "ANALOG:SCALE");
        AssertRefused(new C3dSample().Reals("POINT:SCALE", -1), "integers");
        AssertRefused(new C3dSample().Words("ANALOG:USED", 3), "not 3 channels");
        AssertRefused(new C3dSample().Words("ANALOG:USED", 60_000), "limits");
        AssertRefused(new C3dSample { LastFrame = 65_535 }.Reals("POINT:LONG_FRAMES", 1e8f), "cut short");
        AssertRefused(new C3dSample(channels: 0), "no analog channel");
    }

    [TestCase(1, 1, 1000, 0)]
    [TestCase(300, 7, 52_000 / 27.0, 0.0141)]
    [TestCase(2, 70_001, 2000, 3600)]
    [TestCase(2, 50, 59.94, -1.5)]
    public void What_is_written_reads_back(int channels, int count, double rateHz, double startS)
    {
        var clock = Clock.Even(count, rateHz, startS);
        Signal SignalOf(int channel)
        {
            double[] samples = Synthetic.Series(count, i => i == 3 ? double.NaN : (float)Math.Sin(i + channel));
            return new(Invariant($"Голень {channel}"), "µV", clock, samples) { Kind = "EMG" };
        }

        Signal[] signals = [.. Enumerable.Range(0, channels).Select(SignalOf)];
        RecordingEvent[] events = RoundTrip.Events(300, startS - 1, stepS: 0.7, "Left Foot Strike");
        FileContents read = RoundTrip.Through(At("a.c3d"), signals, events, eventToleranceS: 1e-5);
        Assert.That(read.Signals.Zip(signals, (got, given) => got.Samples.SequenceEqual(given.Samples)), Is.All.True);
        Assert.That(read.Signals[0].Clock.RateHz, Is.EqualTo(rateHz).Within(1e-12));
        Assert.That(read.Signals[0].Clock.StartS, Is.EqualTo(startS).Within(1e-12));
    }

    [Test]
    public void What_the_format_cannot_hold_is_refused()
    {
        void AssertRefused(Signal signal, int events, string cause) =>
            Assert.That(
                () =>
                    RecordingFile.Write(
                        At("a.c3d"),
                        [signal],
                        [.. Enumerable.Repeat(new RecordingEvent(0, "Foot Strike"), events)],
                        default
                    ),
                Throws.TypeOf<InputException>().With.Message.Contains(cause)
            );
        Signal plain = new("TA", null, Clock.Even(2, 100), [1, 2]);
        AssertRefused(plain with { Clock = Clock.Counted(2) }, 0, "--rate");
        AssertRefused(plain with { Clock = Clock.At([0, 1]) }, 0, "evenly");
        AssertRefused(plain with { Samples = [0, 1e39] }, 0, "single precision");
        AssertRefused(plain with { Samples = [0, 1e-50] }, 0, "single precision");
        AssertRefused(plain with { Name = new('x', 129) }, 0, "128 bytes");
        AssertRefused(plain, 10_000, "names and events");
    }

    [Test]
    public void A_file_cut_anywhere_is_refused()
    {
        byte[] whole = File.ReadAllBytes(new C3dSample(frames: 32).Save(At("a.c3d")));
        for (int length = whole.Length - 1; length > 0; length -= 13)
        {
            File.WriteAllBytes(At("a.c3d"), whole[..length]);
            Assert.That(
                () => RecordingFile.Read(At("a.c3d")),
                Throws.TypeOf<InputException>(),
                Invariant($"{length} bytes")
            );
        }
    }

    [Test]
    public void Damaged_files_are_read_or_refused()
    {
        RecordingFile.Write(
            At("ours.c3d"),
            Synthetic
                .AsRecording(Synthetic.Mixture(3, 2, noise: 0.05, samples: 40).Rows)
                .WithEvents([new(0.01, "Left Foot Off")])
        );
        Mutations.AreReadOrRefused(At("ours.c3d"), 1000);
        Mutations.AreReadOrRefused(
            new C3dSample(85, frames: 20) { HeaderEvents = [(0.1f, "RHS")] }.Save(At("dec.c3d"))
        );
    }

    [Test]
    public void Text_with_a_P_in_second_place_is_still_text() =>
        Assert.That(
            RecordingFile.Contents(Write("a.csv", "TP,TA\n5,2\n3,4\n"), new()).Signals[0].Name,
            Is.EqualTo("TP")
        );

    private FileContents Read(C3dSample sample) => RecordingFile.Contents(sample.Save(At("a.c3d")), new());
}
