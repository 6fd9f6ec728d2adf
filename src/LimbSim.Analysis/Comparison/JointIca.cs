namespace LimbSim.Analysis;

/// <summary>
/// ICA of one record from each of two groups, joined end to end, and how well its leading components rebuild each
/// record.
/// </summary>
internal sealed record JointPairFit(Subject First, Subject Second, double FirstR2, double SecondR2, double[][] Triples);

/// <summary>
/// Hart and Giszter's test that two groups share their synergies. Subjects are paired in the order given.
/// </summary>
internal sealed class JointIca
{
    public JointIca(Cohort cohort, Infomax ica, Job job)
    {
        (int First, int Second)[] pairs = [.. cohort.Groups[0].Members.Zip(cohort.Groups[1].Members)];
        Pairs = job.Map("Analysing joined records", pairs.Length, i =>
            Fit(cohort, pairs[i].First, pairs[i].Second, ica, job.Cancellation)
        );
        double[][] triples = [.. Pairs.SelectMany(pair => pair.Triples)];
        double[] axis = new PrincipalAxes(Vectors.Transpose(triples)).Directions[0];
        AngleToUnityDeg = Angle.DegreesFromCosine(Math.Abs(Vectors.Cosine(axis, [1, 1, 1])));
    }

    public JointPairFit[] Pairs { get; }

    /// <summary>
    /// Each weight is a point (first, second, joint). This is the angle from their first principal axis to the line on
    /// which the three agree.
    /// </summary>
    public double AngleToUnityDeg { get; }

    private static JointPairFit Fit(
        Cohort cohort,
        int first,
        int second,
        Infomax ica,
        CancellationToken cancellationToken
    )
    {
        Recording firstRecord = cohort.Subjects[first].Envelopes!;
        Recording secondRecord = cohort.Subjects[second].Envelopes!;
        Envelopes joined = EndToEnd(firstRecord, secondRecord);
        Components all = new ComponentSpectrum(joined, ica.Extract(joined, cohort.Rank, cancellationToken)).All;

        double[]?[] joint = Alignment.Onto(cohort.Template, all.Weights, cohort.Rule);
        var triples = new List<double[]>();
        for (int synergy = 0; synergy < cohort.Rank; synergy++)
        {
            double[][] columns = [cohort.Aligned[first][synergy]!, cohort.Aligned[second][synergy]!, joint[synergy]!];
            triples.AddRange(Vectors.Transpose(columns));
        }

        Components leading = all.Leading(cohort.Rank);
        int seam = firstRecord.Clock.Count;
        double firstR2 = R2(firstRecord, leading, ..seam);
        double secondR2 = R2(secondRecord, leading, seam..);
        return new(cohort.Subjects[first], cohort.Subjects[second], firstR2, secondR2, [.. triples]);
    }

    private static Envelopes EndToEnd(Recording first, Recording second)
    {
        double[][] rows = [.. first.Rows.Zip(second.Rows, (early, late) => (double[])[.. early, .. late])];
        var data = new Recording(first.Channels, rows, Clock.Counted(first.Clock.Count + second.Clock.Count));
        double[] scales = [.. rows.Select(_ => 1.0)];
        return new(data, scales, new());
    }

    /// <summary>Of one record, from its own stretch of the joint drives and its own means.</summary>
    private static double R2(Recording record, Components joint, Range samples)
    {
        double[][] drives = [.. joint.Drives.Select(drive => drive[samples])];
        var components = new Components(joint.Weights, drives) { Means = RowWise.Means(record.Rows) };
        return FitQuality.Of(record.Rows, components).R2;
    }
}
