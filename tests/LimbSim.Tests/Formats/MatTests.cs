using System.Text;
using PureHDF;
using PureHDF.Filters;

namespace LimbSim.Tests;

public class MatTests() : ArrayFileTests(".mat")
{
    private static readonly MatBytes Mat = new();

    [Test]
    public void Nested_structs_are_read_in_either_byte_order([Values] bool isBigEndian, [Values] bool compresses) =>
        Assert.That(Summary(Nested(new(isBigEndian, compresses))), Is.EqualTo("100 Hz, TA 1 2 3, Sóleo 4 5 6"));

    [TestCase(1, 1, -1)]
    [TestCase(2, 1, 255)]
    [TestCase(3, 2, -1)]
    [TestCase(4, 2, 65535)]
    [TestCase(5, 4, -1)]
    [TestCase(6, 4, 4294967295)]
    [TestCase(7, 4, double.NaN)]
    [TestCase(12, 8, -1)]
    [TestCase(13, 8, 18446744073709551615.0)]
    public void Numbers_are_read_in_the_type_they_are_stored_in(int type, int bytes, double allOnes)
    {
        var big = new MatBytes(isBigEndian: true);
        byte[] values = big.Integers(type, bytes, -1, type == 7 ? 0x40400000 : 3);
        foreach (int numericClass in Enumerable.Range(6, 10))
        {
            FileContents read = Read(big.File(big.Matrix("x", numericClass, [2, 1], values)));
            Assert.That(read.Signals[0].Samples, Is.EqualTo(new[] { allOnes, 3 }));
        }
    }

    [Test]
    public void A_char_matrix_names_the_channels([Values] bool isUtf8)
    {
        byte[] names = Mat.Matrix(
            "muscles",
            4,
            [2, 3],
            isUtf8
                ? Mat.Element(16, Encoding.UTF8.GetBytes("TSAó l"))
                : Mat.Element(17, Encoding.Unicode.GetBytes("TSAó l"))
        );
        Assert.That(
            Summary(Mat.File(Mat.Doubles("x", 2, 1, 4, 2, 5, 3, 6), names)),
            Is.EqualTo("0 Hz, TA 1 2 3, Sól 4 5 6")
        );
    }

    [Test]
    public void Trials_in_a_struct_array_must_be_chosen()
    {
        byte[] file = Mat.File(
            Mat.Struct(
                "trials",
                ["emg", "fs"],
                Mat.Doubles("", 3, 1, 2, 3),
                Mat.Doubles("", 1, 100),
                Mat.Doubles("", 3, 4, 5, 6),
                Mat.Doubles("", 1, 200)
            )
        );
        Assert.That(Refusal(file), Does.Contain("'trials(1).emg' (3 by 1)").And.Contain("--variable"));
        Assert.That(Summary(file, "trials(2)"), Is.EqualTo("200 Hz, emg[0] 4 5 6"));
        Assert.That(Refusal(file, "*.emg"), Does.Contain("100 and 200 Hz").And.Contain("--rate"));
        Assert.That(Refusal(file, "other"), Does.Contain("'other' names no array").And.Contain("trials(2).emg"));
    }

    [Test]
    public void Vectors_side_by_side_are_channels_and_times_are_not()
    {
        byte[] file = Mat.File(
            Mat.Doubles("TA", 3, 1, 2, 3),
            Mat.Doubles("t", 1, 10, 12, 14),
            Mat.Doubles("SR", 1, 4, 5, 6),
            Mat.Doubles("Fs", 1, 500)
        );
        Assert.That(Summary(file), Is.EqualTo("500 Hz, TA 1 2 3, SR 4 5 6"));
        Assert.That(Read(file).Signals[0].Clock.StartS, Is.EqualTo(0.01));
    }

    [Test]
    public void Times_say_which_way_a_matrix_lies_unless_they_are_only_its_ends()
    {
        byte[] grid = Mat.Doubles("emg", 16, new double[16 * 10]);
        Assert.That(
            Read(Mat.File(grid, Mat.Doubles("t", 1, [.. Enumerable.Range(0, 10).Select(i => i / 100.0)]))).Signals,
            Has.Count.EqualTo(16)
        );
        Assert.That(
            Summary(Mat.File(Mat.Doubles("emg", 3, 1, 2, 3, 4, 5, 6), Mat.Doubles("t", 1, 0, 0.02))),
            Is.EqualTo("0 Hz, emg[0] 1 2 3, emg[1] 4 5 6")
        );
    }

    [Test]
    public void Trials_in_cells_keep_their_own_times()
    {
        static byte[] Cells(params byte[][] members) => Mat.Matrix("", 1, [1, members.Length], members);

        byte[] trials = Cells(Mat.Doubles("", 1, 1, 2, 3), Mat.Doubles("", 1, 4, 5, 6));
        byte[] times = Cells(Mat.Doubles("", 1, 0, 0.01, 0.02), Mat.Doubles("", 1, 0, 0.02, 0.04));
        byte[] file = Mat.File(Mat.Struct("data", ["trial", "time", "label"], trials, times, Mat.Names("", "TA")));
        Assert.That(Refusal(file), Does.Contain("'data.trial{2}'"));
        Assert.That(Summary(file, "data.trial{2}"), Is.EqualTo("50 Hz, TA 4 5 6"));
    }

    [Test]
    public void A_rate_is_that_of_its_own_signal()
    {
        byte[] file = Mat.File(
            Mat.Doubles("force", 3, 0, 0, 0, 9, 9, 9),
            Mat.Doubles("fs", 1, 50),
            Mat.Doubles("EMG", 3, 1, 2, 3),
            Mat.Doubles("emg_fs", 1, 1000)
        );
        Assert.That(Summary(file), Is.EqualTo("1000 Hz, EMG[0] 1 2 3"));
        Assert.That(Read(file).Warnings, Has.One.Contains("passed over 'force'"));
        Assert.That(Summary(file, "force"), Does.StartWith("50 Hz, force[0]"));
    }

    [Test]
    public void Times_must_rise_and_agree_with_the_rate()
    {
        byte[] emg = Mat.Doubles("emg", 3, 1, 2, 3);
        byte[] clash = Mat.File(emg, Mat.Doubles("time_s", 3, 0, 0.01, 0.02), Mat.Doubles("srate", 1, 1000));
        Assert.That(Refusal(clash), Does.Contain("1000 Hz").And.Contain("0.01").And.Contain("--rate"));
        Assert.That(Summary(clash, rateHz: 1000), Does.StartWith("1000 Hz"));
        Assert.That(
            Refusal(Mat.File(emg, Mat.Doubles("time", 3, 0, 0.02, 0.01))),
            Does.Contain("'time', sample 3").And.Contain("must rise")
        );
        Assert.That(Read(Mat.File(emg, Mat.Doubles("time", 3, 0, 2, 4))).Signals[0].Clock.IsInSeconds, Is.False);
    }

    [Test]
    public void Events_come_from_structs_if_they_are_surely_in_seconds()
    {
        byte[] emg = Mat.Doubles("emg", 3, 1, 2, 3);
        byte[] rate = Mat.Doubles("fs", 1, 1);
        FileContents WithEvents(string[] fields, params byte[][] members) =>
            Read(Mat.File(emg, rate, Mat.Struct("events", fields, members)));

        FileContents byKind = WithEvents(
            ["strike", "off_ms", "frames"],
            Mat.Doubles("", 1, 0.5, 1.5),
            Mat.Doubles("", 1, 1000),
            Mat.Doubles("", 1, 1, 2)
        );
        Assert.That(
            byKind.Events,
            Is.EqualTo(new RecordingEvent[] { new(0.5, "strike"), new(1, "off"), new(1.5, "strike") })
        );
        Assert.That(byKind.Warnings, Has.One.Contains("'events.frames' were left out"));
        FileContents listed = WithEvents(
            ["time", "label"],
            Mat.Doubles("", 1, 0.5),
            Mat.Text("", "on"),
            Mat.Doubles("", 1, 1.5),
            Mat.Text("", "off")
        );
        Assert.That(listed.Events, Is.EqualTo(new RecordingEvent[] { new(0.5, "on"), new(1.5, "off") }));
    }

    [TestCase("object", "table2array")]
    [TestCase("sparse", "full()")]
    [TestCase("complex", "real part")]
    public void What_cannot_be_read_is_refused_only_if_it_is_wanted(string kind, string remedy)
    {
        byte[] values = Mat.Integers(2, 1, 1, 2, 3);
        int flags = kind == "sparse" ? 5 : 0x806;
        byte[] odd = kind == "object" ? Mat.Table("T") : Mat.Matrix("T2", flags, [3, 1], values, values);
        Assert.That(Refusal(Mat.File(odd, Mat.Doubles("fs", 1, 100))), Does.Contain(remedy));
        Assert.That(Summary(Mat.File(odd, Mat.Doubles("emg", 3, 1, 2, 3))), Is.EqualTo("0 Hz, emg[0] 1 2 3"));
    }

    [Test]
    public void A_short_array_does_not_stand_in_for_a_table() =>
        Assert.That(
            Refusal(Mat.File(Mat.Table("walk"), Mat.Doubles("gains", 1, 1, 2, 3))),
            Does.Contain("'walk' is a MATLAB object")
        );

    [Test]
    public void Nesting_is_bounded()
    {
        byte[] nested = Mat.Doubles("", 3, 1, 2, 3);
        for (int depth = 0; depth < 200; depth++)
        {
            nested = Mat.Struct("s", ["s"], nested);
        }

        Assert.That(Refusal(Mat.File(nested)), Does.Contain("nested too deeply"));
    }

    [Test]
    public void A_wrong_checksum_is_found()
    {
        byte[] file = new MatBytes(compresses: true).File(
            Mat.Doubles("emg", 1, [.. Enumerable.Range(0, 5000).Select(i => Math.Sin(i))])
        );
        file[^1] ^= 1;
        Assert.That(Refusal(file), Does.Contain("damaged"));
    }

    [Test]
    public void Damaged_structs_are_refused_cleanly([Values] bool compresses) =>
        Mutations.AreReadOrRefused(Save(Nested(new(compresses: compresses))));

    [Test]
    public void Version_7_3_is_read_through_chunks_structs_and_cells()
    {
        byte[] file = Hdf5(isChunked: true);
        Assert.That(Summary(file), Is.EqualTo("100 Hz, TA 1 -2 3, Sóleo 5 6 7"));
        Assert.That(Refusal(file, "notes"), Does.Contain("MATLAB object"));
        Assert.That(Refusal(file[..^9]), Does.Contain("cut short"));
    }

    [Test]
    public void Damaged_version_7_3_is_refused_cleanly() => Mutations.AreReadOrRefused(Save(Hdf5(isChunked: false)));

    [Test]
    public void Damage_to_MATLABs_own_version_7_3_is_refused_cleanly() =>
        Mutations.AreReadOrRefused(
            Save(File.ReadAllBytes(Repository.PublicData("formats/scipy-mat/testhdf5_7.4_GLNX86.mat"))),
            count: 1000
        );

    private static byte[] Nested(MatBytes mat)
    {
        byte[] emg = mat.Doubles("", 3, 1, 2, 3, 4, 5, 6);
        byte[] rate = mat.Matrix("", 6, [1, 1], mat.Integers(2, 1, 100));
        byte[] trial = mat.Struct("", ["emg", "SamplingRate", "labels"], emg, rate, mat.Names("", "TA", "Sóleo"));
        byte[] empty = mat.Element(14, []);
        return mat.File(mat.Doubles("fs", 1, 50), mat.Struct("session", ["note", "trial"], empty, trial));
    }

    private byte[] Hdf5(bool isChunked)
    {
        static H5Dataset Array<T>(string kind, ulong rows, T[] values, uint[] chunks = null) =>
            new(values, chunks, fileDims: [(ulong)values.Length / rows, rows])
            {
                Attributes = { ["MATLAB_class"] = kind },
            };
        static H5Dataset Text(string text) => Array("char", 1, text.Select(unit => (ushort)unit).ToArray());

        H5Dataset first = Text("TA");
        H5Dataset second = Text("Sóleo");
        var trial = new H5Group
        {
            ["emg"] = Array("int16", 4, new short[] { 1, -2, 3, 4, 5, 6, 7, 8 }, chunks: isChunked ? [1, 3] : null),
            ["fs"] = Array("double", 1, new[] { 100.0 }),
            ["names"] = Array("cell", 1, new H5ObjectReference[] { first, second }),
        };
        var file = new H5File
        {
            ["#refs#"] = new H5Group { ["a"] = first, ["b"] = second },
            ["notes"] = Array("table", 1, new uint[] { 0xDD000000, 2, 1, 1, 1, 1 }),
            ["trial"] = trial,
        };
        var options = new H5WriteOptions(DefaultStringLength: 8, Filters: isChunked ? [DeflateFilter.Id] : null)
        {
            UserBlockSize = 512,
        };
        file.Write(At("hdf5"), options);
        byte[] header = [.. Encoding.ASCII.GetBytes("MATLAB 7.3 MAT-file".PadRight(124)), 0, 2, .. "IM"u8];
        return [.. header, .. File.ReadAllBytes(At("hdf5"))[header.Length..]];
    }
}
