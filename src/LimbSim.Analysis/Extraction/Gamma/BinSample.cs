namespace LimbSim.Analysis;

/// <summary>
/// A bounded number of bins that hold samples, short beside the changes that muscles share, in stretches from all over
/// the record.
/// </summary>
/// <param name="Rows">Each muscle's means, over its root mean square.</param>
/// <param name="HalfLifeBins">The lag over which the covariance between different muscles halves.</param>
internal sealed record BinSample(double[][] Rows, int HalfLifeBins)
{
    private const double BinsInHalfLife = 3;
    private const int MostBins = 4096;
    private const int BinsInStretch = 128;

    // The lags that are tried grow by one part in this many.
    private const int StepsInLag = 16;
    private const int LeastHalfLivesInRecord = 4;

    public static BinSample Of(Recording data)
    {
        int halfLife = SharedHalfLife(data.Rows);
        BinnedEnvelopes bins = BinnedEnvelopes.OfLength(data, halfLife / BinsInHalfLife);
        int[] filled = bins.Filled();
        int halfLifeBins = (int)Math.Ceiling((double)halfLife * filled.Length / data.Clock.Count);
        return new(RowWise.Pick(bins.Rows, Chosen(filled)), halfLifeBins);
    }

    private static int[] Chosen(int[] filled)
    {
        if (filled.Length <= MostBins)
        {
            return OwnActivityModel.Padded(filled);
        }

        const int stretches = MostBins / BinsInStretch;
        int spacing = filled.Length / stretches;
        return
        [
            .. Enumerable.Range(0, stretches).SelectMany(stretch => filled.Skip(stretch * spacing).Take(BinsInStretch)),
        ];
    }

    /// <summary>In samples. What a muscle has alone, fast or slow, has no part in it.</summary>
    private static int SharedHalfLife(double[][] rows)
    {
        double[][] units = [.. rows.Select(row => Vectors.Unit(Stats.Centered(row)))];
        double[][] correlations = RowWise.Pairwise(units, units, (first, second) => Vectors.Dot(first, second));
        for (int muscle = 0; muscle < units.Length; muscle++)
        {
            correlations[muscle][muscle] = 0;
        }

        double[][] partners = [.. correlations.Select(factors => Vectors.Combine(units, factors))];
        double half = Covariance(0) / 2;
        int lag = 1;
        while (lag < units[0].Length / LeastHalfLivesInRecord && Covariance(lag) > half)
        {
            lag += 1 + (lag / StepsInLag);
        }

        return lag;

        double Covariance(int shift) =>
            units.Zip(partners, (own, others) => Vectors.Dot(own.AsSpan(shift), others.AsSpan(..^shift))).Sum();
    }
}
