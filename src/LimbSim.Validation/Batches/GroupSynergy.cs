namespace LimbSim.Validation;

/// <summary>One of a template's synergies, with those of the other files that were matched to it.</summary>
internal sealed class GroupSynergy
{
    /// <summary>A common convention, and no test of significance.</summary>
    public const double LeastAlikeCosine = 0.8;

    private const double LeastLeadingShare = 0.5;

    public GroupSynergy(string name, MatchedSet set, MatchedSynergy[] members, IReadOnlyList<AnalysedFile> files)
    {
        Name = name;
        Set = set;
        Members = members;
        MeanWeights = [.. Vectors.Transpose([.. members.Select(member => member.Weights)]).Select(MeanOf)];
        Cosines = Stats.Sorted([.. members.Where(each => each.Result != set.Template).Select(each => each.Cosine)]);
        TestedCount = members.Count(member => FindingsOf(member).WasTested);
        TrustedCount = members.Count(member => FindingsOf(member).Stability[member.Synergy].Trust == Trust.Trusted);

        // Cycles with another number of points have other phases, and cannot be laid over these.
        MatchedSynergy[] cyclic = [.. members.Where(member => FindingsOf(member).Timings.Length > 0)];
        PointsPerCycle = CommonestPoints(set.Results.Select(result => files[result].Findings));
        MatchedSynergy[] timed = [.. cyclic.Where(member => FindingsOf(member).PointsPerCycle == PointsPerCycle)];
        Cycles = [.. timed.Select(member => FromZeroToOne(TimingOf(member).MeanCycle, member.Sign))];

        // A drive that was turned over has another centre and width than the ones that its file gives.
        CycleTiming[] upright = [.. timed.Where(member => member.Sign > 0).Select(TimingOf)];
        CentrePoints = CycleTiming.MeanPlace(upright.Select(timing => timing.CentrePoints), PointsPerCycle ?? 1);
        FwhmPoints = Spread.Of(upright, timing => timing.FwhmPoints).Mean;

        FileFindings FindingsOf(MatchedSynergy member) => files[member.Result].Findings;

        CycleTiming TimingOf(MatchedSynergy member) => FindingsOf(member).Timings[member.Synergy];
    }

    public string Name { get; }

    public MatchedSet Set { get; }

    public MatchedSynergy[] Members { get; }

    public double[] MeanWeights { get; }

    /// <summary>Of each other file's synergy with the template's, least first.</summary>
    public double[] Cosines { get; }

    public double? MedianCosine => Cosines.Length > 0 ? Stats.Median(Cosines) : null;

    public double? LeastCosine => Cosines.Length > 0 ? Cosines[0] : null;

    /// <summary>The files that have a synergy like the template's, with the template among them.</summary>
    public int AlikeCount => 1 + Cosines.Count(cosine => cosine >= LeastAlikeCosine);

    public int TestedCount { get; }

    /// <summary>The members that are trusted within their own record.</summary>
    public int TrustedCount { get; }

    /// <summary>The commonest in the set; null if none of its files was cut into cycles.</summary>
    public int? PointsPerCycle { get; }

    /// <summary>The mean cycle of each member that has that many points, scaled from 0 to 1.</summary>
    public double[][] Cycles { get; }

    public double[] MeanCycle => Cycles.Length > 0 ? [.. Vectors.Transpose(Cycles).Select(MeanOf)] : [];

    /// <summary>The circular mean of those members' centres of activity; NaN if there are none.</summary>
    public double CentrePoints { get; }

    public double FwhmPoints { get; }

    /// <summary>The muscles with at least half the largest mean weight, largest first.</summary>
    public IEnumerable<string> LeadingMuscles
    {
        get
        {
            double least = LeastLeadingShare * MeanWeights.Max(Math.Abs);
            return Set
                .Muscles.Zip(MeanWeights.Select(Math.Abs))
                .Where(each => each.Second >= least)
                .OrderByDescending(each => each.Second)
                .Select(each => each.First);
        }
    }

    private static double MeanOf(double[] values) => new Spread(values).Mean;

    private static int? CommonestPoints(IEnumerable<FileFindings> findings)
    {
        IEnumerable<int?> points = findings.Where(each => each.Timings.Length > 0).Select(each => each.PointsPerCycle);
        return points.GroupBy(count => count).MaxBy(same => same.Count())?.Key;
    }

    private static double[] FromZeroToOne(double[] cycle, int sign)
    {
        double[] facing = Vectors.Scaled(cycle, sign);
        double range = facing.Max() - facing.Min();
        return Vectors.Scaled(Vectors.Shifted(facing, -facing.Min()), range > 0 ? 1 / range : 0);
    }
}
