using System.Numerics.Tensors;

namespace LimbSim.Validation;

/// <summary>A twin before it is tuned: a scenario that replays the planted synergies and their misfit.</summary>
internal static class TwinDraft
{
    public const double LeastDurationS = 0.1;

    // Envelopes with no times are played at this rate.
    private const double CountedRateHz = 100;
    private const double LeastRawRateHz = 100;
    private const double LeastRateHz = 1;
    private const double MostRateHz = 100_000;

    // Keeps the carrier's band below half the sampling rate.
    private const double CarrierTopShare = 0.45;

    // Room for the lead-in, and a little more so that the last piece still fits.
    private const double LeadsInRecord = 1.2;
    private const int DurationDecimals = 4;
    private const double LeastPeak = 1e-30;

    // A misfit is moved past the drives' memory, but not so far that a rhythm loses its beat or a drift its place.
    private const double HalfLivesInShift = 12;
    private const double MostShiftS = 86_400;

    public static Scenario Of(StoredResult result, Envelopes envelopes, PlantedTruth truth)
    {
        bool isRaw = IsOfRawEmg(result);
        double envelopeHz = Significant.Round(1 / StepS(envelopes), Significant.OfTimes);
        double rateHz = isRaw ? result.RawRateHz!.Value : Math.Clamp(envelopeHz, LeastRateHz, MostRateHz);

        // Raw EMG that was cut into cycles or trials gets their marks, so that the recipe cuts the twin likewise.
        bool isMarked = isRaw && envelopes.Episodes.Count > 0;
        string[] events = isMarked && envelopes.PointsPerCycle is not null ? result.CycleEvents : [];
        Clock evenClock = Clock.Even(envelopes.SampleCount, isRaw ? envelopeHz : rateHz);
        Clock clock = isMarked ? envelopes.Data.Clock : evenClock;

        double[][] drives = truth.Drives;
        double[] peaks = [.. drives.Select(drive => Math.Max(TensorPrimitives.Max<double>(drive), LeastPeak))];
        double[][] scaledDrives = [.. drives.Zip(peaks, (drive, peak) => Vectors.Scaled(drive, 1 / peak))];
        MuscleMisfit[] misfits = Workers.Map(envelopes.MuscleCount, muscle =>
            MuscleMisfit.Of(envelopes.Data.Rows[muscle], truth.AmplitudeOf(muscle))
        );
        double stepS = clock.TypicalStepS();
        var cutter = new DrivePieces(scaledDrives, [.. misfits.Select(misfit => misfit.Course)], stepS);
        bool keepsEpisodes = isMarked || envelopes.Episodes.Count > 1;
        IReadOnlyList<Episode> episodes = keepsEpisodes ? envelopes.Episodes : cutter.Stretches();
        double shiftS = Math.Min(HalfLivesInShift * cutter.HalfLife * stepS, MostShiftS);
        ReplayPiece[] pieces = cutter.Of(episodes, clock, events.Length);
        var replay = new ReplaySettings
        {
            RawEmg = isRaw,
            Events = events,
            Trials = isMarked && events.Length == 0,
            Shuffle = false,
            MisfitShiftS = Significant.Round(shiftS),
            Pieces = pieces,
            Muscles = MusclesOf(envelopes, truth, peaks, misfits),
        };

        double playedS = episodes.Sum(episode => DrivePieces.DurationS(episode, clock));
        double durationS = Math.Round(playedS + (LeadsInRecord * replay.LeadS), DurationDecimals);
        var noise = new NoiseSettings { SignalDependent = 0, RecordingSnrDb = double.PositiveInfinity };
        AnalysisSettings analysis = isRaw ? result.Plan.Settings : Unfiltered(result.Plan);
        return new()
        {
            Mode = SimulationMode.OpenLoop,
            RateHz = rateHz,
            DurationS = Math.Max(LeastDurationS, durationS),
            Replay = replay,
            Noise = noise,
            Recording = Electrodes(isRaw, rateHz),
            Analysis = analysis with { Packets = null },
        };
    }

    /// <summary>The time between two samples of the envelopes, as the twin plays them.</summary>
    private static double StepS(Envelopes envelopes)
    {
        Clock clock = envelopes.Data.Clock;
        return (clock.IsInSeconds ? clock : Clock.Even(clock.Count, CountedRateHz)).TypicalStepS();
    }

    /// <summary>Mean cycles no longer show the noise of one cycle, so their twin is of the envelopes.</summary>
    private static bool IsOfRawEmg(StoredResult result) =>
        result.RawRateHz >= LeastRawRateHz
        && result.Envelopes.Data.Clock.IsInSeconds
        && !result.Plan.Recipe.AveragesRepeats;

    /// <summary>The weights take up the <paramref name="peaks"/> that the drives were divided by.</summary>
    private static ReplayMuscle[] MusclesOf(
        Envelopes envelopes,
        PlantedTruth truth,
        double[] peaks,
        MuscleMisfit[] misfits
    )
    {
        return [.. envelopes.Data.Channels.Select(MuscleOf)];

        ReplayMuscle MuscleOf(string name, int muscle)
        {
            double scale = envelopes.Scales[muscle];
            double[] weights = [.. truth.Weights.Zip(peaks, (column, peak) => scale * column[muscle] * peak)];
            (double tonic, double floor) = truth.Rests[muscle];
            MuscleMisfit misfit = misfits[muscle];
            double restingLevel = PlantedTruth.RestingLevel(envelopes.Data.Rows[muscle]);
            return new()
            {
                Name = name,
                Weights = weights,
                Tonic = scale * tonic,
                Floor = scale * floor,
                MisfitSize = misfit.Size,
                MisfitKnee = scale * misfit.Knee,
                MisfitFloor = scale * restingLevel,
            };
        }
    }

    /// <summary>The real gains are in the weights already.</summary>
    private static RecordingSettings Electrodes(bool isRaw, double rateHz)
    {
        var electrodes = new RecordingSettings { GainSpread = 0 };
        double carrierHighHz = Math.Min(electrodes.CarrierHighHz, CarrierTopShare * rateHz);
        return isRaw ? electrodes with { CarrierHighHz = carrierHighHz } : electrodes;
    }

    /// <summary>The result's analysis, for a twin whose signals are envelopes already.</summary>
    private static AnalysisSettings Unfiltered(AnalysisPlan plan)
    {
        AnalysisSettings own = plan.Settings;
        return new()
        {
            Recipe = Recipe.None.Name,
            Normalize = plan.Recipe.Normalize,
            Methods = own.Methods,
            Rank = own.Rank,
            Restarts = own.Restarts,
            LeastEigenvalue = own.LeastEigenvalue,
            Density = own.Density,
            IcaSpace = own.IcaSpace,
        };
    }
}
