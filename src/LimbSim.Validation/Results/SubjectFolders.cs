using System.Text.Json;
using System.Text.Json.Nodes;

namespace LimbSim.Validation;

/// <summary>Which weights are compared.</summary>
internal enum WeightScale
{
    /// <summary>In the recording's own scale, which suits results from the same electrodes.</summary>
    Recorded,

    /// <summary>As factorised, which takes out the gains of different electrodes.</summary>
    Normalized,
}

/// <summary>A result on disk, and the name and group under which it is compared.</summary>
internal sealed record SubjectPlace(string Path, string Name, string Group)
{
    public string In(string file) => System.IO.Path.Combine(Path, file);
}

/// <summary>Finds and reads the results that are to be compared.</summary>
internal static class SubjectFolders
{
    private const string OnlyGroup = "all";

    /// <summary>A folder of results is a group named after it, unless <paramref name="groups"/> names one for each path.</summary>
    public static SubjectPlace[] Find(IReadOnlyList<string> paths, IReadOnlyList<string>? groups)
    {
        if (groups is not null && groups.Count != paths.Count)
        {
            throw InputException.At(
                "--groups",
                $"it has {Wording.Count(groups.Count, "name")} for {Wording.Count(paths.Count, "result")}. Give one for each, in the same order."
            );
        }

        SubjectPlace[] places =
        [
            .. paths.SelectMany(
                (path, i) =>
                    ResultIn(path) is { } result
                        ? [new SubjectPlace(result, Tidy(path), groups?[i] ?? OnlyGroup)]
                        : Members(path)
                            .Select(member => new SubjectPlace(
                                ResultIn(member)!,
                                Tidy(member),
                                groups?[i] ?? NameOf(path)
                            ))
            ),
        ];
        if (places.Length < 2)
        {
            throw InputException.At(paths[0], $"there is only one result here. Name at least two.");
        }

        // Names keep as many of their last folders as it takes to tell them apart.
        string Tail(SubjectPlace place, int parts) => string.Join('/', place.Name.Split('/').TakeLast(parts));
        int needed = Enumerable
            .Range(1, 3)
            .FirstOrDefault(parts => places.DistinctBy(place => Tail(place, parts)).Count() == places.Length);
        return
        [
            .. places.Select(
                (place, i) =>
                    place with
                    {
                        Name = needed > 0 ? Tail(place, needed) : Invariant($"{Tail(place, 1)} ({i + 1})"),
                    }
            ),
        ];
    }

    /// <summary>A cohort's subjects have electrodes of their own, so their weights are compared as factorised.</summary>
    public static WeightScale UsualScale(SubjectPlace[] places) =>
        places.Length > 2 && places.All(place => File.Exists(place.In(EstimateFolder.NormalizedName)))
            ? WeightScale.Normalized
            : WeightScale.Recorded;

    /// <summary>Whether every result came from full ICA, so that joined records should be analysed that way too.</summary>
    public static bool AreFullIca(IEnumerable<SubjectPlace> places) =>
        places.All(place => Summary(place)?["ica_space"]?.ToString() == SettingKeys.NameOf(IcaSpace.Full));

    /// <summary>Every subject's muscles are put in the first one's order.</summary>
    public static Subject[] Read(SubjectPlace[] places, WeightScale scale, Job job)
    {
        IReadOnlyList<string> muscles = WeightsOf(places[0], scale).Weights!.Muscles;
        return job.Map("Reading", places.Length, i => Read(places[i], scale, muscles, places[0].Path));
    }

    public static JsonNode? Summary(SubjectPlace place)
    {
        try
        {
            return File.Exists(place.In(EstimateFolder.SummaryName))
                ? JsonNode.Parse(File.ReadAllText(place.In(EstimateFolder.SummaryName))) as JsonObject
                : null;
        }
        catch (JsonException)
        {
            // Another tool's file of the same name.
            return null;
        }
    }

    private static Subject Read(SubjectPlace place, WeightScale scale, IReadOnlyList<string> muscles, string firstPath)
    {
        SynergySet set = WeightsOf(place, scale);
        string[] unshared =
        [
            .. set.Weights!.Muscles.Where(muscle => NameMatch.IndexOf(muscle, muscles) < 0),
            .. muscles.Where(muscle => NameMatch.IndexOf(muscle, set.Weights.Muscles) < 0),
        ];
        if (unshared.Length > 0)
        {
            throw InputException.At(
                place.Path,
                $"it and {firstPath} have different muscles: only one has {Wording.List(unshared)}. Analyse both with the same --channels."
            );
        }

        Subject subject = new(place.Name, place.Group, set.Weights.WithMuscles(muscles, place.Path))
        {
            SynergyNames = set.Names,
        };
        if (!File.Exists(place.In(EstimateFolder.EnvelopesName)) || Summary(place) is not { } summary)
        {
            return subject;
        }

        Recording envelopes = RecordingFile.ReadSeries(place.In(EstimateFolder.EnvelopesName));
        if (
            scale == WeightScale.Recorded
            && summary["muscles"] is JsonArray listed
            && listed.Count == envelopes.Rows.Length
        )
        {
            envelopes = envelopes.With([
                .. envelopes.Rows.Zip(listed, (row, muscle) =>
                    Vectors.Scaled(row, muscle?["scale"]?.GetValue<double>() ?? 1)
                ),
            ]);
        }

        envelopes = envelopes.WithChannels(muscles);
        Recording? drives = SynergyFolder.Read(place.Path).Drives;
        drives =
            summary["time_is_in_seconds"]?.ToString() == "false"
                ? drives?.With(drives.Rows, Clock.Counted(drives.Clock.Count))
                : drives;
        subject = subject with { Envelopes = envelopes, Drives = drives };
        return scale == WeightScale.Normalized && drives?.Clock.Count == envelopes.Clock.Count
            ? subject with
            {
                Mixing = MixingOf(place, subject),
            }
            : subject;
    }

    private static double[][] MixingOf(SubjectPlace place, Subject subject)
    {
        if (File.Exists(place.In(PacketFiles.MixingName)))
        {
            return SynergyFolder
                .Read(place.In(PacketFiles.MixingName))
                .Weights!.WithMuscles(subject.Weights.Muscles, place.Path)
                .Columns;
        }

        var envelopes = new Envelopes(subject.Envelopes!, [.. subject.Weights.Muscles.Select(_ => 1.0)], new());
        return new ComponentSpectrum(
            envelopes,
            Extraction.From(envelopes, subject.Weights.Columns, subject.Drives!.Rows)
        )
            .All
            .Weights;
    }

    private static SynergySet WeightsOf(SubjectPlace place, WeightScale scale) =>
        SynergyFolder.Read(
            scale == WeightScale.Normalized
                ? place.In(EstimateFolder.NormalizedName)
                : SynergyFolder.FilesBehind(place.Path).First()
        );

    /// <summary>The synergy folder that a path means: itself, a run's one estimate, or a dataset's truth. Null if it is none of these.</summary>
    private static string? ResultIn(string path)
    {
        if (
            !Directory.Exists(path)
            || SynergyFolder
                .FilesBehind(path)
                .Any(file => Path.GetFileName(file).StartsWith("weights", StringComparison.OrdinalIgnoreCase))
        )
        {
            return path;
        }

        string estimates = Path.Combine(path, "estimates");
        return (
            Directory.Exists(estimates)
                ? Directory.GetDirectories(estimates).Order(StringComparer.Ordinal).ToArray()
                : []
        ) switch
        {
            [] => DatasetFolder.FindTruth(path) is var truth && truth != path ? ResultIn(truth) : null,
            [var only] => only,
            var several => throw InputException.At(
                path,
                $"this run has several estimates. Name one: {Wording.List(several, "or")}."
            ),
        };
    }

    private static string[] Members(string folder) =>
        Directory
            .GetDirectories(folder)
            .Order(StringComparer.Ordinal)
            .Where(member => ResultIn(member) is not null)
            .ToArray()
            is [_, ..] members
            ? members
            : throw InputException.At(
                folder,
                $"this folder has no weights.csv, and no folder that has one. Name a result, or a folder of results."
            );

    private static string Tidy(string path) =>
        Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)).Replace(Path.DirectorySeparatorChar, '/');

    private static string NameOf(string path) => Tidy(path).Split('/')[^1];
}
