using System.Text;

namespace LimbSim.Tests;

/// <summary>The MATLAB exports of LabChart, Spike2 and Biopac, and what importdata makes.</summary>
public class MatExportTests : ExportTests
{
    private static readonly MatBytes Mat = new();

    [Test]
    public void LabChart_s_vector_is_parted_into_channels_and_blocks()
    {
        FileContents read = Read(LabChart());
        string[] expected = ["TA (V) 100 Hz from 0: 1 2 3 4 7 8", "Grip (N) 50 Hz from 0: 5 6 NaN"];
        Assert.That(Channels(read), Is.EqualTo(expected));
        Assert.That(Events(read), Is.EqualTo(new[] { "0.02 go", "0.05 stop" }));
        Assert.That(read.Signals.Select(signal => signal.Joins.Single()), Is.EqualTo(new[] { 4, 2 }));
        Assert.That(Channels(Read(LabChart(), variable: "data")), Is.EqualTo(expected));
    }

    [Test]
    public void LabChart_s_counts_are_offset_and_then_scaled()
    {
        byte[] scales = Level4("scaleunits", 3, 0.5, 0, 1, 2, 0, 0);
        byte[] offsets = Level4("scaleoffset", 3, 1, 0, 0, -7, 0, 0);
        Assert.That(
            Read([.. LabChart(), .. scales, .. offsets]).Signals[0].Samples,
            Is.EqualTo(new[] { 1, 1.5, 2, 2.5, 0, 2 })
        );
    }

    [Test]
    public void LabChart_s_simpler_export_has_a_matrix_for_each_block()
    {
        FileContents read = Read(OldLabChart());
        Assert.That(
            Channels(read),
            Is.EqualTo(new[] { "TA (mV) 100 Hz from 2: 1 2 3", "SOL (V) 100 Hz from 2: 4 5 6" })
        );
        Assert.That(Events(read), Is.EqualTo(new[] { "2.01 go" }));
    }

    [Test]
    public void Level_4_is_read_in_either_byte_order([Values] bool isBigEndian)
    {
        byte[] Ordered(byte[] bytes) => isBigEndian == BitConverter.IsLittleEndian ? [.. bytes.Reverse()] : bytes;

        int[] header = [isBigEndian ? 1030 : 30, 3, 1, 0, 2];
        IEnumerable<byte> values = new short[] { 1, -2, 300 }.SelectMany(value =>
            Ordered(BitConverter.GetBytes(value))
        );
        byte[] file = [.. header.SelectMany(word => Ordered(BitConverter.GetBytes(word))), .. "x\0"u8, .. values];
        Assert.That(Read(file).Signals[0].Samples, Is.EqualTo(new[] { 1, -2, 300 }));
    }

    [Test]
    public void Spike2_s_waveforms_share_a_clock_and_only_integers_are_scaled([Values] bool namesVariable)
    {
        string[] expected = ["TA (mV) 1000 Hz from 0.0001: 1 2 3", "SOL (mV) 1000 Hz from 0.0001: 12 12.5 13"];
        Assert.That(Channels(Read(Spike2(), namesVariable ? "*.values" : null)), Is.EqualTo(expected));
        Assert.That(Channels(Read(Spike2(), "a_Ch1")), Has.Length.EqualTo(1));
    }

    [Test]
    public void Spike2_s_events_and_markers_are_events()
    {
        string[] expected =
        [
            "0.1 Stim",
            "0.2 Keyboard a",
            "0.3 Keyboard b",
            "0.4 rest",
            "0.5 Gate high",
            "0.6 Gate low",
        ];
        Assert.That(Events(Read(Spike2())), Is.EqualTo(expected));
    }

    [Test]
    public void Spike2_s_times_show_a_pause()
    {
        double[] timesS = [0, 0.001, 0.002, 0.010, 0.011];
        byte[] channel = Channel(
            "a",
            "TA",
            ("interval", Row(0.001)),
            ("values", Row(1, 2, 3, 4, 5)),
            ("times", Row(timesS))
        );
        Assert.That(Read(Mat.File(channel)).Signals[0].Clock.ToArray(), Is.EqualTo(timesS));
    }

    [Test]
    public void Biopac_s_interval_and_start_make_the_clock()
    {
        string[] expected = ["TA (mV) 2000 Hz from 0.25: 1 2 3", "SOL (V) 2000 Hz from 0.25: 4 5 6"];
        Assert.That(Channels(Read(Biopac())), Is.EqualTo(expected));
        Assert.That(Read(Biopac()).Warnings, Is.Empty);
    }

    [Test]
    public void Importdata_s_headers_name_the_columns()
    {
        byte[] data = Mat.Doubles("", 3, 0, 0.01, 0.02, 4, 5, 7);
        byte[] file = Mat.File(Mat.Struct("trial", ["data", "colheaders"], data, Mat.Names("", "Time", "TA")));
        Assert.That(Channels(Read(file)), Is.EqualTo(new[] { "TA () 100 Hz from 0: 4 5 7" }));
    }

    [Test]
    public void No_message_asks_for_the_variable_option_once_it_is_given([Values("*", "absent")] string variable)
    {
        byte[] file = Mat.File(Mat.Doubles("a", 3, 1, 2, 3, 4, 5, 6), Mat.Doubles("b", 3, 1, 2, 3, 4, 5, 6));
        Assert.That(Assert.Throws<InputException>(() => Read(file, variable)).Message, Does.Not.Contain("--variable"));
    }

    [Test]
    public void Damage_is_refused_cleanly([Range(0, 3)] int export) =>
        Mutations.AreReadOrRefused(
            Save(new[] { LabChart(), OldLabChart(), Spike2(), Biopac() }[export]),
            MutationCount
        );

    private static byte[] Level4(string name, int rows, params double[] values) => Level4(name, 0, rows, values);

    private static byte[] Level4(string name, int type, int rows, double[] values)
    {
        int[] header = [type, rows, values.Length / rows, 0, name.Length + 1];
        byte[] nameBytes = Encoding.ASCII.GetBytes(name + "\0");
        return [.. header.SelectMany(BitConverter.GetBytes), .. nameBytes, .. values.SelectMany(BitConverter.GetBytes)];
    }

    private static byte[] Level4Texts(string name, params string[] texts)
    {
        int width = texts.Max(text => text.Length);
        IEnumerable<double> codes =
            from column in Enumerable.Range(0, width)
            from text in texts
            select (double)text.PadRight(width)[column];
        return Level4(name, type: 1, texts.Length, [.. codes]);
    }

    /// <summary>Two blocks. Channel 2 is never on, and channel 3 is slower and off in the second block.</summary>
    private static byte[] LabChart() =>
        [
            .. Level4("data", 1, 1, 2, 3, 4, 5, 6, 7, 8),
            .. Level4("datastart", 3, 1, -1, 5, 7, -1, -1),
            .. Level4("dataend", 3, 4, -1, 6, 8, -1, -1),
            .. Level4("samplerate", 3, 100, 0, 50, 100, 0, 0),
            .. Level4("unittextmap", 3, 1, -1, 2, 1, -1, -1),
            .. Level4("tickrate", 2, 100, 100),
            .. Level4("com", 2, -1, -1, 1, 2, 2, 1, 1, 1, 2, 1),
            .. Level4Texts("titles", "TA", "Unused", "Grip"),
            .. Level4Texts("unittext", "V", "N"),
            .. Level4Texts("comtext", "stop", "go"),
        ];

    private static byte[] OldLabChart() =>
        [
            .. Level4("data_block1", 2, 1, 4, 2, 5, 3, 6),
            .. Level4("ticktimes_block1", 1, 2, 2.01, 2.02),
            .. Level4("comtick_block1", 1, 2),
            .. Level4Texts("titles_block1", "TA", "SOL"),
            .. Level4Texts("units_block1", "mV", "V"),
            .. Level4Texts("comtext_block1", "go"),
        ];

    private static byte[] Biopac() =>
        Mat.File(
            Mat.Doubles("data", 3, 1, 2, 3, 4, 5, 6),
            Mat.Doubles("isi", 1, 0.5),
            Mat.Text("isi_units", "ms"),
            Mat.Doubles("start_sample", 1, 250),
            Mat.Names("labels", "TA", "SOL"),
            Mat.Names("units", "mV", "V")
        );

    private static byte[] Spike2()
    {
        const int int16Class = 10;
        byte[] counts = Mat.Matrix("", int16Class, [4, 1], Mat.Integers(3, 2, 4, 5, 6, 7));
        return Mat.File(
            Waveform("a_Ch1", "TA", 0.0001, Row(1, 2, 3)),
            Waveform("a_Ch2", "SOL", 0.0002, counts),
            Channel("a_Ch3", "Stim", ("times", Row(0.1))),
            Channel("a_Ch31", "Keyboard", ("times", Row(0.2, 0.3)), ("codes", Mat.Doubles("", 2, 97, 98, 0, 0))),
            Channel("a_Ch30", "Notes", ("times", Row(0.4)), ("text", Mat.Text("", "rest"))),
            Channel("a_Ch4", "Gate", ("times", Row(0.5, 0.6)), ("level", Row(1, 0)))
        );
    }

    private static byte[] Waveform(string name, string title, double startS, byte[] values) =>
        Channel(
            name,
            title,
            ("interval", Row(0.001)),
            ("scale", Row(0.5)),
            ("offset", Row(10)),
            ("units", Mat.Text("", " mV")),
            ("start", Row(startS)),
            ("values", values)
        );

    private static byte[] Channel(string name, string title, params (string Name, byte[] Value)[] fields) =>
        Mat.Struct(
            name,
            ["title", .. fields.Select(field => field.Name)],
            [Mat.Text("", title), .. fields.Select(field => field.Value)]
        );

    private static byte[] Row(params double[] values) => Mat.Doubles("", 1, values);

    private string Save(byte[] bytes)
    {
        File.WriteAllBytes(At("export.mat"), bytes);
        return At("export.mat");
    }

    private FileContents Read(byte[] bytes, string variable = null) =>
        RecordingFile.Contents(Save(bytes), new() { Variable = variable });
}
