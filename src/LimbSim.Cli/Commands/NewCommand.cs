using System.CommandLine;

namespace LimbSim.Cli;

/// <summary>limbsim new.</summary>
internal sealed class NewCommand : LimbSimCommand
{
    private const string Extension = ".toml";

    private readonly Argument<string> builtInName = new("name") { Description = "A built-in name; see limbsim list" };
    private readonly SettingOptions settings;

    public NewCommand()
        : base("new", "Writes a commented copy of a scenario to edit")
    {
        Add(builtInName);
        settings = new(this, forAnalysis: false);
        AddSharedOptions(computes: false);
        Options.Single(option => option.Name == "--out").Description = "A .toml file, or the folder for NAME.toml; the present folder by default";
    }

    protected override Outcome Run(Invocation call)
    {
        ScenarioSource source = ScenarioSource.BuiltIn(call.Parsed.GetRequiredValue(builtInName)).With(settings.Read(call.Parsed));
        string text = ScenarioWriter.Write(source.Checked(), ScenarioSource.Catalogue.Entries.Single(entry => entry.Name == source.Name).Summary + ".");
        (string? chosen, bool mayReplace) = Destination(call);
        string path = chosen?.EndsWith(Extension, StringComparison.OrdinalIgnoreCase) == true ? chosen : Path.Combine(chosen ?? "", source.Name + Extension);
        if (Path.Exists(path) && !mayReplace)
        {
            throw InputException.At(path, $"this file exists already. Choose another --out, or pass --force to replace it.");
        }

        WholeFile.WriteText(path, text);
        return new([], [], [], path);
    }
}
