using System.Globalization;

namespace LimbSim.Validation;

/// <summary>The range of one key in a Latin hypercube.</summary>
internal sealed record RangeSettings : ISettings
{
    [Within(-1e12, 1e12)]
    public double Min { get; init; } = double.NaN;

    [Within(-1e12, 1e12)]
    public double Max { get; init; } = double.NaN;

    /// <summary>Spreads the logarithm evenly.</summary>
    public bool Log { get; init; }
}

/// <summary>Cuts each range into as many equal parts as there are samples, and uses each part once.</summary>
internal static class LatinHypercube
{
    /// <summary>Each key has its own stream, so adding one leaves the others' values as they were.</summary>
    public static object[] Values(string key, RangeSettings range, bool isWhole, int samples, long seed)
    {
        var random = new RandomStream(seed, "hypercube " + key);
        double[] shares = [.. Enumerable.Range(0, samples).Select(part => (part + random.Uniform()) / samples)];
        random.Shuffle(shares);
        if (isWhole)
        {
            return [.. shares.Select(share => WholeAt(share, range))];
        }

        return [.. shares.Select(share => NumberAt(share, range))];
    }

    /// <summary>
    /// The range is widened by one before rounding down, so that its last number is as likely as any.
    /// </summary>
    private static long WholeAt(double share, RangeSettings range)
    {
        double value = Along(range with { Max = range.Max + 1 }, share);
        return (long)Math.Min(Math.Floor(value), range.Max);
    }

    /// <summary>Rounded, so that the value in a table is the very one that was run.</summary>
    private static double NumberAt(double share, RangeSettings range)
    {
        double rounded = double.Parse(Invariant($"{Along(range, share):G7}"), CultureInfo.InvariantCulture);
        return Math.Clamp(rounded, range.Min, range.Max);
    }

    private static double Along(RangeSettings range, double share) =>
        range.Log ? range.Min * Math.Pow(range.Max / range.Min, share) : double.Lerp(range.Min, range.Max, share);
}
