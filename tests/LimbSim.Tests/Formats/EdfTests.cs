using System.Text;

namespace LimbSim.Tests;

/// <summary>What the EDF and BDF specifications allow and the public files lack.</summary>
public class EdfTests : Scratch
{
    private static readonly Channel Muscle = new("TA", 2, [1, 2, 3, 4, 5, 6]);

    [Test]
    public void Each_channel_has_its_own_rate_and_gain(
        [Values(2, 3)] int sampleBytes,
        [Values("3", "-1")] string records
    )
    {
        FileContents read = Read(
            Build(
                [Muscle, new("inverted", 1, [-100, 0, 100], "7,5", "-2.5E0")],
                sampleBytes: sampleBytes,
                records: records
            )
        );
        Assert.That(read.Signals.Select(signal => signal.Clock.RateHz), Is.EqualTo(new[] { 4, 2 }));
        Assert.That(read.Signals[0].Samples, Is.EqualTo(Muscle.Stored));
        Assert.That(read.Signals[1].Samples, Is.EqualTo(new[] { 7.5, 2.5, -2.5 }).Within(1e-12));
        Assert.That(read.Warnings, Is.Empty);
    }

    [Test]
    public void Annotations_share_the_clock_of_a_start_within_a_second([Values(2, 3)] int sampleBytes)
    {
        FileContents read = Read(
            Build(
                [Muscle],
                "+C",
                ["+0.25||at once|\0-1.5|before|\0", "+0.75||\0+1\u00150.2|Stoß|second|\0", "+1.25||+1.5|run on|\0"],
                sampleBytes
            )
        );
        Assert.That(read.Signals.Single().Clock.StartS, Is.EqualTo(0.25));
        Assert.That(
            read.Events,
            Is.EqualTo(
                new RecordingEvent[]
                {
                    new(-1.5, "before"),
                    new(0.25, "at once"),
                    new(1, "Stoß"),
                    new(1, "second"),
                    new(1.5, "run on"),
                }
            )
        );
        Assert.That(read.Warnings, Is.Empty);
    }

    [Test]
    public void Pauses_become_missing_samples()
    {
        FileContents read = Read(Build([Muscle, new("slow", 1, [7, 8, 9])], "+D", ["+0||\0", "+0.5||\0", "+1.5||\0"]));
        Assert.That(read.Signals[0].Samples, Is.EqualTo(new[] { 1, 2, 3, 4, double.NaN, double.NaN, 5, 6 }));
        Assert.That(read.Signals[1].Samples, Is.EqualTo(new[] { 7, 8, double.NaN, 9 }));
        Assert.That(read.Warnings.Single(), Does.Contain("1 pause"));
    }

    [TestCase("+0.6||\0", "starts before")]
    [TestCase("", "no start time")]
    [TestCase("+99999999||\0", "pauses")]
    [TestCase("1.0||\0", "record 3")]
    public void Record_starts_that_cannot_be_right_are_refused(string last, string cause) =>
        Assert.That(
            () => Read(Build([Muscle], "+D", ["+0||\0", "+0.5||\0", last])),
            Throws.TypeOf<InputException>().With.Message.Contains(cause)
        );

    [Test]
    public void What_is_doubtful_is_reported()
    {
        Assert.That(
            Read(Build([Muscle], "+C", ["+0||\0", "+0.5||\0", "+9||\0"])).Warnings.Single(),
            Does.Contain("time stamps")
        );
        Assert.That(Read(Build([Muscle], records: "2")).Warnings.Single(), Does.Contain("4 bytes after"));
        Assert.That(
            Read(Build([Muscle, Muscle with { Label = "unscaled", Maximum = "-100" }])).Warnings.Single(),
            Does.Contain("unscaled")
        );
    }

    [Test]
    public void The_status_channel_gives_triggers_not_samples()
    {
        FileContents read = Read(Build([Muscle, new("Status", 2, [0, 5, 5, 0, -0x800000, 0x100002])], sampleBytes: 3));
        Assert.That(read.Signals, Has.Count.EqualTo(1));
        Assert.That(read.Events, Is.EqualTo(new RecordingEvent[] { new(0.25, "Trigger 5"), new(1.25, "Trigger 2") }));
    }

    [Test]
    public void The_patient_is_neither_shown_nor_passed_on()
    {
        File.WriteAllBytes(At("a.edf"), Build([Muscle]));
        Assert.That(Limbsim("convert", At("a.edf"), At("b.edf")).Status, Is.Zero);
        Assert.That(
            Limbsim("inspect", At("a.edf"), "--json").Output + File.ReadAllText(At("b.edf")),
            Does.Contain("TA").And.Not.Contain("Haagse").And.Not.Contain("1951")
        );
    }

    [TestCase(1, 1000, 0, 1)]
    [TestCase(7919, 2048, 0.014, 1e-9)]
    [TestCase(1009, 52_000 / 27.0, -3.5, 1e12)]
    [TestCase(3000, 1111.11111317, 86_400.25, 1e-30)]
    [TestCase(50, 0.003, 0, 3e-5)]
    public void What_is_written_reads_back(int count, double rateHz, double startS, double size)
    {
        var clock = Clock.Even(count, rateHz, startS);
        string[] names =
        [
            "Right tibialis anterior",
            "Right tibialis a",
            "Right tibialis anterior | 50%",
            "Передняя большеберцовая",
            "EDF Annotations",
            "TA",
        ];
        Signal SignalOf(string name, int channel)
        {
            double[] samples = Synthetic.Series(count, i => size * Math.Sin(i + channel));
            return new(name, channel % 2 == 0 ? "µV" : "mV", clock, samples) { Kind = "EMG" };
        }

        Signal[] signals = [.. names.Select(SignalOf)];
        RecordingEvent[] events = RoundTrip.Events(40, startS - 0.1, stepS: 0.07, "Foot Strike");
        FileContents read = RoundTrip.Through(At("a.edf"), signals, events, eventToleranceS: 1e-8);
        Clock readClock = read.Signals[0].Clock;
        Assert.That((readClock.Count, readClock.RateHz, readClock.StartS), Is.EqualTo((count, rateHz, startS)));
        foreach ((Signal got, Signal given) in read.Signals.Zip(signals))
        {
            double worstError = got.Samples.Zip(given.Samples).Max(values => Math.Abs(values.First - values.Second));
            Assert.That(worstError, Is.LessThan(1.6e-5 * size));
        }

        Assert.That(File.ReadAllBytes(At("a.edf")).Take(256 * (names.Length + 2)), Is.All.InRange(32, 126));
    }

    [Test]
    public void Our_notes_are_ignored_once_another_program_has_edited_the_file()
    {
        RecordingFile.Write(
            At("a.edf"),
            [new("Right tibialis anterior", null, Clock.Even(300, 100, 5), new double[300])],
            [],
            default
        );
        byte[] bytes = File.ReadAllBytes(At("a.edf"));
        "2 "u8.CopyTo(bytes.AsSpan(244));
        "Soleus          "u8.CopyTo(bytes.AsSpan(256));
        Signal read = Read(bytes).Signals[0];
        Assert.That((read.Name, read.Clock.RateHz, read.Clock.StartS), Is.EqualTo(("Soleus", 50.0, 0.0)));
    }

    [Test]
    public void What_the_format_cannot_hold_is_refused()
    {
        void AssertRefused(Signal signal, string cause, string label = "note") =>
            Assert.That(
                () => RecordingFile.Write(At("a.edf"), [signal], [new(0, label)], default),
                Throws.TypeOf<InputException>().With.Message.Contains(cause)
            );
        Signal plain = new("TA", null, Clock.Even(2, 100), [1, 2]);
        AssertRefused(plain with { Clock = Clock.Counted(2) }, "--rate");
        AssertRefused(plain with { Clock = Clock.Even(2, 1e12) }, "cannot state a rate");
        AssertRefused(plain with { Samples = [1, double.NaN] }, "missing sample at 0.01 s");
        AssertRefused(plain with { Samples = [1e9, 1e9 + 0.01] }, "cannot resolve");
        AssertRefused(plain with { Name = new('x', 200) }, "too long");
        AssertRefused(plain, "control character", "a\u0014b");
    }

    [Test]
    public void A_file_cut_anywhere_is_refused()
    {
        byte[] whole = Build([Muscle], "+C", ["+0||\0", "+0.5||\0", "+1||\0"]);
        for (int length = whole.Length - 1; length > 0; length -= 7)
        {
            Assert.That(() => Read(whole[..length]), Throws.TypeOf<InputException>(), Invariant($"{length} bytes"));
        }
    }

    [Test]
    public void Damaged_files_are_read_or_refused()
    {
        RecordingFile.Write(
            At("ours.edf"),
            Synthetic
                .AsRecording(Synthetic.Mixture(3, 2, noise: 0.05, samples: 40).Rows)
                .WithEvents([new(0.01, "Foot Off")])
        );
        Mutations.AreReadOrRefused(At("ours.edf"), 1000);
        File.WriteAllBytes(
            At("paused.bdf"),
            Build(
                [Muscle, new("Status", 1, [0, 1, 0])],
                "+D",
                ["+0||\0+0.1|go|\0", "+0.5||\0", "+1.5||\0"],
                sampleBytes: 3
            )
        );
        Mutations.AreReadOrRefused(At("paused.bdf"));
    }

    [Test]
    public void A_table_that_opens_with_a_zero_and_spaces_is_still_text() =>
        Assert.That(
            RecordingFile
                .Contents(Write("a.txt", "0       5       2\n0.01    3       4\n0.02    4       1\n"), new())
                .Format,
            Is.Not.EqualTo("edf")
        );

    /// <summary>
    /// Three records of half a second. In the annotations, a bar stands for the byte that ends a text.
    /// </summary>
    private static byte[] Build(
        Channel[] channels,
        string plus = null,
        string[] annotations = null,
        int sampleBytes = 2,
        string records = "3"
    )
    {
        const int annotationBytes = 48;
        string family = sampleBytes == 2 ? "EDF" : "BDF";
        Channel[] all = plus is null
            ? channels
            : [.. channels, new(family + " Annotations", annotationBytes / sampleBytes, [])];
        (string Text, int Width)[] front =
        [
            (sampleBytes == 2 ? "0" : "\u00FFBIOSEMI", 8),
            ("MCH-0234567 F 02-MAY-1951 Haagse_Harry", 80),
            ("Startdate 02-MAR-2002 Haagse X X", 80),
            ("02.03.0210.30.00", 16),
            (Invariant($"{256 * (all.Length + 1)}"), 8),
            (plus is null ? "" : family + plus, 44),
            (records, 8),
            ("0.5", 8),
            (Invariant($"{all.Length}"), 4),
        ];
        string header = string.Concat(front.Select(field => field.Text.PadRight(field.Width))) + ChannelFields(all);
        List<byte> bytes = [.. Encoding.Latin1.GetBytes(header)];
        for (int record = 0; record < 3; record++)
        {
            foreach (int value in channels.SelectMany(channel => channel.StoredIn(record)))
            {
                bytes.AddRange(Enumerable.Range(0, sampleBytes).Select(place => (byte)(value >> (8 * place))));
            }

            if (plus is not null)
            {
                byte[] lists = Encoding.UTF8.GetBytes(annotations[record].Replace('|', '\u0014'));
                bytes.AddRange(lists.Concat(new byte[annotationBytes]).Take(annotationBytes));
            }
        }

        return [.. bytes];
    }

    private static string ChannelFields(Channel[] channels)
    {
        var text = new StringBuilder();
        void Add(int width, Func<Channel, string> field) =>
            text.AppendJoin("", channels.Select(channel => field(channel).PadRight(width)));

        Add(16, channel => channel.Label);
        Add(80, _ => "");
        Add(8, _ => "uV");
        Add(8, channel => channel.Minimum);
        Add(8, channel => channel.Maximum);
        Add(8, _ => "-100");
        Add(8, _ => "100");
        Add(80, _ => "");
        Add(8, channel => Invariant($"{channel.PerRecord}"));
        Add(32, _ => "");
        return text.ToString();
    }

    private FileContents Read(byte[] bytes)
    {
        File.WriteAllBytes(At("a.edf"), bytes);
        return RecordingFile.Contents(At("a.edf"), new());
    }

    private sealed record Channel(
        string Label,
        int PerRecord,
        int[] Stored,
        string Minimum = "-100",
        string Maximum = "100"
    )
    {
        public IEnumerable<int> StoredIn(int record) => Stored.Skip(record * PerRecord).Take(PerRecord);
    }
}
