using System.Numerics;
using FftFlat;

namespace LimbSim.Analysis;

/// <summary>
/// How nearly drives repeat themselves. It needs no bursts, so it sees a rhythm whose every beat is ragged.
/// </summary>
internal static class Periodicity
{
    private const int LeastCycles = 8;

    // Random bursts reach nearly this by chance, and smoothing over such a false period would leave only chance.
    private const double LeastRegainOfPeriod = 1.0 / 3;

    private const double NearlyHighestShare = 0.75;

    /// <summary>The median over the drives that vary, from 0 to 1 for an exact repeat. Null if none varies.</summary>
    public static double? Of(double[][] drives)
    {
        double[] byDrive = [.. drives.Where(drive => drive.Length >= LeastCycles && !Stats.IsFlat(drive)).Select(Of)];
        return byDrive.Length > 0 ? Stats.Median(byDrive) : null;
    }

    /// <summary>The regain at the best period, once the ripples within each beat have been smoothed away.</summary>
    private static double Of(double[] drive)
    {
        double[] regains = Regains(drive, drive.Length / LeastCycles);
        int period = FirstPeriod(regains);
        if (regains[period] < LeastRegainOfPeriod)
        {
            return regains[period];
        }

        double[] smooth = Fir.Filtered(Fir.TaperedAverage(period, taperShare: 1), drive);
        return Stats.IsFlat(smooth) ? regains[period] : Regains(smooth, period + (period / 4)).Max();
    }

    /// <summary>The lag of the first peak that is nearly the highest, which may itself be several periods.</summary>
    private static int FirstPeriod(double[] regains)
    {
        double nearlyHighest = NearlyHighestShare * regains.Max();
        int lag = Array.FindIndex(regains, regain => regain >= nearlyHighest);
        while (lag + 1 < regains.Length && regains[lag + 1] > regains[lag])
        {
            lag++;
        }

        return Math.Max(1, lag);
    }

    /// <summary>At each lag, the share of its deepest fall so far that the autocovariance has won back.</summary>
    private static double[] Regains(double[] drive, int longestLag)
    {
        double[] covariances = Autocovariances(drive, longestLag);
        var regains = new double[covariances.Length];
        double lowest = covariances[0];
        for (int lag = 1; lag < regains.Length; lag++)
        {
            lowest = Math.Min(lowest, covariances[lag]);
            regains[lag] = lowest < covariances[0] ? (covariances[lag] - lowest) / (covariances[0] - lowest) : 0;
        }

        return regains;
    }

    private static double[] Autocovariances(double[] drive, int longestLag)
    {
        // The padding keeps the end from wrapping round, and the spectrum takes two more numbers than the series.
        int count = (int)BitOperations.RoundUpToPowerOf2((uint)(drive.Length + longestLag));
        var work = new double[count + 2];
        Stats.Centered(drive).CopyTo(work, 0);
        var fourier = new RealFourierTransform(count);
        Span<Complex> spectrum = fourier.Forward(work);
        foreach (ref Complex bin in spectrum)
        {
            bin *= Complex.Conjugate(bin);
        }

        return fourier.Inverse(spectrum)[..(longestLag + 1)].ToArray();
    }
}
