namespace LimbSim.Teaching;

/// <summary>Three factorisations of the same envelopes.</summary>
internal sealed class SynergiesLesson : ILesson
{
    private const string TruthName = "synergies";
    private const double PointsPerFile = 20;

    public string Title => "Three ways to find muscle synergies";

    public string[] Goals =>
        [
            "Write EMG envelopes as weights times drives.",
            "Run principal component analysis (PCA), "
                + "independent component analysis (ICA) and non-negative matrix factorisation (NMF) on the same data.",
            "Explain why methods that fit equally well need not give the same synergies.",
        ];

    public Scenario ScenarioAt(Level level)
    {
        Scenario arm = LessonScenarios.Arm(
            muscles: 10,
            synergies: level.Pick(3, 4, 6),
            durationS: 60,
            motorNoise: level.Pick(0.05, 0.1, 0.2),
            snrDb: level.Pick(30, 25, 18)
        );
        return arm with
        {
            Pulses = new() { MeanPauseS = 1.5, Coupling = level.Pick(0, 0, 0.2) },
        };
    }

    public string? Objection(Scenario scenario) => LessonScenarios.UnlessMuscles(scenario);

    public Exercise Draw(Scenario scenario, Level level, RandomStream random, Job job)
    {
        Dataset dataset = Simulator.Run(TeachingData.Fresh(scenario, random, TeachingData.EnvelopeRateHz), job);
        GivenData envelopes = TeachingData.Envelopes("envelopes", dataset);
        var truth = new SynergySet(
            dataset.Truth.Weights,
            TeachingData.Thinned(dataset.Truth.Drives!, envelopes.Recording)
        );
        int rank = dataset.Truth.Rank;
        return new(
            Background(rank),
            [.. Steps(rank)],
            [envelopes],
            [.. Form(rank)],
            [.. Parts()],
            new() { [TruthName] = truth }
        );
    }

    public void Solve(IReadOnlyList<Recording> data, IReadOnlyList<Deliverable> form, Solution solution, Job job)
    {
        SynergySet Extract(IExtractionMethod method) => TeachingData.Extract(method, data[0], form[0].Columns, job);

        solution.Weights("pca_weights", Extract(new Pca()));

        SynergySet ica = Extract(new FastIca());
        solution.Weights("ica_weights", ica);
        solution.Series("ica_drives", ica.Drives!);

        SynergySet nmf = Extract(new Nmf());
        solution.Weights("nmf_weights", nmf);
        solution.Series("nmf_drives", nmf.Drives!);

        solution.Say(
            $"Each muscle was divided by its standard deviation, and its weights were multiplied by it afterwards."
        );
        solution.Say(
            $"PCA kept the leading eigenvectors of the covariance, "
                + $"FastICA rotated them until the drives were least Gaussian, "
                + $"and NMF kept the best of 10 random starts."
        );
        solution.Say(
            $"All three span nearly the same space, so they fit about equally well. "
                + $"PCA's axes must be at right angles, which true synergies are not. ICA chooses its axes "
                + $"by the drives' independence, and NMF by their being non-negative, and both hold here."
        );
    }

    private static string[] Background(int rank) =>
        [
            "A muscle synergy is a group of muscles that are driven together. "
                + "Its weights say how strongly each muscle takes part, and its drive says when. "
                + "Each envelope is then a sum, over the synergies, of weight times drive.",
            $"Your recording was made by {Wording.Count(rank, "synergy", "synergies")}.",
        ];

    private static IEnumerable<string> Steps(int rank)
    {
        yield return "Plot the envelopes, and look for muscles that burst together.";
        yield return "You may divide each muscle by its standard deviation, so that all count equally. "
            + "If you do, multiply each muscle's weights by that standard deviation before you hand them in.";
        yield return Invariant(
            $"Run PCA, and keep {rank} components, whose weights are the eigenvectors of the covariance. "
                + $"They should span the same space as the true synergies, and are marked on that alone."
        );
        yield return Invariant(
            $"Run ICA (FastICA, for instance) for {rank} components. "
                + $"The weights are the columns of the mixing matrix, not of the unmixing matrix."
        );
        yield return Invariant(
            $"Run NMF for {rank} components, from several random starts, and keep the best fit. "
                + $"Do not subtract the means first: NMF needs values of zero or more."
        );
        yield return "Compare the three sets of weights, and the variance that each explains. "
            + "Which one differs from the others, and why? Which could a nervous system use?";
    }

    private static IEnumerable<Deliverable> Form(int rank)
    {
        yield return new("pca_weights", DeliverableKind.Weights, "PCA's weights") { Columns = rank };
        yield return new("ica_weights", DeliverableKind.Weights, "ICA's weights") { Columns = rank };
        yield return new("ica_drives", DeliverableKind.Drives, "ICA's drives") { Columns = rank };
        yield return new("nmf_weights", DeliverableKind.Weights, "NMF's weights") { Columns = rank };
        yield return new("nmf_drives", DeliverableKind.Drives, "NMF's drives") { Columns = rank };
    }

    private static IEnumerable<Part> Parts()
    {
        yield return Part.OfFile("pca_weights", MarkKind.Subspace, PointsPerFile, TruthName);
        yield return Part.OfFile("ica_weights", MarkKind.Weights, PointsPerFile, TruthName);
        yield return Part.OfFile("ica_drives", MarkKind.Drives, PointsPerFile, TruthName);
        yield return Part.OfFile("nmf_weights", MarkKind.Weights, PointsPerFile, TruthName);
        yield return Part.OfFile("nmf_drives", MarkKind.Drives, PointsPerFile, TruthName);
    }
}
