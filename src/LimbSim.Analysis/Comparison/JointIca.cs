namespace LimbSim.Analysis;

/// <summary>ICA of one record from each of two groups, joined end to end, and how well its leading components rebuild each record.</summary>
internal sealed record JointPairFit(Subject First, Subject Second, double FirstR2, double SecondR2, double[][] Triples);

/// <summary>Hart and Giszter's test that two groups share their synergies. Subjects are paired in the order given.</summary>
internal sealed class JointIca
{
    public JointIca(Cohort cohort, Infomax ica, Job job)
    {
        (int First, int Second)[] pairs = [.. cohort.Groups[0].Members.Zip(cohort.Groups[1].Members)];
        Pairs = job.Map("Analysing joined records", pairs.Length, i =>
            Fit(cohort, pairs[i].First, pairs[i].Second, ica, job.Cancellation)
        );
        double[] axis = new PrincipalAxes(Vectors.Transpose([.. Pairs.SelectMany(pair => pair.Triples)])).Directions[0];
        AngleToUnityDeg = Angle.DegreesFromCosine(Math.Abs(Vectors.Cosine(axis, [1, 1, 1])));
    }

    public JointPairFit[] Pairs { get; }

    /// <summary>Each weight is a point (first, second, joint). This is the angle from their first principal axis to the line on which the three agree.</summary>
    public double AngleToUnityDeg { get; }

    private static JointPairFit Fit(
        Cohort cohort,
        int first,
        int second,
        Infomax ica,
        CancellationToken cancellationToken
    )
    {
        Recording a = cohort.Subjects[first].Envelopes!,
            b = cohort.Subjects[second].Envelopes!;
        int split = a.Clock.Count;
        var joined = new Envelopes(
            new(
                a.Channels,
                [.. a.Rows.Zip(b.Rows, (x, y) => (double[])[.. x, .. y])],
                Clock.Counted(split + b.Clock.Count)
            ),
            [.. a.Rows.Select(_ => 1.0)],
            new()
        );
        Components all = new ComponentSpectrum(joined, ica.Extract(joined, cohort.Rank, cancellationToken)).All;
        double[]?[] joint = Alignment.Onto(cohort.Template, all.Weights, cohort.Rule);
        double[][] triples =
        [
            .. Enumerable
                .Range(0, cohort.Rank)
                .SelectMany(k => Vectors.Transpose([cohort.Aligned[first][k]!, cohort.Aligned[second][k]!, joint[k]!])),
        ];
        return new(cohort.Subjects[first], cohort.Subjects[second], R2(a, ..split), R2(b, split..), triples);

        double R2(Recording part, Range samples) =>
            FitQuality
                .Of(
                    part.Rows,
                    new(all.Weights[..cohort.Rank], [.. all.Drives.Take(cohort.Rank).Select(drive => drive[samples])])
                    {
                        Means = [.. part.Rows.Select(row => Stats.Mean(row))],
                    }
                )
                .R2;
    }
}
