namespace LimbSim.Reports;

/// <summary>A page and its figures, drawn from a finished result.</summary>
public sealed partial class Report
{
    private readonly Action<string> save;

    private Report(Action<string> save) => this.save = save;

    /// <summary>Writes the page and its figures into a folder.</summary>
    public void Save(string folder) => save(folder);
}
