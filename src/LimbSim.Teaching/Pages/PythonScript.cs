namespace LimbSim.Teaching;

/// <summary>The starter script for Python with NumPy.</summary>
internal sealed class PythonScript : IScriptLanguage
{
    public string FileName => "starter.py";

    public string Load(string data) => $"{data}_time, {data}_names, {data}_data = load(\"{data}\")";

    public string Assign(string comment, string name, string value) => $"# {comment}\n{name} = {value}";

    public (string StandIn, string Save) LinesFor(Deliverable item, string data)
    {
        string name = item.Name;
        switch (item.Kind)
        {
            case DeliverableKind.Weights:
                return (
                    Invariant($"rng.random((len({data}_names), {item.Columns}))"),
                    $"save_weights(\"{name}\", {data}_names, {name})"
                );
            case DeliverableKind.Drives:
                return (
                    Invariant($"rng.random((len({data}_time), {item.Columns}))"),
                    $"save_series(\"{name}\", {data}_time, {name})"
                );
            case DeliverableKind.Envelopes:
                return (
                    $"rng.random({data}_data.shape)\n{name}_time = {data}_time",
                    $"save_series(\"{name}\", {name}_time, {name}, {data}_names)"
                );
            case DeliverableKind.Times:
                return ("[1.0, 2.0]", $"save(\"{name}\", [\"peak_s\"], [[time] for time in np.ravel({name})])");
            default:
                return (StandInAnswer(item.Placeholder, data), $"answer(\"{name}\", {name})");
        }
    }

    private static string StandInAnswer(string? placeholder, string data)
    {
        if (placeholder is null)
        {
            return $"{data}_names[0]";
        }

        return char.IsDigit(placeholder[0]) ? placeholder : $"\"{placeholder}\"";
    }
}
