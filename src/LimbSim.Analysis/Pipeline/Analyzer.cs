using System.Diagnostics;

namespace LimbSim.Analysis;

/// <summary>The whole blind analysis: condition, choose a rank, extract, and time the bursts.</summary>
public static class Analyzer
{
    /// <summary>Analyses one recording, or several joined. Returns a result for each of the settings' methods.</summary>
    /// <exception cref="InputException">The settings cannot be used, or do not suit the recordings.</exception>
    public static IReadOnlyList<AnalysisResult> Run(
        IReadOnlyList<Recording> recordings,
        AnalysisSettings settings,
        long seed = 1,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(settings);
        return Run(recordings, AnalysisPlan.From(settings, seed), Job.InScope(cancellationToken));
    }

    internal static AnalysisResult[] Run(IReadOnlyList<Recording> recordings, AnalysisPlan plan, Job job)
    {
        var watch = Stopwatch.StartNew();
        Envelopes envelopes = Condition(recordings, plan, job);
        double conditionS = watch.Elapsed.TotalSeconds;
        return [.. plan.Methods.Select(method => Run(envelopes, method, plan, job, conditionS))];
    }

    internal static Envelopes Condition(IReadOnlyList<Recording> recordings, AnalysisPlan plan, Job job) =>
        Conditioner.Run(
            plan.Recipe,
            plan.Settings.Channels is { } channels
                ? [.. recordings.Select(recording => recording.WithChannels(channels))]
                : recordings,
            job,
            checksRecordings: !plan.IsForScoresOnly
        );

    internal static AnalysisResult Run(
        Envelopes envelopes,
        IExtractionMethod method,
        AnalysisPlan plan,
        Job job,
        double conditionS = 0
    )
    {
        var watch = Stopwatch.StartNew();
        var search = new RankSearch(method, envelopes, plan.Seed, job);
        if (!ModelShape.Of(method).IsSynchronous && plan.Settings.Packets == true)
        {
            throw InputException.ForKey(
                "analysis.packets",
                $"is on, and packets need synchronous synergies, which {method.Name} does not give. Set it to false, or choose another method.",
                "analysis.methods"
            );
        }

        RankChoice choice = plan.Rule is not { } rule ? new(plan.Rank!.Value, null, [], []) : search.ChooseBy(rule);
        Extraction extraction = job.Stage($"Extracting with {method.Name}", () =>
            method.Extract(envelopes, choice.Rank, job.Cancellation)
        );
        search.Add(extraction.Fit);
        double extractS = watch.Elapsed.TotalSeconds;
        BurstTiming bursts = job.Stage($"Timing the bursts from {method.Name}", () =>
        {
            BurstTiming timing = extraction.OwnBursts
                ?? BurstTiming.Of(extraction.Synergies.Drives!, plan.Seed, job.Cancellation);
            _ = plan.IsForScoresOnly ? null : timing.Evidence;
            return timing;
        });
        PacketAnalysis? packets = plan is { Settings.Packets: true, IsForScoresOnly: false }
            ? PacketAnalysis.Of(envelopes, extraction, plan.Settings.PacketBlockMs ?? PacketSet.DefaultBlockMs, job)
            : null;
        return new(plan, method, search, choice, extraction, bursts, packets)
        {
            Seconds = new(conditionS, extractS, watch.Elapsed.TotalSeconds - extractS),
        };
    }
}
