namespace LimbSim.Lab;

/// <summary>The files of the page, which are built into the program. Nothing is ever served from the disk by name.</summary>
internal static class Assets
{
    private static readonly string[] FromReports = ["report.css", "arm-player.js"];
    private static readonly string[] Own = typeof(Exchange).Assembly.GetManifestResourceNames();

    public static (string Text, string Type)? Find(string name)
    {
        name = name.Length > 0 ? name : "index.html";
        if (FromReports.Contains(name))
        {
            return (Page.Asset(name).ToString(), TypeOf(name));
        }

        return Own.Contains(name) ? (EmbeddedText.Beside<Exchange>(name), TypeOf(name)) : null;
    }

    private static string TypeOf(string name) =>
        Path.GetExtension(name) switch
        {
            ".html" => "text/html",
            ".css" => "text/css",
            _ => "text/javascript",
        };
}
