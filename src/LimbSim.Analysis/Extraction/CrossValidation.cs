namespace LimbSim.Analysis;

/// <summary>
/// A measure of fit that models of any shape can share, and that more parameters do not raise by themselves. A model is
/// fitted to every other trial. In the rest, each muscle is hidden in turn, and predicted from the others. Then the two
/// sets change places.
/// </summary>
internal sealed class CrossValidation
{
    /// <summary>A further synergy or module must add this much R² to be worth having.</summary>
    public const double LeastGain = 0.01;

    private const int LeastEpisodes = 4;

    // One step can stall where a start fails, or where two synergies only help together.
    private const int StepsLookedAhead = 2;

    private readonly Envelopes[] folds;
    private readonly int muscleCount;
    private readonly CancellationToken cancellation;

    public CrossValidation(Envelopes envelopes, CancellationToken cancellationToken)
    {
        muscleCount = envelopes.MuscleCount - envelopes.SignedCount;
        int[][] pieces = Episodes.Of(envelopes);
        if (!Suits(envelopes))
        {
            throw InputException.At(
                envelopes.Data.Source,
                $"held-out fit needs two muscles and {LeastEpisodes} trials, cycles or stretches, and this has "
                    + $"{Wording.Count(muscleCount, "muscle")} and {pieces.Length}. "
                    + $"Give more, or give the rank as a number and leave out --held-out."
            );
        }

        cancellation = cancellationToken;
        folds = [Fold(0), Fold(1)];

        Envelopes Fold(int parity) =>
            envelopes.Episodes.Count > 1
                ? envelopes.Only([.. envelopes.Episodes.Where((_, index) => index % 2 == parity)])
                : envelopes.At([.. pieces.Where((_, index) => index % 2 == parity).SelectMany(piece => piece)]);
    }

    public static bool Suits(Envelopes envelopes) =>
        envelopes.MuscleCount - envelopes.SignedCount >= 2 && Episodes.Of(envelopes).Length >= LeastEpisodes;

    /// <summary>The first count, from 1, to which neither of the next two adds <see cref="LeastGain"/>.</summary>
    public static int FirstPlateau(Func<int, double> r2Of, int most)
    {
        int best = 1;
        double bestR2 = r2Of(best);
        for (int count = 2; count <= Math.Min(most, best + StepsLookedAhead); count++)
        {
            double r2 = r2Of(count);
            if (r2 >= bestR2 + LeastGain)
            {
                (best, bestR2) = (count, r2);
            }
        }

        return best;
    }

    /// <summary>The most synergies that both halves have room for, and that leave a muscle to predict.</summary>
    public int MostRank(IExtractionMethod method) =>
        Math.Min(muscleCount - 1, folds.Min(ModelShape.Of(method).MostRank));

    /// <summary>R² about each muscle's mean, over all muscles and both halves.</summary>
    public double R2(IExtractionMethod method, int rank)
    {
        ModelShape shape = ModelShape.Of(method);
        if (!shape.CanPredict)
        {
            throw InputException.ForKey(
                "analysis.methods",
                $"names {method.Name}, which cannot predict a hidden muscle. "
                    + $"Leave out the held-out fit, or choose another method."
            );
        }

        (double Residual, double Total)[] sums = Workers.Map(folds.Length, fold => Sums(folds[fold], folds[1 - fold]));
        double total = sums.Sum(each => each.Total);
        return total > 0 ? 1 - (sums.Sum(each => each.Residual) / total) : 0;

        (double Residual, double Total) Sums(Envelopes fitted, Envelopes heldOut)
        {
            double[][] predicted = shape.Predict(
                method.Extract(fitted, rank, cancellation),
                fitted,
                heldOut,
                cancellation
            );
            double[][] rows = heldOut.Data.Rows[..muscleCount];
            double[][] errors = [.. rows.Zip(predicted, (row, guess) => Vectors.Combine([row, guess], [1, -1]))];
            return (RowWise.Energy(errors), rows.Sum(row => Vectors.SumOfSquaresAbout(row, Stats.Mean(row))));
        }
    }
}
