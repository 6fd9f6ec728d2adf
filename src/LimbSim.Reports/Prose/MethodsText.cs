namespace LimbSim.Reports;

/// <summary>Methods paragraphs, made from the settings that were used.</summary>
internal static class MethodsText
{
    public static string Scoring =>
        Invariant(
            $"Estimates were paired one to one with the truth by optimal assignment, after normalisation was undone. "
                + $"Chance is the mean cosine after shuffling each estimate's weights across muscles. "
                + $"Recovery is the pairs' likeness, scaled to be 0 at chance and 1 for the truth, "
                + $"summed and divided by the larger of the true and the estimated rank. "
                + $"Each r² is a squared Pearson correlation, and its ceiling is that of the least-squares read-out "
                + $"from the conditioned data. A burst counted as found if its peak was within "
                + $"{BurstMatch.ToleranceS * 1000} ms of a true one. "
                + $"Temporal synergies, where there are any, were compared as whole patterns."
        );

    public static string Simulation(Dataset dataset) => string.Join(' ', SimulationSentences(dataset));

    public static string Analysis(IReadOnlyList<AnalysisResult> results, bool wasGivenTrueRank)
    {
        AnalysisResult first = results[0];
        List<string> sentences = [Conditioning(first), Extraction(results), Rank(first.RankChoice, wasGivenTrueRank)];
        if (
            first.Envelopes.Data.Clock.IsInSeconds
            && results.Any(result => result.Bursts.Reason != BurstReason.FixedByModel)
        )
        {
            sentences.Add(
                Invariant(
                    $"Bursts were timed by a weighted least-squares fit of pulses of one learnt form, with continuous times, "
                        + $"widths and heights, on a slowly drifting baseline; "
                        + $"the typical width is their median full width at half maximum. "
                        + $"The error and the scatter of widths of an unweighted fit were compared with those of "
                        + $"{BurstEvidence.SurrogateCount} surrogates "
                        + $"with the drives' own spectra and values. A steady rhythm was not counted as evidence of bursts."
                )
            );
        }

        if (results.Any(result => result.Extraction.OwnBursts is not null))
        {
            sentences.Add(
                "The pulse fit gave its own bursts, and its verdict came from drives that were free to take any form."
            );
        }

        return string.Join(' ', sentences);
    }

    private static IEnumerable<string> SimulationSentences(Dataset dataset)
    {
        SimulationSettings settings = dataset.Settings;
        SimulationTask task = settings.Task;
        NoiseSettings noise = settings.Noise;
        yield return Invariant(
            $"LimbSim {Manifest.Version} simulated {settings.DurationS:G6} s at {settings.RateHz} Hz, "
                + $"with seed {settings.Seed}."
        );
        yield return task.Describe();
        foreach (string sentence in BodyText.Sentences(settings))
        {
            yield return sentence;
        }
        yield return Invariant(
            $"Signal-dependent noise was {100 * noise.SignalDependent:G4}% of the signal, "
                + $"with a bandwidth of {noise.BandwidthHz} Hz."
        );
        if (task.RecordsRawEmg)
        {
            yield return RecordingText.Source(settings);
        }

        if (double.IsFinite(noise.RecordingSnrDb))
        {
            yield return Invariant($"White noise was added at a signal-to-noise ratio of {noise.RecordingSnrDb} dB.");
        }

        IReadOnlyList<string> channels = dataset.Recording.Channels;
        if (channels.Count < task.MuscleCount)
        {
            yield return Invariant(
                $"The recording held {channels.Count} of the {task.MuscleCount} muscles: {Wording.List(channels)}."
            );
        }

        string[] faults = task.RecordsRawEmg ? [.. RecordingText.Faults(settings)] : [];
        if (faults.Length > 0)
        {
            yield return $"The EMG had {Wording.List(faults)}.";
        }

        yield return "Every other setting is in dataset/scenario.toml.";
    }

    private static string Conditioning(AnalysisResult result)
    {
        Envelopes envelopes = result.Envelopes;
        string choice = envelopes.Choice is { } kind ? $", which took the data for {kind}" : "";
        string steps = envelopes.Steps.Count > 0 ? string.Join("; ", envelopes.Steps) : "used as they were";
        string recipe = result.Plan.Recipe.Name;
        return $"With LimbSim {Manifest.Version} and its recipe {recipe}{choice}, the signals were {steps}.";
    }

    private static string Extraction(IReadOnlyList<AnalysisResult> results)
    {
        static string By(AnalysisResult result) =>
            "by " + ((result.Method as IDescribedMethod)?.Description ?? result.Method.Name);
        string channels = Wording.Count(results[0].Envelopes.MuscleCount, "channel");
        string samples = Wording.Count(results[0].Envelopes.SampleCount, "sample");
        return $"Synergies were extracted from {channels} of {samples} {Wording.List(results.Select(By))}.";
    }

    private static string Rank(RankChoice choice, bool wasGivenTrueRank)
    {
        if (choice.Rule is { } rule)
        {
            return $"The number of synergies was {rule.Description}.";
        }

        string source = wasGivenTrueRank ? ", the true number; the analysis saw nothing else of the truth" : "";
        return Invariant($"The number of synergies was set to {choice.Rank}{source}.");
    }
}
