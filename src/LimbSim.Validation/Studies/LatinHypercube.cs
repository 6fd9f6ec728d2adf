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
        double most = isWhole ? range.Max + 1 : range.Max;
        return
        [
            .. shares
                .Select(share =>
                    range.Log ? range.Min * Math.Pow(most / range.Min, share) : double.Lerp(range.Min, most, share)
                )
                .Select(value =>
                    isWhole
                        ? (object)(long)Math.Min(Math.Floor(value), range.Max)
                        : Math.Clamp(
                            double.Parse(Invariant($"{value:G7}"), CultureInfo.InvariantCulture),
                            range.Min,
                            range.Max
                        )
                ),
        ];
    }
}
