using System.Numerics.Tensors;

namespace LimbSim.Analysis;

/// <summary>Looks for the faults of a recording that would mislead an analysis: duplicated and clipped channels, and mains hum.</summary>
internal static class RecordingCheck
{
    private const int MostSamples = 1 << 15,
        LeastClippedSamples = 10,
        ProbeSamples = 64;
    private const double DuplicateCorrelation = 0.9999,
        ClippedShare = 0.001,
        HumShare = 0.02,
        HumOverNeighbours = 10;

    private static readonly double[] MainsHz = [50, 60];

    /// <summary>A warning for each kind of fault found. Flat channels are passed over, as conditioning reports them.</summary>
    public static IEnumerable<string> Of(Recording recording)
    {
        (string Name, double[] Samples)[] channels =
        [
            .. recording.Channels.Zip(recording.Rows).Where(channel => !Stats.IsFlat(channel.Second)),
        ];
        (IEnumerable<string> Names, string Fault, string Remedy)[] findings =
        [
            (
                Duplicates(channels),
                "the same signal twice",
                "It will pass for a synergy; leave one out with --channels."
            ),
            (
                channels.Where(channel => IsClipped(channel.Samples)).Select(channel => channel.Name),
                "clipped",
                "Their weights will be too small."
            ),
            .. MainsHz.Select(hz =>
                (
                    channels
                        .Where(channel =>
                            recording.Clock.RateHz > 4 * hz && HasHum(channel.Samples, hz, recording.Clock.RateHz.Value)
                        )
                        .Select(channel => channel.Name),
                    Invariant($"mains hum at {hz} Hz"),
                    Invariant($"--notch {hz} removes it.")
                )
            ),
        ];
        return
        [
            .. findings
                .Select(finding => (Names: finding.Names.ToArray(), finding.Fault, finding.Remedy))
                .Where(finding => finding.Names.Length > 0)
                .Select(finding =>
                    $"{recording.Source}: {finding.Fault}: {Wording.List(finding.Names)}. {finding.Remedy}"
                ),
        ];
    }

    /// <summary>Copies, whatever their scale. A few samples rule out most pairs, which keeps hundreds of channels quick.</summary>
    private static IEnumerable<string> Duplicates((string Name, double[] Samples)[] channels)
    {
        double[][] probes =
        [
            .. channels.Select(channel => Vectors.Unit(Stats.Centered(Thinned(channel.Samples, ProbeSamples)))),
        ];
        return Enumerable
            .Range(0, channels.Length)
            .SelectMany(j =>
                Enumerable
                    .Range(0, j)
                    .Where(i =>
                        channels[j].Samples.Length >= ProbeSamples
                        && (
                            Math.Abs(Vectors.Dot(probes[i], probes[j])) > 0.99
                            || Vectors.Length(probes[i]) + Vectors.Length(probes[j]) == 0
                        )
                    )
                    .Where(i =>
                        Math.Abs(
                            Stats.Correlation(
                                Thinned(channels[i].Samples, MostSamples),
                                Thinned(channels[j].Samples, MostSamples)
                            )
                        ) > DuplicateCorrelation
                    )
                    .Take(1)
                    .Select(i => $"{channels[i].Name} as {channels[j].Name}")
            );
    }

    private static double[] Thinned(double[] samples, int count) =>
        samples.Length <= count
            ? samples
            : [.. Enumerable.Range(0, count).Select(i => samples[(long)i * samples.Length / count])];

    /// <summary>Many samples at the very top, or, if it is below zero, the very bottom. An envelope's floor is no fault, nor are a few coarse levels.</summary>
    private static bool IsClipped(double[] samples)
    {
        (double least, double most) = (TensorPrimitives.Min<double>(samples), TensorPrimitives.Max<double>(samples));
        int atLimits = (most != 0 ? samples.AsSpan().Count(most) : 0) + (least < 0 ? samples.AsSpan().Count(least) : 0);
        return atLimits >= Math.Max(LeastClippedSamples, ClippedShare * samples.Length)
            && Thinned(samples, 1000).Distinct().Count() > 20;
    }

    /// <summary>A line that holds a fair share of the power, and stands far above the spectrum beside it. It is sought second by second, since the mains drift.</summary>
    private static bool HasHum(double[] samples, double hz, double rateHz)
    {
        double[][] seconds =
        [
            .. samples
                .Take(MostSamples * 4)
                .Chunk((int)Math.Min(rateHz, int.MaxValue))
                .Where(second => second.Length == (int)rateHz)
                .Take(20)
                .Select(second => Stats.Centered(second)),
        ];
        double Power(double atHz) => seconds.Sum(second => 2 * Spectra.PowerAt(second, atHz / rateHz) / second.Length);
        return seconds.Length > 1
            && Power(hz) is var line
            && line > HumShare * seconds.Sum(second => Vectors.Dot(second, second))
            && line > HumOverNeighbours * (Power(hz - 5) + Power(hz - 3) + Power(hz + 3) + Power(hz + 5)) / 4;
    }
}
