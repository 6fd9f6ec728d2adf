using System.Text;

namespace LimbSim.Tests;

/// <summary>The text of Motion Analysis, Noraxon, Biometrics and OpenBCI, and the edges of other vendors'.</summary>
public class TextExportTests : ExportTests
{
    private const string Anc =
        "File_Type:\tAnalog R/C ASCII\tGeneration#:\t2\nBoard_Type:\tX\tPolarity:\tBipolar\n"
        + "Trial_Name:\twalk\tTrial#:\t1\tDuration(Sec.):\t0.003337\t#Channels:\t2\n"
        + "BitDepth:\t16\tPreciseRate:\t599.400599\n\n\n\n\nName\tF1X\tR TA\t\nRate\t599\t599\t\nRange\t5000\t5000\t\n"
        + "0.000000\t1\t4\t\n0.001668\t2\t-5\t\n0.003337\t3\t6\t\n";
    private const string NoraxonRecord = """
        "type";"begin_time";"frequency";"count";"last_name"
        "record";"0,00000";"2000.4";"3";"SUBJECT-NAME"

        "time";"Activity";"Marker";"TA (RT) (uV)";"Pitch (deg)"
        0,00000;"Activity";;1,5;7
        0,00050;;"lift";2,5;8
        0,00100;;;3,5;9

        """;
    private const string NoraxonSignal = """
        "type","name","time_units","begin_time","frequency","count","units"
        "signal","SOL","s",2.0000,1500.0000,3,"uV"

        "time","value"
        2.0000,1.5
        2.0007,2.5
        2.0013,3.5

        """;
    private const string NoraxonWithSettingLines =
        "Name\twalk\nFrequency\t1500\nDate\t2015-01-01\n"
        + "Time,s\tActivities\tActivity Names\tMarkers\tMarker Names\tLT TA,uV\n"
        + "0\t1\twalk\t0\t\t1.5\n0.00067\t1\t\t1\tlift\t2.5\n0.00133\t1\t\t0\t\t3.5\n";
    private const string Biometrics =
        "File Name: a.log\nChannel 1: 'Recto, left', 3 values, engineering units: mV, no filters.\n"
        + "Channel 5: 'Knee', 1 values, engineering units: deg, no filters, "
        + "extrapolated from 50 to 1000 samples per second.\n"
        + "Digitals combined (event=16, d=8, c=4, b=2, a=1): 4 values, .\n\n"
        + "1.5\t7\t31\n2.5\t8\t31\n3.5\t9\t31\n\t\t31\n\t\t\n";
    private const string OpenBciHeader =
        "%OpenBCI Raw EXG Data\n%Number of channels = 1\n%Sample Rate = 250 Hz\n%Board = Cyton\n"
        + "Sample Index, EXG Channel 0, Accel Channel 0, Other, Other, Analog Channel 0, "
        + "Timestamp, Marker Channel, Timestamp (Formatted)\n";
    private const string OldOpenBciHeader =
        "%OpenBCI Raw EEG Data\n%\n%Sample Rate = 200.0 Hz\n%First Column = SampleIndex\n"
        + "%Other Columns = EEG data in microvolts followed by Accel Data (in G) interleaved with Aux Data\n";

    [Test]
    public void Anc_has_its_precise_rate_and_counts()
    {
        Assert.That(Channels(Read(Anc))[1], Is.EqualTo("R TA (counts) 599.4006 Hz from 0: 4 -5 6"));
        Assert.That(Read(Anc).Warnings, Is.Empty);
        Assert.That(RecordingFile.Read(At("export.txt")).Channels, Is.EqualTo(new[] { "R TA" }));
    }

    [TestCase(NoraxonRecord, "TA (RT) (uV) 2000.4 Hz from 0: 1.5 2.5 3.5", "0.0004999 lift")]
    [TestCase(NoraxonSignal, "SOL (uV) 1500 Hz from 2: 1.5 2.5 3.5", "")]
    [TestCase(NoraxonWithSettingLines, "LT TA (uV) 1500 Hz from 0: 1.5 2.5 3.5", "0.000666667 lift")]
    public void Noraxon_gives_names_units_rate_and_markers(string text, string firstChannel, string events)
    {
        FileContents read = Read(text);
        Assert.That(Channels(read)[0], Is.EqualTo(firstChannel));
        Assert.That(string.Concat(Events(read)), Is.EqualTo(events));
        Assert.That(RecordingFile.Read(At("export.txt")).Channels, Has.Count.EqualTo(1));
        Assert.That(Limbsim("inspect", At("export.txt"), "--json").Output, Does.Not.Contain("SUBJECT-NAME"));
    }

    [Test]
    public void Biometrics_gives_names_units_and_the_rate_of_its_extrapolation()
    {
        FileContents read = RecordingFile.Contents(Write("a.txt", Biometrics, Encoding.Unicode), new());
        string[] expected = ["Recto, left (mV) 1000 Hz from 0: 1.5 2.5 3.5", "Knee (deg) 1000 Hz from 0: 7 8 9"];
        Assert.That(Channels(read), Is.EqualTo(expected));
        Assert.That(read.Warnings, Is.Empty);
    }

    [Test]
    public void Biometrics_with_no_stated_rate_is_given_none()
    {
        string text = Biometrics.Replace(", extrapolated from 50 to 1000 samples per second", "");
        Assert.That(Read(text).Warnings, Has.One.Contains("--rate"));
        Assert.That(Read(text, new() { RateHz = 500 }).Warnings, Is.Empty);
    }

    [Test]
    public void OpenBCI_has_its_stated_rate_and_its_markers_whatever_the_stamps()
    {
        FileContents read = Read(OpenBci([0, 1, 2]));
        string[] expected =
        [
            "EXG Channel 0 (uV) 250 Hz from 0: 0.5 1.5 2.5",
            "Accel Channel 0 (g) 250 Hz from 0: 0.1 0.1 0.1",
            "Analog Channel 0 () 250 Hz from 0: 9 9 9",
        ];
        Assert.That(Channels(read), Is.EqualTo(expected));
        Assert.That(Events(read), Is.EqualTo(new[] { "0.008 Marker 4" }));
        Assert.That(RecordingFile.Read(At("export.txt")).Channels, Is.EqualTo(new[] { "EXG Channel 0" }));
    }

    [Test]
    public void OpenBCI_packets_that_were_lost_are_missing_samples([Values(1, 2)] int step)
    {
        // The two are lost just as the counter returns to zero.
        IEnumerable<int> sent = Enumerable.Range(-20, 40).Where(packet => packet is not (0 or 1));
        double[] samples = Read(OpenBci([.. sent.Select(packet => (packet * step) & 0xFF)])).Signals[0].Samples;
        Assert.That(samples, Has.Length.EqualTo(40));
        Assert.That(Hole.AllIn(samples), Is.EqualTo(new Hole[] { new(20, 22) }));
    }

    [Test]
    public void OpenBCI_may_have_its_channels_renamed_and_labels_added()
    {
        string text = OpenBci([0, 1, 2]).Replace("EXG Channel 0", "TA").Replace(".000\n", ".000, rest\n");
        Recording emg = RecordingFile.Read(Write("a.txt", text.Replace("(Formatted)", "(Formatted), Task")));
        Assert.That(emg.Channels, Is.EqualTo(new[] { "TA" }));
    }

    [Test]
    public void OpenBCI_that_was_stopped_and_started_has_two_blocks()
    {
        string later = OpenBci([0, 1, 2])[OpenBciHeader.Length..].Replace("1600000000", "1600000060");
        Assert.That(Read(OpenBci([0, 1, 2]) + later).Signals[0].Joins, Is.EqualTo(new[] { 3 }));
    }

    [Test]
    public void Old_OpenBCI_has_its_board_s_channels(
        [Values("", ", 12:00:00.001", ", 12:00:00.001, 1600000000000")] string times,
        [Values] bool hasDecimalCommas
    )
    {
        string rows = $"0, 1.5, 2.0, 3.0, 4.0, 0.1, 0.2, 0.3{times}\n1, 2.5, 3.0, 4.0, 5.0, 0.1, 0.2, 0.3{times}\n";
        FileContents read = Read(OldOpenBciHeader + (hasDecimalCommas ? rows.Replace('.', ',') : rows));
        Assert.That(Channels(read)[0], Is.EqualTo("EXG Channel 0 (uV) 200 Hz from 0: 1.5 2.5"));
        Assert.That(read.Signals.Select(signal => signal.Unit), Is.EqualTo("uV uV uV uV g g g".Split(' ')));
    }

    [TestCase(2, false)]
    [TestCase(3, false)]
    [TestCase(4, true)]
    public void OpenSim_is_cut_short_only_with_fewer_rows_than_it_promises(int promised, bool isCutShort)
    {
        FileContents read = Read(Invariant($"a\nnRows={promised}\nendheader\ntime\tta\n0\t1\n0.01\t2\n0.02\t3\n"));
        Assert.That(read.Signals[0].Samples, Has.Length.EqualTo(3));
        Assert.That(read.Warnings.Any(warning => warning.Contains("cut short")), Is.EqualTo(isCutShort));
    }

    [Test]
    public void A_BTS_file_of_one_row_is_refused_cleanly([Values("Frequency:\t1000 Hz\n", "")] string rate)
    {
        string path = Write("one.emt", $"BTS ASCII format\n{rate}\n Frame\tTime\tTA\tSOL\n0\t0.000\t1.5\t2\n");
        Assert.That(Limbsim("inspect", path).Error, Does.Not.Contain("internal error").And.Not.Contain("NaN"));
        Assert.That(Refuse("analyze", path), Does.Contain("one.emt"));
    }

    [Test]
    public void Damage_is_refused_cleanly([Range(0, 6)] int export)
    {
        string oldOpenBci = OldOpenBciHeader + "0, 1.5, 2, 3, 4, 12:00:00.1, 7\n1, 2.5, 3, 4, 5, 12:00:00.2, 8\n";
        string[] exports =
        [
            Anc,
            NoraxonRecord,
            NoraxonSignal,
            NoraxonWithSettingLines,
            Biometrics,
            OpenBci([0, 1, 2, 3]),
            oldOpenBci,
        ];
        Mutations.AreReadOrRefused(Write("export.txt", exports[export]), MutationCount);
    }

    private static string OpenBci(int[] counters)
    {
        static string Row(int counter, int row) =>
            Invariant(
                $"{counter}, {row}.5, 0.1, 0, 0, 9, 16000000000{row / 2:D2}, {(row == 2 ? 4 : 0)}, 12:00:00.000\n"
            );

        return OpenBciHeader + string.Concat(counters.Select(Row));
    }
}
