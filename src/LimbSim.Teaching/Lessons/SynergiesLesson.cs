namespace LimbSim.Teaching;

/// <summary>Three factorisations of the same envelopes.</summary>
internal sealed class SynergiesLesson : Lesson
{
    public override string Title => "Three ways to find muscle synergies";

    public override string[] Goals =>
        [
            "Write EMG envelopes as weights times drives.",
            "Run principal component analysis (PCA), independent component analysis (ICA) and non-negative matrix factorisation (NMF) on the same data.",
            "Explain why methods that fit equally well need not give the same synergies.",
        ];

    public override Scenario ScenarioAt(Level level) =>
        Arm(10, At(level, 3, 4, 6), 60, At(level, 0.05, 0.1, 0.2), At(level, 30, 25, 18)) with
        {
            Pulses = new() { MeanPauseS = 1.5, Coupling = At(level, 0, 0, 0.2) },
        };

    public override Exercise Draw(Scenario scenario, Level level, RandomStream random, Job job)
    {
        Dataset dataset = Simulator.Run(TeachingData.Fresh(scenario, random, TeachingData.EnvelopeRateHz), job);
        Recording envelopes = TeachingData.EnvelopesOf(dataset);
        int rank = dataset.Truth.Rank;
        Deliverable Of(string name, DeliverableKind kind, string description) =>
            new(name, kind, description) { Columns = rank };
        return new(
            [
                "A muscle synergy is a group of muscles that are driven together. Its weights say how strongly each muscle takes part, and its drive says when. Each envelope is then a sum, over the synergies, of weight times drive.",
                Invariant($"Your recording was made by {Wording.Count(rank, "synergy", "synergies")}."),
            ],
            [
                "Plot the envelopes, and look for muscles that burst together.",
                "You may divide each muscle by its standard deviation, so that all count equally. If you do, multiply each muscle's weights by that standard deviation before you hand them in.",
                Invariant(
                    $"Run PCA, and keep {rank} components, whose weights are the eigenvectors of the covariance. They should span the same space as the true synergies, and are marked on that alone."
                ),
                Invariant(
                    $"Run ICA (FastICA, for instance) for {rank} components. The weights are the columns of the mixing matrix, not of the unmixing matrix."
                ),
                Invariant(
                    $"Run NMF for {rank} components, from several random starts, and keep the best fit. Do not subtract the means first: NMF needs values of zero or more."
                ),
                "Compare the three sets of weights, and the variance that each explains. Which one differs from the others, and why? Which could a nervous system use?",
            ],
            [new("envelopes", TeachingData.EnvelopesContent, "mV", envelopes)],
            [
                Of("pca_weights", DeliverableKind.Weights, "PCA's weights"),
                Of("ica_weights", DeliverableKind.Weights, "ICA's weights"),
                Of("ica_drives", DeliverableKind.Drives, "ICA's drives"),
                Of("nmf_weights", DeliverableKind.Weights, "NMF's weights"),
                Of("nmf_drives", DeliverableKind.Drives, "NMF's drives"),
            ],
            [
                Part.OfFile("pca_weights", MarkKind.Subspace, 20, "synergies"),
                Part.OfFile("ica_weights", MarkKind.Weights, 20, "synergies"),
                Part.OfFile("ica_drives", MarkKind.Drives, 20, "synergies"),
                Part.OfFile("nmf_weights", MarkKind.Weights, 20, "synergies"),
                Part.OfFile("nmf_drives", MarkKind.Drives, 20, "synergies"),
            ],
            new() { ["synergies"] = new(dataset.Truth.Weights, TeachingData.Thinned(dataset.Truth.Drives!, envelopes)) }
        );
    }

    public override void Solve(
        IReadOnlyList<Recording> data,
        IReadOnlyList<Deliverable> form,
        Solution solution,
        Job job
    )
    {
        solution.Say(
            $"Each muscle was divided by its standard deviation, and its weights were multiplied by it afterwards."
        );
        foreach (
            (string name, IExtractionMethod method) in new (string, IExtractionMethod)[]
            {
                ("pca", new Pca()),
                ("ica", new FastIca()),
                ("nmf", new Nmf()),
            }
        )
        {
            SynergySet found = TeachingData.Extract(method, data[0], form[0].Columns, job);
            solution.Weights(name + "_weights", found);
            if (method is not Pca)
            {
                solution.Series(name + "_drives", found.Drives!);
            }
        }

        solution.Say(
            $"PCA kept the leading eigenvectors of the covariance, FastICA rotated them until the drives were least Gaussian, and NMF kept the best of 10 random starts."
        );
        solution.Say(
            $"All three span nearly the same space, so they fit about equally well. PCA's axes must be at right angles, which true synergies are not. ICA chooses its axes by the drives' independence, and NMF by their being non-negative, and both hold here."
        );
    }
}
