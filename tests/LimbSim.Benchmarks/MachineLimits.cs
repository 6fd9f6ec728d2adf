using System.Numerics;
using System.Runtime.CompilerServices;

namespace LimbSim.Benchmarks;

/// <summary>How far one pass of each solver is from the machine's limits, on all cores and at the paper's size.</summary>
internal static class MachineLimits
{
    private const int Channels = 10,
        Rank = 6,
        Passes = 20,
        Chains = 12,
        ChainSteps = 20_000_000;

    public static void Run()
    {
        var random = new RandomStream(1, "limits");
        double[][] rows =
        [
            .. Enumerable
                .Range(0, Channels)
                .Select(_ => Array.ConvertAll(random.Normals(Peers.PaperSamples), Math.Abs)),
        ];
        var data = new BlockedMatrix(rows);
        int cores = Environment.ProcessorCount;
        double peak =
            (double)cores
            * Chains
            * ChainSteps
            * Vector<double>.Count
            / Measure.Seconds(() => Workers.Map(cores, _ => Spin()));
        double bandwidth =
            8.0
            * Passes
            * Channels
            * Peers.PaperSamples
            / Measure.Seconds(() => Workers.Map(Passes * Channels, i => Vectors.Sum(rows[i % Channels])));
        Console.WriteLine(
            Invariant(
                $"Limits: {peak / 1e9:F0} billion multiply-adds a second in {64 * Vector<double>.Count}-bit vectors; {bandwidth / 1e9:F0} GB/s when summing the data.\n"
            )
        );
        Console.WriteLine(
            "| Pass | Time, ms | Arithmetic limit, ms | Memory limit, ms | Over the larger limit |\n| --- | --- | --- | --- | --- |"
        );
        var identity = MathNet.Numerics.LinearAlgebra.Matrix<double>.Build.DenseIdentity(Channels);
        double[] start =
            [.. Enumerable.Range(0, Rank).SelectMany(synergy => Vectors.Unit(rows[synergy].AsSpan(0, Channels)))],
            ones = Vectors.Shifted(new double[Channels], 1);
        var nmf = new NmfSolver(data, Rank, 0);

        // For each sample: two products with the data, and NMF's two sweeps and Gram matrix, or ICA's vector operations for each source.
        Row("NMF, rank 6", (2 * Channels * Rank) + (3 * Rank * Rank), Channels + (2 * Rank), () =>
            nmf.Solve(start, double.NegativeInfinity, Passes, default)
        );
        Row("Infomax, logistic", Channels * ((2 * Channels) + 38), Channels, () =>
            Enumerable
                .Range(0, Passes)
                .ToList()
                .ForEach(_ => InfomaxPass<LogisticDensity>.Evaluate(data, identity, ones, ones))
        );
        Row("FastICA", Channels * ((2 * Channels) + 26), Channels, () =>
            new FastIcaSolver(data, FastIcaContrast.LogCosh).Solve(identity, -1, Passes, default)
        );

        void Row(string name, int operations, int doubles, Action work)
        {
            (double ms, double arithmeticMs, double memoryMs) = (
                1e3 * Measure.Seconds(work) / Passes,
                1e3 * operations * Peers.PaperSamples / peak,
                8e3 * doubles * Peers.PaperSamples / bandwidth
            );
            Console.WriteLine(
                Invariant(
                    $"| {name} | {ms:F1} | {arithmeticMs:F1} | {memoryMs:F1} | {ms / Math.Max(arithmeticMs, memoryMs):F1} times |"
                )
            );
        }
    }

    /// <summary>Enough independent chains to keep every multiplier busy.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static double Spin()
    {
        Vector<double> x = new(0.5),
            y = new(0.25),
            a = x,
            b = a + y,
            c = b + y,
            d = c + y,
            e = d + y,
            f = e + y,
            g = f + y,
            h = g + y,
            i = h + y,
            j = i + y,
            k = j + y,
            l = k + y;
        for (int step = 0; step < ChainSteps; step++)
        {
            (a, b, c, d) = (
                BlockKernels.Fma(x, y, a),
                BlockKernels.Fma(x, y, b),
                BlockKernels.Fma(x, y, c),
                BlockKernels.Fma(x, y, d)
            );
            (e, f, g, h) = (
                BlockKernels.Fma(x, y, e),
                BlockKernels.Fma(x, y, f),
                BlockKernels.Fma(x, y, g),
                BlockKernels.Fma(x, y, h)
            );
            (i, j, k, l) = (
                BlockKernels.Fma(x, y, i),
                BlockKernels.Fma(x, y, j),
                BlockKernels.Fma(x, y, k),
                BlockKernels.Fma(x, y, l)
            );
        }

        return Vector.Sum(a + b + c + d + e + f + g + h + i + j + k + l);
    }
}
