namespace LimbSim.Validation;

/// <summary>
/// True and estimated temporal synergies on the same muscles and points. Each waveform is taken about its own mean, since conditioning and
/// the methods all move a muscle's level. A synchronous synergy is given whichever time course suits the true pattern best.
/// </summary>
internal sealed class PatternMatch
{
    private readonly double[][]? weights;
    private readonly double[][][]? patterns;

    public PatternMatch(SynergySet estimate, TemporalPatterns truth, string place)
    {
        SynergyWeights found = estimate.Weights!;
        Muscles =
        [
            .. NameMatch
                .IndicesOf(found.Muscles, truth.Muscles, $"{place}, against the truth", "muscle")
                .Order()
                .Select(i => truth.Muscles[i]),
        ];
        Known = Prepared(truth);
        patterns = estimate.Patterns is null ? null : Prepared(estimate.Patterns);
        weights = patterns is null ? found.WithMuscles(Muscles, place).Columns : null;
        Cosines =
        [
            .. Known.Select(
                (pattern, row) =>
                    Enumerable
                        .Range(0, estimate.Rank)
                        .Select(column => Math.Min(1, Cosine(pattern, Found(row, column))))
                        .ToArray()
            ),
        ];

        double[][][] Prepared(TemporalPatterns given)
        {
            double[] positions =
            [
                .. TemporalPatterns.Shares(truth.Points).Select(share => (share * given.Points) - 0.5),
            ];
            return
            [
                .. given
                    .WithMuscles(Muscles, place)
                    .Waveforms.Select(pattern =>
                        TemporalPatterns.Unit([
                            .. pattern.Select(waveform => Stats.Centered(Interpolation.At(waveform, positions))),
                        ])
                    ),
            ];
        }
    }

    public string[] Muscles { get; }

    /// <summary>The true patterns, by synergy, muscle and point, at unit length.</summary>
    public double[][][] Known { get; }

    /// <summary>Absolute cosines, a row for each true synergy.</summary>
    public double[][] Cosines { get; }

    /// <summary>The estimate that is most like the truth's first synergy, whose bursts' order is scored.</summary>
    private int MainColumn => Array.IndexOf(Cosines[0], Cosines[0].Max());

    /// <summary>An estimated pattern at unit length, signed like the true one.</summary>
    public double[][] Found(int row, int column)
    {
        double[][] pattern = patterns?[column] ?? TemporalPatterns.Unit(Projected(Known[row], [weights![column]]));
        return Cosine(Known[row], pattern) < 0
            ? [.. pattern.Select(waveform => Vectors.Scaled(waveform, -1))]
            : pattern;
    }

    public double LargestAngleDeg() =>
        Angle.DegreesFromCosine(
            Subspaces
                .PrincipalCosines(
                    [.. Known.Select(TemporalPatterns.Flat)],
                    [
                        .. (patterns ?? Known.Select(pattern => Projected(pattern, weights!))).Select(
                            TemporalPatterns.Flat
                        ),
                    ]
                )
                .DefaultIfEmpty()
                .Min()
        );

    /// <summary>The muscles of a synchronous synergy rise and fall together, so it gives them no order.</summary>
    public double? Order() =>
        BurstTime.Agreement(
            TimesOf(Known[0]),
            patterns is null ? new double[Muscles.Length] : TimesOf(Found(0, MainColumn))
        );

    public double? TimeErrorPercent() =>
        patterns is null
            ? null
            : TimesOf(Known[0])
                .Zip(TimesOf(Found(0, MainColumn)), (known, found) => 100 * Math.Abs(found - known))
                .Where(double.IsFinite)
                .Average(error => (double?)error);

    private static double[] TimesOf(double[][] pattern) => [.. pattern.Select(BurstTime.Of)];

    private static double Cosine(double[][] first, double[][] second) =>
        Vectors.Dot(TemporalPatterns.Flat(first), TemporalPatterns.Flat(second));

    private static double[][] Projected(double[][] pattern, double[][] onto)
    {
        double[][] courses = LeastSquares.Drives(onto, pattern);
        return [.. Vectors.Transpose(onto).Select(muscle => Vectors.Combine(courses, muscle))];
    }
}
