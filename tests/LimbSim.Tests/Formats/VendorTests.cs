namespace LimbSim.Tests;

/// <summary>Vendors' exports in the forms that the public files do not show.</summary>
public class VendorTests : Scratch
{
    private const string Nexus = """
        Events
        100
        Subject,Context,Name,Time (s),Description
        SUBJECT-NAME,Left,Foot Strike,0.105,The instant the heel strikes

        Devices
        200
        ,,Plate 1 - Force,Delsys - Voltage,,
        Frame,Sub Frame,Fz,TA,SOL
        ,,N,V,V
        11,0,700,0.1,0.5
        11,1,710,-0.2,0.6
        12,0,720,0.3,0.7

        Trajectories
        100
        ,,SUBJECT-NAME:LASI,,,SUBJECT-NAME:RASI,,
        Frame,Sub Frame,X,Y,Z,X,Y,Z
        ,,mm,mm,mm,mm,mm,mm
        11,0,1,2,3,4,5,6

        """;

    private const string Trigno =
        "X[s],A: EMG 1,X[s],B: EMG 2,X[s],B: Acc 2.X\n"
        + "0,1,0,10,0,7\n0.001,2,0.002,30,0.01,8\n0.002,3,0.004,50\n0.003,4\n0.004,5,,,,\n";
    private const string Bts =
        "BTS ASCII format\n\nType:\tEmg tracks\nMeasure unit:\tmV\nFrequency:\t2000 Hz\n\n"
        + " Frame\tTime\tTA\tSOL\n0\t0.000\t1.5\t2\n1\t0.001\t2.5\t3\n2\t0.001\t3.5\t1\n";
    private const string OldOpenSim =
        "name walk.mot\ndatacolumns 3\ndatarows 3\nrange 0.5 0.52\nendheader\n"
        + "time ta sol\n  0.50   1.5  2\n  0.51   2.5  3\n  0.52   3.5  1\n";
    private const string NewOpenSim =
        "DataType=double\nversion=3\nOpenSimVersion=4.4\nendheader\n"
        + "time\ttib ant\tsol\n0.5\t1.5\t2\n0.51\t2.5\t3\n0.52\t3.5\t1\n";
    private const string OpenSignals =
        "# OpenSignals Text File Format\n"
        + """# {"d": {"sampling rate": 100, "column": ["nSeq", "DI", "CH1"], "label": ["CH1"], "sensor": ["EMG"]}}"""
        + "\n# EndOfHeader\n0\t0\t5\t\n1\t0\t7\t\n2\t0\t6\t\n";

    [Test]
    public void Nexus_gives_the_devices_block_on_the_capture_clock([Values] bool isGerman)
    {
        string path = Write("nexus.csv", isGerman ? Nexus.Replace(',', ';').Replace('.', ',') : Nexus);
        Recording emg = RecordingFile.Read(path);
        Assert.That(emg.Channels, Is.EqualTo(new[] { "TA", "SOL" }));
        Assert.That(emg.Rows, Is.EqualTo(new double[][] { [0.1, -0.2, 0.3], [0.5, 0.6, 0.7] }));
        Assert.That(emg.Clock.ToArray(), Is.EqualTo(new[] { 0.1, 0.105, 0.11 }).Within(1e-12));
        Assert.That(
            RecordingFile.Contents(path, new()).Events,
            Is.EqualTo(new RecordingEvent[] { new(0.105, "Left Foot Strike") })
        );
        Assert.That(Limbsim("inspect", path, "--json").Output, Does.Contain("Fz").And.Not.Contain("SUBJECT-NAME"));
    }

    [Test]
    public void Trigno_channels_of_mixed_rates_share_the_fastest_clock()
    {
        Recording emg = RecordingFile.Read(Write("trigno.csv", Trigno));
        Assert.That(emg.Rows, Is.EqualTo(new double[][] { [1, 2, 3, 4, 5], [10, 20, 30, 40, 50] }).Within(1e-9));
        Assert.That(
            emg.Warnings,
            Has.Some.Contains("took 2 channels of 3").And.Some.Contains("interpolated to 1000 Hz")
        );
    }

    [TestCase(Bts, 2000, 0, TestName = "BTS_times_are_too_coarse_for_its_rate")]
    [TestCase(OldOpenSim, 100, 0.5, TestName = "OpenSim_with_an_old_header")]
    [TestCase(NewOpenSim, 100, 0.5, TestName = "OpenSim_with_a_new_header")]
    public void Rates_and_starts_are_kept(string text, double rateHz, double startS)
    {
        Recording emg = RecordingFile.Read(Write("export.txt", text));
        Assert.That((emg.Clock.RateHz, emg.Clock.StartS), Is.EqualTo((rateHz, startS)));
        Assert.That(emg.Rows, Is.EqualTo(new double[][] { [1.5, 2.5, 3.5], [2, 3, 1] }));
    }

    [Test]
    public void Damage_is_refused_cleanly([Range(0, 5)] int vendor) =>
        Mutations.AreReadOrRefused(
            Write("export.txt", new[] { Nexus, Trigno, Bts, OldOpenSim, NewOpenSim, OpenSignals }[vendor])
        );
}
