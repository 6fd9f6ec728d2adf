using System.IO.Compression;
using System.Security;

namespace LimbSim.Tests;

internal static class Spreadsheet
{
    private const string Schemas = "http://schemas.openxmlformats.org";

    /// <summary>The least workbook that holds these comma-separated lines.</summary>
    public static string Save(string path, IEnumerable<string> lines)
    {
        string rows = string.Concat(
            lines.Select(line =>
                "<row>"
                + string.Concat(
                    line.Split(',')
                        .Select(cell =>
                            NumberParser.LooksLikeNumber(cell)
                                ? $"<c><v>{cell}</v></c>"
                                : $"<c t=\"inlineStr\"><is><t>{SecurityElement.Escape(cell)}</t></is></c>"
                        )
                )
                + "</row>"
            )
        );
        (string Name, string Xml)[] parts =
        [
            ("[Content_Types].xml", $"<Types xmlns=\"{Schemas}/package/2006/content-types\"/>"),
            (
                "xl/workbook.xml",
                $"<workbook xmlns=\"{Schemas}/spreadsheetml/2006/main\" xmlns:r=\"{Schemas}/officeDocument/2006/relationships\"><sheets><sheet name=\"EMG\" sheetId=\"1\" r:id=\"rId1\"/></sheets></workbook>"
            ),
            (
                "xl/_rels/workbook.xml.rels",
                $"<Relationships xmlns=\"{Schemas}/package/2006/relationships\"><Relationship Id=\"rId1\" Type=\"{Schemas}/officeDocument/2006/relationships/worksheet\" Target=\"worksheets/sheet1.xml\"/></Relationships>"
            ),
            (
                "xl/worksheets/sheet1.xml",
                $"<worksheet xmlns=\"{Schemas}/spreadsheetml/2006/main\"><sheetData>{rows}</sheetData></worksheet>"
            ),
        ];
        using ZipArchive zip = ZipFile.Open(path, ZipArchiveMode.Create);
        foreach ((string name, string xml) in parts)
        {
            using var writer = new StreamWriter(zip.CreateEntry(name).Open());
            writer.Write(xml);
        }

        return path;
    }
}
