using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace LimbSim.Validation;

/// <summary>Reads TOML into settings that remember their lines.</summary>
internal static class TomlReader
{
    private const string VersionKey = "format_version";

    public static Setting[] ReadFile(string path) => Read(TextFile.ReadSmall(path), path);

    public static Setting[] Read(string text, string source)
    {
        DocumentSyntax document = Parse(text.TrimEnd('\u001A').ReplaceLineEndings("\n"), source);
        if (document.Diagnostics.FirstOrDefault(message => message.Kind == DiagnosticMessageKind.Error) is { } error)
        {
            throw InputException.At(
                PlaceOf(source, error.Span),
                $"this is not valid TOML ({error.Message.Trim().TrimEnd('.')}). Write each key once as key = value, "
                    + $"with a decimal point in numbers and straight quotes around text."
            );
        }

        List<Setting> settings = [.. SettingsOf(document.KeyValues, "", source)];
        foreach (IGrouping<string, TableSyntaxBase> tables in document.Tables.GroupBy(table => KeyOf(table.Name)))
        {
            settings.AddRange(SettingsUnder(tables.Key, [.. tables], source));
        }

        if (settings.Count == 0)
        {
            throw InputException.At(source, $"the file sets no key. Start from a copy that limbsim new writes.");
        }

        if (settings.Find(setting => setting.Key == VersionKey) is { Value: not (long)Json.FormatVersion } version)
        {
            string fault =
                version.Value is long
                    ? "another. Use a newer LimbSim, or correct the line."
                    : "no whole number there. Write it without quotation marks or a decimal point.";
            throw InputException.At(
                version.Place,
                $"this LimbSim reads {VersionKey} = {Json.FormatVersion}, and the file has {fault}"
            );
        }

        return [.. settings.Where(setting => setting.Key != VersionKey)];
    }

    /// <summary>
    /// Reads key=value from the command line. A value that is not TOML is taken as text, so that words need no quotes.
    /// </summary>
    public static Setting ReadAssignment(string assignment, string place)
    {
        string[] parts = assignment.Split('=', 2, StringSplitOptions.TrimEntries);
        if (parts is not [{ Length: > 0 } key, { Length: > 0 } value])
        {
            throw InputException.At(
                place,
                $"this is not of the form key=value. Write it as in --set pulses.fwhm_ms=150."
            );
        }

        DocumentSyntax document = Parse("value = " + value, place);
        bool isToml =
            !document.HasErrors && document.KeyValues.ChildrenCount == 1 && document.Tables.ChildrenCount == 0;
        object text = value is ['[', .. var items, ']']
            ? items.Split(',', StringSplitOptions.TrimEntries).ToList<object>()
            : value;
        return new(key, isToml ? ValueOf(document.KeyValues.First().Value, place) : text, place);
    }

    private static DocumentSyntax Parse(string text, string source)
    {
        try
        {
            return SyntaxParser.Parse(text, source, validate: true);
        }
        catch (TomlException failure)
        {
            throw new InputException(
                $"{source}: this is not valid TOML ({failure.Message.TrimEnd('.')}). "
                    + $"Start from a copy that limbsim new writes.",
                failure
            );
        }
    }

    private static string PlaceOf(string source, SourceSpan span) => Invariant($"{source}, line {span.Start.Line + 1}");

    private static Setting SettingOf(KeyValueSyntax pair, string prefix, string source) =>
        new(prefix + KeyOf(pair.Key), ValueOf(pair.Value, source), PlaceOf(source, pair.Key?.Span ?? pair.Span));

    private static Setting[] SettingsOf(IEnumerable<KeyValueSyntax> pairs, string prefix, string source) =>
        [.. pairs.Select(pair => SettingOf(pair, prefix, source))];

    /// <summary>The settings under one header, which only an array of tables may repeat.</summary>
    private static Setting[] SettingsUnder(string key, TableSyntaxBase[] tables, string source)
    {
        TableSyntaxBase first = tables[0];
        string place = PlaceOf(source, first.Span);
        if (first is TableArraySyntax)
        {
            List<object> items = [.. tables.Select(table => SettingsOf(table.Items, "", source))];
            return [new(key, items, place)];
        }

        // An empty table still brings its section into being.
        return first.Items.ChildrenCount == 0
            ? [new(key, Array.Empty<Setting>(), place)]
            : SettingsOf(first.Items, key + ".", source);
    }

    private static string KeyOf(KeySyntax? key)
    {
        IEnumerable<BareKeyOrStringValueSyntax?> laterParts = key?.DotKeys.Select(part => part.Key) ?? [];
        return string.Join('.', laterParts.Prepend(key?.Key).Select(TextOf));
    }

    private static string? TextOf(BareKeyOrStringValueSyntax? part) =>
        part switch
        {
            BareKeySyntax bare => bare.Key?.Text,
            StringValueSyntax quoted => quoted.Value,
            _ => "",
        };

    private static object ValueOf(ValueSyntax? value, string source) =>
        value switch
        {
            ArraySyntax list => list.Items.Select(item => ValueOf(item.Value, source)).ToList(),
            InlineTableSyntax table => SettingsOf(PairsOf(table), "", source),
            _ => ScalarOf(value),
        };

    private static IEnumerable<KeyValueSyntax> PairsOf(InlineTableSyntax table) =>
        table.Items.Select(item => item.KeyValue).OfType<KeyValueSyntax>();

    private static object ScalarOf(ValueSyntax? value) =>
        value switch
        {
            IntegerValueSyntax whole => whole.Value,
            FloatValueSyntax number => number.Value,
            BooleanValueSyntax flag => flag.Value,
            StringValueSyntax text => text.Value ?? "",
            _ => value?.ToString().Trim() ?? "",
        };
}
