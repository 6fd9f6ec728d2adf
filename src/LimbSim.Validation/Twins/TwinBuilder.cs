using System.Numerics.Tensors;

namespace LimbSim.Validation;

/// <summary>Makes a scenario that resembles a result: the weights and drives of a pulse fit to its envelopes, under noise tuned to leave as much.</summary>
internal static class TwinBuilder
{
    private const int Tunings = 8;
    private const double CountedRateHz = 100,
        LeastRawRateHz = 100,
        MostNoise = 3,
        MostNoiseRatio = 3,
        MostStep = 2,
        CarrierTopShare = 0.45,
        UndershootShare = 0.1;

    public static Scenario Of(StoredResult result, long seed, Job job)
    {
        Envelopes envelopes = Usable(result);
        Extraction fit = job.Stage("Fitting the twin", () =>
            new PulseFit().Extract(envelopes, result.Synergies.Rank, job.Cancellation)
        );
        Scenario twin = Untuned(result, envelopes, fit) with { Seed = seed };
        double[][] weights = fit.NormalizedWeights.Columns;
        NoiseProfile real = NoiseProfile.Of(envelopes.Data.Rows, weights);
        twin = twin with
        {
            Noise = twin.Noise with
            {
                BandwidthHz = Math.Clamp(0.4 / real.Lag / Timed(envelopes).TypicalStepS(), 0.01, twin.RateHz),
            },
        };
        for (int round = 0; round < Tunings; round++)
        {
            job.Report("Matching its noise", (double)round / Tunings);
            twin = Tuned(twin, real, NoiseProfile.Of(InScaleOf(envelopes, Condition(twin, job)), weights, real.Lag));
        }

        job.Report("Matching its noise", 1);
        return twin;
    }

    /// <summary>The twin's envelopes, with its pieces in their real order.</summary>
    public static Envelopes Condition(Scenario twin, Job job) =>
        Analyzer.Condition(
            [Simulator.Run(twin with { Replay = twin.Replay! with { Shuffle = false } }, job.Silent()).Recording],
            twin.Plan() with
            {
                IsForScoresOnly = true,
            },
            job.Silent()
        );

    /// <summary>With the twin's own normalisation replaced by the real one.</summary>
    public static double[][] InScaleOf(Envelopes real, Envelopes twin) =>
        twin.MuscleCount == real.MuscleCount
            ?
            [
                .. twin.Data.Rows.Select(
                    (row, muscle) => Vectors.Scaled(row, twin.Scales[muscle] / real.Scales[muscle])
                ),
            ]
            : throw new RunFailedException(
                "No twin could be made, as some muscles have no part in the synergies and no noise. Analyse the recording without them, or with a higher --rank."
            );

    private static Clock Timed(Envelopes envelopes) =>
        envelopes.Data.Clock.IsInSeconds ? envelopes.Data.Clock : Clock.Even(envelopes.SampleCount, CountedRateHz);

    private static Envelopes Usable(StoredResult result)
    {
        (Envelopes envelopes, Recording data) = (result.Envelopes, result.Envelopes.Data);
        string? cause =
            !ModelShape.Of(result.Method).IsSynchronous
                ? "it holds temporal synergies, and a twin is made of synchronous ones. Analyse the recording with --method nmf"
            : data.Rows.Any(row =>
                TensorPrimitives.Min<double>(row) < -UndershootShare * TensorPrimitives.Max<double>(row)
            )
                ? "its signals go below zero, and a twin is made of muscles' amplitudes. Analyse EMG with a recipe that rectifies it"
            : result.Synergies.Rank >= envelopes.MuscleCount
                ? "it has as many synergies as muscles, which leaves nothing to measure the noise by. Analyse the recording with a lower --rank"
            : envelopes.SampleCount < 20
                ? "it has under 20 samples, too few to measure the noise by. Analyse a longer record"
            : null;
        return cause is not null
            ? throw InputException.At(Path.GetDirectoryName(data.Source) ?? data.Source, $"{cause}.")
            : new(
                data.With([.. data.Rows.Select(row => Array.ConvertAll(row, value => Math.Max(0, value)))]),
                [.. envelopes.Scales],
                new() { PointsPerCycle = envelopes.PointsPerCycle }
            )
            {
                Episodes = envelopes.Episodes,
                AreAmplitudesOfRawEmg = envelopes.AreAmplitudesOfRawEmg,
            };
    }

    private static Scenario Untuned(StoredResult result, Envelopes envelopes, Extraction fit)
    {
        // Mean cycles no longer show the noise of one cycle, so their twin is of the envelopes.
        bool isRaw =
            result.RawRateHz >= LeastRawRateHz
            && envelopes.Data.Clock.IsInSeconds
            && !result.Plan.Recipe.AveragesRepeats;
        bool isMarked = isRaw && envelopes.Episodes.Count > 0;
        string[] events = isMarked && envelopes.PointsPerCycle is not null ? result.CycleEvents : [];
        double[] peaks =
        [
            .. fit.Synergies.Drives!.Rows.Select(drive => Math.Max(TensorPrimitives.Max<double>(drive), 1e-30)),
        ];
        var cutter = new DrivePieces([
            .. fit.Synergies.Drives.Rows.Zip(peaks, (drive, peak) => Vectors.Scaled(drive, 1 / peak)),
        ]);
        IReadOnlyList<Episode> episodes =
            isMarked || envelopes.Episodes.Count > 1 ? envelopes.Episodes : cutter.Stretches();
        double envelopeHz = DrivePieces.Rounded(1 / Timed(envelopes).TypicalStepS(), digits: 7),
            rateHz = isRaw ? result.RawRateHz!.Value : Math.Clamp(envelopeHz, 1, 100_000);
        Clock clock = isMarked ? envelopes.Data.Clock : Clock.Even(envelopes.SampleCount, isRaw ? envelopeHz : rateHz);
        var replay = new ReplaySettings
        {
            RawEmg = isRaw,
            Events = events,
            Trials = isMarked && events.Length == 0,
            NoiseKnee = 0.2,
            Pieces = cutter.Of(episodes, clock, events.Length),
            Muscles =
            [
                .. envelopes.Data.Channels.Select(
                    (name, muscle) =>
                        new ReplayMuscle
                        {
                            Name = name,
                            Weights =
                            [
                                .. fit.Synergies.Weights!.Columns.Zip(peaks, (column, peak) => column[muscle] * peak),
                            ],
                            Tonic = envelopes.Scales[muscle] * fit.Rests?[muscle].Tonic ?? 0,
                            Floor = envelopes.Scales[muscle] * fit.Rests?[muscle].Floor ?? 0,
                        }
                ),
            ],
        };
        RecordingSettings electrodes = new() { GainSpread = 0 };
        return new()
        {
            Mode = SimulationMode.OpenLoop,
            RateHz = rateHz,
            DurationS = Math.Max(
                0.1,
                Math.Round(episodes.Sum(episode => DrivePieces.DurationS(episode, clock)) + (1.2 * replay.LeadS), 4)
            ),
            Replay = replay,
            Noise = new() { SignalDependent = 0.2, RecordingSnrDb = double.PositiveInfinity },
            Recording = isRaw
                ? electrodes with
                {
                    CarrierHighHz = Math.Min(electrodes.CarrierHighHz, CarrierTopShare * rateHz),
                }
                : electrodes,
            Analysis = (isRaw ? result.Plan.Settings : Unfiltered(result.Plan)) with { Packets = null },
        };
    }

    private static AnalysisSettings Unfiltered(AnalysisPlan plan) =>
        new()
        {
            Recipe = Recipe.None.Name,
            Normalize = plan.Recipe.Normalize,
            Methods = plan.Settings.Methods,
            Rank = plan.Settings.Rank,
            Restarts = plan.Settings.Restarts,
            LeastEigenvalue = plan.Settings.LeastEigenvalue,
            Density = plan.Settings.Density,
            IcaSpace = plan.Settings.IcaSpace,
        };

    /// <summary>One step of a fixed-point iteration. The bounds hold what the residuals hardly show, such as the noise of a muscle with a synergy to itself.</summary>
    private static Scenario Tuned(Scenario twin, NoiseProfile real, NoiseProfile made)
    {
        ReplaySettings replay = twin.Replay!;
        double gain = made.Level > 0 ? real.Level / made.Level : 1;
        double[] shares =
        [
            .. replay.Muscles.Select(
                (muscle, i) =>
                    twin.Noise.SignalDependent * muscle.Noise * Step(real.Variances[i], gain * gain * made.Variances[i])
            ),
        ];
        double usual = Math.Clamp(Stats.Median(shares), 1e-4, MostNoise);
        static double Decay(NoiseProfile profile) => -Math.Log(Math.Clamp(profile.Correlation, 0.02, 0.98));
        return twin with
        {
            Noise = twin.Noise with
            {
                SignalDependent = DrivePieces.Rounded(usual),
                BandwidthHz = DrivePieces.Rounded(
                    Math.Clamp(twin.Noise.BandwidthHz * Step(Decay(real), Decay(made)), 0.01, twin.RateHz)
                ),
            },
            Replay = replay with
            {
                NoiseKnee = DrivePieces.Rounded(
                    Math.Clamp(
                        replay.NoiseKnee
                            * Step(real.QuietShare * (1 - made.QuietShare), made.QuietShare * (1 - real.QuietShare)),
                        0.001,
                        4
                    )
                ),
                Muscles =
                [
                    .. replay.Muscles.Zip(shares, (muscle, share) =>
                        muscle with
                        {
                            Weights = [.. muscle.Weights.Select(weight => DrivePieces.Rounded(gain * weight))],
                            Tonic = DrivePieces.Rounded(gain * muscle.Tonic),
                            Floor = DrivePieces.Rounded(gain * muscle.Floor),
                            Noise = DrivePieces.Rounded(
                                Math.Clamp(share / usual, 1 / MostNoiseRatio, MostNoiseRatio),
                                digits: 3
                            ),
                        }
                    ),
                ],
            },
        };
    }

    private static double Step(double wanted, double got) =>
        got > 0 ? Math.Clamp(Math.Sqrt(wanted / got), 1 / MostStep, MostStep) : 1;
}
