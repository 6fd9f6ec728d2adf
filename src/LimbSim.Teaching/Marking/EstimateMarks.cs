namespace LimbSim.Teaching;

/// <summary>
/// Marks files of estimates by the product's own scores. Order, scale and sign are forgiven; missing and extra columns
/// are not.
/// </summary>
internal static class EstimateMarks
{
    private const int ChanceShuffles = 100;
    private const int ChanceSlides = 20;

    public static Judgement Of(Part part, Submission submission, SynergySet truth)
    {
        string file = part.Files[0];
        switch (part.Kind)
        {
            case MarkKind.Weights:
                return Weights(file, SubmittedEstimates.Weights(file, submission, truth.Weights!), truth.Weights!);
            case MarkKind.Subspace:
                return Subspace(SubmittedEstimates.Weights(file, submission, truth.Weights!), truth.Weights!);
            case MarkKind.Drives:
                return Drives(file, SubmittedEstimates.Drives(file, submission, truth.Drives!), truth.Drives!);
            case MarkKind.Envelopes:
                return Envelopes(file, SubmittedEstimates.Envelopes(file, submission, truth.Drives!), truth.Drives!);
            default:
                return Times(submission.Times(file), truth.Bursts!);
        }
    }

    private static Judgement Weights(string file, SynergyWeights found, SynergyWeights truth)
    {
        Score score = Score.Of(new(found), new(truth));
        double cosine = score.WeightCosine!.Value;
        double chance = score.ChanceCosine!.Value;
        double skill = PairedShare(found.Rank, truth.Rank) * (cosine - chance) / Chance.Room(chance);
        string comment = Invariant(
            $"The weights are {score.WeightAngleDeg:F1}° from the true ones on average: "
                + $"a cosine of {cosine:F3}, where chance is {chance:F2}."
        );
        return new(
            skill,
            comment + Miscount(found.Rank, truth.Rank),
            FeedbackFigures.Weights(file, found, truth, score.Pairs)
        );
    }

    /// <summary>Chance is the overlap after the estimate's muscles are shuffled.</summary>
    private static Judgement Subspace(SynergyWeights found, SynergyWeights truth)
    {
        int[] muscleOrder = [.. Enumerable.Range(0, truth.Muscles.Count)];
        double overlap = Overlap(found, muscleOrder, truth);

        var random = new RandomStream(0, "chance");
        var shuffledOverlaps = new double[ChanceShuffles];
        for (int shuffle = 0; shuffle < ChanceShuffles; shuffle++)
        {
            random.Shuffle(muscleOrder);
            shuffledOverlaps[shuffle] = Overlap(found, muscleOrder, truth);
        }

        // With as many synergies as muscles, every shuffle spans the whole space.
        double chance = shuffledOverlaps.Average();
        double skill = chance < 1 - Chance.LeastRoom ? Chance.SkillAbove(chance, overlap) : overlap;
        string comment = Invariant(
            $"The components share {100 * overlap:F0}% of the true synergies' space, "
                + $"where chance is {100 * chance:F0}%."
        );
        return new(skill, comment + Miscount(found.Rank, truth.Rank));
    }

    /// <summary>
    /// The mean squared cosine of the principal angles. A missing or an extra dimension counts as a right angle.
    /// </summary>
    private static double Overlap(SynergyWeights found, int[] muscleOrder, SynergyWeights truth)
    {
        double[][] columns = [.. found.Columns.Select(column => Vectors.Pick(column, muscleOrder))];
        double sharedDimensions = Subspaces.PrincipalCosines(truth.Columns, columns).Sum(cosine => cosine * cosine);
        return sharedDimensions / Math.Max(found.Rank, truth.Rank);
    }

    private static Judgement Drives(string file, Recording found, Recording truth)
    {
        Score score = Score.Of(new(null, found), new(null, truth));
        double skill = PairedShare(score.RankFound, score.RankTrue) * score.DriveR2!.Value;
        string comment = Invariant(
            $"The drives in {file}.csv follow the true ones with a mean r² of {score.DriveR2:F2}."
        );
        Exhibit traces = FeedbackFigures.Traces(
            file,
            found,
            truth,
            score.Pairs.Select(pair => (pair.FoundIndex, pair.TrueIndex))
        );
        return new(skill, comment + Miscount(score.RankFound, score.RankTrue), traces);
    }

    /// <summary>Columns are paired by name, and a muscle that has none counts as an r² of 0.</summary>
    private static Judgement Envelopes(string file, Recording found, Recording truth)
    {
        IEnumerable<(int Found, int True)> named = truth.Channels.Select(
            (name, index) => (NameMatch.IndexOf(name, found.Channels), index)
        );
        (int Found, int True)[] pairs = [.. named.Where(pair => pair.Found >= 0)];
        if (pairs.Length == 0)
        {
            throw InputException.At(file + ".csv", $"no column is named after a muscle. Keep the data's own header.");
        }

        double totalR2 = pairs.Sum(pair => Math.Pow(Stats.Correlation(found[pair.Found], truth[pair.True]), 2));
        double meanR2 = totalR2 / truth.Channels.Count;
        string comment = Invariant(
            $"The envelopes follow the sound muscles' true excitation with a mean r² of {meanR2:F2}."
        );
        return new(
            meanR2,
            comment + Miscount(pairs.Length, truth.Channels.Count),
            FeedbackFigures.Traces(file, found, truth, pairs)
        );
    }

    /// <summary>
    /// All the synergies' bursts count as one train. Chance is what the same times score when they are slid round the
    /// record.
    /// </summary>
    private static Judgement Times(double[] foundS, IReadOnlyList<Burst> truth)
    {
        Burst[] known = [.. truth.Select(burst => burst with { Synergy = 0 })];
        double spanS = known.Max(burst => burst.PeakS);

        double SlidF1(int slide)
        {
            double shiftS = slide * spanS / (ChanceSlides + 1);
            return F1(Match(foundS.Select(timeS => (timeS + shiftS) % spanS), known));
        }

        BurstMatch own = Match(foundS, known);
        double chance = Enumerable.Range(1, ChanceSlides).Average(SlidF1);
        string comment = Invariant(
            $"Of the {foundS.Length} times given, {100 * own.Precision:F0}% are true bursts, "
                + $"and they find {100 * own.Recall:F0}% of the {known.Length} that there are."
        );
        return new(Chance.SkillAbove(chance, F1(own)), comment);
    }

    private static BurstMatch Match(IEnumerable<double> timesS, Burst[] known)
    {
        Burst[] found = [.. timesS.Select(timeS => new Burst(Synergy: 0, timeS, FwhmMs: 1, Amplitude: 1))];
        return new(found, known, pairs: [(0, 0)], span: null);
    }

    /// <summary>The harmonic mean of precision and recall.</summary>
    private static double F1(BurstMatch match) =>
        match is { Precision: > 0 and var precision, Recall: { } recall }
            ? 2 * precision * recall / (precision + recall)
            : 0;

    /// <summary>The share of the larger set that can be paired with the smaller.</summary>
    private static double PairedShare(int found, int known) => (double)Math.Min(found, known) / Math.Max(found, known);

    private static string Miscount(int found, int known) =>
        found == known ? "" : Invariant($" You gave {found} where there are {known}, which costs marks in proportion.");
}
