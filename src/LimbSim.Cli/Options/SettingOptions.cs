using System.CommandLine;

namespace LimbSim.Cli;

/// <summary>Options that are other names for scenario keys, so that both are parsed and checked in one place.</summary>
internal sealed class SettingOptions
{
    private readonly List<(Option<string> Option, string Key, bool IsText)> named = [];
    private readonly Option<string[]> assignments = new("--set")
    {
        HelpName = "key=value",
        Description = "Sets any key to a TOML value; may be repeated",
    };
    private readonly List<(Option<bool> Option, string Key)> flags = [];
    private readonly Command command;

    public SettingOptions(Command command, bool forAnalysis)
    {
        this.command = command;
        Add("--seed", "seed", "N", "Fixes every random stream");
        command.Add(assignments);
        if (!forAnalysis)
        {
            return;
        }

        Add(
            "--recipe",
            "analysis.recipe",
            Choices(Recipes.Catalogue.Names),
            "The conditioning, which also sets the default method and rank",
            isText: true
        );
        Add(
            "--method",
            "analysis.methods",
            Choices(ExtractionMethods.Catalogue.Names),
            "The extraction method",
            isText: true
        );
        Add(
            "--rank",
            "analysis.rank",
            "N|" + Choices(RankRule.Catalogue.Names),
            "The number of synergies, or a rule that chooses it",
            isText: true
        );
        Add("--restarts", "analysis.restarts", "N", "Random starts (10 for NMF, 4 for ICA)");
        Add(
            "--density",
            "analysis.density",
            Choices(SettingKeys.NamesOf(typeof(IcaDensity))),
            "The source density that Infomax assumes"
        );
        Add(
            "--ica-space",
            "analysis.ica_space",
            Choices(SettingKeys.NamesOf(typeof(IcaSpace))),
            "ICA in the leading principal components, or in all channels"
        );
        AddModelOptions();
        Add(
            "--normalize",
            "analysis.normalize",
            Choices(SettingKeys.NamesOf(typeof(Normalization))),
            "How each channel is scaled"
        );
        Add("--channels", "analysis.channels", "A,B,...", "The channels to analyse", isText: true);
        Add("--cycles", "analysis.cycles", "2-4", "The cycles to keep, numbered from 1", isText: true);
        Add("--high-pass", "analysis.high_pass_hz", "HZ", "The high-pass cut-off; 0 for none");
        Add("--notch", "analysis.notch_hz", "HZ", "The mains frequency to remove; 0 for none");
        AddFlag("--rectify", "analysis.rectify", "Rectifies, whatever the recipe");
        Add("--rms-window", "analysis.rms_window_ms", "MS", "The RMS window; 0 for none");
        Add("--low-pass", "analysis.low_pass_hz", "HZ", "The low-pass cut-off; 0 for none");
    }

    /// <summary>The named options come last, so they win over --set.</summary>
    public Setting[] Read(ParseResult parsed)
    {
        var settings = new List<Setting>();
        foreach (string assignment in parsed.GetValue(assignments) ?? [])
        {
            settings.Add(TomlReader.ReadAssignment(assignment, "--set " + assignment));
        }

        foreach ((Option<string> option, string key, bool isText) in named)
        {
            if (parsed.GetValue(option) is { } text)
            {
                settings.Add(SettingOf(key, text, isText, $"{option.Name} {text}"));
            }
        }

        foreach (
            (Option<bool> flag, string key) in flags.Where(flag => parsed.GetResult(flag.Option) is { Implicit: false })
        )
        {
            settings.Add(new(key, parsed.GetValue(flag), flag.Name));
        }

        return [.. settings];
    }

    /// <summary>The same settings as arguments, for another process.</summary>
    public IEnumerable<string> AsArguments(ParseResult parsed) =>
        Read(parsed)
            .SelectMany(setting => new[] { assignments.Name, $"{setting.Key}={TomlValue.Write(setting.Value)}" });

    private static Setting SettingOf(string key, string text, bool isText, string place) =>
        isText || string.IsNullOrWhiteSpace(text)
            ? new(key, text, place)
            : TomlReader.ReadAssignment($"{key}={text}", place);

    private static string Choices(IEnumerable<string> names) => string.Join('|', names);

    private void AddModelOptions()
    {
        Add(
            "--rotation",
            "analysis.rotation",
            Choices(SettingKeys.NamesOf(typeof(FactorRotation))),
            "The rotation of factor-analysis"
        );
        Add("--synergy-ms", "analysis.synergy_ms", "MS", "The length of a time-varying synergy (500)");
        Add(
            "--temporal-rank",
            "analysis.temporal_rank",
            "N",
            "The temporal modules of space-by-time; chosen by held-out fit if not given"
        );
        Add(
            "--signed",
            "analysis.signed",
            "A,B,...",
            "Torques or kinematics for mixed-matrix, whose weights may be negative",
            isText: true
        );
        AddFlag("--held-out", "analysis.held_out", "Adds the held-out R², by which different models can be compared");
    }

    private void AddFlag(string name, string key, string description)
    {
        var flag = new Option<bool>(name) { Description = description };
        flags.Add((flag, key));
        command.Add(flag);
    }

    /// <summary>The choices go in the description, which wraps, and not in the option's own column.</summary>
    private void Add(string name, string key, string value, string description, bool isText = false)
    {
        var option = new Option<string>(name) { HelpName = value, Description = description };
        if (value.Contains('|'))
        {
            option.HelpName = "NAME";
            option.Description = $"{description}: {value.Replace("|", ", ", StringComparison.Ordinal)}";
        }

        named.Add((option, key, isText));
        command.Add(option);
    }
}
