namespace LimbSim.Papers;

/// <summary>One simulated arm taken through a recipe and NMF, at its true rank and at the cusp rule's.</summary>
internal sealed record ArmRun(
    Envelopes Envelopes,
    Extraction AtTrueRank,
    Extraction AtCusp,
    RankChoice Cusp,
    Score Score
)
{
    private const int Restarts = 4;
    private const string Group = "all";

    /// <summary>
    /// What the last true synergy adds to the R² of held-out trials, which is what the cusp rule sees of it.
    /// </summary>
    public double LastGain =>
        Cusp.HeldOutR2[AtTrueRank.Fit.Rank - 1].Real - Cusp.HeldOutR2[AtTrueRank.Fit.Rank - 2].Real;

    public static ArmRun Of(Scenario scenario, Recipe recipe, Job job)
    {
        Dataset dataset = Simulator.Run(scenario, job.Silent());
        Envelopes envelopes = WithoutRawEmg(recipe.Apply(dataset.Emg));
        int trueRank = dataset.Truth.Rank;

        var nmf = new Nmf { Seed = scenario.Seed, Restarts = Restarts };
        RankChoice cusp = RankRule.Cusp.Choose(nmf, envelopes, scenario.Seed, job.Cancellation);
        Extraction atTrueRank = nmf.Extract(envelopes, trueRank, job.Cancellation);
        Extraction atCusp = cusp.Rank == trueRank ? atTrueRank : nmf.Extract(envelopes, cusp.Rank, job.Cancellation);

        Score score = Score.Of(new(atTrueRank.Synergies.Weights), dataset.Truth);
        return new(envelopes, atTrueRank, atCusp, cusp, score);
    }

    /// <summary>As in the paper: at the cusp's rank, and on the normalised scale.</summary>
    public Subject Blind(string name) => new(name, Group, AtCusp.NormalizedWeights) { Envelopes = Envelopes.Data };

    /// <summary>At the true rank, and on the normalised scale.</summary>
    public Subject Normalized(string name) =>
        new(name, Group, AtTrueRank.NormalizedWeights) { Envelopes = Envelopes.Data };

    /// <summary>At the true rank and in the recording's own scale, which the two simulated arms share.</summary>
    public Subject AsRecorded(string name)
    {
        double[][] rows = [.. Envelopes.Data.Rows.Zip(Envelopes.Scales, (row, scale) => Vectors.Scaled(row, scale))];
        return new(name, Group, AtTrueRank.Synergies.Weights!) { Envelopes = Envelopes.Data.With(rows) };
    }

    /// <summary>A hundred arms are kept, and their raw records would take gigabytes.</summary>
    private static Envelopes WithoutRawEmg(Envelopes envelopes)
    {
        Recording data = Recording.From(envelopes.Data.Channels, envelopes.Data.Rows, envelopes.Data.Clock);
        return new(data, [.. envelopes.Scales], new()) { Episodes = envelopes.Episodes };
    }
}
