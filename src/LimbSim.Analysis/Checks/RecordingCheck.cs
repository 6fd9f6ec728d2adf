using System.Numerics.Tensors;

namespace LimbSim.Analysis;

/// <summary>
/// Looks for the faults of a recording that would mislead an analysis: duplicated and clipped channels, and mains hum.
/// </summary>
internal static class RecordingCheck
{
    // A few samples rule out most pairs, which keeps hundreds of channels quick.
    private const int ProbeSamples = 64;
    private const double SuspectCorrelation = 0.99;
    private const int ComparedSamples = 1 << 15;
    private const double DuplicateCorrelation = 0.9999;

    private const int LeastClippedSamples = 10;
    private const double LeastClippedShare = 0.001;

    // A channel with only a few levels, such as a switch's, is often at its limits.
    private const int MostCoarseLevels = 20;
    private const int SamplesToCountLevels = 1000;

    /// <summary>
    /// A warning for each kind of fault found. Flat channels are passed over, as conditioning reports them.
    /// </summary>
    public static IEnumerable<string> Of(Recording recording)
    {
        IEnumerable<Channel> all = recording.Channels.Zip(recording.Rows, (name, samples) =>
            new Channel(name, samples)
        );
        Channel[] channels = [.. all.Where(channel => !Stats.IsFlat(channel.Samples))];
        var warnings = new List<string>();

        Warn(
            Duplicates(channels),
            "the same signal twice",
            "It will pass for a synergy; leave one out with --channels."
        );
        Warn(NamesOf(channel => IsClipped(channel.Samples)), "clipped", "Their weights will be too small.");
        foreach (double hz in MainsHum.FrequenciesHz)
        {
            string[] humming = NamesOf(channel => MainsHum.IsIn(channel.Samples, recording.Clock, hz));
            Warn(humming, Invariant($"mains hum at {hz} Hz"), Invariant($"--notch {hz} removes it."));
        }

        return warnings;

        string[] NamesOf(Func<Channel, bool> hasFault) => [.. channels.Where(hasFault).Select(channel => channel.Name)];

        void Warn(string[] names, string fault, string remedy)
        {
            if (names.Length > 0)
            {
                warnings.Add($"{recording.Source}: {fault}: {Wording.List(names)}. {remedy}");
            }
        }
    }

    /// <summary>Each copy, whatever its scale, with the first channel that it repeats.</summary>
    private static string[] Duplicates(Channel[] channels)
    {
        double[][] probes = [.. channels.Select(channel => Probe(channel.Samples))];
        var duplicates = new List<string>();
        for (int copy = 0; copy < channels.Length; copy++)
        {
            for (int original = 0; original < copy; original++)
            {
                if (MayMatch(probes[original], probes[copy]) && Match(channels[original], channels[copy]))
                {
                    duplicates.Add($"{channels[original].Name} as {channels[copy].Name}");
                    break;
                }
            }
        }

        return [.. duplicates];
    }

    private static double[] Probe(double[] samples) => Vectors.Unit(Stats.Centered(Thinned(samples, ProbeSamples)));

    /// <summary>A record shorter than a probe could match by chance. Two flat probes rule nothing out.</summary>
    private static bool MayMatch(double[] firstProbe, double[] secondProbe)
    {
        if (firstProbe.Length < ProbeSamples)
        {
            return false;
        }

        return Math.Abs(Vectors.Dot(firstProbe, secondProbe)) > SuspectCorrelation
            || Vectors.Length(firstProbe) + Vectors.Length(secondProbe) == 0;
    }

    private static bool Match(Channel first, Channel second)
    {
        double correlation = Stats.Correlation(
            Thinned(first.Samples, ComparedSamples),
            Thinned(second.Samples, ComparedSamples)
        );
        return Math.Abs(correlation) > DuplicateCorrelation;
    }

    /// <summary>
    /// Many samples at the very top, or, if it is below zero, the very bottom. An envelope's floor is no fault, nor are
    /// a few coarse levels.
    /// </summary>
    private static bool IsClipped(double[] samples)
    {
        double top = TensorPrimitives.Max<double>(samples);
        double bottom = TensorPrimitives.Min<double>(samples);
        int atTop = top != 0 ? samples.AsSpan().Count(top) : 0;
        int atBottom = bottom < 0 ? samples.AsSpan().Count(bottom) : 0;
        return atTop + atBottom >= Math.Max(LeastClippedSamples, LeastClippedShare * samples.Length)
            && Thinned(samples, SamplesToCountLevels).Distinct().Count() > MostCoarseLevels;
    }

    /// <summary>At most <paramref name="count"/> evenly spaced samples.</summary>
    private static double[] Thinned(double[] samples, int count) =>
        samples.Length <= count
            ? samples
            : [.. Enumerable.Range(0, count).Select(i => samples[(long)i * samples.Length / count])];

    private sealed record Channel(string Name, double[] Samples);
}
