namespace LimbSim.Validation;

/// <summary>Simulates a twin's replicates, and fits them blind. Synergies are in the order of the user's own.</summary>
internal sealed class TwinReplicates
{
    private readonly Scenario twin;
    private readonly StoredResult result;

    // The share of the real record in its first half; null if it cannot be halved.
    private readonly double? firstHalfShare;

    public TwinReplicates(StoredResult result, Scenario twin)
    {
        this.twin = twin;
        this.result = result;
        firstHalfShare = (double?)Halves.Of(result.Envelopes)?.First.SampleCount / result.Envelopes.SampleCount;
        Plan = twin.Plan() with { IsForScoresOnly = true, Seed = result.Plan.Seed };
        Method = result.OwnMethod ?? Plan.Methods[0];

        SynergyWeights own = result.Synergies.Weights!;
        double[][] planted = Vectors.Transpose([.. twin.Replay!.Muscles.Select(muscle => muscle.Weights.ToArray())]);
        Truth = new(own.Muscles, WeightErrors.Aligned(own.Columns, planted));
    }

    public AnalysisPlan Plan { get; }

    /// <summary>The user's.</summary>
    public IExtractionMethod Method { get; }

    public SynergyWeights Truth { get; }

    public Envelopes Simulate(int replicate, Job job)
    {
        Dataset dataset = Simulator.Run(twin with { Seed = twin.Seed + replicate }, job.Silent());
        return Analyzer.Condition([dataset.Recording], Plan, job.Silent());
    }

    /// <summary>A muscle that was silent in this replicate was left out, and has no weight.</summary>
    public SynergyWeights Extract(IExtractionMethod extractor, Envelopes envelopes, Job job)
    {
        SynergyWeights found = extractor.Extract(envelopes, Truth.Rank, job.Cancellation).Synergies.Weights!;
        int[] inFound = [.. Truth.Muscles.Select(muscle => NameMatch.IndexOf(muscle, found.Muscles))];
        return new(Truth.Muscles, [.. found.Columns.Select(OnEveryMuscle)]);

        double[] OnEveryMuscle(double[] column) => [.. inFound.Select(muscle => muscle >= 0 ? column[muscle] : 0)];
    }

    /// <summary>
    /// Fits the halves of the real envelopes or of a replicate's, of which <paramref name="whole"/> is the fit. Null if
    /// the real record cannot be halved, or the method refuses a half.
    /// </summary>
    public HalvesFit? FitHalves(Envelopes envelopes, SynergyWeights whole, Job job)
    {
        if (HalvesOf(envelopes) is not var (first, second))
        {
            return null;
        }

        try
        {
            SynergyWeights[] weights = [Extract(Method, first, job), Extract(Method, second, job)];
            return new(weights, AngleDegBetween(weights, whole));
        }
        catch (InputException)
        {
            return null;
        }
    }

    public WeightErrors ErrorsOf(IEnumerable<SynergyWeights> found) => new(Truth, found, result.Envelopes.Scales);

    /// <summary>A replicate of envelopes has no marks of cycles or trials, so it is cut where the record is.</summary>
    private (Envelopes First, Envelopes Second)? HalvesOf(Envelopes envelopes)
    {
        if (firstHalfShare is not { } share)
        {
            return null;
        }

        int cut = (int)Math.Round(share * envelopes.SampleCount);
        return envelopes.Episodes.Count > 1 ? Halves.Of(envelopes) : Halves.CutAt(envelopes, cut);
    }

    /// <summary>As an analysis measures stability: as factorised, with each half paired with the whole.</summary>
    private double AngleDegBetween(SynergyWeights[] halves, SynergyWeights whole)
    {
        double[][] reference = result.AsFactorised(whole);
        double[][] first = WeightErrors.Aligned(reference, result.AsFactorised(halves[0]));
        double[][] second = WeightErrors.Aligned(reference, result.AsFactorised(halves[1]));
        return first.Zip(second, (one, other) => Angle.DegreesFromCosine(Math.Abs(Vectors.Dot(one, other)))).Average();
    }
}

/// <summary>The weights of a record's two halves, and the mean angle between them.</summary>
internal sealed record HalvesFit(SynergyWeights[] Weights, double AngleDeg);
