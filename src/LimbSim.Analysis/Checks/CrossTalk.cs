namespace LimbSim.Analysis;

/// <summary>
/// The two channels whose fast parts are most alike. Muscles fire independently at high frequency, so likeness there is
/// cross-talk.
/// </summary>
internal sealed record CrossTalk(string First, string Second, double Correlation, double AboveHz)
{
    /// <summary>The paper gives no threshold; this one is ours.</summary>
    public const double MostCorrelation = 0.2;

    private const double CutoffHz = 100;
    private const int FilterOrder = 4;

    public IEnumerable<string> Warnings => Math.Abs(Correlation) <= MostCorrelation ? [] : [Warning];

    private string Warning =>
        Invariant(
            $"{First} and {Second} correlate by {Correlation:F2} above {AboveHz:G4} Hz, which suggests cross-talk. "
                + $"It can pass for a synergy: check those electrodes."
        );

    /// <summary>Null with one channel, or no even rate.</summary>
    public static CrossTalk? In(Recording raw)
    {
        if (raw.Clock.RateHz is not { } rateHz || raw.Rows.Length < 2)
        {
            return null;
        }

        double aboveHz = Math.Min(CutoffHz, rateHz / 4);
        double[][] fast = Workers.Map(raw.Rows.Length, channel => UnitFastPart(raw.Rows[channel], aboveHz, rateHz));
        var pairs = new List<CrossTalk>();
        for (int j = 1; j < fast.Length; j++)
        {
            for (int i = 0; i < j; i++)
            {
                pairs.Add(new(raw.Channels[i], raw.Channels[j], Vectors.Dot(fast[i], fast[j]), aboveHz));
            }
        }

        return pairs.MaxBy(pair => Math.Abs(pair.Correlation));
    }

    private static double[] UnitFastPart(double[] row, double aboveHz, double rateHz)
    {
        double[] samples = [.. row];
        Butterworth.HighPass(FilterOrder, aboveHz, rateHz).ZeroPhase(samples);
        return Vectors.Unit(samples);
    }
}
