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

/// <summary>Reads the results that are to be compared. Only LimbSim's own bring envelopes and drives.</summary>
internal static class SubjectReader
{
    /// <summary>
    /// A cohort's subjects have electrodes of their own, so their weights are compared as factorised.
    /// </summary>
    public static WeightScale UsualScale(SubjectPlace[] places) =>
        places.Length > 2 && places.All(place => File.Exists(place.In(EstimateFolder.NormalizedName)))
            ? WeightScale.Normalized
            : WeightScale.Recorded;

    /// <summary>
    /// Whether every result came from full ICA, so that joined records should be analysed that way too.
    /// </summary>
    public static bool AreFullIca(IEnumerable<SubjectPlace> places) =>
        places.All(place => ReadSummary(place)?["ica_space"]?.ToString() == SettingKeys.NameOf(IcaSpace.Full));

    /// <summary>Every subject's muscles are put in the first one's order.</summary>
    public static Subject[] Read(SubjectPlace[] places, WeightScale scale, Job job)
    {
        IReadOnlyList<string> muscles = ReadWeights(places[0], scale).Weights!.Muscles;
        return job.Map("Reading", places.Length, i => Read(places[i], scale, muscles, places[0].Path));
    }

    /// <summary>A result in memory, in the recording's own scale, on the first subject's muscles.</summary>
    public static Subject Of(AnalysisResult result, string name, IReadOnlyList<string> muscles)
    {
        string place = $"the {name} result";
        SynergyWeights weights = OnMuscles(result.Synergies.Weights!, muscles, place, "the first");
        return new(name, SubjectFolders.OnlyGroup, weights)
        {
            SynergyNames = result.Synergies.Names,
            Envelopes = Rescaled(result.Envelopes.Data, result.Envelopes.Scales).WithChannels(muscles),
            Drives = result.Synergies.Drives,
        };
    }

    private static Subject Read(SubjectPlace place, WeightScale scale, IReadOnlyList<string> muscles, string firstPath)
    {
        SynergySet set = ReadWeights(place, scale);
        SynergyWeights weights = OnMuscles(set.Weights!, muscles, place.Path, firstPath);
        var subject = new Subject(place.Name, place.Group, weights) { SynergyNames = set.Names };
        if (!File.Exists(place.In(EstimateFolder.EnvelopesName)) || ReadSummary(place) is not { } summary)
        {
            return subject;
        }

        Recording envelopes = ReadEnvelopes(place, summary, scale).WithChannels(muscles);
        Recording? drives = ReadDrives(place, summary);
        subject = subject with { Envelopes = envelopes, Drives = drives };
        bool hasMixing = scale == WeightScale.Normalized && drives?.Clock.Count == envelopes.Clock.Count;
        return hasMixing ? subject with { Mixing = MixingOf(place, subject) } : subject;
    }

    /// <summary>The weights in the order of the first result's muscles, which must be the same ones.</summary>
    private static SynergyWeights OnMuscles(
        SynergyWeights weights,
        IReadOnlyList<string> muscles,
        string place,
        string firstPlace
    )
    {
        string[] unshared = [.. NotIn(weights.Muscles, muscles), .. NotIn(muscles, weights.Muscles)];
        if (unshared.Length > 0)
        {
            throw InputException.At(
                place,
                $"it and {firstPlace} have different muscles: only one has {Wording.List(unshared)}. "
                    + $"Analyse both with the same --channels."
            );
        }

        return weights.WithMuscles(muscles, place);
    }

    private static IEnumerable<string> NotIn(IReadOnlyList<string> muscles, IReadOnlyList<string> others) =>
        muscles.Where(muscle => NameMatch.IndexOf(muscle, others) < 0);

    private static SynergySet ReadWeights(SubjectPlace place, WeightScale scale) =>
        SynergyFolder.Read(
            scale == WeightScale.Normalized
                ? place.In(EstimateFolder.NormalizedName)
                : SynergyFolder.FilesBehind(place.Path).First()
        );

    private static JsonObject? ReadSummary(SubjectPlace place)
    {
        string path = place.In(EstimateFolder.SummaryName);
        try
        {
            return File.Exists(path) ? JsonNode.Parse(File.ReadAllText(path)) as JsonObject : null;
        }
        catch (JsonException)
        {
            // Another tool's file of the same name.
            return null;
        }
    }

    /// <summary>On the scale of the weights. The file has them as factorised.</summary>
    private static Recording ReadEnvelopes(SubjectPlace place, JsonObject summary, WeightScale scale)
    {
        Recording envelopes = RecordingFile.ReadSeries(place.In(EstimateFolder.EnvelopesName));
        var muscles = summary["muscles"] as JsonArray;
        if (scale == WeightScale.Normalized || muscles?.Count != envelopes.Rows.Length)
        {
            return envelopes;
        }

        return Rescaled(envelopes, muscles.Select(muscle => muscle?["scale"]?.GetValue<double>() ?? 1));
    }

    private static Recording Rescaled(Recording envelopes, IEnumerable<double> scales) =>
        envelopes.With([.. envelopes.Rows.Zip(scales, (row, scale) => Vectors.Scaled(row, scale))]);

    private static Recording? ReadDrives(SubjectPlace place, JsonObject summary)
    {
        Recording? drives = SynergyFolder.Read(place.Path).Drives;
        bool isCounted = summary["time_is_in_seconds"]?.ToString() == "false";
        return isCounted ? drives?.With(drives.Rows, Clock.Counted(drives.Clock.Count)) : drives;
    }

    /// <summary>As stored by an analysis with packets, or else worked out in the same way.</summary>
    private static double[][] MixingOf(SubjectPlace place, Subject subject)
    {
        IReadOnlyList<string> muscles = subject.Weights.Muscles;
        string stored = place.In(PacketFiles.MixingName);
        if (File.Exists(stored))
        {
            return SynergyFolder.Read(stored).Weights!.WithMuscles(muscles, place.Path).Columns;
        }

        var envelopes = new Envelopes(subject.Envelopes!, [.. muscles.Select(_ => 1.0)], new());
        Extraction extraction = Extraction.From(envelopes, subject.Weights.Columns, subject.Drives!.Rows);
        return new ComponentSpectrum(envelopes, extraction).All.Weights;
    }
}
