namespace LimbSim.Papers;

/// <summary>One simulated arm taken through the paper's recipe, at its true rank and at the cusp rule's.</summary>
internal sealed record ArmRun(
    Envelopes Envelopes,
    Extraction AtTrueRank,
    Extraction AtCusp,
    RankChoice Cusp,
    Score Score
)
{
    public static ArmRun Of(Scenario scenario, Job job)
    {
        Dataset dataset = Simulator.Run(scenario, job.Silent());
        Envelopes envelopes = Recipe.Cheung.Apply(dataset.Emg);
        var nmf = new Nmf { Seed = scenario.Seed, Restarts = 4 };
        RankChoice cusp = RankRule.Cusp.Choose(nmf, envelopes, scenario.Seed, job.Cancellation);
        Extraction given = nmf.Extract(envelopes, dataset.Truth.Rank, job.Cancellation);
        return new(
            envelopes,
            given,
            cusp.Rank == dataset.Truth.Rank ? given : nmf.Extract(envelopes, cusp.Rank, job.Cancellation),
            cusp,
            Score.Of(new(given.Synergies.Weights), dataset.Truth)
        );
    }

    /// <summary>On the normalised scale, as in the paper.</summary>
    public Subject AsInPaper(string name, bool isBlind) =>
        new(name, "all", (isBlind ? AtCusp : AtTrueRank).NormalizedWeights) { Envelopes = Envelopes.Data };

    /// <summary>At the true rank and in the recording's own scale, which the two simulated arms share.</summary>
    public Subject AsRecorded(string name) =>
        new(name, "all", AtTrueRank.Synergies.Weights!)
        {
            Envelopes = Envelopes.Data.With([
                .. Envelopes.Data.Rows.Zip(Envelopes.Scales, (row, scale) => Vectors.Scaled(row, scale)),
            ]),
        };
}
