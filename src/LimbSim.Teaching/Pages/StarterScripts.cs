namespace LimbSim.Teaching;

/// <summary>
/// Scripts that load a student's data and write a submission in the right form, with stand-ins where the work goes.
/// They hold no user's text.
/// </summary>
internal static class StarterScripts
{
    private static readonly IScriptLanguage[] Languages = [new PythonScript(), new MatlabScript()];

    public static void Write(string folder, Exercise exercise)
    {
        foreach (IScriptLanguage language in Languages)
        {
            WholeFile.WriteText(Path.Combine(folder, language.FileName), Filled(language, exercise));
        }
    }

    private static string Filled(IScriptLanguage language, Exercise exercise)
    {
        List<string> work = [];
        List<string> saves = [];
        foreach (Deliverable item in exercise.Form)
        {
            (string standIn, string save) = language.LinesFor(item, exercise.Data[item.Data].Name);
            work.Add(language.Assign(Comment(item), item.Name, standIn));
            saves.Add(save);
        }

        string script = EmbeddedText.Beside<Exercise>(language.FileName);
        IEnumerable<string> loads = exercise.Data.Select(data => language.Load(data.Name));
        script = script.Replace("@LOAD@", string.Join('\n', loads), StringComparison.Ordinal);
        script = script.Replace("@WORK@", string.Join("\n\n", work), StringComparison.Ordinal);
        return script.Replace("@SAVE@", string.Join('\n', saves), StringComparison.Ordinal);
    }

    private static string Comment(Deliverable item)
    {
        string sentence = item.Description.EndsWith('?') ? item.Description : item.Description + ".";
        return item.Kind switch
        {
            DeliverableKind.Weights => sentence + " Muscles by synergies.",
            DeliverableKind.Drives => sentence + " Samples by drives.",
            DeliverableKind.Envelopes => sentence + " Samples by muscles.",
            _ => sentence,
        };
    }
}
