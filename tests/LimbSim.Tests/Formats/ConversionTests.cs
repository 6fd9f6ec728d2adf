using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;
using LimbSim.Cli;

namespace LimbSim.Tests;

/// <summary>What every format must do, through the commands.</summary>
public class ConversionTests : Scratch
{
    private static readonly string[] Awkward = ["<script>", "=1+1", "a,\"b\"", "torque [Nm]"];

    private static IEnumerable<string> Formats => RecordingFormats.Writers.Names;

    private static Recording Small =>
        Recording.From(Awkward, Synthetic.Mixture(4, 2, noise: 0.05, samples: 600).Rows, Clock.Even(600, 100, 2.5));

    [Test]
    public void What_is_written_reads_back_in_any_locale(
        [ValueSource(nameof(Formats))] string format,
        [Values("de-DE", "tr-TR")] string culture
    )
    {
        CultureInfo.CurrentCulture = new(culture);
        RecordingFile.Write(At("in.csv"), Small);
        string path = At("OUT." + format.ToUpperInvariant());
        Assert.That(Limbsim("convert", At("in.csv"), path).Status, Is.Zero);
        Recording read = RecordingFile.Read(path);
        Assert.That(read.Channels, Is.EqualTo(Awkward));
        Assert.That(read.Clock.ToArray(), Is.EqualTo(Small.Clock.ToArray()).Within(1e-6));
        Assert.That(read.Rows, Is.EqualTo(Small.Rows).Within(1e-4 * Small.Rows.Max(row => row.Max())));
    }

    [TestCaseSource(nameof(Formats))]
    public void A_file_cut_short_is_refused(string format)
    {
        RecordingFile.Write(At("cut." + format), Small);
        byte[] whole = File.ReadAllBytes(At("cut." + format));
        File.WriteAllBytes(
            At("cut." + format),
            whole[..(format is "csv" or "sto" ? whole.Length - 30 : whole.Length / 2)]
        );
        Assert.That(Refuse("analyze", At("cut." + format)), Does.Contain("cut." + format));
    }

    [TestCase("csv", "c3d")]
    [TestCase("edf", "mat")]
    [TestCase("npz", "csv")]
    public void A_wrong_extension_is_named(string format, string extension)
    {
        RecordingFile.Write(At("a." + format), Small);
        File.Move(At("a." + format), At("b." + extension));
        Assert.That(
            Refuse("analyze", At("b." + extension)),
            Does.Contain($"extension .{extension}").And.Contain("." + format)
        );
    }

    [Test]
    public void Damaged_text_and_workbooks_are_refused_cleanly([Values("csv", "sto", "xlsx")] string format)
    {
        string text = At(format == "sto" ? "a.sto" : "a.csv");
        RecordingFile.Write(text, Synthetic.AsRecording(Synthetic.Mixture(3, 2, noise: 0.05, samples: 40).Rows));
        Mutations.AreReadOrRefused(format == "xlsx" ? Spreadsheet.Save(At("a.xlsx"), File.ReadLines(text)) : text);
    }

    [Test]
    public void Convert_never_overwrites_unasked()
    {
        RecordingFile.Write(At("in.csv"), Small);
        Assert.That(Limbsim("convert", At("in.csv"), Write("out.sto", "mine")).Status, Is.EqualTo(App.BadInput));
        Assert.That(Limbsim("convert", At("in.csv"), At("in.csv"), "--force").Status, Is.EqualTo(App.BadInput));
        Assert.That(File.ReadAllText(At("out.sto")), Is.EqualTo("mine"));
    }

    [Test]
    public void Channels_are_picked_or_named_by_pattern()
    {
        string path = Write("mixed.csv", "time,R_TA,L_TA,Fz,ACC X,R_SOL\n0.01,1,2,3,4,5\n0.02,2,3,4,5,7\n");
        Assert.That(RecordingFile.Read(path).Channels, Is.EqualTo(new[] { "R_TA", "L_TA", "R_SOL" }));
        Assert.That(
            RecordingFile.Read(path, new() { Channels = ["fz", "r_*", "?_TA"] }).Channels,
            Is.EqualTo(new[] { "Fz", "R_TA", "R_SOL", "L_TA" })
        );
        Assert.That(Refuse("analyze", path, "--channels", "x*"), Does.Contain("no channel matches 'x*'"));
    }

    [Test]
    public void A_files_own_events_cut_cycles_unless_turned_off([Values("c3d", "edf", "mat", "npz")] string format)
    {
        string path = At("walk." + format);
        RecordingFile.Write(
            path,
            Small.WithEvents([
                new(2.6, "note"),
                .. Enumerable
                    .Range(3, 4)
                    .SelectMany(second =>
                        new RecordingEvent[] { new(second, "Foot Strike"), new(second + 0.6, "Foot Off") }
                    ),
            ])
        );
        Assert.That(
            Succeed("cycles", "analyze", path, "--rank", "2", "--no-report")["warnings"].ToJsonString(),
            Does.Contain("3 cycles")
        );
        Assert.That(File.ReadLines(At("cycles/episodes.csv")).Count(), Is.EqualTo(4));
        Assert.That(
            Succeed("whole", "analyze", path, "--rank", "2", "--no-report", "--events", "none")["warnings"]
                .ToJsonString(),
            Does.Not.Contain("cycles")
        );
        Assert.That(At("whole/episodes.csv"), Does.Not.Exist);
    }

    [TestCaseSource(nameof(Formats))]
    public void A_dataset_in_any_format_is_analysed_and_scored(string format)
    {
        Succeed("data", "simulate", "--set", "duration_s=20", "--format", format);
        Assert.That(At("data/emg." + format), Does.Exist);
        Succeed("found", "analyze", At("data"), "--rank", "6", "--no-report");
        Assert.That(
            (double)Succeed("score", "score", At("data/truth"), At("found"))["weight_cosine"],
            Is.GreaterThan(0.95)
        );
    }

    [Test]
    public void Real_walking_gives_the_same_synergies_however_it_was_saved(
        [Values("german", "utf16", "spaces", "titled", "milliseconds", "bare", "xlsx")] string form
    )
    {
        string clean = Repository.PublicData("walking/raw_emg.csv");
        string[] lines = File.ReadAllLines(clean);
        string path = SavedAs(form, lines);
        Assert.That(Weights(path, form == "bare" ? 1000 : null), Is.EqualTo(Weights(clean, null)).Within(1e-9));

        static double[][] Weights(string file, double? rateHz) =>
            new Pca()
                .Extract(Recipe.Auto.Apply(RecordingFile.Read(file, new() { RateHz = rateHz })), 4)
                .Synergies.Weights.Columns;
    }

    [Test]
    public void Inspect_lists_every_channel()
    {
        static (string, double, double, bool) FactsOf(JsonNode channel) =>
            (
                (string)channel["unit"],
                (double)channel["mean"],
                (double)channel["rate_hz"],
                (bool)channel["taken_for_emg"]
            );

        string path = Write("a.csv", "t,TA,Fz\ns,mV,N\n0.01,3,1\n0.02,-4,1\n");
        JsonArray channels = JsonNode.Parse(Limbsim("inspect", path, "--json").Output)["channels"].AsArray();
        Assert.That(channels.Select(FactsOf), Is.EqualTo(new[] { ("mV", -0.5, 100.0, true), ("N", 1, 100, false) }));
    }

    private static string WithoutTime(string line) => line[(line.IndexOf(',') + 1)..];

    private static string InMilliseconds(string line, int index) =>
        (index == 0 ? "Time (ms)," : Invariant($"{5000 + index},")) + WithoutTime(line);

    private static string WithTitleAndUnits(string[] lines)
    {
        string units = "s" + string.Concat(Enumerable.Repeat(",uV", 13));
        return $"Trial 3\n\n{lines[0]},\n{units},\n{string.Join(",\n", lines[1..])}";
    }

    private string SavedAs(string form, string[] lines)
    {
        string text = string.Join("\r\n", lines);
        return form switch
        {
            "german" => Write("a.csv", text.Replace(',', ';').Replace('.', ','), Encoding.Latin1),
            "utf16" => Write("a.txt", text.Replace(',', '\t'), Encoding.Unicode),
            "spaces" => Write("a.dat", text.Replace(",", "  ").Replace("\r\n", "\r")),
            "titled" => Write("a.csv", WithTitleAndUnits(lines)),
            "milliseconds" => Write("a.csv", string.Join('\n', lines.Select(InMilliseconds))),
            "bare" => Write("a.csv", string.Join('\n', lines[1..].Select(WithoutTime))),
            _ => Spreadsheet.Save(At("a.xlsx"), lines),
        };
    }
}
