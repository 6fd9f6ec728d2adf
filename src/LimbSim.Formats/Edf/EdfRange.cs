using System.Globalization;

namespace LimbSim.Formats;

/// <summary>
/// A channel's physical range as the header states it, in eight characters a bound. Samples are scaled to the stated
/// bounds, not the true ones.
/// </summary>
internal sealed class EdfRange
{
    private const int FieldLength = 8;
    private const int Steps = ushort.MaxValue;
    private const int FewestStepsUsed = 256;
    private const double LargestValue = 1e290;
    private const double SmallestValue = 1e-290;
    private const double RoundingNoise = 1e-12;

    private readonly double minimum;
    private readonly double step;

    private EdfRange(string minimumText, string maximumText)
    {
        MinimumText = minimumText;
        MaximumText = maximumText;
        minimum = Parse(minimumText);
        step = (Parse(maximumText) - minimum) / Steps;
    }

    public string MinimumText { get; }

    public string MaximumText { get; }

    public static EdfRange Of(Signal signal)
    {
        int missing = Array.FindIndex(signal.Samples, value => !double.IsFinite(value));
        if (missing >= 0)
        {
            throw new InputException(
                Invariant(
                    $"{Wording.Quote(signal.Name)} has a missing sample at {signal.Clock[missing]:G8} s, "
                        + $"which EDF cannot hold. Leave it out with --channels, or write .c3d or .csv instead."
                )
            );
        }

        double least = signal.Samples.Min();
        double most = signal.Samples.Max();
        double peak = Math.Max(-least, most);
        bool isFlat = most - least <= RoundingNoise * peak;
        if (peak is 0 or (> SmallestValue and < LargestValue))
        {
            // The bounds must differ even if the samples do not.
            double flatSpan = peak > 0 ? peak : 1;
            double top = isFlat ? most + flatSpan : most;
            var range = new EdfRange(Bound(least, outwards: -1), Bound(top, outwards: 1));
            if (isFlat || most - least >= FewestStepsUsed * range.step)
            {
                return range;
            }
        }

        throw new InputException(
            Invariant(
                $"{Wording.Quote(signal.Name)} runs from {least:R} to {most:R}, "
                    + $"which EDF's eight-character bounds cannot resolve. "
                    + $"Remove its offset or change its unit, or write .mat or .npz instead."
            )
        );
    }

    public short Stored(double value) =>
        (short)(Math.Clamp(Math.Round((value - minimum) / step), 0, Steps) + short.MinValue);

    /// <summary>
    /// The nearest number that fits, on the side given by <paramref name="outwards"/>. It has an exponent only where
    /// that gains digits.
    /// </summary>
    private static string Bound(double value, int outwards)
    {
        for (int digits = FieldLength; ; digits--)
        {
            string scientific = RoundedOutwards(value, digits, outwards);
            string plain = Invariant($"{Parse(scientific):0.########}");
            string text = plain.Length <= FieldLength && Parse(plain) == Parse(scientific) ? plain : scientific;
            if (text.Length <= FieldLength)
            {
                return text;
            }
        }
    }

    /// <summary>A whole number of so many digits and an exponent, as in 1234E-6.</summary>
    private static string RoundedOutwards(double value, int digits, int outwards)
    {
        string[] nearest = value.ToString(Invariant($"E{digits - 1}"), CultureInfo.InvariantCulture).Split('E');
        long mantissa = (long)Parse(nearest[0].Replace(".", ""));
        int exponent = (int)Parse(nearest[1]) - digits + 1;
        bool fellShort = (value - Parse(Invariant($"{mantissa}E{exponent}"))) * outwards > 0;
        return Invariant($"{(fellShort ? mantissa + outwards : mantissa)}E{exponent}");
    }

    private static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
