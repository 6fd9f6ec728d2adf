namespace LimbSim.Analysis;

/// <summary>
/// Settles what the fit leaves open. A share of one module can be moved into or out of another with no change in the
/// fit, until a value of the modules or of their uses reaches zero. docs/models.md gives the reasons for our choice.
/// </summary>
internal static class ModuleChoice
{
    private const int Rounds = 5;
    private const int StepsBetweenEnds = 10;

    // Values under this share of the largest are noise, and may be clipped.
    private const double NoiseShare = 0.1;

    // As many of the uses may be clipped, since noise scatters them about their true edge.
    private const double ClippedShareOfUses = 0.02;

    /// <summary>
    /// The temporal modules have as little in common as they can. The spatial ones lie between that and the other
    /// extreme, where their uses are least correlated.
    /// </summary>
    public static void Apply(ModuleSolver model)
    {
        CopyInto(model.Temporal, Sparsest(model.Temporal));
        model.RefitCoefficients();

        double[][] uses = [.. model.Spatial.Select((_, spatial) => model.UsesOf(spatial))];
        double[][] sparsest = RowWise.Units(Sparsest(model.Spatial));
        double[][] broadest = RowWise.Units(Broadest(model.Spatial, uses));
        double[][] Between(int step)
        {
            double share = (double)step / StepsBetweenEnds;
            return [.. sparsest.Zip(broadest, (one, other) => Vectors.Combine([one, other], [1 - share, share]))];
        }

        // What each use gives each muscle, which is the same whichever modules express it.
        double[][] given = [.. Vectors.Transpose(model.Spatial).Select(muscle => Vectors.Combine(uses, muscle))];
        int trialCount = uses[0].Length / model.Temporal.Length;
        double[] levels = RowWise.Means([.. Vectors.Combine(given, [.. given.Select(_ => 1.0)]).Chunk(trialCount)]);
        double[][] varying = [.. given.Select(row => Contrasts([.. row.Chunk(trialCount)], levels))];
        IEnumerable<double[][]> candidates = Enumerable.Range(0, StepsBetweenEnds + 1).Select(Between);
        CopyInto(
            model.Spatial,
            candidates.MinBy(modules => SquaredCorrelations(LeastSquares.Drives(modules, varying)))!
        );
        model.RefitCoefficients();
    }

    private static void CopyInto(double[][] modules, double[][] values)
    {
        foreach ((double[] module, double[] value) in modules.Zip(values))
        {
            value.CopyTo(module, 0);
        }
    }

    private static IEnumerable<(int Part, int Whole)> Turns(int count) =>
        from round in Enumerable.Range(0, Rounds)
        from part in Enumerable.Range(0, count)
        from whole in Enumerable.Range(0, count)
        where part != whole
        select (part, whole);

    /// <summary>Takes as much of each module out of the others as leaves them non-negative.</summary>
    private static double[][] Sparsest(double[][] found)
    {
        double[][] modules = RowWise.Copy(found);
        foreach ((int part, int whole) in Turns(modules.Length))
        {
            _ = TakeOut(modules[part], modules[whole], clippedShare: 0);
        }

        return modules;
    }

    /// <summary>Does the same to their uses, which puts as much of each module into the others.</summary>
    private static double[][] Broadest(double[][] found, double[][] foundUses)
    {
        double[][] modules = RowWise.Copy(found);
        double[][] uses = RowWise.Copy(foundUses);
        foreach ((int part, int whole) in Turns(modules.Length))
        {
            Vectors.AddScaled(modules[part], modules[whole], TakeOut(uses[part], uses[whole], ClippedShareOfUses));
        }

        return modules;
    }

    /// <summary>Takes as much of one series out of another as it holds, and returns how much.</summary>
    private static double TakeOut(double[] part, double[] whole, double clippedShare)
    {
        double leastClear = NoiseShare * part.Max();
        double[] ratios =
        [
            .. Enumerable.Range(0, part.Length).Where(i => part[i] > leastClear).Select(i => whole[i] / part[i]),
        ];
        double share = ratios.Length > 0 ? Stats.Quantile(Stats.Sorted(ratios), clippedShare) : 0;
        double[] rest = [.. whole.Zip(part, (value, taken) => Math.Max(0, value - (share * taken)))];

        // A series that is only a copy of the other would vanish.
        if (Vectors.Length(rest) < NoiseShare * Vectors.Length(whole))
        {
            return 0;
        }

        rest.CopyTo(whole, 0);
        return share;
    }

    /// <summary>
    /// Each temporal module's uses as a share of its level, less their mean over trials and their mean over modules. A
    /// trial of more effort raises them all, and would otherwise pass for overlap between spatial modules.
    /// </summary>
    private static double[] Contrasts(double[][] byModule, double[] levels)
    {
        double[][] shares =
        [
            .. byModule.Zip(levels, (uses, level) => Vectors.Scaled(Stats.Centered(uses), level > 0 ? 1 / level : 0)),
        ];
        double meanShare = shares.Length > 1 ? 1.0 / shares.Length : 0;
        double[] byTrial = Vectors.Combine(shares, [.. shares.Select(_ => meanShare)]);
        return RowWise.Joined(shares.Select(ofModule => Vectors.Combine([ofModule, byTrial], [1, -1])));
    }

    private static double SquaredCorrelations(double[][] uses) =>
        RowWise.Energy(RowWise.Pairwise(uses, uses, (one, other) => Vectors.Cosine(one, other)));
}
