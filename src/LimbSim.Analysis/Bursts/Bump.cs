namespace LimbSim.Analysis;

/// <summary>
/// A raised cosine, or a pulse of a learnt form. Its centre and its full width at half maximum are in samples.
/// </summary>
internal readonly record struct Bump(double Center, double Width, double Height)
{
    /// <summary>The bumps whose half maxima both lie within the record, as bursts in order of time.</summary>
    /// <param name="bumps">Those of one drive.</param>
    /// <param name="synergy">The drive's index.</param>
    /// <param name="clock">The even clock on whose samples the bumps lie.</param>
    /// <param name="toSeconds">Converts a number of its samples.</param>
    public static IEnumerable<Burst> ToBursts(
        IEnumerable<Bump> bumps,
        int synergy,
        Clock clock,
        Func<double, double> toSeconds
    )
    {
        foreach (Bump bump in bumps.Where(bump => bump.LiesWithin(clock.Count)).OrderBy(bump => bump.Center))
        {
            double peakS = clock.StartS + toSeconds(bump.Center);
            double fwhmMs = toSeconds(1000 * bump.Width);
            yield return new(synergy, peakS, fwhmMs, bump.Height);
        }
    }

    /// <summary>How far a position lies after the centre, in widths.</summary>
    public double WidthsTo(double position) => (position - Center) / Width;

    private bool LiesWithin(int sampleCount) => Center >= Width / 2 && Center <= sampleCount - 1 - (Width / 2);
}
