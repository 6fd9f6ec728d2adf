namespace LimbSim.Analysis;

/// <summary>The rank rule of the R package musclesyneRgies.</summary>
internal static class LinearFitRule
{
    public const string Description =
        "the first rank from which R² about the grand mean follows a straight line, to a mean squared error of 1e-4";

    private const double MostSquaredError = 1e-4;

    public static int Choose(RankSearch search)
    {
        int muscles = search.Envelopes.MuscleCount;
        int rank = FirstStraightRank(search);
        if (rank >= Ceiling(search) && muscles > 1)
        {
            string otherLimit = search.MostRank < muscles ? " and so few samples" : "";
            search.Warnings.Add(
                Invariant(
                    $"The linear-fit rule cannot give more than {rank} from {muscles} muscles{otherLimit}, "
                        + $"and it gave that. There may be more synergies: try --rank vaf."
                )
            );
        }

        return rank;
    }

    /// <summary>The highest rank that the rule can give.</summary>
    public static int Ceiling(RankSearch search)
    {
        // The package fits up to the muscles less a quarter. R rounds halves to even, as Math.Round does.
        int muscles = search.Envelopes.MuscleCount;
        int highestFitted = muscles - (int)Math.Round(muscles / 4.0);
        return Math.Min(highestFitted, search.MostRank) - 1;
    }

    public static bool IsAtCeiling(RankSearch search) => FirstStraightRank(search) >= Ceiling(search);

    private static int FirstStraightRank(RankSearch search)
    {
        int ceiling = Ceiling(search);
        double[] r2 = [.. search.UpTo(ceiling + 1).Select(fit => fit.R2GrandMean)];
        int rank = 1;
        while (rank < ceiling && SquaredErrorOfLine(r2[(rank - 1)..]) > MostSquaredError)
        {
            rank++;
        }

        return rank;
    }

    private static double SquaredErrorOfLine(double[] values)
    {
        (double slope, double intercept) = Stats.FitLine([.. values.Select((_, i) => (double)i)], values);
        return values.Select((value, i) => Math.Pow(value - intercept - (slope * i), 2)).Average();
    }
}
