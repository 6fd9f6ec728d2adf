namespace LimbSim.Analysis;

/// <summary>The rank rule of the R package musclesyneRgies.</summary>
internal static class LinearFitRule
{
    public const string Description = "the first rank from which R² about the grand mean follows a straight line, to a mean squared error of 1e-4";

    private const double MostSquaredError = 1e-4;

    public static int Choose(RankSearch search)
    {
        // R rounds halves to even, as Math.Round does.
        int muscles = search.Envelopes.MuscleCount, most = Math.Min(muscles - (int)Math.Round(muscles / 4.0), search.MostRank);
        double[] r2 = [.. search.UpTo(most).Select(fit => fit.R2GrandMean)];
        int rank = 1;
        while (rank < most - 1 && SquaredErrorOfLine(r2[(rank - 1)..]) > MostSquaredError)
        {
            rank++;
        }

        if (rank >= most - 1 && muscles > 1)
        {
            search.Warnings.Add(Invariant($"The linear-fit rule cannot give more than {rank} from {muscles} muscles{(search.MostRank < muscles ? " and so few samples" : "")}, and it gave that. There may be more synergies: try --rank vaf."));
        }

        return rank;
    }

    private static double SquaredErrorOfLine(double[] values)
    {
        (double slope, double intercept) = Stats.FitLine([.. values.Select((_, i) => (double)i)], values);
        return values.Select((value, i) => Math.Pow(value - intercept - (slope * i), 2)).Average();
    }
}
