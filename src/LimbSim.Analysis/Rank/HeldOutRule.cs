namespace LimbSim.Analysis;

/// <summary>The rule that suits a model of any shape, and so is auto's for time-varying synergies.</summary>
internal static class HeldOutRule
{
    public const string Description =
        "the first rank to which neither of the next two adds 0.01 to the R² of hidden muscles in held-out trials";

    // The two halves do the work of further starts.
    private const int MostStarts = 3;

    public static int Choose(RankSearch search)
    {
        IExtractionMethod quickest = (search.Method as IRoughMethod)?.Rough(MostStarts) ?? search.Method;
        var validation = new CrossValidation(search.Envelopes, search.Job.Cancellation);
        return CrossValidation.FirstPlateau(R2At, validation.MostRank(quickest));

        double R2At(int rank) =>
            search.Job.Stage(Invariant($"Predicting hidden muscles at rank {rank}"), () =>
                validation.R2(quickest, rank)
            );
    }
}
