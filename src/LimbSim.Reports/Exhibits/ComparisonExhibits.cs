namespace LimbSim.Reports;

/// <summary>The figures of a comparison between results.</summary>
internal static class ComparisonExhibits
{
    private const int MostClusters = 14;
    private const int HeatRowHeight = 22;

    // A little past 1, so that a marker there is whole.
    private static readonly (double Least, double Most) CosineRange = (0, 1.02);

    public static IEnumerable<Exhibit> All(string prefix, Comparison comparison)
    {
        PairComparison pair = comparison.Pair;
        List<Exhibit> exhibits = [Weights(prefix + "weights", pair)];
        if (comparison.Cohort is { } cohort)
        {
            exhibits.AddRange(OfCohort(prefix, cohort, comparison));
        }
        else
        {
            exhibits.Add(PrincipalCosines(prefix + "principal-cosines", pair));
        }

        if (comparison.Shared is { } shared)
        {
            exhibits.Add(Shared(prefix + "stage-two", pair, shared));
        }

        return exhibits;
    }

    public static Exhibit Weights(string name, PairComparison pair)
    {
        const string caption = "Paired synergies, each at unit length. Above each pair is their scalar product.";
        Panel[] panels = [.. pair.Matches.Select(match => PairedWeights(pair.First, pair.Second, match))];
        return new(name, caption, panels) { PanelHeight = 90 + (19 * pair.First.Weights.Muscles.Count) };
    }

    public static Exhibit PrincipalCosines(string name, PairComparison pair)
    {
        double[] cosines = pair.PrincipalCosines;
        var bars = new Curve(null, Curve.Steps(cosines.Length, 1), cosines) { Kind = CurveKind.Bars, Index = 1 };
        Curve threshold = Curve.Guide("Threshold", 0.5, pair.Threshold, cosines.Length + 0.5, pair.Threshold);
        return new(
            name,
            "The cosines of the principal angles between the two subspaces. "
                + "Those above the threshold count as shared dimensions.",
            new Panel("", "Principal angle (number)", "Cosine (0–1)", bars, threshold) { YRange = CosineRange }
        );
    }

    public static Exhibit Shared(string name, PairComparison pair, SharedSynergies found)
    {
        const string caption =
            "The synergies extracted together from the pooled envelopes: "
            + "those that both share, and those that only one has.";
        IReadOnlyList<string> muscles = pair.First.Weights.Muscles;
        (string, double[])[] columns =
        [
            .. Numbered("shared", found.Shared),
            .. Numbered("first", found.FirstOnly),
            .. Numbered("second", found.SecondOnly),
        ];
        return new(name, caption, WeightMap("", "Synergy", muscles, columns)) { PanelHeight = MapHeight(muscles) };
    }

    /// <summary>Hart and Giszter's Fig. 4A.</summary>
    public static Panel Correlations(string title, Cohort cohort)
    {
        Curve[] curves = [.. cohort.Groups.Select(CurveOf)];
        return new(title, "Template's component (number)", "Inner product with the template", curves)
        {
            YRange = CosineRange,
        };

        Curve CurveOf(CohortGroup group, int index)
        {
            IEnumerable<Spread> spreads = cohort.Template.Select(
                (_, component) => new Spread(cohort.CorrelationsWithTemplate(group, component))
            );
            return Curve.Of(group.Name, Curve.Steps(cohort.Template.Length, 1), spreads, index);
        }
    }

    /// <summary>Their Fig. 5.</summary>
    public static Exhibit SignificantMuscles(string name, Cohort cohort)
    {
        const string caption =
            "Each group's mean weights, shown only where a t test puts them above the weights of the minor components. "
            + "The paper calls this test ad hoc.";
        IReadOnlyList<string> muscles = cohort.Subjects[0].Weights.Muscles;
        double most = cohort.Groups.SelectMany(group => group.MeanWeights).Max(weights => weights.Max());
        return new(name, caption, [.. cohort.Groups.Select(PanelOf)])
        {
            PanelHeight = 90 + (HeatRowHeight * muscles.Count),
            Columns = Math.Min(2, cohort.Groups.Length),
        };

        Panel PanelOf(CohortGroup group)
        {
            double[][] columns = [.. group.MeanWeights.Select((_, synergy) => WhereSignificant(group, synergy))];
            return new(group.Name, "Synergy", "Muscle")
            {
                XNames = SynergySet.NumberedNames(cohort.Rank),
                YNames = muscles,
                Heat = new("Mean weight", Vectors.Transpose(columns), 0, most, "F2"),
            };
        }
    }

    /// <summary>Their Fig. 4B, seen from two sides.</summary>
    public static Exhibit UnityLine(string name, Cohort cohort, JointIca joint)
    {
        // The first group's own weights, the second's, and those of the joined records.
        double[][] axes = Vectors.Transpose([.. joint.Pairs.SelectMany(pair => pair.Triples)]);
        double least = axes.Min(axis => axis.Min());
        double most = axes.Max(axis => axis.Max());
        string caption = Invariant(
            $"Each weight from a subject's own analysis, against that from two records joined. In three dimensions "
                + $"the points' first principal axis is {joint.AngleToUnityDeg:F1}° from the unity line."
        );
        return new(name, caption, [.. cohort.Groups.Select(PanelOf)]);

        Panel PanelOf(CohortGroup group, int index)
        {
            var points = new Curve(null, axes[^1], axes[index]) { Kind = CurveKind.Points, Index = index };
            Curve unity = Curve.Guide("Unity line", least, least, most, most);
            return new(group.Name, "Weight, records joined", "Weight, own record", points, unity);
        }
    }

    public static Exhibit[] OfPackets(string prefix, Cohort cohort, PacketContrast packets)
    {
        string[] names = [.. cohort.Groups.Select(group => group.Name)];
        Exhibit amplitudes = PacketExhibits.Amplitudes(
            prefix + "packet-amplitudes",
            [.. names.Zip(packets.Groups, (name, group) => (name, group.All))]
        );
        Panel ofAtoms = PacketExhibits.Spectra(
            "The packets",
            names.Zip(packets.Groups.Select(group => group.OfAtoms)),
            packets.AtomSpectra
        );
        Panel ofDrives = PacketExhibits.Spectra(
            "The drive about them",
            names.Zip(packets.Groups.Select(group => group.OfDrives)),
            packets.DriveSpectra
        );
        string caption = Invariant(
            $"Mean spectra for packets of {packets.Band.LowMs:F0}–{packets.Band.HighMs:F0} ms. "
                + $"The paper's are of the packets themselves, whose shapes the dictionary fixes; "
                + $"those of the drive about each packet are ours."
        );
        return [amplitudes, new(prefix + "packet-spectra", caption, ofAtoms, ofDrives)];
    }

    private static List<Exhibit> OfCohort(string prefix, Cohort cohort, Comparison comparison)
    {
        string caption =
            "How alike the subjects are: the mean and range of each one's inner product with the template, "
            + $"{cohort.Subjects[cohort.TemplateIndex].Name}.";
        List<Exhibit> exhibits = [new(prefix + "template", caption, Correlations("", cohort))];
        if (cohort.Groups.All(group => group.Tests is not null))
        {
            exhibits.Add(SignificantMuscles(prefix + "significant-muscles", cohort));
        }

        if (comparison.Clusters is { } clusters)
        {
            exhibits.Add(Clusters(prefix + "clusters", comparison.Pair.First.Weights.Muscles, clusters));
        }

        if (comparison.Joint is { } joint)
        {
            exhibits.Add(UnityLine(prefix + "unity-line", cohort, joint));
        }

        if (comparison.Packets is { } packets)
        {
            exhibits.AddRange(OfPackets(prefix, cohort, packets));
        }

        return exhibits;
    }

    private static Exhibit Clusters(string name, IReadOnlyList<string> muscles, SynergyCluster[] clusters)
    {
        const string caption =
            "The mean of each of the largest clusters of synergies across subjects, by Ward's method.";
        Panel[] panels = [.. clusters.GroupBy(cluster => cluster.Group).Select(PanelOf)];
        return new(name, caption, panels) { Columns = 1, PanelHeight = MapHeight(muscles) };

        Panel PanelOf(IGrouping<string, SynergyCluster> group)
        {
            (string, double[])[] columns = [.. group.Take(MostClusters).Select(ColumnOf)];
            return WeightMap(group.Key, "Cluster (its number of synergies)", muscles, columns);
        }

        static (string, double[]) ColumnOf(SynergyCluster cluster, int index) =>
            (Invariant($"{index + 1} ({cluster.Members.Length})"), cluster.Mean);
    }

    /// <summary>The second is turned to the first's sign.</summary>
    private static Panel PairedWeights(Subject first, Subject second, SynergyMatch match)
    {
        ReadOnlySpan<double> firstWeights = first.Weights[match.First];
        ReadOnlySpan<double> secondWeights = second.Weights[match.Second];
        double sign = Math.CopySign(1, Vectors.Dot(firstWeights, secondWeights));
        Curve[] bars = [Bars(first.Name, firstWeights, 0), Bars(second.Name, Vectors.Scaled(secondWeights, sign), 1)];
        string names = $"{first.SynergyNames[match.First]} and {second.SynergyNames[match.Second]}";
        return new(Invariant($"{names}: {match.Cosine:F2}"), "Weight (unit length)", "Muscle", bars)
        {
            YNames = first.Weights.Muscles,
            XRange = (double.NaN, 1),
        };
    }

    private static Curve Bars(string title, ReadOnlySpan<double> weights, int index) =>
        new(title, Vectors.Unit(weights), Curve.Steps(weights.Length)) { Kind = CurveKind.SidewaysBars, Index = index };

    /// <summary>A synergy's mean weights, with the rest left blank.</summary>
    private static double[] WhereSignificant(CohortGroup group, int synergy)
    {
        int[] significant = [.. group.SignificantMuscles(synergy)];
        return [.. group.MeanWeights[synergy].Select((weight, i) => significant.Contains(i) ? weight : double.NaN)];
    }

    private static IEnumerable<(string, double[])> Numbered(string kind, double[][] synergies) =>
        synergies.Select((weights, i) => (Invariant($"{kind} {i + 1}"), weights));

    private static int MapHeight(IReadOnlyList<string> muscles) => 130 + (HeatRowHeight * muscles.Count);

    private static Panel WeightMap(
        string title,
        string xTitle,
        IReadOnlyList<string> muscles,
        (string Name, double[] Weights)[] columns
    )
    {
        double[][] rows = Vectors.Transpose([.. columns.Select(column => column.Weights)]);
        return new(title, xTitle, "Muscle")
        {
            XNames = [.. columns.Select(column => column.Name)],
            YNames = muscles,
            Heat = new("Weight (unit length)", rows, 0, 1, "F2"),
        };
    }
}
