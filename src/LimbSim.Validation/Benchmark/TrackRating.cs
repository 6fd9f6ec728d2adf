namespace LimbSim.Validation;

/// <summary>One method on one track: its means over the cases, with 95% intervals.</summary>
internal sealed record TrackRating(Track Track, CaseScore[] Cases)
{
    private const double NormalQuantile = 1.959964;
    private const double RightAngleDeg = 90;

    public MeanEstimate Recovery => RecoveryOf(Cases.Select(each => each.Recovery));

    /// <summary>Over the cases in which the method found any synergy.</summary>
    public MeanEstimate AngleDeg => AngleOf(Cases.Select(each => each.AngleDeg));

    public int RightRanks => Cases.Count(each => each.RankFound == Track.TrueRank);

    public MeanEstimate RankCorrect => ShareOf(RightRanks, Cases.Length);

    public double MeanRankFound => MeanEstimate.MeanOf(Cases.Select(each => each.RankFound ?? double.NaN));

    public int Failures => Cases.Count(each => each.HasFailed);

    public static MeanEstimate RecoveryOf(IEnumerable<double> values) => Within(MeanEstimate.Of(values), -1, 1);

    public static MeanEstimate AngleOf(IEnumerable<double> values) => Within(MeanEstimate.Of(values), 0, RightAngleDeg);

    /// <summary>With Wilson's interval, which keeps a width when every case comes out alike.</summary>
    public static MeanEstimate ShareOf(int hits, int count)
    {
        const double squared = NormalQuantile * NormalQuantile;
        double share = (double)hits / count;
        double center = (hits + (squared / 2)) / (count + squared);
        double reach = NormalQuantile * Math.Sqrt((hits * (1 - share)) + (squared / 4)) / (count + squared);
        return Within(new(count, share, center - reach, center + reach), 0, 1);
    }

    private static MeanEstimate Within(MeanEstimate estimate, double least, double most) =>
        estimate with
        {
            Low = Math.Max(estimate.Low, least),
            High = Math.Min(estimate.High, most),
        };
}
