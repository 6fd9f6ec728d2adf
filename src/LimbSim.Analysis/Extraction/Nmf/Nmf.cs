using System.Numerics.Tensors;

namespace LimbSim.Analysis;

/// <summary>Non-negative matrix factorisation by least squares: the best of several seeded starts.</summary>
public sealed record Nmf : IExtractionMethod, IDescribedMethod, IRoughMethod
{
    // Enough to rank the starts; only the winner is taken to full precision.
    private const double ScreeningTolerance = 1e-4;
    private const int ScreeningSamples = 2048;
    private const int ScreeningSamplesPerSynergy = 256;

    // The winner is refined on this many times as many samples.
    private const int RefiningRatio = 8;
    private const int SettlingSweeps = 30;

    // A record that is longer still is then finished in as few passes as will do.
    private const int LongSettlingSweeps = 6;
    private const int LongPatience = 3;
    private const double LongToleranceRatio = 30;

    // Past the true rank the fit creeps for thousands of iterations, over less than 1e-4 of R².
    private const double RoughNegligibleResidualShare = 0.05;

    // The length of the random vector that is added to a sample's direction to make a starting synergy.
    private const double StartScatter = 0.5;

    /// <inheritdoc/>
    public string Name => "nmf";

    /// <summary>The number of random starts.</summary>
    public int Restarts { get; init; } = 10;

    /// <summary>The seed of the starts.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>
    /// The fit stops when ten iterations lower the residual sum of squares by less than this share of it. A long record
    /// gets there on a sample, and is then finished to 30 times this share in three iterations.
    /// </summary>
    public double Tolerance { get; init; } = 1e-6;

    /// <summary>The most iterations for one start.</summary>
    public int MaxIterations { get; init; } = 3000;

    /// <summary>For each row, whether its weights may be negative. None may if this is null.</summary>
    internal bool[]? IsSignedRow { get; init; }

    /// <summary>A smaller residual counts as this share of the data's energy.</summary>
    private double NegligibleResidualShare { get; init; } = NmfSolver.RoundingShare;

    string IDescribedMethod.Description =>
        Invariant(
            $"non-negative matrix factorisation (least squares, by coordinate descent; "
                + $"the best of {Wording.Count(Restarts, "random start")}, seed {Seed})"
        );

    /// <inheritdoc/>
    public Extraction Extract(Envelopes envelopes, int rank, CancellationToken cancellationToken = default)
    {
        RankRange.Check(envelopes, rank);
        CheckNonNegative(envelopes.Data);
        return new(envelopes, Solve(envelopes.Data.Rows, rank, cancellationToken));
    }

    IExtractionMethod IRoughMethod.Rough(int mostStarts) => WithAtMost(mostStarts).Roughly();

    internal static Nmf From(AnalysisSettings settings, long seed)
    {
        var nmf = new Nmf { Seed = seed };
        return nmf with { Restarts = settings.Restarts ?? nmf.Restarts };
    }

    internal static void CheckNonNegative(Recording data, string methodName = "NMF")
    {
        foreach ((string name, double[] row) in data.Channels.Zip(data.Rows))
        {
            if (TensorPrimitives.Min<double>(row) < 0)
            {
                int sample = Array.FindIndex(row, value => value < 0);
                string when = data.Clock.IsInSeconds
                    ? Invariant($"{data.Clock[sample]:G8} s")
                    : Invariant($"sample {sample + 1}");
                throw InputException.At(
                    data.Source,
                    $"{methodName} needs values of zero or more, and {Wording.Quote(name)} is {row[sample]:G4} at {when}. "
                        + $"Condition raw EMG with --recipe auto (or --high-pass 20 --rectify --low-pass 10), "
                        + $"or use --method infomax or pca, which take signed data."
                );
            }
        }
    }

    internal Nmf Roughly() =>
        this with
        {
            Tolerance = ScreeningTolerance,
            NegligibleResidualShare = RoughNegligibleResidualShare,
        };

    internal Nmf WithAtMost(int starts) => this with { Restarts = Math.Min(Restarts, starts) };

    /// <summary>Screens the starts on few samples, refines the best on more, and finishes it on all.</summary>
    internal Components Solve(double[][] rows, int rank, CancellationToken cancellationToken)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(Restarts);
        double[][] few = Subsample.Of(rows, Math.Max(ScreeningSamples, ScreeningSamplesPerSynergy * rank), Seed);
        NmfSolution best = BestStart(few, rank, cancellationToken);

        // Most of the way is gone on a larger sample, so that a long record needs only a few passes.
        double[][] more = Subsample.Of(rows, RefiningRatio * few[0].Length, Seed);
        var solver = new NmfSolver(new(more), rank, NegligibleResidualShare) { IsSignedRow = IsSignedRow };
        NmfSolution final = solver.Solve(best.Weights, Tolerance, MaxIterations, cancellationToken);
        int iterations = best.Iterations + final.Iterations;

        bool isLong = more != rows;
        if (isLong)
        {
            solver = new(new(rows), rank, NegligibleResidualShare)
            {
                Patience = LongPatience,
                IsSignedRow = IsSignedRow,
            };
            final = solver.Solve(final.Weights, LongToleranceRatio * Tolerance, MaxIterations, cancellationToken);
            iterations += final.Iterations;
        }

        double[][] weights = [.. final.Weights.Chunk(rows.Length)];
        double[][] drives = solver.Drives(final.Weights, isLong ? LongSettlingSweeps : SettlingSweeps);
        return new(weights, drives) { Converged = final.Converged, Iterations = iterations };
    }

    private NmfSolution BestStart(double[][] rows, int rank, CancellationToken cancellationToken)
    {
        var data = new BlockedMatrix(rows);
        double tolerance = Math.Max(Tolerance, ScreeningTolerance);
        return Workers.Map(Restarts, SolveFrom).MinBy(solution => solution.Residual)!;

        NmfSolution SolveFrom(int start)
        {
            var solver = new NmfSolver(data, rank, NegligibleResidualShare) { IsSignedRow = IsSignedRow };
            return solver.Solve(StartingWeights(rows, rank, start), tolerance, MaxIterations, cancellationToken);
        }
    }

    /// <summary>
    /// Each synergy starts near a random sample's direction, since the true ones lie near the edge of the data's cone.
    /// </summary>
    private double[] StartingWeights(double[][] rows, int rank, int start)
    {
        var random = new RandomStream(Seed, "nmf-start", start);
        var synergies = new double[rank][];
        for (int synergy = 0; synergy < rank; synergy++)
        {
            int sample = random.Below(rows[0].Length);
            double[] direction = Vectors.Unit(RowWise.Column(rows, sample));
            double[] scatter = Vectors.Unit([.. rows.Select(_ => 1 - random.Uniform())]);
            synergies[synergy] = Vectors.Unit(Vectors.Combine([direction, scatter], [1, StartScatter]));
        }

        return RowWise.Joined(synergies);
    }
}
