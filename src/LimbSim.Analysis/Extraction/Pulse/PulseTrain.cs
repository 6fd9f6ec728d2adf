namespace LimbSim.Analysis;

/// <summary>The widths that pulses are expected to have: log-normal, in bins.</summary>
internal readonly record struct WidthPrior(double Median, double Spread);

/// <summary>One drive as a sum of pulses, each with its own time, width and height, fitted by weighted least squares to what the muscles ask of it.</summary>
internal sealed class PulseTrain(PulseForm form, IEnumerable<Bump> start)
{
    // A pulse has three parameters and may fall anywhere, so it must lower χ² by this much.
    private const double LeastGain = 16;
    private const double LeastSpacing = 0.7,
        MostWidthRatio = 3;

    private double[] residual = [],
        precision = [];

    public List<Bump> Pulses { get; } = [.. start];

    /// <summary>The sum over pulses of the variance left in the logarithm of each width.</summary>
    public double WidthDoubt { get; private set; }

    /// <summary>The height of a large pulse; many small ones hardly lower it.</summary>
    public double UsualHeight =>
        Pulses.Sum(pulse => pulse.Height * pulse.Height) / Math.Max(double.Epsilon, Pulses.Sum(pulse => pulse.Height));

    /// <summary>Improves the pulses, and writes their sum over <paramref name="wanted"/>. With a <paramref name="leastShare"/> of the usual height, pulses may come and go.</summary>
    public void Fit(double[] wanted, double[] precisions, WidthPrior widths, double? leastShare)
    {
        (residual, precision, WidthDoubt) = ([.. wanted], precisions, 0);
        Pulses.ForEach(pulse => Subtract(pulse, 1));
        for (int index = 0; index < Pulses.Count; index++)
        {
            Pulses[index] = Improved(Pulses[index], widths);
        }

        if (leastShare * UsualHeight is { } leastHeight)
        {
            Prune(leastHeight);
            Sow(widths.Median, leastHeight);
        }

        foreach (Bump pulse in Pulses)
        {
            for ((int bin, int end) = Under(pulse); bin < end; bin++)
            {
                form.Note((bin - pulse.Center) / pulse.Width, pulse.Height, residual[bin], precision[bin]);
            }
        }

        Vectors.AddScaled(wanted, residual, -1);
    }

    /// <summary>The sum at rising positions, in bins.</summary>
    public double[] At(double[] positions)
    {
        var sum = new double[positions.Length];
        foreach (Bump pulse in Pulses)
        {
            int found = Array.BinarySearch(positions, pulse.Center - (PulseForm.Reach * pulse.Width));
            for (
                int i = found < 0 ? ~found : found;
                i < sum.Length && positions[i] < pulse.Center + (PulseForm.Reach * pulse.Width);
                i++
            )
            {
                sum[i] += pulse.Height * form.At((positions[i] - pulse.Center) / pulse.Width).Height;
            }
        }

        return sum;
    }

    private (int First, int End) Under(Bump pulse) =>
        (
            Math.Max(0, (int)Math.Ceiling(pulse.Center - (PulseForm.Reach * pulse.Width))),
            Math.Min(residual.Length, 1 + (int)(pulse.Center + (PulseForm.Reach * pulse.Width)))
        );

    /// <summary>Returns the change in χ².</summary>
    private double Subtract(Bump pulse, double sign)
    {
        double change = 0;
        for ((int bin, int end) = Under(pulse); bin < end; bin++)
        {
            double value = sign * pulse.Height * form.At((bin - pulse.Center) / pulse.Width).Height;
            change += precision[bin] * value * (value - (2 * residual[bin]));
            residual[bin] -= value;
        }

        return change;
    }

    /// <summary>A Gauss-Newton step in height, centre and the logarithm of width, shortened or given up if it does not help.</summary>
    private Bump Improved(Bump old, WidthPrior widths)
    {
        double stiffness = 1 / (widths.Spread * widths.Spread),
            stray = Math.Log(old.Width / widths.Median);
        double hh = 0,
            hc = 0,
            hw = 0,
            cc = 0,
            cw = 0,
            ww = stiffness,
            hr = 0,
            cr = 0,
            wr = -stiffness * stray;
        for ((int bin, int end) = Under(old); bin < end; bin++)
        {
            double offset = (bin - old.Center) / old.Width,
                p = precision[bin],
                r = p * residual[bin];
            (double h, double slope) = form.At(offset);
            double c = -old.Height * slope,
                w = c * offset;
            (hh, hc, hw, cc, cw, ww) = (
                hh + (p * h * h),
                hc + (p * h * c),
                hw + (p * h * w),
                cc + (p * c * c),
                cw + (p * c * w),
                ww + (p * w * w)
            );
            (hr, cr, wr) = (hr + (h * r), cr + (c * r), wr + (w * r));
        }

        (cc, cw, cr, ww, wr) = (
            cc - (hc * hc / hh),
            cw - (hc * hw / hh),
            cr - (hc * hr / hh),
            ww - (hw * hw / hh),
            wr - (hw * hr / hh)
        );
        double doubt = 1 / (ww - (cw * cw / cc)),
            widen = doubt * (wr - (cw * cr / cc)),
            shift = (cr - (cw * widen)) / cc,
            raise = (hr - (hc * shift) - (hw * widen)) / hh;
        if (!double.IsFinite(widen + shift + raise))
        {
            return old;
        }

        WidthDoubt += Math.Clamp(doubt, 0, 1 / stiffness);
        double removal = Subtract(old, -1),
            share = Math.Min(1, 0.25 / Math.Max(Math.Abs(shift), Math.Abs(widen)));
        for (int attempt = 0; attempt < 2; attempt++, share /= 3)
        {
            double strayed = Math.Clamp(stray + (share * widen), -Math.Log(MostWidthRatio), Math.Log(MostWidthRatio));
            Bump next = new(
                old.Center + (share * shift * old.Width),
                widths.Median * Math.Exp(strayed),
                Math.Max(old.Height + (share * raise), old.Height / 4)
            );
            if (removal + Subtract(next, 1) + (stiffness * ((strayed * strayed) - (stray * stray))) <= 0)
            {
                return next;
            }

            Subtract(next, -1);
        }

        Subtract(old, 1);
        return old;
    }

    /// <summary>Removes pulses that are small, that explain little, or that crowd a higher one.</summary>
    private void Prune(double leastHeight)
    {
        Pulses.Sort((first, second) => first.Center.CompareTo(second.Center));
        Bump[] all = [.. Pulses];
        Pulses.Clear();
        foreach ((int index, Bump pulse) in all.Index())
        {
            bool Crowds(int other) =>
                other >= 0
                && other < all.Length
                && all[other].Height > pulse.Height
                && Math.Abs(all[other].Center - pulse.Center) < LeastSpacing * all[other].Width;
            if (
                Subtract(pulse, -1) > LeastGain
                && pulse.Height > leastHeight
                && !Crowds(index - 1)
                && !Crowds(index + 1)
            )
            {
                Subtract(pulse, 1);
                Pulses.Add(pulse);
            }
        }
    }

    /// <summary>Adds a pulse of the usual width wherever one would lower χ² enough, and more than beside it.</summary>
    private void Sow(double width, double leastHeight)
    {
        int reach = (int)width;
        double[] pull = Vectors.Product(residual, precision),
            matches = new double[residual.Length],
            trusts = new double[residual.Length];
        for (int lag = -Math.Min(reach, residual.Length - 1); lag <= Math.Min(reach, residual.Length - 1); lag++)
        {
            (double height, int from, int count) = (
                form.At(lag / width).Height,
                Math.Max(0, lag),
                residual.Length - Math.Abs(lag)
            );
            Vectors.AddScaled(matches.AsSpan(from - lag, count), pull.AsSpan(from, count), height);
            Vectors.AddScaled(trusts.AsSpan(from - lag, count), precision.AsSpan(from, count), height * height);
        }

        double[] centers = [.. Pulses.Select(pulse => pulse.Center)];
        double Gain(int bin) =>
            bin >= 0 && bin < matches.Length && matches[bin] > 0 ? matches[bin] * matches[bin] / trusts[bin] : 0;
        for (int bin = 0, next = 0; bin < matches.Length; bin++)
        {
            while (next < centers.Length && centers[next] < bin - width)
            {
                next++;
            }

            if (
                Gain(bin) > 2 * LeastGain
                && matches[bin] > leastHeight * trusts[bin]
                && Gain(bin) >= Math.Max(Gain(bin - 1), Gain(bin + 1))
                && (next == centers.Length || centers[next] > bin + width)
            )
            {
                Pulses.Add(new(bin, width, matches[bin] / trusts[bin]));
                Subtract(Pulses[^1], 1);
                bin += reach;
            }
        }
    }
}
