namespace LimbSim.Analysis;

/// <summary>The ranks that a method of weights and drives can be asked for.</summary>
internal static class RankRange
{
    /// <summary>Refuses a rank below 1, or above the number of muscles or of samples.</summary>
    public static void Check(Envelopes envelopes, int rank)
    {
        ArgumentNullException.ThrowIfNull(envelopes);
        int most = ModelShape.Synchronous.MostRank(envelopes);
        if (rank < 1 || rank > most)
        {
            string limit = Wording.Count(most, most == envelopes.MuscleCount ? "usable channel" : "sample");
            throw InputException.ForKey(
                "analysis.rank",
                $"is {rank}, and {envelopes.Data.Source} has {limit}. "
                    + $"Give a rank from 1 to {most}, or a rule such as auto."
            );
        }
    }
}
