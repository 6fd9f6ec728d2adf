namespace LimbSim.Analysis;

/// <summary>
/// How untidy a recording is, by three measures of its envelopes that need no rank. Each is the median over muscles.
/// </summary>
/// <param name="UnsharedVariance">
/// The share of a muscle's variance that is left when it is regressed on all the others.
/// </param>
/// <param name="Memory">
/// The autocorrelation of that remainder at 100 ms; null if the record has no times that show it.
/// </param>
/// <param name="Floor">A muscle's 5th percentile over its 99th; null for signed signals, such as torques.</param>
public sealed record Fingerprint(double UnsharedVariance, double? Memory, double? Floor)
{
    /// <summary>
    /// Measures a whole recording, with the default conditioning and without cutting it into cycles or trials, so that
    /// any two can be compared.
    /// </summary>
    /// <returns>
    /// Null if it has one channel, more than 256, or too few samples to regress its channels on one another.
    /// </returns>
    /// <exception cref="InputException">The recording cannot be conditioned.</exception>
    public static Fingerprint? Of(Recording recording)
    {
        ArgumentNullException.ThrowIfNull(recording);
        return Fingerprinter.Of([recording], recording.Channels, Recipe.Auto, Job.Unwatched);
    }
}
