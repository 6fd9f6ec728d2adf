using System.Globalization;
using System.Text;
using CsCheck;

namespace LimbSim.Tests;

public class DelimitedTextTests : Scratch
{
    private const string Clean = "time,a,b\n0.01,1.5,-2\n0.02,0.25,3e-2\n0.03,7,4.125\n";

    private static IEnumerable<TestCaseData> Forms() =>
        new (string Name, string Text)[]
        {
            ("clean", Clean),
            ("crlf", Clean.Replace("\n", "\r\n")),
            ("cr", Clean.Replace("\n", "\r")),
            ("no_last_newline", Clean.TrimEnd()),
            ("tabs", Clean.Replace(',', '\t')),
            ("spaces", Clean.Replace(",", "   ").Replace("\n0", "\n  0")),
            ("spaces_after_commas", Clean.Replace(",", ", ")),
            ("semicolons_and_decimal_commas", Clean.Replace(',', ';').Replace('.', ',')),
            ("tabs_and_decimal_commas", Clean.Replace(',', '\t').Replace('.', ',')),
            (
                "quoted_decimal_commas",
                "\"" + Clean.TrimEnd().Replace(",", "\",\"").Replace("\n", "\"\n\"").Replace('.', ',') + "\""
            ),
            ("titles", "sep=,\nTrial 3, walking\nRate,100\n\n" + Clean),
            ("units", Clean.Replace("b\n", "b\ns,mV,µV\n")),
            ("milliseconds_in_units", "time,a,b\nms,mV,mV\n10,1.5,-2\n20,0.25,3e-2\n30,7,4.125\n"),
            ("milliseconds_in_name", "Time [ms],a,b\n10,1.5,-2\n20,0.25,3e-2\n30,7,4.125\n"),
            ("blank_rows_and_trailing_separators", Clean.Replace("\n", ",,\n,,,,\n\n")),
            ("numpy_header", "# " + Clean.Replace(',', ' ')),
            ("pandas_index", ",time,a,b\n0,0.01,1.5,-2\n1,0.02,0.25,3e-2\n2,0.03,7,4.125\n"),
            ("r_row_names", "\"time\" \"a\" \"b\"\n\"1\" 0.01 1.5 -2\n\"2\" 0.02 0.25 3e-2\n\"3\" 0.03 7 4.125\n"),
            ("time_last", "a,b,TIME_S\n1.5,-2,0.01\n0.25,3e-2,0.02\n7,4.125,0.03\n"),
            ("remarks", "time,a,note,b\n0.01,1.5,ok,-2\n0.02,0.25,,3e-2\n0.03,7,\"late, noisy\",4.125\n"),
            (
                "bookkeeping",
                "Frame,Sub Frame,trial,time,a,b\n1,0,1,0.01,1.5,-2\n1,1,1,0.02,0.25,3e-2\n2,0,2,0.03,7,4.125\n"
            ),
            ("typographic_minus", Clean.Replace("-2\n0.02", "−2\n0.02")),
        }.Select(form => new TestCaseData(form.Text).SetArgDisplayNames(form.Name));

    [TestCaseSource(nameof(Forms))]
    public void Every_usual_form_reads_the_same(string text) =>
        AssertIsClean(RecordingFile.Read(Write("form.csv", text)));

    [Test]
    public void Every_usual_encoding_reads_the_same(
        [Values("utf-8", "utf-16", "utf-16BE", "utf-32", "iso-8859-1")] string name,
        [Values] bool hasMark
    )
    {
        Encoding encoding = Encoding.GetEncoding(name);
        File.WriteAllBytes(
            At("form.txt"),
            [
                .. hasMark || name == "utf-32" ? encoding.Preamble : [],
                .. encoding.GetBytes(Clean.Replace("b", "déltoïde")),
            ]
        );
        AssertIsClean(RecordingFile.Read(At("form.txt")), "déltoïde");
    }

    [Test]
    public void The_locale_changes_nothing([Values("de-DE", "tr-TR")] string culture)
    {
        CultureInfo.CurrentCulture = new(culture);
        RecordingFile.Write(At("copy.csv"), RecordingFile.Read(Write("form.csv", Clean.Replace("time", "TIME"))));
        Assert.That(
            File.ReadAllText(At("copy.csv")),
            Is.EqualTo("time_s,a,b\n0.01,1.5,-2\n0.02,0.25,0.03\n0.03,7,4.125\n")
        );
    }

    [TestCase("time,a\n0.01,1\n0.02,x\n0.03,2\n", "line 3, column 'a': 'x' is not a number")]
    [TestCase("time,a,b\n0.01,x,1\n0.02,1,1\n0.03,2,1\n", "line 2, column 'a'")]
    [TestCase("time,a\n0.01,1\n\n0.03,2\n0.02,2\n", "line 5, column 'time': the time goes from 0.03 to 0.02")]
    [TestCase("time,a\n0,01,1,5\n0,02,2,5\n", "decimal commas")]
    [TestCase("time;a\n0.01;1.5\n0.02;1,5\n", "line 3, column 'a': '1,5' does not suit")]
    [TestCase("a;b\n1,234;5,678\n2,345;6,789\n", "--decimal comma")]
    [TestCase("time,a\n#REF!,1\n0.02,1\n0.03,2\n", "line 2, column 'time'")]
    [TestCase("time,a\n", "no row of numbers")]
    [TestCase("time,a\n0.01,1\n", "only one row")]
    [TestCase("time\n0.01\n0.02\n", "no channel")]
    public void A_doubtful_file_is_refused_with_its_place(string text, string message) =>
        Assert.That(
            Assert.Throws<InputException>(() => RecordingFile.Read(Write("bad.csv", text))).Message,
            Does.Contain("bad.csv").And.Contain(message)
        );

    [Test]
    public void One_column_of_decimal_commas_is_one_channel() =>
        Assert.That(
            RecordingFile.Read(Write("one.csv", "emg\n1,5\n2,25\n-3,5\n")).Rows,
            Is.EqualTo(new double[][] { [1.5, 2.25, -3.5] })
        );

    [Test]
    public void Times_with_no_unit_and_a_doubtful_step_are_not_guessed()
    {
        string path = Write(
            "points.csv",
            "time,a\n" + string.Concat(Enumerable.Range(10, 20).Select(i => Invariant($"{i / 2.0},{i % 3}\n")))
        );
        Assert.That(RecordingFile.Read(path).Clock.IsInSeconds, Is.False);
        Assert.That(RecordingFile.Read(path, new() { RateHz = 2000 }).Clock[0], Is.EqualTo(0.005).Within(1e-12));
    }

    [TestCase(2000, "F3")]
    [TestCase(1926, "F4")]
    [TestCase(2048, "F6")]
    public void A_rate_is_recovered_from_rounded_times(double rateHz, string format)
    {
        string path = Write(
            "rounded.csv",
            "time_s,a\n"
                + string.Concat(
                    Enumerable
                        .Range(0, 9000)
                        .Select(i =>
                            (i / rateHz).ToString(format, CultureInfo.InvariantCulture) + Invariant($",{i % 7}\n")
                        )
                )
        );
        Assert.That(RecordingFile.Read(path).Clock.RateHz, Is.EqualTo(rateHz));
    }

    [Test]
    public void Awkward_names_stay_text_and_read_back()
    {
        string[] names = ["=1+1", "a,\"b\"", "<script>", "torque [Nm]", "-x", "'@y", "# z", "a;b"];
        RecordingFile.Write(
            At("names.csv"),
            Recording.From(names, [.. names.Select(_ => new[] { 1.5, 2, 1 })], Clock.Even(3, 100))
        );
        WeightsFile.Write(
            At("weights.csv"),
            SynergyWeights.From(
                names,
                [
                    [.. names.Select(_ => 0.5)],
                ]
            ),
            ["S1"]
        );
        Assert.That(HeaderOf("names.csv"), Does.StartWith("time_s,'=1+1,"));
        Assert.That(RecordingFile.Read(At("names.csv")).Channels, Is.EqualTo(names));
        Assert.That(SynergyFolder.Read(At("weights.csv")).Weights.Muscles, Is.EqualTo(names));
    }

    [Test]
    public void The_fast_formatter_and_parser_agree_with_the_frameworks()
    {
        static void Check((double Mantissa, int Exponent, int Digits) each)
        {
            double value = each.Mantissa * Math.Pow(10, each.Exponent);
            var bytes = new byte[NumberFormatter.MostBytes];
            string text = Encoding.ASCII.GetString(bytes, 0, NumberFormatter.Write(value, each.Digits, bytes));
            Assert.That(new NumberParser(null).TryParse(text, out double parsed), Is.True);
            Assert.That(parsed, Is.EqualTo(double.Parse(text, CultureInfo.InvariantCulture)));
            Assert.That(parsed, Is.EqualTo(value).Within(Math.Abs(value) * 5.1 * Math.Pow(10, -each.Digits)));
        }

        Gen.Select(Gen.Double[-10, 10], Gen.Int[-12, 18], Gen.Int[1, 14]).Holds(each => Check(each), count: 5000);
    }

    [TestCase("down,up\n1,1.6\n2,2.6\n3,\n")]
    [TestCase("cycle;down;up\n1;1;1,6\n2;2;2,6\n3;3;NA\n")]
    [TestCase("down_ms\tup_ms\n1000\t1600\n2000\t2600\n3000\n")]
    [TestCase("up,down,note\n1.6,1,ok\n2.6,2,\n,3,\n")]
    [TestCase("1 1.6\n2 2.6\n3\n")]
    [TestCase("time_s,label\n1,down\n2,down\n3,down\n1.6,up\n2.6,up\n")]
    public void Events_read_the_same_in_every_form(string text)
    {
        IReadOnlyList<RecordingEvent> events = EventsFile
            .AddTo(
                Synthetic.AsRecording([
                    [0, 1],
                ]),
                Write("events.csv", text)
            )
            .Events;
        Assert.That(events.Select(mark => mark.TimeS), Is.EqualTo(new[] { 1, 1.6, 2, 2.6, 3 }).Within(1e-12));
        Assert.That(
            events.Select(mark => mark.Label == events[0].Label),
            Is.EqualTo(new[] { true, false, true, false, true })
        );
    }

    [TestCase("muscle,S1,S2\na,1,0.5\nb,0,2\nc,3,4\n")]
    [TestCase(",0,1\na,1,0.5\nb,0,2\nc,3,4\n")]
    [TestCase("\"\",\"muscle\",\"x\",\"y\"\n\"1\",\"a\",1,0.5\n\"2\",\"b\",0,2\n\"3\",\"c\",3,4\n")]
    [TestCase("S1,S2,note,muscle\n1,0.5,ok,a\n0,2,ok,b\n3,4,ok,c\n")]
    [TestCase("a;1;0,5\nb;0;2\nc;3;4\n")]
    [TestCase("synergy,a,b,c\nS1,1,0,3\nS2,0.5,2,4\n")]
    [TestCase("a,b,c\n1,0,3\n0.5,2,4\n")]
    public void Weights_read_the_same_from_any_tool(string text)
    {
        SynergyWeights weights = SynergyFolder.Read(Write("w.csv", text), new(), ["c", "b", "a"]).Weights;
        Assert.That(weights.Muscles, Is.EqualTo(new[] { "a", "b", "c" }));
        Assert.That(weights.Columns, Is.EqualTo(new double[][] { [1, 0, 3], [0.5, 2, 4] }));
    }

    private static void AssertIsClean(Recording recording, string lastName = "b")
    {
        Assert.That(recording.Channels, Is.EqualTo(new[] { "a", lastName }));
        Assert.That(recording.Rows, Is.EqualTo(new double[][] { [1.5, 0.25, 7], [-2, 0.03, 4.125] }));
        Assert.That((recording.Clock.RateHz, recording.Clock[0]), Is.EqualTo((100.0, 0.01)));
    }
}
