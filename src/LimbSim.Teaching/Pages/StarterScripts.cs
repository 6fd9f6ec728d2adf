namespace LimbSim.Teaching;

/// <summary>Scripts that load a student's data and write a submission in the right form, with stand-ins where the work goes. They hold no user's text.</summary>
internal static class StarterScripts
{
    public static void Write(string folder, Exercise exercise)
    {
        WholeFile.WriteText(
            Path.Combine(folder, "starter.py"),
            Filled("starter.py", exercise, data => $"{data}_time, {data}_names, {data}_data = load(\"{data}\")", Python)
        );
        WholeFile.WriteText(
            Path.Combine(folder, "starter.m"),
            Filled(
                "starter.m",
                exercise,
                data => $"[{data}_time, {data}_names, {data}_data] = load_data(here, '{data}');",
                Matlab
            )
        );
    }

    private static string Filled(
        string template,
        Exercise exercise,
        Func<string, string> load,
        Func<Deliverable, string, (string Work, string Save)> lines
    )
    {
        (string Work, string Save)[] each =
        [
            .. exercise.Form.Select(item => lines(item, exercise.Data[item.Data].Name)),
        ];
        return EmbeddedText
            .Beside<Lesson>(template)
            .Replace(
                "@LOAD@",
                string.Join('\n', exercise.Data.Select(data => load(data.Name))),
                StringComparison.Ordinal
            )
            .Replace("@WORK@", string.Join("\n\n", each.Select(item => item.Work)), StringComparison.Ordinal)
            .Replace("@SAVE@", string.Join('\n', each.Select(item => item.Save)), StringComparison.Ordinal);
    }

    private static string Comment(Deliverable item) =>
        item.Description
        + (item.Description.EndsWith('?') ? "" : ".")
        + item.Kind switch
        {
            DeliverableKind.Weights => " Muscles by synergies.",
            DeliverableKind.Drives => " Samples by drives.",
            DeliverableKind.Envelopes => " Samples by muscles.",
            _ => "",
        };

    private static (string Work, string Save) Python(Deliverable item, string data)
    {
        string name = item.Name;
        (string standIn, string save) = item.Kind switch
        {
            DeliverableKind.Weights => (
                Invariant($"rng.random((len({data}_names), {item.Columns}))"),
                $"save_weights(\"{name}\", {data}_names, {name})"
            ),
            DeliverableKind.Drives => (
                Invariant($"rng.random((len({data}_time), {item.Columns}))"),
                $"save_series(\"{name}\", {data}_time, {name})"
            ),
            DeliverableKind.Envelopes => (
                $"rng.random({data}_data.shape)\n{name}_time = {data}_time",
                $"save_series(\"{name}\", {name}_time, {name}, {data}_names)"
            ),
            DeliverableKind.Times => (
                "[1.0, 2.0]",
                $"save(\"{name}\", [\"peak_s\"], [[time] for time in np.ravel({name})])"
            ),
            _ => (
                item.Placeholder is null ? $"{data}_names[0]"
                : char.IsDigit(item.Placeholder[0]) ? item.Placeholder
                : $"\"{item.Placeholder}\"",
                $"answer(\"{name}\", {name})"
            ),
        };
        return ($"# {Comment(item)}\n{name} = {standIn}", save);
    }

    private static (string Work, string Save) Matlab(Deliverable item, string data)
    {
        string name = item.Name;
        (string standIn, string save) = item.Kind switch
        {
            DeliverableKind.Weights => (
                Invariant($"rand(numel({data}_names), {item.Columns})"),
                $"save_weights(out, '{name}', {data}_names, {name});"
            ),
            DeliverableKind.Drives => (
                Invariant($"rand(numel({data}_time), {item.Columns})"),
                $"save_table(out, '{name}', [{{'time_s'}}, numbered(size({name}, 2))], [{data}_time, {name}]);"
            ),
            DeliverableKind.Envelopes => (
                $"rand(size({data}_data));\n{name}_time = {data}_time",
                $"save_table(out, '{name}', [{{'time_s'}}, {data}_names], [{name}_time(:), {name}]);"
            ),
            DeliverableKind.Times => ("[1, 2]", $"save_table(out, '{name}', {{'peak_s'}}, {name}(:));"),
            _ => (
                item.Placeholder is null ? $"{data}_names{{1}}"
                : char.IsDigit(item.Placeholder[0]) ? item.Placeholder
                : $"'{item.Placeholder}'",
                $"answers = save_answer(out, answers, '{name}', {name});"
            ),
        };
        return ($"% {Comment(item)}\n{name} = {standIn};", save);
    }
}
