namespace LimbSim.Teaching;

/// <summary>The lines that fill a starter script. Data NAME are held in NAME_time, NAME_names and NAME_data.</summary>
internal interface IScriptLanguage
{
    /// <summary>Of the template among the assets, and of the student's script.</summary>
    string FileName { get; }

    string Load(string data);

    string Assign(string comment, string name, string value);

    /// <summary>A value of the right shape for a deliverable, and the line that saves it.</summary>
    (string StandIn, string Save) LinesFor(Deliverable item, string data);
}
