namespace LimbSim.Analysis;

/// <summary>
/// Time-varying synergies (d'Avella et al. 2003): each is a waveform for every muscle, which each trial scales and
/// shifts once. They are the result's <see cref="SynergySet.Patterns"/> and <see cref="SynergySet.Uses"/>, and with the
/// <see cref="Extraction.Offsets"/> they give the fit. Its weights and drives are the nearest synchronous synergy to
/// each.
/// </summary>
public sealed record TimeVarying : IExtractionMethod, IDescribedMethod, IShapedMethod, IRoughMethod
{
    private const string DurationKey = "analysis.synergy_ms";
    private const int MostRoughStarts = 3;

    /// <inheritdoc/>
    public string Name => "time-varying";

    /// <summary>The length of every synergy. It lies wholly within each trial, and so cannot pass the shortest.</summary>
    public double SynergyMs { get; init; } = 500;

    /// <summary>The number of random starts.</summary>
    public int Restarts { get; init; } = 10;

    /// <summary>The seed of the starts.</summary>
    public long Seed { get; init; } = 1;

    ModelShape IShapedMethod.Shape => new ShiftedPatterns(this);

    string IDescribedMethod.Description =>
        Invariant(
            $"fitting non-negative time-varying synergies of {SynergyMs} ms, each scaled and shifted once in each trial, "
                + $"on a constant level for each muscle (least squares; "
                + $"the best of {Wording.Count(Restarts, "random start")}, seed {Seed})"
        );

    private bool IsRough { get; init; }

    /// <inheritdoc/>
    public Extraction Extract(Envelopes envelopes, int rank, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(Restarts);
        int points = PointsIn(envelopes);
        RankRange.Check(envelopes, rank);
        var table = TrialTable.Of(envelopes);
        (ShiftModel model, bool converged) = new ShiftFit(table, points, cancellationToken).Solve(
            rank,
            Restarts,
            Seed,
            IsRough
        );
        return new ShiftResult(envelopes, table, model).AsExtraction(converged);
    }

    IExtractionMethod IRoughMethod.Rough(int mostStarts) =>
        this with
        {
            Restarts = Math.Min(Restarts, Math.Min(mostStarts, MostRoughStarts)),
            IsRough = true,
        };

    internal static TimeVarying From(AnalysisSettings settings, long seed)
    {
        var method = new TimeVarying { Seed = seed };
        return method with
        {
            Restarts = settings.Restarts ?? method.Restarts,
            SynergyMs = settings.SynergyMs ?? method.SynergyMs,
        };
    }

    /// <summary>The samples in a synergy. Cycles are stretched to one number of points, so they go by their mean step.</summary>
    private int PointsIn(Envelopes envelopes)
    {
        TrialNeeds.Check(envelopes, Name);
        Clock clock = envelopes.Data.Clock;
        if (!clock.IsInSeconds)
        {
            throw InputException.At(envelopes.Data.Source, $"it has no times, which {Name} needs. Pass --rate.");
        }

        IReadOnlyList<Episode> trials = envelopes.Episodes;
        double spanS = trials.Sum(trial => clock[trial.First + trial.Count - 1] - clock[trial.First]);
        double stepMs = 1000 * spanS / trials.Sum(trial => trial.Count - 1);
        double points = Math.Round(SynergyMs / stepMs);
        int shortest = trials.Min(trial => trial.Count);
        if (!(points >= 2 && points <= shortest))
        {
            string cause = points > shortest ? "longer than the shortest trial" : "shorter than two samples";
            throw InputException.ForKey(
                DurationKey,
                $"is {SynergyMs}, which is {cause} of {envelopes.Data.Source}. "
                    + $"Give --synergy-ms from {Math.Ceiling((2 * stepMs) - 1e-6)} to {Math.Floor((shortest * stepMs) + 1e-6)}."
            );
        }

        return (int)points;
    }

    /// <summary>A synergy is a waveform for every muscle, scaled and shifted once in each trial.</summary>
    private sealed class ShiftedPatterns(TimeVarying method) : ModelShape
    {
        public override bool IsSynchronous => false;

        public override int MostRank(Envelopes envelopes) => Synchronous.MostRank(envelopes);

        public override void CheckForRule(Envelopes envelopes, string methodName) => _ = method.PointsIn(envelopes);

        public override double[][] Predict(
            Extraction fit,
            Envelopes fitted,
            Envelopes heldOut,
            CancellationToken cancellationToken
        )
        {
            double[] reciprocals = [.. fitted.Scales.Select(scale => 1 / scale)];
            TemporalPatterns found = fit.Synergies.Patterns!;
            int points = Math.Min(found.Points, heldOut.Episodes.Min(trial => trial.Count));
            double[] AsFactorised(double[][] pattern) =>
                TrialTable.Interleaved(RowWise.Scaled(pattern, reciprocals), ..points);

            var placing = new ShiftFit(TrialTable.Of(heldOut), points, cancellationToken);
            return placing.PredictEachMuscle([.. found.Waveforms.Select(AsFactorised)], [.. fit.Offsets]);
        }
    }
}
