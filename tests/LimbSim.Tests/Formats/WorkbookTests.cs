using System.IO.Compression;
using System.Text.Json.Nodes;

namespace LimbSim.Tests;

public class WorkbookTests : Scratch
{
    private const string Schemas = "http://schemas.openxmlformats.org";
    private const string Main = $"xmlns=\"{Schemas}/spreadsheetml/2006/main\"";
    private const string Relations = $"{Schemas}/officeDocument/2006/relationships";
    private const double DayS = 86_400;

    private static readonly Sheet Notes = new("Notes", ["subject,S01", "age,25", "mass,70"]);
    private static readonly Sheet Emg = Signals("EMG", "TA,SOL", rows: 40);

    [Test]
    public void Notes_and_hidden_sheets_are_passed_over_and_named()
    {
        string book = Save([Signals("Old", "x,y", rows: 600) with { State = "hidden" }, Notes, Emg, new("Blank", [])]);
        JsonNode json = JsonNode.Parse(Limbsim("inspect", book, "--json").Output);
        Assert.That((string)json["sheet"], Is.EqualTo("EMG"));
        Assert.That(json["other_sheets"].AsArray().GetValues<string>(), Is.EqualTo(new[] { "Old", "Notes" }));
        Recording recording = RecordingFile.Read(book);
        Assert.That(recording.Channels, Is.EqualTo(new[] { "TA", "SOL" }));
        Assert.That(recording.Warnings, Has.One.Contains("read the sheet 'EMG', and not 'Old' or 'Notes'"));
    }

    [Test]
    public void Of_like_sheets_the_first_is_read_unless_another_is_named()
    {
        string book = Save([Emg, Signals("Trial 2", "GM,VL", rows: 60)]);
        Assert.That(Inspection.Of(book).Sheet, Is.EqualTo("EMG"));
        Exit exit = Limbsim("convert", book, At("out.csv"), "--sheet", "trial 2");
        Assert.That(HeaderOf("out.csv"), Is.EqualTo("time_s,GM,VL"));
        Assert.That(exit.Error, Does.Not.Contain("--sheet"));
    }

    [Test]
    public void A_sheet_that_is_not_there_is_refused()
    {
        string book = Save([Notes, Emg]);
        string text = Write("a.csv", "a\n1\n2\n");
        Assert.That(Refuse("analyze", book, "--sheet", "EGM"), Does.Contain("no sheet 'EGM'").And.Contain("'EMG'"));
        Assert.That(Refuse("analyze", text, "--sheet", "EMG"), Does.Contain("no workbook"));
    }

    [TestCase("mm:ss.0", 0, 0)]
    [TestCase("h:mm:ss.000", 0.5, DayS / 2)]
    [TestCase("[h]:mm:ss.000", 1.5, 1.5 * DayS)]
    [TestCase("yyyy-mm-dd hh:mm:ss.000", 25_570, DayS)]
    public void Times_are_read_whatever_their_format(string format, double startDays, double startS)
    {
        string Line(int row) => Invariant($"@{startDays + (row / (2000 * DayS))},{row % 7}");

        Sheet sheet = new("EMG", ["Time,TA", .. Enumerable.Range(0, 1000).Select(Line)]);
        Clock clock = RecordingFile.Read(Save([sheet], format)).Clock;
        Assert.That((clock.Count, clock.RateHz, clock[0]), Is.EqualTo((1000, 2000, startS)));
    }

    [Test]
    public void An_empty_unnamed_column_is_no_channel()
    {
        Sheet shifted = new("EMG", ["", .. Emg.Lines.Select(line => "," + line.Insert(line.LastIndexOf(','), ","))]);
        Assert.That(
            Inspection.Of(Save([shifted])).Channels.Select(channel => channel.Name),
            Is.EqualTo(new[] { "TA", "SOL" })
        );
    }

    [Test]
    public void A_class_list_needs_no_numbers() =>
        Assert.That(
            ClassList.Read(Save([new("Class", ["First name,Last name", "Ann,Lee"])]), []),
            Is.EqualTo(new[] { "Ann Lee" })
        );

    private static Sheet Signals(string name, string channels, int rows) =>
        new(
            name,
            ["time_s," + channels, .. Enumerable.Range(0, rows).Select(i => Invariant($"{i / 100.0},{i % 7},{i % 5}"))]
        );

    /// <summary>A number after @ has the format of a time.</summary>
    private static string CellXml(string cell) =>
        cell switch
        {
            "" => "<c/>",
            ['@', .. var days] => $"<c s=\"1\"><v>{days}</v></c>",
            _ when NumberParser.LooksLikeNumber(cell) => $"<c><v>{cell}</v></c>",
            _ => $"<c t=\"inlineStr\"><is><t>{cell}</t></is></c>",
        };

    private static string RowXml(string line) => $"<row>{string.Concat(line.Split(',').Select(CellXml))}</row>";

    private string Save(Sheet[] sheets, string timeFormat = "mm:ss.0")
    {
        using ZipArchive zip = ZipFile.Open(At("book.xlsx"), ZipArchiveMode.Create);
        void Add(string name, string xml)
        {
            using var writer = new StreamWriter(zip.CreateEntry(name).Open());
            writer.Write(xml);
        }

        string listed = "";
        string related = $"<Relationship Id=\"s\" Type=\"{Relations}/styles\" Target=\"styles.xml\"/>";
        Add("[Content_Types].xml", $"<Types xmlns=\"{Schemas}/package/2006/content-types\"/>");
        foreach ((int i, Sheet sheet) in sheets.Index())
        {
            listed += $"<sheet name=\"{sheet.Name}\" state=\"{sheet.State}\" sheetId=\"{i + 1}\" r:id=\"r{i}\"/>";
            related += $"<Relationship Id=\"r{i}\" Type=\"{Relations}/worksheet\" Target=\"worksheets/{i}.xml\"/>";
            string rows = string.Concat(sheet.Lines.Select(RowXml));
            Add($"xl/worksheets/{i}.xml", $"<worksheet {Main}><sheetData>{rows}</sheetData></worksheet>");
        }

        Add("xl/workbook.xml", $"<workbook {Main} xmlns:r=\"{Relations}\"><sheets>{listed}</sheets></workbook>");
        Add(
            "xl/_rels/workbook.xml.rels",
            $"<Relationships xmlns=\"{Schemas}/package/2006/relationships\">{related}</Relationships>"
        );
        Add(
            "xl/styles.xml",
            $"<styleSheet {Main}><numFmts><numFmt numFmtId=\"164\" formatCode=\"{timeFormat}\"/></numFmts>"
                + "<cellXfs><xf numFmtId=\"0\"/><xf numFmtId=\"164\" applyNumberFormat=\"1\"/></cellXfs></styleSheet>"
        );
        return At("book.xlsx");
    }

    private sealed record Sheet(string Name, string[] Lines, string State = "visible");
}
