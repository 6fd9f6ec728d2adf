using System.IO.Compression;
using System.Text;

namespace LimbSim.Tests;

public class NumpyTests() : ArrayFileTests(".npz")
{
    private static readonly byte[] Emg = Npy("'|u1'", "3, 2", [1, 4, 2, 5, 3, 6]);

    [Test]
    public void A_matrix_may_lie_either_way_in_either_order(
        [Values(1, 2, 3)] int version,
        [Values] bool isFortran,
        [Values] bool isWide
    )
    {
        byte[] file = Npy(
            "'|u1'",
            isWide ? "2L, 3L" : "3, 2",
            isFortran == isWide ? [1, 4, 2, 5, 3, 6] : [1, 2, 3, 4, 5, 6],
            isFortran,
            version
        );
        Assert.That(Summary(file), Is.EqualTo("0 Hz, array[0] 1 2 3, array[1] 4 5 6"));
    }

    [TestCase("f2", "C100", -2.5)]
    [TestCase("f4", "C0200000", -2.5)]
    [TestCase("f8", "C004000000000000", -2.5)]
    [TestCase("i1", "FE", -2)]
    [TestCase("i2", "FFFE", -2)]
    [TestCase("i4", "FFFFFFFE", -2)]
    [TestCase("i8", "FFFFFFFFFFFFFFFE", -2)]
    [TestCase("u2", "FFFE", 65534)]
    [TestCase("b1", "01", 1)]
    public void Numbers_are_read_in_either_byte_order(string type, string bigEndianHex, double value)
    {
        byte[] bytes = Convert.FromHexString(bigEndianHex + bigEndianHex);
        Assert.That(Read(Npy($"'>{type}'", "2,", bytes)).Signals[0].Samples, Is.EqualTo(new[] { value, value }));
        Assert.That(
            Read(Npy($"'<{type}'", "2,", [.. bytes.Reverse()])).Signals[0].Samples,
            Is.EqualTo(new[] { value, value })
        );
    }

    [TestCase("|S4", "utf-8")]
    [TestCase("<U3", "utf-32")]
    [TestCase(">U3", "utf-32BE")]
    public void Strings_name_the_channels(string type, string encoding)
    {
        byte[] names = Npy(
            $"'{type}'",
            "2,",
            Encoding.GetEncoding(encoding).GetBytes(type == "|S4" ? "TA\0\0Sól" : "TA\0Sól")
        );
        Assert.That(
            Summary(Npz(("x", Emg), ("ch_names", names), ("sfreq", Npy("'|u1'", "", [200])))),
            Is.EqualTo("200 Hz, TA 1 2 3, Sól 4 5 6")
        );
    }

    [Test]
    public void The_fields_of_a_structured_array_are_channels() =>
        Assert.That(Summary(Structured()), Is.EqualTo("500 Hz, Só'l 1 2 3, TA 256 257 258"));

    [Test]
    public void A_leading_column_of_times_is_the_clock([Values] bool isNamed)
    {
        byte[] table = Npy(
            "'<f4'",
            "20, 2",
            [
                .. Enumerable
                    .Range(0, 20)
                    .SelectMany(i => new[] { 1 + (i / 1000f), i % 3 })
                    .SelectMany(BitConverter.GetBytes),
            ]
        );
        Assert.That(
            Summary(isNamed ? Npz(("x", table), ("columns", Npy("'|S2'", "2,", [.. "t\0TA"u8]))) : table),
            Is.EqualTo(isNamed ? "1000 Hz, TA 0 1 2" : "1000 Hz, array[1] 0 1 2")
        );
    }

    [Test]
    public void Labels_of_samples_do_not_turn_the_matrix() =>
        Assert.That(
            Summary(Npz(("x", Emg), ("labels", Npy("'|S1'", "3,", [.. "aab"u8])))),
            Is.EqualTo("0 Hz, x[0] 1 2 3, x[1] 4 5 6")
        );

    [Test]
    public void Pickles_are_refused_or_passed_over()
    {
        byte[] pickle = Npy("'|O'", "2,", [0x80, 3, (byte)'N', (byte)'.']);
        Assert.That(Refusal(pickle), Does.Contain("pickled").And.Contain("astype"));
        Assert.That(Read(Npz(("emg", Emg), ("names", pickle))).Warnings, Has.One.Contains("'names' was not used"));
    }

    [Test]
    public void What_is_ambiguous_names_the_option()
    {
        byte[] file = Npz(("arr_0", Emg), ("arr_1", Emg));
        Assert.That(Refusal(file), Does.Contain("'arr_0' (3 by 2)").And.Contain("--variable"));
        Assert.That(Summary(file, "arr_1", rateHz: 10), Does.StartWith("10 Hz, arr_1[0]"));
        Assert.That(Refusal(Npy("'|u1'", "2, 2, 2", new byte[8])), Does.Contain("more than two dimensions"));
    }

    [Test]
    public void Sizes_are_checked()
    {
        Assert.That(
            Refusal(Npy("'<f8'", "1000000000, 2", new byte[16])),
            Does.Contain("declares 16,000,000,000 bytes")
        );
        Assert.That(Refusal(Npy("'|u1'", "4097, 4098", new byte[4097 * 4098])), Does.Contain("4,096 channels"));
        Assert.That(Refusal(Npy(new string('[', 20_000), "2,", [])), Does.Contain("header"));
    }

    [Test]
    public void Only_the_chosen_arrays_are_read_and_they_must_pass_their_checksum()
    {
        byte[] file = Npz(
            CompressionLevel.NoCompression,
            ("emg", Emg),
            ("force", Npy("'|u1'", "3, 2", [9, 9, 9, 9, 9, 9]))
        );
        file[file.AsSpan().IndexOf(new byte[] { 9, 9, 9 })]++;
        Assert.That(Summary(file), Does.Contain("emg[0] 1 2 3"));
        Assert.That(Refusal(file, "force"), Does.Contain("'force' fails its checksum"));
    }

    [Test]
    public void Damaged_headers_are_refused_cleanly([Values] bool isZipped) =>
        Mutations.AreReadOrRefused(Save(isZipped ? Npz(("x", Structured())) : Structured()));

    [Test]
    public void What_is_written_has_no_date()
    {
        using ZipArchive zip = ZipFile.OpenRead(WriteSmall());
        Assert.That(
            zip.Entries.Select(entry => entry.LastWriteTime.DateTime),
            Is.All.EqualTo(new DateTime(1980, 1, 1))
        );
    }

    private static byte[] Structured() =>
        Npy(
            """[('Time (ms)', '|u1'), ("S\xf3'l", '|i1'), ('', '|V1'), (('title', 'TA'), '>i2'), ('note', '|S1')]""",
            "3,",
            [0, 1, 9, 1, 0, 65, 2, 2, 9, 1, 1, 65, 4, 3, 9, 1, 2, 65]
        );

    private static byte[] Npy(string description, string shape, byte[] data, bool isFortran = false, int version = 1)
    {
        byte[] header = Encoding.UTF8.GetBytes(
            $"{{'descr': {description}, 'fortran_order': {isFortran}, 'shape': ({shape}), }}\n"
        );
        return
        [
            0x93,
            .. "NUMPY"u8,
            (byte)version,
            0,
            .. BitConverter.GetBytes(header.Length)[..(version == 1 ? 2 : 4)],
            .. header,
            .. data,
        ];
    }

    private static byte[] Npz(params (string Name, byte[] Bytes)[] arrays) => Npz(CompressionLevel.Optimal, arrays);

    private static byte[] Npz(CompressionLevel level, params (string Name, byte[] Bytes)[] arrays)
    {
        using var file = new MemoryStream();
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create))
        {
            foreach ((string name, byte[] bytes) in arrays)
            {
                using Stream entry = zip.CreateEntry(name + ".npy", level).Open();
                entry.Write(bytes);
            }
        }

        return file.ToArray();
    }
}
