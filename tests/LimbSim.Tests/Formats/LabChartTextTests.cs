namespace LimbSim.Tests;

public class LabChartTextTests : ExportTests
{
    private const string Header =
        "Interval=\t0.001 s\nExcelDateTime=\t4.5e+004\t01/02/2023 9:00:00.5\nTimeFormat=\tStartOfBlock\nDateFormat=\n"
        + "ChannelTitle=\tTA\tGrip\nRange=\t10.000 mV\t2.000 V\nUnitName=\t*\tN\nTopValue=\t*\t50.0\n";
    private const string Rows = "-0.001\t1.5\t7\n0\t2.5\t8\t#* go #2 2\" left, fast \n0.001\t3.5\t9\n";

    [Test]
    public void Titles_units_and_comments_are_read([Values] bool hasDecimalCommas)
    {
        FileContents read = Read(hasDecimalCommas ? (Header + Rows).Replace('.', ',') : Header + Rows);
        string[] expected = ["TA (mV) 1000 Hz from -0.001: 1.5 2.5 3.5", "Grip (N) 1000 Hz from -0.001: 7 8 9"];
        Assert.That(Channels(read), Is.EqualTo(expected));
        Assert.That(Events(read), Is.EqualTo(new[] { "0 go", "0 2\" left, fast" }));
        Assert.That(read.Warnings, Is.Empty);
    }

    [TestCase("", "", "", 0)]
    [TestCase("5\t1/2/2023\t", "5.001\t1/2/2023\t", "5.002\t1/2/2023\t", 5)]
    [TestCase("02.01.2023\t5\t", "02.01.2023\t5.001\t", "02.01.2023\t5.002\t", 5)]
    [TestCase("1/2/2023\t", "1/2/2023\t", "1/2/2023\t", 0)]
    [TestCase("0:01:59.999\t", "0:02:00\t", "0:02:00.001\t", 119.999)]
    public void Times_and_dates_are_no_channels(string first, string second, string third, double startS)
    {
        FileContents read = Read($"{Header}{first}1.5\t7\n{second}2.5\t8\n{third}3.5\t9\n");
        Assert.That(Channels(read), Has.Length.EqualTo(2));
        Assert.That(Channels(read)[0], Is.EqualTo(Invariant($"TA (mV) 1000 Hz from {startS}: 1.5 2.5 3.5")));
    }

    [TestCase("0.5 ms", "0", "0.5", "1", 2000)]
    [TestCase("500 µs", "0", "0.0005", "0.001", 2000)]
    [TestCase("0.000333333 s", "0", "0.000333", "0.000667", 3000)]
    [TestCase("0.001 s", "0", "0.01", "0.02", 100)]
    public void The_interval_gives_the_rate_unless_rows_were_thinned(
        string interval,
        string first,
        string second,
        string third,
        double rateHz
    )
    {
        FileContents read = Read($"Interval=\t{interval}\nChannelTitle=\tTA\n{first}\t1\n{second}\t3\n{third}\t2\n");
        Assert.That(Channels(read), Is.EqualTo(new[] { Invariant($"TA () {rateHz} Hz from 0: 1 3 2") }));
    }

    [Test]
    public void A_slower_channel_keeps_its_rate([Values("\tNaN", "\t", "")] string blank)
    {
        string rows = $"0\t1\t7\n0.001\t2{blank}\n0.002\t3\t8\n0.003\t4{blank}\n0.004\t5\t9\n";
        string[] expected = ["TA (mV) 1000 Hz from 0: 1 2 3 4 5", "Grip (N) 500 Hz from 0: 7 8 9"];
        Assert.That(Channels(Read(Header + rows)), Is.EqualTo(expected));
    }

    [Test]
    public void Blocks_lie_end_to_end_in_one_unit()
    {
        FileContents read = Read(Header + Rows + Header.Replace("mV", "V") + "0\t0.004\t1\n0.001\t0.005\t2\t#* stop\n");
        Assert.That(Channels(read)[0], Is.EqualTo("TA (mV) 1000 Hz from -0.001: 1.5 2.5 3.5 4 5"));
        Assert.That(Events(read)[^1], Is.EqualTo("0.003 stop"));
        Assert.That(read.Warnings, Has.One.Contains("2 blocks were recorded apart").And.One.Contains("at 0.002 s"));
    }

    [Test]
    public void A_block_of_another_rate_is_left_out_with_a_warning()
    {
        FileContents read = Read(Header.Replace("0.001 s", "0.0005 s") + "0\t4\t1\n0.0005\t5\t2\n" + Header + Rows);
        Assert.That(Channels(read)[0], Is.EqualTo("TA (mV) 1000 Hz from -0.001: 1.5 2.5 3.5"));
        Assert.That(read.Warnings, Has.One.Contains("block 1"));
    }

    [Test]
    public void What_lies_beside_a_join_is_marked_to_be_cut_out([Values] bool hasHeader)
    {
        // Each block is a steady 100 Hz tone, on an offset of its own.
        string Row(int i, double offset) => Invariant($"{i / 1000.0}\t{offset + Math.Sin(0.2 * Math.PI * i):F4}\n");
        string Block(double offset) =>
            (hasHeader ? "Interval=\t0.001 s\n" : "")
            + string.Concat(Enumerable.Range(0, 1000).Select(i => Row(i, offset)));

        Recording emg = RecordingFile.Read(Write("blocks.txt", Block(0) + Block(10)));
        Assert.That((emg.Channels.Count, emg.Clock.Count, emg.Clock.RateHz), Is.EqualTo((1, 2000, 1000)));
        Assert.That(emg.LongGaps, Is.EqualTo(new Gap[] { new(0.9, 1.1) }));
    }

    [Test]
    public void Comments_are_events_with_no_header_too()
    {
        string rows = string.Concat(Enumerable.Range(0, 12).Select(i => Invariant($"{i / 500.0}\t{i % 3}\t{i % 2}\n")));
        FileContents read = Read(rows + "0.024\t1\t1\t#* go \n");
        Assert.That(read.Signals.Select(signal => signal.Clock.RateHz), Is.EqualTo(new[] { 500, 500 }));
        Assert.That(Events(read), Is.EqualTo(new[] { "0.024 go" }));
    }

    [Test]
    public void Damage_is_refused_cleanly() =>
        Mutations.AreReadOrRefused(
            Write("export.txt", Header + Rows + Header + Rows + "5\t1\n5.001\t2\t3\n"),
            MutationCount
        );
}
