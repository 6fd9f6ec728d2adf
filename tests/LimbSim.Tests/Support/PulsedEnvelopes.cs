using MathNet.Numerics.Distributions;

namespace LimbSim.Tests;

/// <summary>Envelopes of 10 muscles at 250 Hz, from 6 pulsed synergies under gamma noise. They owe nothing to the simulator.</summary>
internal sealed record PulsedEnvelopes
{
    private const int Muscles = 10,
        Rank = 6;
    private const double RateHz = 250;

    public double DurationS { get; init; } = 60;

    public double WidthS { get; init; } = 0.275;

    public double WidthJitterS { get; init; }

    public double PauseS { get; init; } = 1;

    public double Coupling { get; init; }

    public double Baseline { get; init; } = 0.02;

    public double Noise { get; init; } = 0.3;

    public double AddedNoise { get; init; }

    public bool IsGaussian { get; init; }

    /// <summary>The drives are log-normal noise that changes over about a second, and never rest.</summary>
    public bool IsSmooth { get; init; }

    public (Recording Data, SynergySet Truth) Draw(int seed)
    {
        var random = new Random(seed);
        var clock = Clock.Even((int)(DurationS * RateHz), RateHz);
        string[] names = [.. Enumerable.Range(1, Muscles).Select(number => Invariant($"m{number}"))];
        double[][] weights = [.. Enumerable.Range(0, Rank).Select(synergy => Weights(synergy, random))];
        double[] commonS = Times(random);
        Burst[] bursts =
        [
            .. Enumerable
                .Range(0, Rank)
                .SelectMany(synergy =>
                    Times(random)
                        .Where(_ => random.NextDouble() >= Coupling)
                        .Concat(commonS.Where(_ => random.NextDouble() < Coupling))
                        .Select(timeS => new Burst(
                            synergy,
                            timeS,
                            1000 * (WidthS + (WidthJitterS * ((2 * random.NextDouble()) - 1))),
                            LogNormal.Sample(random, 0, 0.3)
                        ))
                        .ToArray()
                ),
        ];
        double[][] drives =
        [
            .. Enumerable
                .Range(0, Rank)
                .Select(synergy =>
                    IsSmooth ? Smooth(clock.Count, random) : Sum(bursts.Where(burst => burst.Synergy == synergy), clock)
                ),
        ];
        double[][] rows =
        [
            .. names.Select(
                (_, muscle) =>
                    Vectors
                        .Combine(drives, [.. weights.Select(column => column[muscle])])
                        .Select(mean =>
                            Math.Max(
                                0,
                                (
                                    (mean + Baseline)
                                    * (Noise > 0 ? Gamma.Sample(random, 1 / (Noise * Noise), 1 / (Noise * Noise)) : 1)
                                ) + Normal.Sample(random, 0, AddedNoise)
                            )
                        )
                        .ToArray()
            ),
        ];
        return (
            Recording.From(names, rows, clock),
            new(
                SynergyWeights.From(names, weights),
                Recording.From(SynergySet.NumberedNames(Rank), drives, clock),
                bursts
            )
        );
    }

    /// <summary>Each synergy leads with its own muscle, and has one to three more that are dominant.</summary>
    private static double[] Weights(int synergy, Random random)
    {
        int[] dominant =
        [
            .. Enumerable
                .Range(0, Muscles)
                .Where(muscle => muscle != synergy)
                .OrderBy(_ => random.Next())
                .Take(random.Next(1, 4)),
        ];
        return
        [
            .. Enumerable
                .Range(0, Muscles)
                .Select(muscle =>
                    muscle == synergy ? 1
                    : dominant.Contains(muscle) ? 0.4 + (0.6 * random.NextDouble())
                    : 0.1 * random.NextDouble()
                ),
        ];
    }

    private static double[] Smooth(int count, Random random)
    {
        double[] slow = Fir.Filtered(
            Fir.TaperedAverage(RateHz, taperShare: 1),
            [.. Normal.Samples(random, 0, 1).Take(count)]
        );
        return [.. Vectors.Scaled(slow, 0.6 / Stats.Rms(slow)).Select(value => 0.3 * Math.Exp(value))];
    }

    private double[] Times(Random random)
    {
        var timesS = new List<double>();
        for (
            double timeS = WidthS + Exponential.Sample(random, 1 / PauseS);
            timeS < DurationS - WidthS;
            timeS += (2 * WidthS) + Exponential.Sample(random, 1 / PauseS)
        )
        {
            timesS.Add(timeS);
        }

        return [.. timesS];
    }

    private double[] Sum(IEnumerable<Burst> bursts, Clock clock)
    {
        var drive = new double[clock.Count];
        foreach (Burst burst in bursts)
        {
            for (
                int i = clock.FirstAtOrAfter(burst.PeakS - (burst.FwhmMs / 500)),
                    end = clock.FirstAtOrAfter(burst.PeakS + (burst.FwhmMs / 500));
                i < end;
                i++
            )
            {
                double widths = Math.Abs(clock[i] - burst.PeakS) / (burst.FwhmMs / 1000);
                drive[i] +=
                    burst.Amplitude
                    * (
                        IsGaussian
                            ? Math.Pow(2, -4 * widths * widths)
                            : 0.5 * (1 + Math.Cos(Math.PI * Math.Min(1, widths)))
                    );
            }
        }

        return drive;
    }
}
