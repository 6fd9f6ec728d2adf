namespace LimbSim.Teaching;

/// <summary>Marks files of estimates by the product's own scores. Order, scale and sign are forgiven; missing and extra columns are not.</summary>
internal static class EstimateMarks
{
    private const int MostColumns = 64,
        ChanceDraws = 100,
        SamplesShown = 600,
        MostPanels = 6;

    public static Judgement Of(Part part, Submission submission, SynergySet truth) =>
        (part.Kind, part.Files[0]) switch
        {
            (MarkKind.Weights, var file) => Weights(file, WeightsOf(file, submission, truth), truth.Weights!),
            (MarkKind.Subspace, var file) => Subspace(WeightsOf(file, submission, truth), truth.Weights!),
            (MarkKind.Drives, var file) => Drives(file, SeriesOf(file, submission, truth), truth.Drives!),
            (MarkKind.Envelopes, var file) => Envelopes(
                file,
                SeriesOf(file, submission, truth, mostColumns: 1 + truth.Rank + MostColumns),
                truth.Drives!
            ),
            (_, var file) => Times(submission.Times(file), truth.Bursts!),
        };

    /// <summary>With the muscles in the truth's order.</summary>
    public static SynergyWeights WeightsOf(string file, Submission submission, SynergySet truth)
    {
        SynergyWeights weights = submission.Weights(file, truth.Weights!).Weights!;
        CheckWidth(file, weights.Rank, MostColumns);
        return weights.WithMuscles(truth.Weights!.Muscles, file + ".csv");
    }

    /// <summary>Read at the truth's own times, so that a few well-chosen samples earn little.</summary>
    private static Recording SeriesOf(
        string file,
        Submission submission,
        SynergySet truth,
        int mostColumns = MostColumns
    )
    {
        Recording series = submission.Series(file);
        Clock clock = truth.Drives!.Clock;
        CheckWidth(file, series.Channels.Count, mostColumns);
        return series.Clock.EndS > 2 * clock.EndS || series.Clock.EndS < clock.StartS
            ? throw InputException.At(
                file + ".csv",
                $"its times end at {series.Clock.EndS:G6}, and the record ends at {clock.EndS:G6} s. Give times in seconds, on the data's own clock."
            )
            : Interpolation.OnClock(series, clock);
    }

    private static void CheckWidth(string file, int columns, int most)
    {
        if (columns > most)
        {
            throw InputException.At(
                file + ".csv",
                $"it has {columns} columns, over the limit of {most}. It may be transposed: the handout gives its layout."
            );
        }
    }

    private static double Paired(int found, int known) => (double)Math.Min(found, known) / Math.Max(found, known);

    private static string Counted(int found, int known) =>
        found == known ? "" : Invariant($" You gave {found} where there are {known}, which costs marks in proportion.");

    private static Judgement Weights(string file, SynergyWeights found, SynergyWeights truth)
    {
        var score = Score.Of(new(found), new(truth));
        (double cosine, double chance) = (score.WeightCosine!.Value, score.ChanceCosine!.Value);
        double[] places = Curve.Steps(truth.Muscles.Count);
        Panel[] panels =
        [
            .. score
                .Pairs.Take(MostPanels)
                .Select(pair =>
                {
                    double[] known = Vectors.Unit(truth[pair.TrueIndex]),
                        own = Vectors.Unit(found[pair.FoundIndex]);
                    Curve Bars(string title, double[] weights, CurveRole role) =>
                        new(title, weights, places) { Kind = CurveKind.SidewaysBars, Role = role };
                    return new Panel(
                        Invariant($"Synergy {pair.FoundIndex + 1}: {pair.WeightAngleDeg:F1}°"),
                        "Weight (±1)",
                        "Muscle",
                        Bars("True", known, CurveRole.Truth),
                        Bars(
                            "Submitted",
                            Vectors.Scaled(own, Math.CopySign(1, Vectors.Dot(own, known))),
                            CurveRole.Estimate
                        )
                    )
                    {
                        YNames = truth.Muscles,
                    };
                }),
        ];
        return new(
            Paired(found.Rank, truth.Rank) * (cosine - chance) / Math.Max(1e-9, 1 - chance),
            Invariant(
                $"The weights are {score.WeightAngleDeg:F1}° from the true ones on average: a cosine of {cosine:F3}, where chance is {chance:F2}."
            ) + Counted(found.Rank, truth.Rank),
            new Exhibit(file, $"{file}.csv beside the true weights, at unit length.", panels)
            {
                Columns = 3,
                PanelHeight = 90 + (17 * truth.Muscles.Count),
            }
        );
    }

    /// <summary>Chance is the overlap after the estimate's muscles are shuffled.</summary>
    private static Judgement Subspace(SynergyWeights found, SynergyWeights truth)
    {
        double Overlap(int[] order) =>
            Subspaces
                .PrincipalCosines(truth.Columns, [.. found.Columns.Select(column => Vectors.Pick(column, order))])
                .Sum(cosine => cosine * cosine) / Math.Max(found.Rank, truth.Rank);
        var random = new RandomStream(0, "chance");
        int[] order = [.. Enumerable.Range(0, truth.Muscles.Count)];
        double overlap = Overlap(order),
            chance = Enumerable
                .Range(0, ChanceDraws)
                .Average(_ =>
                {
                    random.Shuffle(order);
                    return Overlap(order);
                });
        return new(
            chance < 1 - 1e-9 ? (overlap - chance) / (1 - chance) : overlap,
            Invariant(
                $"The components share {100 * overlap:F0}% of the true synergies' space, where chance is {100 * chance:F0}%."
            ) + Counted(found.Rank, truth.Rank)
        );
    }

    private static Judgement Drives(string file, Recording found, Recording truth)
    {
        var score = Score.Of(new(null, found), new(null, truth));
        return new(
            Paired(score.RankFound, score.RankTrue) * score.DriveR2!.Value,
            Invariant($"The drives in {file}.csv follow the true ones with a mean r² of {score.DriveR2:F2}.")
                + Counted(score.RankFound, score.RankTrue),
            Traces(file, found, truth, score.Pairs.Select(pair => (pair.FoundIndex, pair.TrueIndex)))
        );
    }

    private static Judgement Envelopes(string file, Recording found, Recording truth)
    {
        (int Found, int True)[] pairs =
        [
            .. truth
                .Channels.Select((name, i) => (NameMatch.IndexOf(name, found.Channels), i))
                .Where(pair => pair.Item1 >= 0),
        ];
        if (pairs.Length == 0)
        {
            throw InputException.At(file + ".csv", $"no column is named after a muscle. Keep the data's own header.");
        }

        double r2 =
            pairs.Sum(pair => Math.Pow(Stats.Correlation(found[pair.Found], truth[pair.True]), 2))
            / truth.Channels.Count;
        return new(
            r2,
            Invariant($"The envelopes follow the sound muscles' true excitation with a mean r² of {r2:F2}.")
                + Counted(pairs.Length, truth.Channels.Count),
            Traces(file, found, truth, pairs)
        );
    }

    /// <summary>Chance is what the same times score when they are slid round the record.</summary>
    private static Judgement Times(double[] foundS, IReadOnlyList<Burst> truth)
    {
        Burst[] known = [.. truth.Select(burst => burst with { Synergy = 0 })];
        double spanS = known.Max(burst => burst.PeakS);
        BurstMatch Match(IEnumerable<double> timesS) =>
            new([.. timesS.Select(timeS => new Burst(0, timeS, 1, 1))], known, [(0, 0)], null);
        static double F1(BurstMatch match) =>
            match is { Precision: > 0 and var precision, Recall: { } recall }
                ? 2 * precision * recall / (precision + recall)
                : 0;
        const int slides = 20;
        BurstMatch own = Match(foundS);
        double chance = Enumerable
            .Range(1, slides)
            .Average(slide => F1(Match(foundS.Select(timeS => (timeS + (slide * spanS / (slides + 1))) % spanS))));
        return new(
            (F1(own) - chance) / (1 - chance),
            Invariant(
                $"Of the {foundS.Length} times given, {100 * own.Precision:F0}% are true bursts, and they find {100 * own.Recall:F0}% of the {known.Length} that there are."
            )
        );
    }

    private static Exhibit Traces(
        string file,
        Recording found,
        Recording truth,
        IEnumerable<(int Found, int True)> pairs
    )
    {
        double[] timesS = [.. truth.Clock.ToArray().Take(SamplesShown)];
        return new(
            file,
            $"The start of {file}.csv, scaled to the truth.",
            [
                .. pairs
                    .Take(MostPanels)
                    .Select(pair =>
                    {
                        (double slope, double intercept) = Stats.FitLine(found[pair.Found], truth[pair.True]);
                        return new Panel(
                            found.Channels[pair.Found],
                            "Time (s)",
                            "Size (as the truth)",
                            new Curve("True", timesS, truth.Rows[pair.True][..timesS.Length])
                            {
                                Kind = CurveKind.Line,
                                Role = CurveRole.Truth,
                            },
                            new Curve(
                                "Submitted",
                                timesS,
                                Vectors.Shifted(Vectors.Scaled(found[pair.Found][..timesS.Length], slope), intercept)
                            )
                            {
                                Kind = CurveKind.Line,
                                Role = CurveRole.Estimate,
                            }
                        );
                    }),
            ]
        )
        {
            Columns = 2,
            PanelHeight = 200,
        };
    }
}
