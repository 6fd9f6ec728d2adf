using System.Diagnostics;

namespace LimbSim.Analysis;

/// <summary>The whole blind analysis: condition, choose a rank, extract, and time the bursts.</summary>
public static class Analyzer
{
    private const int LeastRanksShown = 10;
    private const int RanksShownPastChoice = 3;

    /// <summary>Analyses one recording, or several joined. Gives a result for each of the settings' methods.</summary>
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

    /// <summary>
    /// Analyses with <paramref name="methods"/>, which may be your own, in place of those that the settings name. They
    /// keep their own settings and seeds. Gives a result for each.
    /// </summary>
    /// <exception cref="ArgumentException">There is no method, or a name is repeated or unfit for a file.</exception>
    /// <exception cref="InputException">The settings cannot be used, or do not suit the recordings.</exception>
    public static IReadOnlyList<AnalysisResult> RunWith(
        IReadOnlyList<IExtractionMethod> methods,
        IReadOnlyList<Recording> recordings,
        AnalysisSettings settings,
        long seed = 1,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(settings);
        AnalysisPlan plan = AnalysisPlan.From(settings, seed).WithMethods(methods);
        return Run(recordings, plan, Job.InScope(cancellationToken));
    }

    internal static AnalysisResult[] Run(IReadOnlyList<Recording> recordings, AnalysisPlan plan, Job job)
    {
        plan.CheckHasSignedChannels();
        var watch = Stopwatch.StartNew();
        Envelopes envelopes = Condition(recordings, plan, job);
        Envelopes muscles = envelopes.WithoutSigned();
        var facts = new RecordFacts(plan.IsForScoresOnly ? null : TakeFingerprint(recordings, muscles, plan, job));
        double conditionS = watch.Elapsed.TotalSeconds;
        return [.. plan.Methods.Select(method => Run(envelopes, method, plan, job, conditionS, facts))];
    }

    internal static Envelopes Condition(IReadOnlyList<Recording> recordings, AnalysisPlan plan, Job job)
    {
        IReadOnlyList<Recording> muscles = recordings;
        if (plan.Settings.Channels is { } channels)
        {
            muscles = [.. recordings.Select(recording => recording.WithChannels(channels))];
        }

        SignedChannels? signed = null;
        if (plan.Settings.Signed is { } names)
        {
            signed = SignedChannels.In(recordings, names, plan.Settings.SignedDelayMs ?? 0);
            muscles = [.. muscles.Select(signed.TakenFrom)];
        }

        return Conditioner.Run(plan.Recipe, muscles, job, checksRecordings: !plan.IsForScoresOnly, signed);
    }

    /// <summary>One method's stages, to the plan's depth.</summary>
    internal static AnalysisResult Run(
        Envelopes envelopes,
        IExtractionMethod method,
        AnalysisPlan plan,
        Job job,
        double conditionS = 0,
        RecordFacts? facts = null
    )
    {
        CheckPacketsSuit(method, plan);
        envelopes = ModelShape.Of(method).TakesSignedChannels ? envelopes : envelopes.WithoutSigned();
        var watch = Stopwatch.StartNew();
        var search = new RankSearch(method, envelopes, plan.Seed, job);
        RankChoice choice = ChooseRank(search, plan);
        if (method is ISelfSizingMethod unsized)
        {
            method = job.Stage($"Sizing {method.Name}", () =>
                unsized.SizedFor(envelopes, choice.Rank, job.Cancellation)
            );

            // Any fits that the rule made were of a model of another size.
            choice = method == search.Method ? choice : choice.WithoutFits();
            search = method == search.Method ? search : new(method, envelopes, plan.Seed, job);
        }

        Extraction extraction = Extract(envelopes, method, choice.Rank, job);
        double? heldOutR2 = plan.Settings.HeldOut == true ? HeldOutR2(envelopes, method, choice.Rank, job) : null;
        double extractS = watch.Elapsed.TotalSeconds;

        BurstTiming bursts = job.Stage($"Timing the bursts from {method.Name}", () =>
            TimeBursts(extraction, plan, job)
        );
        PacketAnalysis? packets = FindPackets(envelopes, extraction, plan, job);
        double burstsS = watch.Elapsed.TotalSeconds - extractS;

        var result = new AnalysisResult(plan, method, envelopes, choice, extraction, bursts, packets)
        {
            Seconds = new(conditionS, extractS, burstsS),
            Facts = facts ?? new(null),
            HeldOutR2 = heldOutR2,
        };
        return WithExtras(result, plan.Depth, search, job);
    }

    /// <summary>
    /// Takes a library call's result on to the depth that its files or its report need. It comes out as if the plan had
    /// asked for that depth, and is returned as it is if it has gone that far.
    /// </summary>
    internal static AnalysisResult Deepen(AnalysisResult result, AnalysisDepth depth, Job job)
    {
        var search = new RankSearch(result.Method, result.Envelopes, result.Plan.Seed, job);
        foreach (FitQuality fit in result.RankChoice.Fits)
        {
            search.Add(fit);
        }

        return WithExtras(result, depth, search, job);
    }

    /// <summary>
    /// Of the channels that were analysed, and with the user's notch, since hum is no part of a body.
    /// </summary>
    private static Fingerprint? TakeFingerprint(
        IReadOnlyList<Recording> recordings,
        Envelopes envelopes,
        AnalysisPlan plan,
        Job job
    )
    {
        Recipe used = plan.Recipe;
        Recipe standard = Recipe.Auto with
        {
            NotchHz = used.NotchHz,
            NotchWidthHz = used.NotchWidthHz,
            NotchHarmonics = used.NotchHarmonics,
        };
        if (envelopes.Episodes.Count == 0 && used with { Normalize = standard.Normalize } == standard)
        {
            return Fingerprinter.OfEnvelopes(envelopes.Data);
        }

        try
        {
            return Fingerprinter.Of(recordings, envelopes.Data.Channels, standard, job);
        }
        catch (InputException)
        {
            // Another recipe may have been chosen for the very reason that the default does not suit.
            return null;
        }
    }

    private static void CheckPacketsSuit(IExtractionMethod method, AnalysisPlan plan)
    {
        if (plan.Settings.Packets == true && !ModelShape.Of(method).IsSynchronous)
        {
            throw InputException.ForKey(
                "analysis.packets",
                $"is on, and packets need synchronous synergies, which {method.Name} does not give. "
                    + $"Set it to false, or choose another method.",
                "analysis.methods"
            );
        }
    }

    private static RankChoice ChooseRank(RankSearch search, AnalysisPlan plan) =>
        plan.Rule is { } rule ? search.ChooseBy(rule) : new(plan.Rank!.Value, null, [], []);

    private static Extraction Extract(Envelopes envelopes, IExtractionMethod method, int rank, Job job) =>
        job.Stage($"Extracting with {method.Name}", () => method.Extract(envelopes, rank, job.Cancellation));

    private static double HeldOutR2(Envelopes envelopes, IExtractionMethod method, int rank, Job job)
    {
        var validation = new CrossValidation(envelopes, job.Cancellation);
        return job.Stage($"Predicting hidden muscles with {method.Name}", () => validation.R2(method, rank));
    }

    private static BurstTiming TimeBursts(Extraction extraction, AnalysisPlan plan, Job job)
    {
        Recording drives = extraction.Synergies.Drives!;
        if (extraction.Synergies is { HasShiftingPatterns: true } or { Modules: not null })
        {
            return BurstTiming.NotSought(drives);
        }

        BurstTiming timing = extraction.OwnBursts ?? BurstTiming.Of(drives, plan.Seed, job.Cancellation);
        if (!plan.IsForScoresOnly)
        {
            // The evidence is weighed when it is first read, and that belongs in this stage.
            _ = timing.CouldShowBursts;
        }

        return timing;
    }

    private static PacketAnalysis? FindPackets(Envelopes envelopes, Extraction extraction, AnalysisPlan plan, Job job)
    {
        if (plan.Settings.Packets != true || plan.IsForScoresOnly)
        {
            return null;
        }

        return PacketAnalysis.Of(envelopes, extraction, plan.Settings.PacketBlockMs ?? PacketSet.DefaultBlockMs, job);
    }

    /// <summary>Adds what the result lacks. <paramref name="search"/> holds the fits that its rule made.</summary>
    private static AnalysisResult WithExtras(AnalysisResult result, AnalysisDepth depth, RankSearch search, Job job)
    {
        AnalysisDepth reached = result.Extras.Depth;
        if (depth <= reached)
        {
            return result;
        }

        bool IsDue(AnalysisDepth step) => reached < step && step <= depth;

        AnalysisExtras extras = result.Extras with { Depth = depth };
        if (IsDue(AnalysisDepth.Files))
        {
            extras = extras with
            {
                OfRecipe = AnalyzeFurther(result, job),
                Ranks = result.Facts.SurveyRanks(search, result.RankChoice),
                Stability = StabilityCheck.Of(result.Method, result.Envelopes, result.Extraction, job),
            };
        }

        if (IsDue(AnalysisDepth.Report))
        {
            extras = extras with { FitsByRank = FitEachRank(result, search) };
        }

        return result.With(extras);
    }

    private static IRecipeAnalysis? AnalyzeFurther(AnalysisResult result, Job job)
    {
        AnalysisPlan plan = result.Plan;
        bool isFirstMethod = result.Method.Name == plan.Methods[0].Name;
        var input = new RecipeAnalysisInput(
            result.Envelopes,
            plan.Recipe,
            plan.Settings,
            result.Method,
            result.RankChoice.Rank,
            isFirstMethod,
            plan.Seed
        );
        return plan.Entry.AnalyzeFurther(input, job);
    }

    private static FitQuality[] FitEachRank(AnalysisResult result, RankSearch search)
    {
        // The rule may have fitted the chosen rank roughly, and the curve should pass through the real fit.
        search.Add(result.Extraction.Fit);
        RankChoice choice = result.RankChoice;
        int wanted = Math.Max(choice.Fits.Count, Math.Max(LeastRanksShown, choice.Rank + RanksShownPastChoice));
        return search.UpTo(Math.Min(wanted, ModelShape.Of(result.Method).MostRank(result.Envelopes)));
    }
}
