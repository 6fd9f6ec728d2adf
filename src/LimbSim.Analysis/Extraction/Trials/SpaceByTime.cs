namespace LimbSim.Analysis;

/// <summary>
/// The space-by-time model (Delis et al. 2014): each trial is temporal modules × its own coefficients × spatial
/// modules, all non-negative. The rank counts the spatial modules, which are the result's weights. The rest is in its
/// <see cref="SynergySet.Modules"/>. Trials of unequal length are stretched to their median.
/// </summary>
public sealed record SpaceByTime : IExtractionMethod, IDescribedMethod, IShapedMethod, IRoughMethod, ISelfSizingMethod
{
    private const double Tolerance = 1e-5;
    private const double RoughTolerance = 1e-3;
    private const int MostIterations = 3000;
    private const int MostRoughStarts = 2;

    // The rule tries no more modules than this. A rough fit that has been given no number takes as many.
    private const int MostChosenModules = 12;

    /// <inheritdoc/>
    public string Name => "space-by-time";

    /// <summary>The number of temporal modules. If null, held-out fit chooses it.</summary>
    public int? TemporalRank { get; init; }

    /// <summary>The number of random starts.</summary>
    public int Restarts { get; init; } = 10;

    /// <summary>The seed of the starts.</summary>
    public long Seed { get; init; } = 1;

    ModelShape IShapedMethod.Shape => new ModulesInTrials();

    string IDescribedMethod.Description
    {
        get
        {
            string modules = TemporalRank is { } count ? Wording.Count(count, "temporal module") : "temporal modules";
            string rule = WasChosen ? ", a number chosen by the R² of hidden muscles in held-out trials" : "";
            return Invariant(
                $"space-by-time decomposition of the trials, stretched to one length, with {modules}{rule} "
                    + $"(non-negative least squares, from the best of {Wording.Count(Restarts, "random start")} "
                    + $"of NMF for each kind of module, seed {Seed})"
            );
        }
    }

    private bool IsRough { get; init; }

    private bool WasChosen { get; init; }

    /// <inheritdoc/>
    public Extraction Extract(Envelopes envelopes, int rank, CancellationToken cancellationToken = default)
    {
        TrialNeeds.Check(envelopes, Name);
        RankRange.Check(envelopes, rank);
        if (TemporalRank is null && !IsRough)
        {
            return Sized(envelopes, rank, cancellationToken).Extract(envelopes, rank, cancellationToken);
        }

        var length = new CommonLength(envelopes.Episodes);
        int temporalRank = TemporalRank ?? Math.Min(MostChosenModules, length.Points);
        CheckTemporalRank(envelopes, temporalRank, length.Points);
        ModuleSolver solver = Start(
            [.. envelopes.Data.Rows.Select(length.Stretched)],
            length.Points,
            rank,
            temporalRank,
            cancellationToken
        );
        bool converged = solver.Solve(IsRough ? RoughTolerance : Tolerance, MostIterations, cancellationToken);
        if (!IsRough)
        {
            ModuleChoice.Apply(solver);
        }

        return ModuleResult.Of(envelopes, length, solver, converged);
    }

    IExtractionMethod IRoughMethod.Rough(int mostStarts) => Roughly(mostStarts);

    IExtractionMethod ISelfSizingMethod.SizedFor(Envelopes envelopes, int rank, CancellationToken cancellationToken) =>
        TemporalRank is null ? Sized(envelopes, rank, cancellationToken) : this;

    internal static SpaceByTime From(AnalysisSettings settings, long seed)
    {
        var method = new SpaceByTime { Seed = seed, TemporalRank = settings.TemporalRank };
        return method with { Restarts = settings.Restarts ?? method.Restarts };
    }

    private static void CheckTemporalRank(Envelopes envelopes, int temporalRank, int points)
    {
        if (temporalRank < 1 || temporalRank > points)
        {
            throw InputException.ForKey(
                "analysis.temporal_rank",
                $"is {temporalRank}, and a trial of {envelopes.Data.Source} has {Wording.Count(points, "sample")}. "
                    + $"Give --temporal-rank from 1 to {points}, or leave it out to have it chosen."
            );
        }
    }

    private SpaceByTime Roughly(int mostStarts) =>
        this with
        {
            Restarts = Math.Min(Restarts, Math.Min(mostStarts, MostRoughStarts)),
            IsRough = true,
        };

    private SpaceByTime Sized(Envelopes envelopes, int rank, CancellationToken cancellationToken)
    {
        TrialNeeds.Check(envelopes, Name);
        RankRange.Check(envelopes, rank);
        if (!CrossValidation.Suits(envelopes))
        {
            throw InputException.At(
                envelopes.Data.Source,
                $"it has too few trials or muscles for held-out fit to count the temporal modules. Pass --temporal-rank."
            );
        }

        var validation = new CrossValidation(envelopes, cancellationToken);
        SpaceByTime rough = Roughly(MostRoughStarts);
        int most = Math.Min(MostChosenModules, envelopes.Episodes.Min(trial => trial.Count));
        int chosen = CrossValidation.FirstPlateau(
            count => validation.R2(rough with { TemporalRank = count }, rank),
            most
        );
        return this with { TemporalRank = chosen, WasChosen = true };
    }

    /// <summary>NMF of the muscles gives the spatial modules, and NMF of their drives, trial by trial, the temporal.</summary>
    private ModuleSolver Start(
        double[][] rows,
        int points,
        int rank,
        int temporalRank,
        CancellationToken cancellationToken
    )
    {
        Nmf nmf = new Nmf { Restarts = Restarts, Seed = Seed }.Roughly();
        Components spatial = nmf.Solve(rows, rank, cancellationToken);
        double[][] byPoint = Vectors.Transpose([.. spatial.Drives.SelectMany(drive => drive.Chunk(points))]);
        return new(rows, spatial.Weights, nmf.Solve(byPoint, temporalRank, cancellationToken).Weights);
    }

    /// <summary>A synergy is one weight for each muscle, and its drive in any trial is a sum of the same few courses.</summary>
    private sealed class ModulesInTrials : ModelShape
    {
        public override bool IsSynchronous => false;

        public override bool GroupsMuscles => true;

        public override int MostRank(Envelopes envelopes) => Synchronous.MostRank(envelopes);

        public override void CheckForRule(Envelopes envelopes, string methodName) =>
            TrialNeeds.Check(envelopes, methodName);

        /// <summary>As for synchronous synergies, but from only as much of each muscle as the modules can make.</summary>
        public override double[][] Predict(
            Extraction fit,
            Envelopes fitted,
            Envelopes heldOut,
            CancellationToken cancellationToken
        )
        {
            double[][] courses = fit.Synergies.Modules!.Courses;
            return LinearPrediction.Of(fit, Within(courses, fitted), Within(courses, heldOut));
        }

        private static double[][] Within(double[][] courses, Envelopes envelopes)
        {
            var length = new CommonLength(envelopes.Episodes);
            double[][] fitting = [.. courses.Select(course => CommonLength.Resampled(course, length.Points))];
            double[][] readOuts = LeastSquares.ReadOuts(fitting);
            double[] Projected(double[] trial) =>
                Vectors.Combine(fitting, [.. readOuts.Select(readOut => Vectors.Dot(readOut, trial))]);
            double[] ProjectedRow(double[] row) =>
                length.Restored(RowWise.Joined(length.Stretched(row).Chunk(length.Points).Select(Projected)));

            return [.. envelopes.Data.Rows.Select(ProjectedRow)];
        }
    }
}
