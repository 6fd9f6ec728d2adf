namespace LimbSim.Validation;

/// <summary>The one place where truth and estimate meet.</summary>
internal static class Scorer
{
    public static Score Run(SynergySet estimate, SynergySet truth, Recording? conditioned, bool allowsFewerMuscles)
    {
        string place = estimate.Source ?? "the estimate";
        var warnings = new List<string>();
        WeightMatch? weights =
            estimate.Weights is { } found && truth.Weights is { } known
                ? new(found, known, place, allowsFewerMuscles, warnings)
                : null;
        PatternMatch? patterns =
            weights is not null && truth.Patterns is { } planted ? new(estimate, planted, place) : null;
        Recording? drives =
            estimate.Drives is { } series && (truth.Drives ?? truth.Gates) is { } reference
                ? SeriesMatch.Within(series, reference.Clock, warnings)
                : null;
        double[][]? driveR2 = SeriesMatch.R2(truth.Drives, drives),
            gateR2 = SeriesMatch.R2(truth.Gates, drives);
        (int Row, int Column)[] pairs = Assignment.Best(
            patterns?.Cosines
                ?? weights?.Cosines
                ?? gateR2
                ?? driveR2
                ?? throw InputException.At(
                    place,
                    $"it has only {(estimate.Weights is null ? "drives" : "weights")}, and the truth has none of those. Give a folder with {(truth.Weights is null ? "drives.csv" : "weights.csv")}."
                )
        );
        (double[]? driveCeilings, double[]? gateCeilings) = LinearCeiling.Of(conditioned, truth);
        if (conditioned is { Clock.IsInSeconds: false })
        {
            warnings.Add(
                $"{conditioned.Source} has no times, so there are no linear ceilings. Add a time_s column, or pass --rate HZ."
            );
        }

        BurstMatch? bursts =
            estimate.Bursts is null || truth.Bursts is null
                ? null
                : new(estimate.Bursts, truth.Bursts, pairs, drives?.Clock);
        return new()
        {
            RankTrue = truth.Rank,
            RankFound = estimate.Rank,
            Pairs =
            [
                .. pairs.Select(pair => new SynergyPair(
                    pair.Row,
                    truth.Names[pair.Row],
                    pair.Column,
                    estimate.Names[pair.Column]
                )
                {
                    WeightCosine = weights?.Cosines[pair.Row][pair.Column],
                    DriveR2 = driveR2?[pair.Row][pair.Column],
                    GateR2 = gateR2?[pair.Row][pair.Column],
                    DriveCeilingR2 = driveCeilings?[pair.Row],
                    GateCeilingR2 = gateCeilings?[pair.Row],
                }),
            ],
            Missed = [.. truth.Names.Where((_, index) => pairs.All(pair => pair.Row != index))],
            Spurious = [.. estimate.Names.Where((_, index) => pairs.All(pair => pair.Column != index))],
            ChanceCosine = weights?.Chance(),
            PrincipalAnglesDeg = weights?.PrincipalAnglesDeg(),
            TimeCoverage = drives is null
                ? null
                : SeriesMatch.Coverage(drives.Clock, (truth.Drives ?? truth.Gates)!.Clock),
            FwhmTrueMs = truth.MedianFwhmMs,
            FwhmFoundMs = estimate.MedianFwhmMs,
            BurstPrecision = bursts?.Precision,
            BurstRecall = bursts?.Recall,
            PatternCosine = patterns is null ? null : pairs.Average(pair => patterns.Cosines[pair.Row][pair.Column]),
            PatternAngleDeg = patterns?.LargestAngleDeg(),
            BurstOrder = patterns?.Order(),
            BurstTimeErrorPercent = patterns?.TimeErrorPercent(),
            Warnings = warnings,
        };
    }
}
