namespace LimbSim.Validation;

/// <summary>
/// The one place where truth and estimate meet. Each part that both have is matched on its own, for every true synergy
/// (a row) against every estimate (a column). One of the parts then decides the pairs, and all are read at those.
/// </summary>
internal sealed class Scorer
{
    private readonly SynergySet estimate;
    private readonly SynergySet truth;
    private readonly string place;
    private readonly List<string> warnings = [];
    private readonly WeightMatch? weights;
    private readonly IPatternMatch? patterns;
    private readonly TorqueMatch? torques;
    private readonly DriveMatch? drives;

    private Scorer(SynergySet estimate, SynergySet truth, bool allowsFewerMuscles)
    {
        torques = TorqueMatch.Of(estimate, truth);
        this.estimate = estimate = TorqueMatch.MusclesOf(estimate, truth);
        this.truth = truth;
        place = estimate.Source ?? "the estimate";
        if (estimate.Weights is not null && truth.Weights is not null)
        {
            weights = new(estimate.Weights, truth.Weights, place, allowsFewerMuscles, warnings);
            patterns = IPatternMatch.Of(estimate, truth, place);
        }

        drives = DriveMatch.Of(estimate, truth, warnings);
    }

    /// <summary>As <see cref="Score.Of"/>, but an estimate that lacks some muscles may be scored on the rest.</summary>
    public static Score Run(SynergySet estimate, SynergySet truth, Recording? conditioned, bool allowsFewerMuscles) =>
        new Scorer(estimate, truth, allowsFewerMuscles).Run(conditioned);

    private Score Run(Recording? conditioned)
    {
        (int Row, int Column)[] pairs = Assignment.Best(LikenessToPairOn());
        LinearCeiling? ceiling = LinearCeiling.Of(conditioned, truth, warnings);
        BurstMatch? bursts = MatchBursts(pairs);
        double? chanceCosine = weights?.ChanceCosine();
        double? patternChanceCosine = patterns?.ChanceCosine();
        var fixedPatterns = patterns as PatternMatch;
        ModuleMatch? modules = ModuleMatch.Of(estimate, truth);
        return new()
        {
            Recovery = RecoveryAt(pairs, patternChanceCosine ?? chanceCosine),
            RankTrue = truth.Rank,
            RankFound = estimate.Rank,
            Pairs = [.. pairs.Select(pair => PairAt(pair.Row, pair.Column, ceiling))],
            Missed = Unpaired(truth.Names, pairs.Select(pair => pair.Row)),
            Spurious = Unpaired(estimate.Names, pairs.Select(pair => pair.Column)),
            ChanceCosine = chanceCosine,
            PrincipalAnglesDeg = weights?.PrincipalAnglesDeg(),
            TimeCoverage = drives?.Coverage,
            FwhmTrueMs = truth.MedianFwhmMs,
            FwhmFoundMs = estimate.MedianFwhmMs,
            BurstPrecision = bursts?.Precision,
            BurstRecall = bursts?.Recall,
            PatternChanceCosine = patternChanceCosine,
            PatternAngleDeg = fixedPatterns?.LargestAngleDeg(),
            BurstOrder = fixedPatterns?.BurstOrder(),
            BurstTimeErrorPercent = fixedPatterns?.BurstTimeErrorPercent(),
            TemporalCosine = modules?.MeanCosine,
            TemporalChanceCosine = modules?.ChanceCosine(),
            TemporalRankTrue = truth.Modules?.Count,
            TemporalRankFound = estimate.Modules?.Count,
            Warnings = warnings,
        };
    }

    /// <summary>
    /// A synergy is its pattern or its weights, so they come first, and series decide only where there are neither.
    /// Gates come before drives, as they are what was commanded.
    /// </summary>
    private double[][] LikenessToPairOn()
    {
        if (patterns is not null)
        {
            return patterns.Cosines;
        }

        if (weights is not null)
        {
            return weights.Cosines;
        }

        if (drives?.GateR2 is not null)
        {
            return drives.GateR2;
        }

        if (drives?.DriveR2 is not null)
        {
            return drives.DriveR2;
        }

        string given = estimate.Weights is null ? "drives" : "weights";
        string needed = truth.Weights is null ? "drives.csv" : "weights.csv";
        throw InputException.At(
            place,
            $"it has only {given}, and the truth has none of those. Give a folder with {needed}."
        );
    }

    private double? RecoveryAt((int Row, int Column)[] pairs, double? chanceCosine)
    {
        if (patterns is not null)
        {
            return Recovery.Of(patterns.Cosines, pairs, chanceCosine!.Value);
        }

        if (weights is not null)
        {
            return Recovery.Of(weights.Cosines, pairs, chanceCosine!.Value);
        }

        // The gates and the drives are both the truth, so an estimate is judged by whichever it is nearer.
        return new[] { OfSeries(drives!.GateR2, truth.Gates), OfSeries(drives.DriveR2, truth.Drives) }.Max();

        double? OfSeries(double[][]? r2, Recording? known) =>
            r2 is null ? null : Recovery.Of(r2, pairs, SeriesMatch.ChanceR2(known!, drives.Found));
    }

    private BurstMatch? MatchBursts((int Row, int Column)[] pairs) =>
        estimate.Bursts is null || truth.Bursts is null
            ? null
            : new(estimate.Bursts, truth.Bursts, pairs, drives?.Clock);

    private SynergyPair PairAt(int row, int column, LinearCeiling? ceiling)
    {
        string trueName = truth.Names[row];
        string foundName = estimate.Names[column];
        double? driveCeilingR2 = ceiling?.DriveR2?[row];
        double? gateCeilingR2 = ceiling?.GateR2?[row];
        return new(row, trueName, column, foundName)
        {
            WeightCosine = Cell(weights?.Cosines),
            PatternCosine = Cell(patterns?.Cosines),
            TorqueAngleDeg = torques?.AngleDeg(row, column),
            DriveR2 = Cell(drives?.DriveR2),
            GateR2 = Cell(drives?.GateR2),
            DriveCeilingR2 = driveCeilingR2,
            GateCeilingR2 = gateCeilingR2,
        };

        double? Cell(double[][]? table) => table?[row][column];
    }

    private static string[] Unpaired(IReadOnlyList<string> names, IEnumerable<int> paired) =>
        [.. names.Where((_, index) => !paired.Contains(index))];
}
