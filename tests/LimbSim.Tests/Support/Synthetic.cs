namespace LimbSim.Tests;

/// <summary>Test data that owe nothing to the simulator.</summary>
internal static class Synthetic
{
    public static string[] Names(int count) =>
        [.. Enumerable.Range(1, count).Select(number => Invariant($"m{number}"))];

    public static Recording AsRecording(double[][] rows, double rateHz = 100) =>
        Recording.From(Names(rows.Length), rows, Clock.Even(rows[0].Length, rateHz));

    public static Envelopes AsEnvelopes(double[][] rows) => Recipe.None.Apply(AsRecording(rows));

    public static double[] Series(int count, Func<int, double> value) => [.. Enumerable.Range(0, count).Select(value)];

    /// <summary>Raised cosines, with exact zeros between them.</summary>
    public static double[] Bumps(
        int count,
        double rateHz,
        IEnumerable<(double PeakS, double FwhmS, double Height)> bumps
    )
    {
        var series = new double[count];
        foreach ((double peakS, double fwhmS, double height) in bumps)
        {
            for (
                int i = Math.Max(0, (int)Math.Ceiling((peakS - fwhmS) * rateHz));
                i < count && i / rateHz < peakS + fwhmS;
                i++
            )
            {
                series[i] += height * Math.Pow(Math.Cos(Math.PI * ((i / rateHz) - peakS) / (2 * fwhmS)), 2);
            }
        }

        return series;
    }

    public static (double PeakS, double FwhmS, double Height)[] Train(
        RandomStream random,
        double durationS,
        Func<double> fwhmS,
        double meanPauseS = 1
    )
    {
        var train = new List<(double, double, double)>();
        for (double nowS = 0; ; )
        {
            double widthS = fwhmS(),
                peakS = nowS + (meanPauseS * random.Exponential()) + widthS;
            if ((nowS = peakS + widthS) > durationS)
            {
                return [.. train];
            }

            train.Add((peakS, widthS, random.Uniform(0.6, 1.6)));
        }
    }

    /// <summary>Pulsed drives mixed by sparse weights, at 100 Hz.</summary>
    public static (double[][] Rows, SynergySet Truth) Mixture(
        int muscles,
        int rank,
        double noise,
        long seed = 1,
        int samples = 6000
    )
    {
        var random = new RandomStream(seed, "mixture");
        double[][] weights =
        [
            .. Enumerable
                .Range(0, rank)
                .Select(k =>
                    Series(muscles, m => m % rank == k ? random.Uniform(0.5, 1) : 0.3 * Math.Pow(random.Uniform(), 3))
                ),
        ];
        double[][] drives = [.. weights.Select(_ => Bumps(samples, 100, Train(random, samples / 100.0, () => 0.2)))];
        double[][] rows =
        [
            .. Vectors
                .Transpose(weights)
                .Select(row =>
                    Vectors
                        .Combine(drives, row)
                        .Select(value => value * Math.Max(0, 1 + (noise * random.Normal())))
                        .ToArray()
                ),
        ];
        return (
            rows,
            new(
                SynergyWeights.From(Names(muscles), weights),
                Recording.From(SynergySet.NumberedNames(rank), drives, Clock.Even(samples, 100))
            )
        );
    }

    public static double WorstCosine(double[][] found, double[][] known) =>
        Score
            .Of(
                new(SynergyWeights.From(Names(found[0].Length), found)),
                new(SynergyWeights.From(Names(known[0].Length), known))
            )
            .WeightCosineMin.Value;

    public static T WithThreads<T>(int threads, Func<T> work) =>
        Task.Run(() =>
        {
            using var scope = new RunScope(threads);
            return work();
        }).Result;
}
