namespace LimbSim.Validation;

/// <summary>Simulates a twin's replicates, and fits them blind. Synergies are in the order of the user's own.</summary>
internal sealed class TwinReplicates
{
    private readonly Scenario twin;
    private readonly IReadOnlyList<double> scales;

    public TwinReplicates(StoredResult result, Scenario twin)
    {
        this.twin = twin;
        scales = result.Envelopes.Scales;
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

    /// <summary>Null if a half is too short, or is one that the method refuses.</summary>
    public SynergyWeights[]? FitHalves(Envelopes envelopes, Job job)
    {
        try
        {
            return RecordParts.Halves(envelopes)?.Select(half => Extract(Method, half, job)).ToArray();
        }
        catch (InputException)
        {
            return null;
        }
    }

    public WeightErrors ErrorsOf(IEnumerable<SynergyWeights> found) => new(Truth, found, scales);

    /// <summary>The mean angle between two halves' synergies, once they are paired.</summary>
    public double AngleDegBetween(SynergyWeights[] halves) =>
        new WeightErrors(halves[0], [halves[1]], scales).AnglesDeg[0];
}
