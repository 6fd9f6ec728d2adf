using System.Globalization;

namespace LimbSim.Formats;

/// <summary>
/// What EDF cannot say about a clock: a length that is no whole number of records, a rate beyond eight characters, and
/// any start. Our writer notes them after the equipment's name in the recording field, where EDF+ allows more
/// subfields.
/// </summary>
internal sealed record EdfExactClock(int Samples, double RateHz, double StartS)
{
    /// <summary>How far the rate in the header proper may be from the exact one, as a fraction.</summary>
    public const double RateTolerance = 1e-6;

    /// <summary>Marks the filler in the last record, by the name that MNE passes over.</summary>
    public const string PaddingLabel = "BAD_ACQ_SKIP";

    private const string Prefix = "Startdate X X X LimbSim ";
    private const int FieldLength = 80;

    /// <summary>Null if the field holds no such note.</summary>
    public static EdfExactClock? Parse(string recordingField)
    {
        if (!recordingField.StartsWith(Prefix, StringComparison.Ordinal))
        {
            return null;
        }

        double[] numbers = [.. recordingField[Prefix.Length..].Split(' ').Select(Number)];
        if (numbers is not [var samples, var rateHz, var startS])
        {
            return null;
        }

        bool makesSense = samples is >= 1 and <= int.MaxValue && rateHz > 0 && double.IsFinite(rateHz + startS);
        return makesSense ? new((int)samples, rateHz, startS) : null;
    }

    public string RecordingField()
    {
        string exact = Invariant($"{Prefix}{Samples} {RateHz:R} {StartS:R}");
        return exact.Length <= FieldLength ? exact : Invariant($"{Prefix}{Samples} {RateHz:G15} {StartS:G15}");
    }

    /// <summary>Whether an annotation is our own mark on the filler.</summary>
    public bool IsPadding(RecordingEvent mark) => mark.Label == PaddingLabel && mark.TimeS * RateHz > Samples - 0.5;

    /// <summary>False once another program has cropped or resampled the file and left the note in place.</summary>
    public bool Describes(long records, int samplesPerRecord, double recordS) =>
        Samples > (records - 1) * samplesPerRecord
        && Samples <= records * samplesPerRecord
        && Math.Abs((samplesPerRecord / recordS / RateHz) - 1) <= 2 * RateTolerance;

    private static double Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? number
            : double.NaN;
}
