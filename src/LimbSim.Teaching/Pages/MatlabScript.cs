namespace LimbSim.Teaching;

/// <summary>The starter script for MATLAB or Octave.</summary>
internal sealed class MatlabScript : IScriptLanguage
{
    public string FileName => "starter.m";

    public string Load(string data) => $"[{data}_time, {data}_names, {data}_data] = load_data(here, '{data}');";

    public string Assign(string comment, string name, string value) => $"% {comment}\n{name} = {value};";

    public (string StandIn, string Save) LinesFor(Deliverable item, string data)
    {
        string name = item.Name;
        switch (item.Kind)
        {
            case DeliverableKind.Weights:
                return (
                    Invariant($"rand(numel({data}_names), {item.Columns})"),
                    $"save_weights(out, '{name}', {data}_names, {name});"
                );
            case DeliverableKind.Drives:
                return (
                    Invariant($"rand(numel({data}_time), {item.Columns})"),
                    $"save_table(out, '{name}', [{{'time_s'}}, numbered(size({name}, 2))], [{data}_time, {name}]);"
                );
            case DeliverableKind.Envelopes:
                return (
                    $"rand(size({data}_data));\n{name}_time = {data}_time",
                    $"save_table(out, '{name}', [{{'time_s'}}, {data}_names], [{name}_time(:), {name}]);"
                );
            case DeliverableKind.Times:
                return ("[1, 2]", $"save_table(out, '{name}', {{'peak_s'}}, {name}(:));");
            default:
                return (
                    StandInAnswer(item.Placeholder, data),
                    $"answers = save_answer(out, answers, '{name}', {name});"
                );
        }
    }

    private static string StandInAnswer(string? placeholder, string data)
    {
        if (placeholder is null)
        {
            return $"{data}_names{{1}}";
        }

        return char.IsDigit(placeholder[0]) ? placeholder : $"'{placeholder}'";
    }
}
