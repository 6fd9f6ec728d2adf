using System.Text;

namespace LimbSim.Formats;

/// <summary>The formats that we know and do not read, each with the way to one that we do.</summary>
internal static class UnreadFormats
{
    private const string FromPython = "Load it in Python or MATLAB, and save the EMG and its rate as .npz or .mat";

    private static readonly Known[] All =
    [
        new("an Axon binary file", "In Clampfit, save it as text (.atf)", ".abf", "ABF |ABF2"),
        new("a Biopac AcqKnowledge file", "In AcqKnowledge, save it as a MATLAB file (.mat)", ".acq"),
        new("a Delsys EMGworks file", "Export it as CSV with the Delsys File Utility", ".hpf", "datx", At: 16),
        new("a Delsys Trigno Discover file", "In Trigno Discover, export it as CSV", ".shpf .delsys"),
        new("a CED Spike2 file", "In Spike2, export it as MATLAB data (.mat)", ".smr", "(C) CED 87", At: 2),
        new("a CED Spike2 file", "In Spike2, export it as MATLAB data (.mat)", ".smrx", "S64"),
        new("a CED Signal file", "In Signal, export it as text", ".cfs", "CEDFILE"),
        new("a LabChart file", "In LabChart, export it as text or as MATLAB (.mat)", ".adicht .adidat"),
        new("a LabChart binary export", "In LabChart, export it as text or as MATLAB (.mat)", ".adibin", "CFWB"),
        new("a Motion Analysis binary file", "In Cortex, export it as .anc or C3D", ".anb"),
        new("a BTS file", "In BTS's software, export it as .emt or C3D", ".tdf .mdx"),
        new("a Vicon file of raw analog data", "In Nexus, export the trial as C3D or CSV", ".x1d"),
        new("a Qualisys file", "In Qualisys Track Manager, export it as C3D", ".qtm"),
        new("an OT Bioelettronica file", "In OTBioLab, export it as CSV", ".otb .otb+ .otb4"),
        new("a TMSi Poly5 file", "Convert it to EDF with TMSi's tools", ".poly5", "POLY SAMPLE FILE"),
        new("a WinDaq file", "In WinDaq's browser, save it as CSV", ".wdq .wdh"),
        new("a LabVIEW TDMS file", "Open it with NI's add-in for Excel, and save it as CSV", ".tdms", "TDSm"),
        new("a BrainVision file", "In Analyzer or MNE, export it as EDF", ".vhdr .vmrk .eeg"),
        new("a GDF file", "Convert it to EDF with BioSig", ".gdf", "GDF 1|GDF 2"),
        new("a Lab Streaming Layer file", FromPython, ".xdf", "XDF:"),
        new("an Intan file", FromPython, ".rhd .rhs", "\u0002\u0027\u0091\u00C6|\u00AC\u0027\u0091\u00D6"),
        new("a Plexon file", FromPython, ".plx .pl2", "PLEX"),
        new("a Blackrock file", FromPython, ".nev .ns2 .ns3 .ns4 .ns5 .ns6", "NEURALEV|NEURALCD|NEURALSG"),
        new("the header of a WFDB record", "Convert the record to EDF with mit2edf", ".hea"),
        new("a sound file", FromPython, ".wav", "WAVE", At: 8),
        new("an HDF5 file that MATLAB did not write", FromPython, ".h5 .hdf5 .nwb", "\u0089HDF\r\n"),
        new("a Parquet file", "Load it with pandas, and save it with to_csv", ".parquet", "PAR1"),
        new("a Python pickle", "Load it in Python, and save the EMG and its rate as .npz", ".pkl .pickle"),
        new("a file of R's", "Load it in R, and save the EMG with write.csv", ".rds .rdata .rda"),
        new("an old or locked Office file", "In Excel, save it as .xlsx or CSV", ".xls", "\u00D0\u00CF\u0011\u00E0"),
        new("a spreadsheet", "Save it as .xlsx or CSV", ".ods .xlsb .numbers .slk"),
        new("compressed with gzip", "Unpack it first", ".gz", "\u001F\u008B\u0008"),
    ];

    /// <summary>Null unless a binary file opens with a known signature. Text may do so by chance.</summary>
    public static InputException? ByContent(string path, byte[] head)
    {
        string opening = Encoding.Latin1.GetString(head);
        bool isBinary = head.Contains((byte)0);
        return isBinary ? Array.Find(All, known => known.Opens(opening))?.Refusal(path, "this is") : null;
    }

    /// <summary>For a file that could not be read as anything else. Null if its extension is not known.</summary>
    public static InputException? ByExtension(string path)
    {
        string extension = Path.GetExtension(path).ToLowerInvariant();
        return Array.Find(All, known => known.Has(extension))?.Refusal(path, "by its extension this is");
    }

    /// <summary>What a file with this extension is, and the way on, as a clause. Null if it is not known.</summary>
    public static string? Describe(string extension) =>
        Array.Find(All, known => known.Has(extension)) is { } format
            ? $"{format.Description}, which LimbSim does not read. {format.Remedy}"
            : null;

    /// <param name="Description">Follows "this is".</param>
    /// <param name="Remedy">A sentence, less its full stop.</param>
    /// <param name="Extensions">With spaces between them.</param>
    /// <param name="Signatures">With bars between them, and a character for each byte.</param>
    /// <param name="At">How many bytes come before a signature.</param>
    private sealed record Known(
        string Description,
        string Remedy,
        string Extensions,
        string Signatures = "",
        int At = 0
    )
    {
        public bool Has(string extension) => Extensions.Split(' ').Contains(extension);

        public bool Opens(string opening)
        {
            string[] signatures = Signatures.Split('|', StringSplitOptions.RemoveEmptyEntries);
            string rest = opening[Math.Min(At, opening.Length)..];
            return signatures.Any(signature => rest.StartsWith(signature, StringComparison.Ordinal));
        }

        public InputException Refusal(string path, string lead) =>
            InputException.At(path, $"{lead} {Description}, which LimbSim does not read. {Remedy}.");
    }
}
