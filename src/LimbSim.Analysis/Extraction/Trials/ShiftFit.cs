namespace LimbSim.Analysis;

/// <summary>
/// The stages of a time-varying fit. Searching every onset costs the square of the rate, so the starts are compared on
/// binned samples of some trials, and only the best is finished on them all.
/// </summary>
internal sealed class ShiftFit(TrialTable table, int points, CancellationToken cancellationToken)
{
    // A pattern is binned to between this many points and twice as many.
    private const int LeastCoarsePoints = 16;
    private const int MostScreenedTrials = 120;
    private const int StartsThatSlide = 3;

    private const double ScreeningTolerance = 1e-3;
    private const int MostScreeningIterations = 40;
    private const double FinalTolerance = 1e-5;
    private const int MostFinalIterations = 500;
    private const int FineReach = 2;

    // As a share of a pattern's length.
    private const double LongSlideShare = 0.15;

    private readonly int bin = Math.Max(1, points / LeastCoarsePoints);

    /// <summary>A rough fit leaves out most of the slides, and stops sooner.</summary>
    public (ShiftModel Model, bool Converged) Solve(int rank, int restarts, long seed, bool isRough)
    {
        TrialTable coarse = table.Binned(bin);
        ShiftModel best = BestStart(coarse.Thinned(MostScreenedTrials), rank, restarts, seed, isRough);
        ShiftModel model = Placed(best, coarse).Finer(bin, points, table);
        var solver = new ShiftSolver(table, FineReach, cancellationToken);
        Nudge(model, bin);
        bool converged = solver.Settle(model, ScreeningTolerance, MostFinalIterations);
        if (isRough)
        {
            return (model, converged);
        }

        model = solver.WithBestSlides(model, [Math.Max(1, bin / 2)]);
        return (model, solver.Settle(model, FinalTolerance, MostFinalIterations));
    }

    /// <summary>Each muscle in turn is hidden, the patterns are placed by the rest, and it is read from them.</summary>
    public double[][] PredictEachMuscle(double[][] patterns, double[] baseline)
    {
        TrialTable coarse = table.Binned(bin);
        return [.. Enumerable.Range(0, table.Muscles).Select(Predict)];

        double[] Predict(int muscle)
        {
            cancellationToken.ThrowIfCancellationRequested();
            double[] Hidden(double[] pattern) =>
                [.. pattern.Select((value, i) => i % table.Muscles == muscle ? 0 : value)];

            var seen = new ShiftModel([.. patterns.Select(Hidden)], baseline, table.Trials.Length);
            double[][] binned = [.. seen.Patterns.Select(pattern => TrialTable.Binned(pattern, table.Muscles, bin))];
            seen.TakeUses(Placed(new(binned, baseline, trialCount: 0), coarse), bin, table);
            Nudge(seen, bin);

            var whole = new ShiftModel(patterns, baseline, table.Trials.Length);
            whole.TakeUses(seen, bin: 1, table);
            return whole.Rebuilt(table, muscle);
        }
    }

    /// <summary>The model's patterns, each at its best place in every trial.</summary>
    private static ShiftModel Placed(ShiftModel known, TrialTable trials)
    {
        ShiftModel model = known.ForTrials(trials.Trials.Length);
        var search = new OnsetSearch(model);
        int[] leads = [.. Enumerable.Range(1, model.Rank - 1)];
        for (int trial = 0; trial < trials.Trials.Length; trial++)
        {
            search.Search(trials, trial, leads);
        }

        return model;
    }

    private void Nudge(ShiftModel model, int reach)
    {
        var search = new OnsetSearch(model);
        for (int trial = 0; trial < table.Trials.Length; trial++)
        {
            search.Nudge(table, trial, reach);
        }
    }

    private ShiftModel BestStart(TrialTable few, int rank, int restarts, long seed, bool isRough)
    {
        int longSlide = Math.Max(1, (int)Math.Round(LongSlideShare * points / bin));
        int[] slides = isRough ? [longSlide] : [.. new[] { longSlide, 1 }.Distinct()];
        IEnumerable<ShiftModel> screened = Workers.Map(restarts, Screen).OrderBy(model => model.Residual);
        ShiftModel[] leading = [.. screened.Take(isRough ? 1 : StartsThatSlide)];
        return Workers.Map(leading.Length, Slide).MinBy(model => model.Residual)!;

        ShiftModel Screen(int start)
        {
            ShiftModel model = Start(few, rank, new(seed, "time-varying-start", start));
            _ = new ShiftSolver(few, reach: null, cancellationToken).Settle(
                model,
                ScreeningTolerance,
                MostScreeningIterations
            );
            return model;
        }

        ShiftModel Slide(int place)
        {
            var solver = new ShiftSolver(few, reach: null, cancellationToken);
            ShiftModel model = solver.WithBestSlides(leading[place], slides);
            _ = solver.Settle(model, ScreeningTolerance, MostScreeningIterations);
            return model;
        }
    }

    /// <summary>Each pattern starts as a random stretch of a random trial, tapered so that its middle leads.</summary>
    private ShiftModel Start(TrialTable few, int rank, RandomStream random)
    {
        int length = points / bin;
        var patterns = new double[rank][];
        for (int synergy = 0; synergy < rank; synergy++)
        {
            int trial = random.Below(few.Trials.Length);
            int onset = random.Below(few.SamplesIn(trial) - length + 1);
            double[] pattern = few.Trials[trial][(onset * few.Muscles)..((onset + length) * few.Muscles)];
            for (int point = 0; point < length; point++)
            {
                double taper = Math.Pow(Math.Sin(Math.PI * (point + 0.5) / length), 2);
                Vectors.Scale(pattern.AsSpan(point * few.Muscles, few.Muscles), taper);
            }

            patterns[synergy] = pattern;
        }

        return new(patterns, new double[few.Muscles], few.Trials.Length);
    }
}
