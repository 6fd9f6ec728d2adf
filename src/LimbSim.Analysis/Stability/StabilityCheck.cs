namespace LimbSim.Analysis;

/// <summary>
/// Fits each half of a record by itself, to see which of a result's synergies hold. docs/stability.md explains it.
/// </summary>
internal static class StabilityCheck
{
    // A synergy is one muscle if that has this share of its squared weights, no other has over a third of its weight,
    // and the others explain under half of it.
    private const double LeastLoneShare = 0.75;
    private const double MostSecondWeightShare = 1.0 / 3;
    private const double MostLoneR2 = 0.5;

    /// <summary>In the order of the result's synergies.</summary>
    public static SynergyStability[] Of(IExtractionMethod method, Envelopes envelopes, Extraction whole, Job job)
    {
        (Envelopes Data, Extraction Fit)[]? halves = FitHalves(method, envelopes, whole.Fit.Rank, job);
        double[]? anglesDeg = halves is null ? null : AnglesDeg(whole, halves[0].Fit, halves[1].Fit, envelopes);

        // Torques are not muscles, and temporal synergies have no one weight for each.
        bool groupsMuscles =
            ModelShape.Of(method).GroupsMuscles && SharedFactorsRule.AreAmplitudes(envelopes.Data.Rows);
        double[]? muscleR2 = groupsMuscles && halves is not null ? MuscleR2(halves[0], halves[1]) : null;
        double[] deviations = [.. envelopes.Data.Rows.Select(row => Stats.StandardDeviation(row))];
        return [.. whole.Synergies.Names.Select(Measure)];

        SynergyStability Measure(string name, int synergy)
        {
            double[] weights = whole.NormalizedWeights.Columns[synergy];
            double[] shares = SquaredShares(weights, deviations);
            int lead = Array.IndexOf(shares, shares.Max());
            bool hasOneLead = shares[lead] >= LeastLoneShare && !HasSecond(weights, lead);
            bool isLone = groupsMuscles && hasOneLead && !(muscleR2?[lead] >= MostLoneR2);
            double? heldOutR2 = muscleR2 is null ? null : Vectors.Dot(shares, muscleR2);
            return new(name, anglesDeg?[synergy], heldOutR2, isLone ? envelopes.Data.Channels[lead] : null);
        }
    }

    private static bool HasSecond(double[] weights, int lead) =>
        weights.Count(weight => Math.Abs(weight) > MostSecondWeightShare * Math.Abs(weights[lead])) > 1;

    /// <summary>Null if the record cannot be halved, or the method refuses a half.</summary>
    private static (Envelopes Data, Extraction Fit)[]? FitHalves(
        IExtractionMethod method,
        Envelopes envelopes,
        int rank,
        Job job
    )
    {
        if (Halves.Of(envelopes) is not var (first, second))
        {
            return null;
        }

        Envelopes[] halves = [first, second];
        try
        {
            return job.Map($"Fitting {method.Name} to each half", halves.Length, i =>
                (halves[i], method.Extract(halves[i], rank, job.Cancellation))
            );
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>Each half's synergies are paired with the whole record's, which gives them their names.</summary>
    private static double[] AnglesDeg(Extraction whole, Extraction first, Extraction second, Envelopes envelopes)
    {
        Func<double[][], double[][], double> likeness = whole.Synergies.HasShiftingPatterns
            ? LikenessAtBestLag
            : Likeness;
        double[][][] wanted = Forms(whole, envelopes);
        double[][][] inFirst = PairedWith(wanted, Forms(first, envelopes), likeness);
        double[][][] inSecond = PairedWith(wanted, Forms(second, envelopes), likeness);
        return [.. inFirst.Zip(inSecond, (one, other) => Angle.DegreesFromCosine(likeness(one, other)))];
    }

    /// <summary>Each synergy as factorised: a waveform for every muscle, or else its weights as one row.</summary>
    private static double[][][] Forms(Extraction fit, Envelopes envelopes)
    {
        double[] reciprocals = [.. envelopes.Scales.Select(scale => 1 / scale)];
        return fit.Synergies.Patterns is { } patterns
            ? [.. patterns.Waveforms.Select(pattern => RowWise.Scaled(pattern, reciprocals))]
            : [.. fit.NormalizedWeights.Columns.Select(weights => new[] { weights })];
    }

    private static double[][][] PairedWith(
        double[][][] wanted,
        double[][][] found,
        Func<double[][], double[][], double> likeness
    )
    {
        double[] LikenessesTo(double[][] form) => [.. found.Select(each => likeness(form, each))];

        // A synergy that a half lacks is left as zeros, which are at right angles to anything.
        double[][][] paired = [.. wanted.Select(form => RowWise.Zeros(form.Length, form[0].Length))];
        foreach ((int row, int column) in Assignment.Best([.. wanted.Select(LikenessesTo)]))
        {
            paired[row] = found[column];
        }

        return paired;
    }

    /// <summary>A signed component is the same component with its sign turned.</summary>
    private static double Likeness(double[][] first, double[][] second) =>
        Math.Abs(Vectors.Cosine(TemporalPatterns.Flat(first), TemporalPatterns.Flat(second)));

    private static double LikenessAtBestLag(double[][] first, double[][] second) => Lagged.Best(first, second).Cosine;

    private static double[] MuscleR2((Envelopes Data, Extraction Fit) first, (Envelopes Data, Extraction Fit) second)
    {
        double[] forwards = HeldOutMuscles.R2(first.Fit, first.Data, second.Data);
        double[] backwards = HeldOutMuscles.R2(second.Fit, second.Data, first.Data);
        return Vectors.Combine([forwards, backwards], [0.5, 0.5]);
    }

    /// <summary>Each muscle's share of a synergy, as if every muscle had unit variance.</summary>
    private static double[] SquaredShares(double[] weights, double[] deviations)
    {
        double[] unit = Vectors.Unit([
            .. weights.Zip(deviations, (weight, deviation) => deviation > 0 ? weight / deviation : 0),
        ]);
        return Vectors.Product(unit, unit);
    }
}
