using System.CommandLine;

namespace LimbSim.Cli;

/// <summary>limbsim new.</summary>
internal sealed class NewCommand : LimbSimCommand
{
    private const string Extension = ".toml";

    private readonly Argument<string> builtInName = new("name") { Description = "A built-in name; see limbsim list" };
    private readonly SettingOptions settings;

    public NewCommand()
        : base("new", "Writes a commented copy of a scenario or study to edit")
    {
        Add(builtInName);
        settings = new(this, forAnalysis: false);
        AddSharedOptions(computes: false);
        Options.Single(option => option.Name == "--out").Description =
            "A .toml file, or the folder for NAME.toml; the present folder by default";
    }

    protected override Outcome Run(Invocation call)
    {
        string name = call.Parsed.GetRequiredValue(builtInName).ToLowerInvariant();
        string text = StudyReader.Catalogue.Has(name)
            ? StudyText(name, settings.Read(call.Parsed))
            : ScenarioText(name, settings.Read(call.Parsed));
        (string? chosen, bool mayReplace) = Destination(call);
        string path =
            chosen?.EndsWith(Extension, StringComparison.OrdinalIgnoreCase) == true
                ? chosen
                : Path.Combine(chosen ?? "", name + Extension);
        OutputFile.Check(path, mayReplace, inputs: []);
        WholeFile.WriteText(path, text);
        return new([], [], [], path);
    }

    private static string StudyText(string name, Setting[] overrides) =>
        overrides is [var first, ..]
            ? throw InputException.At(first.Place, $"a study is copied as it is. Edit the copy instead.")
            : StudyReader.Catalogue.Find(name, "study");

    private static string ScenarioText(string name, Setting[] overrides)
    {
        if (!ScenarioSource.IsBuiltIn(name))
        {
            string scenarios = Wording.List(ScenarioSource.Catalogue.Names, "or");
            string studies = Wording.List(StudyReader.Catalogue.Names, "or");
            throw InputException.At(name, $"nothing of this name is built in. Use {scenarios}; or a study: {studies}.");
        }

        string summary = TrackSuite.OfScenario(name)?.Summary
            ?? ScenarioSource.Catalogue.Entries.Single(entry => entry.Name == name).Summary;
        return ScenarioWriter.Write(ScenarioSource.BuiltIn(name).With(overrides).Checked(), summary + ".");
    }
}
