using System.Globalization;

namespace LimbSim.Validation;

/// <summary>The fingerprint of a built-in scenario or of a public record.</summary>
internal sealed record Landmark(string Name, bool IsReal, Fingerprint Fingerprint);

/// <summary>Which of the studies' two bodies a recording is like, by its unshared variance.</summary>
internal enum BodyLikeness
{
    Tidy,
    Lifelike,
    UntidierThanBoth,
}

/// <summary>
/// Places a fingerprint among known ones. They are read from reports/fingerprints.csv, which a test keeps true.
/// </summary>
internal static class Landmarks
{
    public const string TidyName = "six-drives";
    public const string LifelikeName = "lifelike";

    // A difference of this much memory counts as far as a doubling of either other measure.
    private const double MemoryOfOneDoubling = 0.15;

    // Shares below this are all alike, and zero has no logarithm.
    private const double LeastShare = 1e-3;

    private const double MostTimesLifelike = 1.5;

    public static IReadOnlyList<Landmark> All { get; } =
    [.. EmbeddedText.Beside<Landmark>("fingerprints.csv").TrimEnd().Split('\n').Skip(1).Select(Parse)];

    public static Landmark Named(string name) => All.Single(landmark => landmark.Name == name);

    public static Landmark Nearest(Fingerprint fingerprint, bool isReal) =>
        All.Where(landmark => landmark.IsReal == isReal)
            .MinBy(landmark => SquaredDistance(fingerprint, landmark.Fingerprint))!;

    public static BodyLikeness LikenessOf(Fingerprint fingerprint)
    {
        double tidy = Named(TidyName).Fingerprint.UnsharedVariance;
        double lifelike = Named(LifelikeName).Fingerprint.UnsharedVariance;
        if (fingerprint.UnsharedVariance > MostTimesLifelike * lifelike)
        {
            return BodyLikeness.UntidierThanBoth;
        }

        return fingerprint.UnsharedVariance < Math.Sqrt(tidy * lifelike) ? BodyLikeness.Tidy : BodyLikeness.Lifelike;
    }

    /// <summary>In doublings. A measure that either lacks counts for nothing.</summary>
    private static double SquaredDistance(Fingerprint first, Fingerprint second)
    {
        static double? Log(double? share) => share is { } known ? Math.Log2(Math.Max(known, LeastShare)) : null;
        double? unshared = Log(first.UnsharedVariance) - Log(second.UnsharedVariance);
        double? memory = (first.Memory - second.Memory) / MemoryOfOneDoubling;
        double? floor = Log(first.Floor) - Log(second.Floor);
        return new[] { unshared, memory, floor }.Sum(gap => gap * gap ?? 0);
    }

    private static Landmark Parse(string line)
    {
        string[] cells = line.Split(',');
        double[] numbers = [.. cells[2..].Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))];
        return new(cells[0], IsReal: cells[1] == "real", new(numbers[0], numbers[1], numbers[2]));
    }
}
