namespace LimbSim.Analysis;

/// <summary>Learns the form that the bumps of some fits share, from what they leave unexplained.</summary>
internal static class FormLearning
{
    private const int Rounds = 4;
    private const int LeastBumps = 10;
    private const double LeastWidthSamples = 4;

    // Enough for a slow tail, in widths.
    private const double Reach = 2;
    private const int KnotsInWidth = 16;
    private const int Knots = (int)(2 * Reach * KnotsInWidth) + 1;

    // A bump far from the usual width may be two bursts, or a piece of one, and so teaches the wrong form.
    private const double MostWidthRatio = 1.25;

    // The top is read in the middle of the crown, which is the part above this share of the highest knot. That knot
    // itself is lifted by noise and by a filter's overshoot, which would narrow the half maximum.
    private const double CrownShare = 0.7;

    /// <summary>
    /// Fits the form and the bumps by turns. Too few or too narrow bumps keep the form that they have.
    /// </summary>
    public static void Run(BumpFit[] fits, CancellationToken cancellationToken)
    {
        for (int round = 0; round < Rounds; round++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (BetterHeights(fits) is not { } heights)
            {
                return;
            }

            (BumpForm form, Bump measured) = Standardized(heights);
            Workers.For(fits.Length, drive =>
            {
                fits[drive].Reshape(form, measured);
                fits[drive].Sweep(widthsAreFree: true);
            });
        }
    }

    /// <summary>
    /// Each knot moves by the mean residual near it, as a share of each bump's height. Tall bumps count no more than
    /// others, since noise grows with a drive, and the tallest are those whose peaks it has lifted.
    /// </summary>
    private static double[]? BetterHeights(BumpFit[] fits)
    {
        double usualWidth = BumpFit.UsualWidth(fits);
        var misfits = new double[Knots];
        var counts = new double[Knots];
        int teachers = 0;
        foreach (BumpFit fit in fits)
        {
            foreach (Bump bump in fit.Bumps.Where(IsUsual))
            {
                Note(bump, fit.Residual, misfits, counts);
                teachers++;
            }
        }

        if (teachers < LeastBumps || usualWidth < LeastWidthSamples)
        {
            return null;
        }

        var heights = new double[Knots];
        for (int knot = 1; knot < Knots - 1; knot++)
        {
            double change = counts[knot] > 0 ? misfits[knot] / counts[knot] : 0;
            heights[knot] = Math.Max(0, fits[0].Form.HeightAt(WidthsAt(knot)) + change);
        }

        KeepOnePeak(heights);
        return heights.Max() > 0 ? heights : null;

        bool IsUsual(Bump bump) => Math.Max(bump.Width / usualWidth, usualWidth / bump.Width) <= MostWidthRatio;
    }

    private static void Note(Bump bump, ReadOnlySpan<double> residual, double[] misfits, double[] counts)
    {
        int first = Math.Max(0, (int)Math.Ceiling(bump.Center - (Reach * bump.Width)));
        int last = Math.Min(residual.Length - 1, (int)(bump.Center + (Reach * bump.Width)));
        for (int sample = first; sample <= last; sample++)
        {
            double place = (bump.WidthsTo(sample) + Reach) * KnotsInWidth;
            int knot = Math.Min((int)place, Knots - 2);
            double share = place - knot;
            double misfit = residual[sample] / bump.Height;
            misfits[knot] += (1 - share) * misfit;
            misfits[knot + 1] += share * misfit;
            counts[knot] += 1 - share;
            counts[knot + 1] += share;
        }
    }

    /// <summary>Makes it the nearest curve that rises to its highest knot and then falls.</summary>
    private static void KeepOnePeak(double[] heights)
    {
        int peak = Array.IndexOf(heights, heights.Max());
        MakeRising(heights.AsSpan(..peak));
        Span<double> tail = heights.AsSpan(peak..);
        tail.Reverse();
        MakeRising(tail);
        tail.Reverse();
    }

    /// <summary>Replaces each run that falls by its mean (pooling adjacent violators).</summary>
    private static void MakeRising(Span<double> values)
    {
        for (int last = 1; last < values.Length; last++)
        {
            int first = last;
            double sum = values[last];
            while (first > 0 && values[first - 1] > sum / (last - first + 1))
            {
                sum += values[--first];
            }

            values[first..(last + 1)].Fill(sum / (last - first + 1));
        }
    }

    /// <summary>The curve as a form, and the bump of that form which is the curve.</summary>
    private static (BumpForm Form, Bump Measured) Standardized(double[] heights)
    {
        var curve = new BumpForm(heights, Reach);
        int highest = Array.IndexOf(heights, heights.Max());
        (double crownStart, double crownEnd) = Peak.Crossings(heights, highest, CrownShare * heights[highest]);
        double top = curve.HeightAt(WidthsAt((crownStart + crownEnd) / 2));
        (double left, double right) = Peak.Crossings(heights, highest, top / 2);
        var measured = new Bump(WidthsAt((left + right) / 2), (right - left) / KnotsInWidth, top);

        // Finer knots keep a sharp peak, which may now fall between two of the old ones.
        const int fineness = 4;
        var standard = new double[(fineness * (Knots - 1)) + 1];
        for (int knot = 1; knot < standard.Length - 1; knot++)
        {
            double widths = WidthsAt((double)knot / fineness);
            standard[knot] = curve.HeightAt(measured.Center + (measured.Width * widths)) / top;
        }

        return (new(standard, Reach), measured);
    }

    private static double WidthsAt(double knot) => (knot / KnotsInWidth) - Reach;
}
