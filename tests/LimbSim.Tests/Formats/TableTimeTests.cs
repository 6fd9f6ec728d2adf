using System.Globalization;

namespace LimbSim.Tests;

public class TableTimeTests : Scratch
{
    private const int Rows = 400;
    private const long EpochS = 1_600_000_000;

    [Test]
    public void A_given_rate_leaves_epoch_stamps_where_they_start(
        [Values(1, 1000, 1_000_000, 1_000_000_000)] long unitsInSecond,
        [Values("paired", "packets", "jittered")] string kind
    )
    {
        var random = new Random(1);
        decimal StampOf(int row)
        {
            int lateMs = kind switch
            {
                "paired" => 10 * (row / 2),
                "packets" => (100 * (row / 20)) + (row < 20 ? 0 : row / 20 * 7 % 30),
                _ => (5 * row) + (row == 0 ? 0 : random.Next(-4, 5)),
            };
            return (EpochS + (lateMs / 1000m)) * unitsInSecond;
        }

        Clock clock = Read("timestamp,a", row => Invariant($"{StampOf(row)},"), rateHz: 200).Clock;
        Assert.That(clock.RateHz, Is.EqualTo(200));
        Assert.That(clock[0], Is.EqualTo((double)EpochS).Within(1e-6));
    }

    [TestCase(1e3)]
    [TestCase(1e6)]
    [TestCase(1e9)]
    public void Stamps_in_an_array_start_there_too(double unitsInSecond)
    {
        double[] stamps = [.. Enumerable.Range(0, Rows).Select(row => (EpochS + (row / 2 / 100.0)) * unitsInSecond)];
        Clock clock = ArrayClock.Of(Rows, new("t", stamps), null, 200, "a.mat", []);
        Assert.That(clock[0], Is.EqualTo((double)EpochS).Within(1e-6));
    }

    [Test]
    public void Epoch_stamps_show_their_unit_and_so_their_rate()
    {
        Clock clock = Read("timestamp,a", row => Invariant($"{(EpochS * 1_000_000) + (row / 2 * 10_000)},")).Clock;
        Assert.That(clock.RateHz, Is.EqualTo(200));
    }

    [Test]
    public void Microseconds_since_switching_on_are_not_taken_for_epoch_seconds()
    {
        string Stamp(int row) => Invariant($"{EpochS + (row / 2 * 10_000)},");

        Assert.That(Read("timestamp,a", Stamp).Clock.IsInSeconds, Is.False);
        Assert.That(Read("timestamp,a", Stamp, rateHz: 200).Clock[0], Is.EqualTo(1600).Within(1e-9));
    }

    [TestCase("mm:ss.fff", 3599)]
    [TestCase("mm:ss.f", 3599)]
    [TestCase("H:mm:ss.fff", 86_399)]
    [TestCase("hh:mm:ss.fff tt", 86_399)]
    [TestCase("HH:mm:ss:fff", 86_399)]
    [TestCase("dd/MM/yyyy HH:mm:ss.fff", 86_399)]
    [TestCase("yyyy-MM-dd HH:mm:ss.ffffff", 172_799)]
    [TestCase("yyyy-MM-ddTHH:mm:ss.fffZ", 172_799)]
    public void Times_as_a_clock_shows_them_are_read_past_midnight(string format, double startS)
    {
        var start = new DateTime(1970, 1, 2, 23, 59, 59);
        string Time(int row) => start.AddMilliseconds(5 * row).ToString(format, CultureInfo.InvariantCulture) + ",";

        Recording recording = Read("Time,a", Time);
        Assert.That(recording.Channels, Is.EqualTo(new[] { "a" }));
        Assert.That(
            (recording.Clock.Count, recording.Clock.RateHz, recording.Clock[0]),
            Is.EqualTo((Rows, 200, startS))
        );
    }

    [TestCase("down,up\n00:59.5,01:00.1\n01:00.5,01:01.1\n")]
    [TestCase("time;label\n0:00:59,5;down\n0:01:00,1;up\n0:01:00,5;down\n0:01:01,1;up\n")]
    public void Events_may_be_timed_by_a_clock(string text)
    {
        Recording cut = EventsFile.AddTo(Read("a", _ => ""), Write("events.csv", text));
        Assert.That(cut.Events.Select(mark => mark.TimeS), Is.EqualTo(new[] { 59.5, 60.1, 60.5, 61.1 }).Within(1e-9));
    }

    [Test]
    public void Events_may_have_more_labels_than_times()
    {
        string events = Write("events.csv", "time_s,side,kind,notes\n1,Left,foot strike,ok\n1.6,Left,foot off,late\n");
        Assert.That(EventsFile.AddTo(Read("a", _ => ""), events).Events[1].Label, Is.EqualTo("Left foot off"));
    }

    [Test]
    public void A_first_event_with_no_time_is_not_taken_for_the_header(
        [Values("", "NaN", "#REF!", "about 1")] string time
    )
    {
        string events = Write("events.csv", $"time_s,label\n{time},down\n1.6,up\n2,down\n2.6,up\n");
        Assert.That(
            Assert.Throws<InputException>(() => EventsFile.AddTo(Read("a", _ => ""), events)).Message,
            Does.Contain("line 2, column 'time_s'")
        );
    }

    [TestCase("# Sampling Rate (Hz):= 1000.00", 1000)]
    [TestCase("% fs = 2 kHz", 2000)]
    [TestCase("Sample rate: 1000 Hz", 1000)]
    [TestCase("Sample rate,500", 500)]
    [TestCase("\"Sampling frequency [kHz]\",\"1.5\"", 1500)]
    [TestCase("# Sampling frequency: 2,000 Hz; low-pass filter: 450 Hz", 2000)]
    [TestCase("# Abtastrate: 1925,93 Hz", 1925.93)]
    [TestCase("# sample_rate_hz=1e3", 1000)]
    [TestCase("# Sampling interval: 0.5 ms", 2000)]
    [TestCase("# dt = 0.004", 250)]
    [TestCase("0.5 msec/sample", 2000)]
    [TestCase("Walking, 2048 samples/s", 2048)]
    [TestCase("Trial 3 sampled at 1200 Hz", 1200)]
    [TestCase("# Camera sample rate: 100 Hz\n# EMG sample rate: 2000 Hz", 2000)]
    public void A_rate_stated_above_the_table_is_used(string title, double rateHz)
    {
        foreach (string header in new[] { "TA", "TA,SOL", "TA\tSOL\tGM", "TA SOL GM VL" })
        {
            string others = string.Concat(header.Where(letter => !char.IsLetter(letter)).Select(mark => $"0.5{mark}"));
            foreach (string top in new[] { $"{title}\n{header}", $"{header}\n# {title.Split('\n')[^1]}" })
            {
                Recording recording = Read(top, _ => others);
                Assert.That(recording.Channels, Is.EqualTo(header.Split(',', '\t', ' ')), top);
                Assert.That((recording.Clock.Count, recording.Clock.RateHz), Is.EqualTo((Rows, rateHz)), top);
            }
        }
    }

    [TestCase("# Heart rate: 120")]
    [TestCase("# Low-pass filter, frequency: 450 Hz")]
    [TestCase("# Cut-off frequency = 500 Hz")]
    [TestCase("# Bandwidth 20-450 Hz")]
    [TestCase("# Frequency: 1 Hz")]
    [TestCase("# Interval: 5 s")]
    [TestCase("# Recorded at 12:30")]
    [TestCase("# fs = 1000\n# fs = 2000")]
    public void Another_number_is_not_taken_for_the_rate(string title) =>
        Assert.That(Read($"{title}\nTA", _ => "").Clock.IsInSeconds, Is.False);

    [TestCase("# Simple Text Format\n# Labels:= EMG\n# Units:= mV", "", "EMG", "mV")]
    [TestCase("# Channels: 2\n# Channel names: TA, SOL\n# Units: uV", "1.5,", "TA,SOL", "uV,uV")]
    [TestCase("% labels = TA SOL\n% units = V mV", "1.5 ", "TA,SOL", "V,mV")]
    [TestCase("TA (uV),SOL [mV],Gastroc (M)", "1.5,2,", "TA (uV),SOL [mV],Gastroc (M)", "uV,mV,")]
    [TestCase("Time,TA,SOL\nUnits,mV,uV", "00:01,2,", "TA,SOL", "mV,uV")]
    [TestCase("Sampling rate,1000,Hz", "1.5,2,", "column 1,column 2,column 3", ",,")]
    [TestCase("Age,25\nMass,70\nTA,SOL", "1.5,", "TA,SOL", ",")]
    public void Stated_names_and_units_are_used(string top, string others, string names, string units)
    {
        IReadOnlyList<ChannelSummary> channels = Inspection.Of(Table(top, _ => others)).Channels;
        Assert.That(string.Join(',', channels.Select(channel => channel.Name)), Is.EqualTo(names));
        Assert.That(string.Join(',', channels.Select(channel => channel.Unit)), Is.EqualTo(units));
    }

    [TestCase("time_s", 0.001, 2000, 1000, true)]
    [TestCase("time_s", 0.0005, 2000, 2000, false)]
    [TestCase("time", 0.5, 2000, 2000, false)]
    [TestCase("time", 1, 2000, 2000, false)]
    [TestCase("time", 0.25, 2000, null, true)]
    public void A_stated_rate_that_the_times_deny_is_warned_of(
        string name,
        double step,
        double statedHz,
        double? rateHz,
        bool warns
    )
    {
        Recording recording = Read(Invariant($"# fs = {statedHz} Hz\n{name},a"), row => Invariant($"{row * step:F4},"));
        Assert.That(recording.Clock.RateHz, Is.EqualTo(rateHz));
        Assert.That(recording.Warnings.Any(warning => warning.Contains("line 1 states 2000 Hz")), Is.EqualTo(warns));
    }

    [Test]
    public void A_rate_may_stand_below_its_key() =>
        Assert.That(Read("Sampling rate,Gain\n500,1000\nTA,SOL,GM", _ => "1,2,").Clock.RateHz, Is.EqualTo(500));

    [Test]
    public void A_given_rate_overrides_a_stated_one_with_a_warning()
    {
        Recording recording = Read("# fs = 2000\na", _ => "", rateHz: 500);
        Assert.That(recording.Clock.RateHz, Is.EqualTo(500));
        Assert.That(recording.Warnings, Has.One.Contains("states 2000 Hz").And.None.Contains("pass --rate"));
    }

    [Test]
    public void The_computers_stamps_may_stand_beside_the_times()
    {
        Recording recording = Read("timestamp,time_s,a", row => Invariant($"{7 * row},{row / 100.0},"));
        Assert.That((recording.Channels.Single(), recording.Clock.RateHz), Is.EqualTo(("a", 100)));
    }

    /// <summary>Each row is what <paramref name="startOf"/> gives, and then a last channel.</summary>
    private string Table(string top, Func<int, string> startOf) =>
        Write("table.txt", top + string.Concat(Enumerable.Range(0, Rows).Select(i => $"\n{startOf(i)}{i * i % 7}.5")));

    private Recording Read(string top, Func<int, string> startOf, double? rateHz = null) =>
        RecordingFile.Read(Table(top, startOf), new() { RateHz = rateHz });
}
