namespace LimbSim.Lab;

/// <summary>An uploaded recording, and how to read and analyse it. Files are named by their uploads' ids alone.</summary>
/// <param name="Upload">The recording.</param>
/// <param name="Changes">Keys of the analysis, in order.</param>
internal sealed record RecordingRequest(string Upload, Change[] Changes)
{
    public Change[] Changes { get; } = Change.Checked(Changes);

    /// <summary>A file of events; <see cref="RecordingSource.NoEvents"/> for none; or null for the recording's own.</summary>
    public string? Events { get; init; }

    /// <summary>Null for those that look like EMG.</summary>
    public string[]? Channels { get; init; }

    public double? RateHz { get; init; }

    public string? Decimal { get; init; }

    public string? Sheet { get; init; }

    public string? Variable { get; init; }

    /// <summary>The stretch to draw, counted from the record's start.</summary>
    public double FromS { get; init; }

    public double LengthS { get; init; } = 6;

    /// <summary>All that bears on the file's contents, without a choice of channels.</summary>
    public ReadOptions Reading =>
        new()
        {
            RateHz = RateHz,
            DecimalMark = Decimal is null
                ? null
                : (DecimalMark)SettingValue.As(typeof(DecimalMark), Decimal, new("decimal", Decimal, "Decimal mark")),
            Sheet = Sheet,
            Variable = Variable,
        };

    public Setting[] Settings => [.. AllChanges.Select(change => change.AsSetting())];

    private IEnumerable<Change> AllChanges =>
        Channels is null ? Changes : Changes.Append(new("analysis.channels", ListOf(Channels)));

    /// <summary>The arguments of <c>limbsim analyze</c>, for the files as the user has them.</summary>
    public string[] Arguments(Uploads uploads)
    {
        string NameOf(string id) => id == RecordingSource.NoEvents ? id : CommandLine.FileName(uploads.Find(id).Name);

        (string Option, string? Value)[] options =
        [
            ("--events", Events is null ? null : NameOf(Events)),
            ("--rate", RateHz is { } rateHz ? SettingKeys.Spell(rateHz) : null),
            ("--decimal", Decimal),
            ("--sheet", Sheet),
            ("--variable", Variable),
        ];
        IEnumerable<string> given = options
            .Where(each => each.Value is not null)
            .SelectMany(each => new[] { each.Option, each.Value! });
        return ["analyze", NameOf(Upload), .. given, .. CommandLine.Setting(AllChanges)];
    }

    public RecordingSource Source(Uploads uploads) =>
        new(uploads.Find(Upload).Path, Events is null or RecordingSource.NoEvents ? Events : uploads.Find(Events).Path);

    /// <summary>Plain names need only commas between them. Any other could be taken for a number, or for two.</summary>
    private static string ListOf(string[] names)
    {
        static bool IsPlain(string name) =>
            name is [var first, ..]
            && char.IsLetter(first)
            && name.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '-');

        return names.Length > 1 && names.All(IsPlain) ? string.Join(',', names) : TomlValue.Write(names);
    }
}
