namespace LimbSim.Analysis;

/// <summary>The widths that pulses are expected to have: log-normal, in bins.</summary>
/// <param name="Median">The typical width.</param>
/// <param name="Spread">The standard deviation of the widths' logarithms.</param>
internal readonly record struct WidthPrior(double Median, double Spread)
{
    /// <summary>A width adds this times the square of its <see cref="Stray"/> to χ².</summary>
    public double Stiffness => 1 / (Spread * Spread);

    public double Stray(double width) => Math.Log(width / Median);
}

/// <summary>
/// One drive as a sum of pulses, each with its own time, width and height, fitted by weighted least squares to what the
/// muscles ask of it. χ² is the sum over bins of the precision times the squared residual.
/// </summary>
internal sealed class PulseTrain(PulseForm form, IEnumerable<Bump> start)
{
    // A pulse has three parameters and may fall anywhere, so it must lower χ² by this much to stay.
    private const double LeastGain = 16;
    private const double LeastGainToEnter = 2 * LeastGain;

    // In widths of the higher pulse.
    private const double LeastSpacing = 0.7;

    // Between a width and the median, either way.
    private const double MostWidthRatio = 3;

    private double[] residual = [];
    private double[] precision = [];

    public List<Bump> Pulses { get; } = [.. start];

    /// <summary>The sum over pulses of the variance left in the logarithm of each width.</summary>
    public double WidthDoubt { get; private set; }

    /// <summary>The height of a large pulse; many small ones hardly lower it.</summary>
    public double UsualHeight =>
        Pulses.Sum(pulse => pulse.Height * pulse.Height) / Math.Max(double.Epsilon, Pulses.Sum(pulse => pulse.Height));

    /// <summary>
    /// Improves the pulses, and writes their sum over <paramref name="wanted"/>. With a <paramref name="leastShare"/>
    /// of the usual height, pulses may come and go.
    /// </summary>
    public void Fit(double[] wanted, double[] precisions, WidthPrior widths, double? leastShare)
    {
        residual = [.. wanted];
        precision = precisions;
        WidthDoubt = 0;
        foreach (Bump pulse in Pulses)
        {
            Include(pulse);
        }

        for (int index = 0; index < Pulses.Count; index++)
        {
            Pulses[index] = Improved(Pulses[index], widths);
        }

        if (leastShare is { } share)
        {
            double leastHeight = share * UsualHeight;
            Prune(leastHeight);
            Sow(widths.Median, leastHeight);
        }

        NoteResidualsInForm();
        Vectors.AddScaled(wanted, residual, -1);
    }

    /// <summary>The sum at rising positions, in bins.</summary>
    public double[] At(double[] positions)
    {
        var sum = new double[positions.Length];
        foreach (Bump pulse in Pulses)
        {
            double reach = PulseForm.Reach * pulse.Width;
            int found = Array.BinarySearch(positions, pulse.Center - reach);
            int first = found < 0 ? ~found : found;
            for (int i = first; i < sum.Length && positions[i] < pulse.Center + reach; i++)
            {
                sum[i] += pulse.Height * form.At(pulse.WidthsTo(positions[i])).Height;
            }
        }

        return sum;
    }

    private static bool IsCrowded(Bump[] inOrder, int index)
    {
        Bump pulse = inOrder[index];
        return (index > 0 && Crowds(inOrder[index - 1])) || (index + 1 < inOrder.Length && Crowds(inOrder[index + 1]));

        bool Crowds(Bump other) =>
            other.Height > pulse.Height && Math.Abs(other.Center - pulse.Center) < LeastSpacing * other.Width;
    }

    private (int First, int End) BinsUnder(Bump pulse)
    {
        double reach = PulseForm.Reach * pulse.Width;
        int first = Math.Max(0, (int)Math.Ceiling(pulse.Center - reach));
        int end = Math.Min(residual.Length, 1 + (int)(pulse.Center + reach));
        return (first, end);
    }

    /// <summary>Takes a pulse out of the residual, and returns the change in χ².</summary>
    private double Include(Bump pulse) => Subtract(pulse, 1);

    /// <summary>Gives a pulse back to the residual, and returns the change in χ².</summary>
    private double Exclude(Bump pulse) => Subtract(pulse, -1);

    private double Subtract(Bump pulse, double sign)
    {
        double change = 0;
        (int first, int end) = BinsUnder(pulse);
        for (int bin = first; bin < end; bin++)
        {
            double value = sign * pulse.Height * form.At(pulse.WidthsTo(bin)).Height;
            change += precision[bin] * value * (value - (2 * residual[bin]));
            residual[bin] -= value;
        }

        return change;
    }

    private void NoteResidualsInForm()
    {
        foreach (Bump pulse in Pulses)
        {
            (int first, int end) = BinsUnder(pulse);
            for (int bin = first; bin < end; bin++)
            {
                form.Note(pulse.WidthsTo(bin), pulse.Height, residual[bin], precision[bin]);
            }
        }
    }

    /// <summary>One step on one pulse, shortened or given up if it does not help.</summary>
    private Bump Improved(Bump old, WidthPrior widths)
    {
        double stiffness = widths.Stiffness;
        double stray = widths.Stray(old.Width);
        (BumpStep step, double doubt) = NewtonStep(old, stiffness, stray);
        if (!double.IsFinite(step.Width + step.Center + step.Height))
        {
            return old;
        }

        WidthDoubt += Math.Clamp(doubt, 0, 1 / stiffness);
        double removal = Exclude(old);
        double mostStray = Math.Log(MostWidthRatio);
        double share = BumpStep.TrustedShare(step.Reach);
        for (int attempt = 0; attempt < BumpStep.Attempts; attempt++)
        {
            double nextStray = Math.Clamp(stray + (share * step.Width), -mostStray, mostStray);
            var next = new Bump(
                Center: old.Center + (share * step.Center * old.Width),
                Width: widths.Median * Math.Exp(nextStray),
                Height: step.HeightAfter(old, share)
            );
            double priorChange = stiffness * ((nextStray * nextStray) - (stray * stray));
            if (removal + Include(next) + priorChange <= 0)
            {
                return next;
            }

            Exclude(next);
            share /= BumpStep.Shortening;
        }

        Include(old);
        return old;
    }

    /// <summary>
    /// The Gauss-Newton step in the height, the centre (in widths) and the logarithm of the width, with the variance
    /// that is left in the last.
    /// </summary>
    private (BumpStep Step, double WidthDoubt) NewtonStep(Bump pulse, double stiffness, double stray)
    {
        var equations = new BumpEquations(widthCurvature: stiffness, widthPull: -stiffness * stray);
        (int first, int end) = BinsUnder(pulse);
        for (int bin = first; bin < end; bin++)
        {
            double offset = pulse.WidthsTo(bin);
            (double byHeight, double slope) = form.At(offset);
            double byCenter = -pulse.Height * slope;
            equations.Add(byHeight, byCenter, byWidth: byCenter * offset, residual[bin], precision[bin]);
        }

        (double pull, double curvature) = equations.EliminateAllButWidth();
        double doubt = 1 / curvature;
        return (equations.StepGiven(widthStep: doubt * pull), doubt);
    }

    /// <summary>Removes pulses that are small, that explain little, or that crowd a higher one.</summary>
    private void Prune(double leastHeight)
    {
        Pulses.Sort((first, second) => first.Center.CompareTo(second.Center));
        Bump[] inOrder = [.. Pulses];
        Pulses.Clear();
        foreach ((int index, Bump pulse) in inOrder.Index())
        {
            double gain = Exclude(pulse);
            if (gain > LeastGain && pulse.Height > leastHeight && !IsCrowded(inOrder, index))
            {
                Include(pulse);
                Pulses.Add(pulse);
            }
        }
    }

    /// <summary>
    /// Adds a pulse of the usual width wherever one would lower χ² enough, and more than beside it, unless there is one
    /// within a width already. The pulses must be in order of time.
    /// </summary>
    private void Sow(double width, double leastHeight)
    {
        (double[] pulls, double[] curvatures) = MatchedFilter(width);
        double[] centers = [.. Pulses.Select(pulse => pulse.Center)];
        int nearest = 0;
        for (int bin = 0; bin < pulls.Length; bin++)
        {
            while (nearest < centers.Length && centers[nearest] < bin - width)
            {
                nearest++;
            }

            bool hasRoom = nearest == centers.Length || centers[nearest] > bin + width;
            if (hasRoom && IsWorthAPulse(bin))
            {
                var pulse = new Bump(bin, width, pulls[bin] / curvatures[bin]);
                Pulses.Add(pulse);
                Include(pulse);
                bin += (int)width;
            }
        }

        bool IsWorthAPulse(int bin) =>
            Gain(bin) > LeastGainToEnter
            && pulls[bin] > leastHeight * curvatures[bin]
            && Gain(bin) >= Math.Max(Gain(bin - 1), Gain(bin + 1));

        double Gain(int bin) =>
            bin >= 0 && bin < pulls.Length && pulls[bin] > 0 ? pulls[bin] * pulls[bin] / curvatures[bin] : 0;
    }

    /// <summary>
    /// For a pulse f centred on each bin, Σ p f r and Σ p f² over the precisions p and residuals r within a width of
    /// it. Its best height is the first over the second, and lowers χ² by the first squared over the second.
    /// </summary>
    private (double[] Pulls, double[] Curvatures) MatchedFilter(double width)
    {
        double[] weightedResidual = Vectors.Product(residual, precision);
        var pulls = new double[residual.Length];
        var curvatures = new double[residual.Length];
        int reach = Math.Min((int)width, residual.Length - 1);
        for (int lag = -reach; lag <= reach; lag++)
        {
            double height = form.At(lag / width).Height;
            int from = Math.Max(0, lag);
            int count = residual.Length - Math.Abs(lag);
            Vectors.AddScaled(pulls.AsSpan(from - lag, count), weightedResidual.AsSpan(from, count), height);
            Vectors.AddScaled(curvatures.AsSpan(from - lag, count), precision.AsSpan(from, count), height * height);
        }

        return (pulls, curvatures);
    }
}
