namespace LimbSim.Reports;

/// <summary>The figures of a comparison between results.</summary>
internal static class ComparisonExhibits
{
    public static IEnumerable<Exhibit> All(string prefix, Comparison comparison) =>
        [
            Weights(prefix + "weights", comparison.Pair),
            .. comparison.Cohort is { } cohort
                ? OfCohort(prefix, cohort)
                : [PrincipalCosines(prefix + "principal-cosines", comparison.Pair)],
            .. comparison.Shared is { } shared
                ? [Shared(prefix + "stage-two", comparison.Pair, shared)]
                : Array.Empty<Exhibit>(),
            .. comparison.Clusters is { } clusters
                ? [Clusters(prefix + "clusters", comparison.Pair.First.Weights.Muscles, clusters)]
                : Array.Empty<Exhibit>(),
            .. comparison is { Joint: { } joint, Cohort: { } groups }
                ? [UnityLine(prefix + "unity-line", groups, joint)]
                : Array.Empty<Exhibit>(),
            .. comparison is { Packets: { } packets, Cohort: { } both } ? OfPackets(prefix, both, packets) : [],
        ];

    public static Exhibit Weights(string name, PairComparison pair) =>
        new(
            name,
            "Paired synergies, each at unit length. Above each pair is their scalar product.",
            [
                .. pair.Matches.Select(match => new Panel(
                    Invariant(
                        $"{pair.First.SynergyNames[match.First]} and {pair.Second.SynergyNames[match.Second]}: {match.Cosine:F2}"
                    ),
                    "Weight (unit length)",
                    "Muscle",
                    Bars(pair.First.Name, pair.First.Weights[match.First], 0),
                    Bars(
                        pair.Second.Name,
                        Vectors.Scaled(
                            pair.Second.Weights[match.Second],
                            Math.CopySign(
                                1,
                                Vectors.Dot(pair.First.Weights[match.First], pair.Second.Weights[match.Second])
                            )
                        ),
                        1
                    )
                )
                {
                    YNames = pair.First.Weights.Muscles,
                    XRange = (double.NaN, 1),
                }),
            ]
        )
        {
            PanelHeight = 90 + (19 * pair.First.Weights.Muscles.Count),
        };

    public static Exhibit PrincipalCosines(string name, PairComparison pair) =>
        new(
            name,
            "The cosines of the principal angles between the two subspaces. Those above the threshold count as shared dimensions.",
            new Panel(
                "",
                "Principal angle (number)",
                "Cosine (0–1)",
                new Curve(null, Curve.Steps(pair.PrincipalCosines.Length, 1), pair.PrincipalCosines)
                {
                    Kind = CurveKind.Bars,
                    Index = 1,
                },
                Curve.Guide("Threshold", 0.5, pair.Threshold, pair.PrincipalCosines.Length + 0.5, pair.Threshold)
            )
            {
                YRange = (0, 1.02),
            }
        );

    public static Exhibit Shared(string name, PairComparison pair, SharedSynergies found) =>
        new(
            name,
            "The synergies extracted together from the pooled envelopes: those that both share, and those that only one has.",
            WeightMap(
                "",
                "Synergy",
                pair.First.Weights.Muscles,
                [
                    .. Numbered("shared", found.Shared),
                    .. Numbered("first", found.FirstOnly),
                    .. Numbered("second", found.SecondOnly),
                ]
            )
        )
        {
            PanelHeight = 130 + (22 * pair.First.Weights.Muscles.Count),
        };

    public static Exhibit Clusters(string name, IReadOnlyList<string> muscles, SynergyCluster[] clusters)
    {
        const int mostShown = 14;
        return new(
            name,
            "The mean of each of the largest clusters of synergies across subjects, by Ward's method.",
            [
                .. clusters
                    .GroupBy(cluster => cluster.Group)
                    .Select(group =>
                        WeightMap(
                            group.Key,
                            "Cluster (its number of synergies)",
                            muscles,
                            [
                                .. group
                                    .Take(mostShown)
                                    .Select(
                                        (cluster, i) => (Invariant($"{i + 1} ({cluster.Members.Length})"), cluster.Mean)
                                    ),
                            ]
                        )
                    ),
            ]
        )
        {
            Columns = 1,
            PanelHeight = 130 + (22 * muscles.Count),
        };
    }

    /// <summary>Hart and Giszter's Fig. 4A.</summary>
    public static Panel Correlations(string title, Cohort cohort) =>
        new(
            title,
            "Template's component (number)",
            "Inner product with the template",
            [
                .. cohort.Groups.Select(
                    (group, index) =>
                        Curve.Of(
                            group.Name,
                            Curve.Steps(cohort.Template.Length, 1),
                            [
                                .. cohort.Template.Select(
                                    (_, k) => new Spread(cohort.CorrelationsWithTemplate(group, k))
                                ),
                            ],
                            index
                        )
                ),
            ]
        )
        {
            YRange = (0, 1.02),
        };

    /// <summary>Their Fig. 5.</summary>
    public static Exhibit SignificantMuscles(string name, Cohort cohort)
    {
        double most = cohort.Groups.Max(group => group.MeanWeights.Max(weights => weights.Max()));
        return new(
            name,
            "Each group's mean weights, shown only where a t test puts them above the weights of the minor components. The paper calls this test ad hoc.",
            [
                .. cohort.Groups.Select(group => new Panel(group.Name, "Synergy", "Muscle")
                {
                    XNames = SynergySet.NumberedNames(cohort.Rank),
                    YNames = cohort.Subjects[0].Weights.Muscles,
                    Heat = new(
                        "Mean weight",
                        Vectors.Transpose([
                            .. group.MeanWeights.Select(
                                (weights, k) =>
                                    weights
                                        .Select(
                                            (weight, muscle) =>
                                                group.SignificantMuscles(k).Contains(muscle) ? weight : double.NaN
                                        )
                                        .ToArray()
                            ),
                        ]),
                        0,
                        most,
                        "F2"
                    ),
                }),
            ]
        )
        {
            PanelHeight = 90 + (22 * cohort.Subjects[0].Weights.Muscles.Count),
            Columns = Math.Min(2, cohort.Groups.Length),
        };
    }

    /// <summary>Their Fig. 4B, seen from two sides.</summary>
    public static Exhibit UnityLine(string name, Cohort cohort, JointIca joint)
    {
        double[][] axes = Vectors.Transpose([.. joint.Pairs.SelectMany(pair => pair.Triples)]);
        (double least, double most) = (axes.Min(axis => axis.Min()), axes.Max(axis => axis.Max()));
        return new(
            name,
            Invariant(
                $"Each weight from a subject's own analysis, against that from two records joined. In three dimensions the points' first principal axis is {joint.AngleToUnityDeg:F1}° from the unity line."
            ),
            [
                .. cohort.Groups.Select(
                    (group, i) =>
                        new Panel(
                            group.Name,
                            "Weight, records joined",
                            "Weight, own record",
                            new Curve(null, axes[2], axes[i]) { Kind = CurveKind.Points, Index = i },
                            Curve.Guide("Unity line", least, least, most, most)
                        )
                ),
            ]
        );
    }

    public static Exhibit[] OfPackets(string prefix, Cohort cohort, PacketContrast packets)
    {
        string[] names = [.. cohort.Groups.Select(group => group.Name)];
        return
        [
            PacketExhibits.Amplitudes(
                prefix + "packet-amplitudes",
                [.. names.Zip(packets.Groups, (name, group) => (name, group.All))]
            ),
            new(
                prefix + "packet-spectra",
                Invariant(
                    $"Mean spectra for packets of {packets.Band.LowMs:F0}–{packets.Band.HighMs:F0} ms. The paper's are of the packets themselves, whose shapes the dictionary fixes; those of the drive about each packet are ours."
                ),
                PacketExhibits.Spectra(
                    "The packets",
                    names.Zip(packets.Groups.Select(group => group.OfAtoms)),
                    packets.AtomSpectra
                ),
                PacketExhibits.Spectra(
                    "The drive about them",
                    names.Zip(packets.Groups.Select(group => group.OfDrives)),
                    packets.DriveSpectra
                )
            ),
        ];
    }

    private static Exhibit[] OfCohort(string prefix, Cohort cohort) =>
        [
            new(
                prefix + "template",
                $"How alike the subjects are: the mean and range of each one's inner product with the template, {cohort.Subjects[cohort.TemplateIndex].Name}.",
                Correlations("", cohort)
            ),
            .. cohort.Groups.All(group => group.Tests is not null)
                ? [SignificantMuscles(prefix + "significant-muscles", cohort)]
                : Array.Empty<Exhibit>(),
        ];

    private static IEnumerable<(string, double[])> Numbered(string kind, double[][] synergies) =>
        synergies.Select((weights, i) => (Invariant($"{kind} {i + 1}"), weights));

    private static Panel WeightMap(
        string title,
        string xTitle,
        IReadOnlyList<string> muscles,
        (string Name, double[] Weights)[] columns
    ) =>
        new(title, xTitle, "Muscle")
        {
            XNames = [.. columns.Select(column => column.Name)],
            YNames = muscles,
            Heat = new(
                "Weight (unit length)",
                Vectors.Transpose([.. columns.Select(column => column.Weights)]),
                0,
                1,
                "F2"
            ),
        };

    private static Curve Bars(string title, ReadOnlySpan<double> weights, int index) =>
        new(title, Vectors.Unit(weights), Curve.Steps(weights.Length)) { Kind = CurveKind.SidewaysBars, Index = index };
}
