using System.Numerics.Tensors;

namespace LimbSim.Analysis;

/// <summary>Non-negative matrix factorisation by least squares: the best of several seeded starts.</summary>
public sealed record Nmf : IExtractionMethod, IDescribedMethod, IRoughMethod
{
    // Enough to rank the starts; only the winner is taken to full precision.
    private const double ScreeningTolerance = 1e-4;
    private const int ScreeningSamples = 2048,
        ScreeningSamplesPerSynergy = 256,
        RefiningRatio = 8;
    private const int SettlingSweeps = 30,
        LongSettlingSweeps = 6,
        LongPatience = 3;
    private const double LongToleranceRatio = 30;

    /// <inheritdoc/>
    public string Name => "nmf";

    /// <summary>The number of random starts.</summary>
    public int Restarts { get; init; } = 10;

    /// <summary>The seed of the starts.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>The fit stops when ten iterations lower the residual sum of squares by less than this share of it. A long record gets there on a sample, and is then finished to 30 times this share in three iterations.</summary>
    public double Tolerance { get; init; } = 1e-6;

    /// <summary>The most iterations for one start.</summary>
    public int MaxIterations { get; init; } = 3000;

    // Past the true rank the fit creeps for thousands of iterations, over less than 1e-4 of R².
    IExtractionMethod IRoughMethod.Rough =>
        this with
        {
            Tolerance = ScreeningTolerance,
            NegligibleResidualShare = 0.05,
        };

    /// <summary>A smaller residual counts as this share of the data's power. Below the default it is lost in the rounding of its own sums.</summary>
    private double NegligibleResidualShare { get; init; } = 1e-7;

    string IDescribedMethod.Description =>
        Invariant(
            $"non-negative matrix factorisation (least squares, by coordinate descent; the best of {Wording.Count(Restarts, "random start")}, seed {Seed})"
        );

    /// <inheritdoc/>
    public Extraction Extract(Envelopes envelopes, int rank, CancellationToken cancellationToken = default)
    {
        ExtractionMethods.CheckRank(envelopes, rank);
        CheckNonNegative(envelopes.Data);
        return new(envelopes, Solve(envelopes.Data.Rows, rank, cancellationToken));
    }

    internal Components Solve(double[][] rows, int rank, CancellationToken cancellationToken)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(Restarts);
        double[][] few = Subsample.Of(rows, Math.Max(ScreeningSamples, ScreeningSamplesPerSynergy * rank), Seed);
        var screened = new BlockedMatrix(few);
        NmfSolution best = Workers
            .Map(Restarts, start =>
                new NmfSolver(screened, rank, NegligibleResidualShare).Solve(
                    Start(few, rank, start),
                    Math.Max(Tolerance, ScreeningTolerance),
                    MaxIterations,
                    cancellationToken
                )
            )
            .MinBy(solution => solution.Residual)!;

        // Most of the way is gone on a larger sample, so that a long record needs only a few passes.
        double[][] more = Subsample.Of(rows, RefiningRatio * few[0].Length, Seed);
        bool isLong = more != rows;
        var solver = new NmfSolver(new(more), rank, NegligibleResidualShare);
        NmfSolution final = solver.Solve(best.Weights, Tolerance, MaxIterations, cancellationToken);
        int iterations = best.Iterations + final.Iterations;
        if (isLong)
        {
            solver = new(new(rows), rank, NegligibleResidualShare) { Patience = LongPatience };
            final = solver.Solve(final.Weights, LongToleranceRatio * Tolerance, MaxIterations, cancellationToken);
            iterations += final.Iterations;
        }

        return new(
            [.. final.Weights.Chunk(rows.Length)],
            solver.Drives(final.Weights, isLong ? LongSettlingSweeps : SettlingSweeps)
        )
        {
            Converged = final.Converged,
            Iterations = iterations,
        };
    }

    internal static Nmf From(AnalysisSettings settings, long seed)
    {
        var nmf = new Nmf { Seed = seed };
        return nmf with { Restarts = settings.Restarts ?? nmf.Restarts };
    }

    internal static void CheckNonNegative(Recording data)
    {
        foreach (
            (string name, double[] row) in data
                .Channels.Zip(data.Rows)
                .Where(channel => TensorPrimitives.Min<double>(channel.Second) < 0)
        )
        {
            int sample = Array.FindIndex(row, value => value < 0);
            string when = data.Clock.IsInSeconds
                ? Invariant($"{data.Clock[sample]:G8} s")
                : Invariant($"sample {sample + 1}");
            throw InputException.At(
                data.Source,
                $"NMF needs values of zero or more, and {Wording.Quote(name)} is {row[sample]:G4} at {when}. Condition raw EMG with --recipe auto (or --high-pass 20 --rectify --low-pass 10), or use --method infomax or pca, which take signed data."
            );
        }
    }

    /// <summary>Each synergy starts near a random sample's direction, since the true ones lie near the edge of the data's cone.</summary>
    private double[] Start(double[][] rows, int rank, int start)
    {
        var random = new RandomStream(Seed, "nmf-start", start);
        return
        [
            .. Enumerable
                .Range(0, rank)
                .SelectMany(_ =>
                {
                    int sample = random.Below(rows[0].Length);
                    return Vectors.Unit(
                        Vectors.Combine(
                            [
                                Vectors.Unit([.. rows.Select(row => row[sample])]),
                                Vectors.Unit([.. rows.Select(_ => 1 - random.Uniform())]),
                            ],
                            [1, 0.5]
                        )
                    );
                }),
        ];
    }
}
