using System.Runtime.CompilerServices;

namespace LimbSim.Analysis;

/// <summary>A raised cosine. Its centre and its full width at half maximum are in samples; it lasts twice its width.</summary>
internal readonly record struct Bump(double Center, double Width, double Height);

/// <summary>A least-squares fit of a constant and some raised cosines to one series, improved a bump at a time by Gauss-Newton steps.</summary>
internal sealed class BumpFit(double[] series, double baseline)
{
    public const double LeastWidth = 2;

    private const int MostSweeps = 30;
    private const double Tolerance = 1e-3;

    private readonly double[] residual = Vectors.Shifted(series, -baseline);
    private readonly List<Bump> bumps = [];

    public IReadOnlyList<Bump> Bumps => bumps;

    public ReadOnlySpan<double> Residual => residual;

    public double SquaredError => Vectors.Dot(residual, residual);

    /// <summary>Returns the change in the squared error, as do the other edits.</summary>
    public double Add(Bump bump)
    {
        bumps.Add(bump);
        return Subtract(bump, 1);
    }

    public double RemoveAt(int index)
    {
        double change = Subtract(bumps[index], -1);
        bumps.RemoveAt(index);
        return change;
    }

    public double Replace(int index, Bump bump)
    {
        double change = Subtract(bumps[index], -1) + Subtract(bump, 1);
        bumps[index] = bump;
        return change;
    }

    /// <summary>Improves the baseline and every bump in turn until the error stops falling.</summary>
    public void Settle(bool widthsAreFree)
    {
        for (int sweep = 0; sweep < MostSweeps; sweep++)
        {
            double shift = Stats.Mean(residual),
                gain = shift * shift * residual.Length;
            foreach (ref double value in residual.AsSpan())
            {
                value -= shift;
            }

            for (int index = 0; index < bumps.Count; index++)
            {
                gain -= Improve(index, widthsAreFree);
            }

            if (gain <= Tolerance * SquaredError)
            {
                return;
            }
        }
    }

    /// <summary>One step on one bump, shortened or given up if it does not help.</summary>
    public double Improve(int index, bool widthIsFree)
    {
        Bump old = bumps[index];
        (double height, double center, double width) = NewtonStep(old, widthIsFree);
        double change = 0,
            reach = Math.Max(Math.Abs(center), Math.Abs(width)) / old.Width;
        if (!double.IsFinite(reach + height))
        {
            return 0;
        }

        // The linearisation holds for about a quarter of a width.
        double share = Math.Min(1, 0.25 / reach);
        for (int attempt = 0; attempt < 2; attempt++, share /= 3)
        {
            change += Replace(
                index,
                new(
                    Math.Clamp(old.Center + (share * center), 0, residual.Length - 1),
                    Math.Clamp(old.Width + (share * width), LeastWidth, Math.Max(LeastWidth, residual.Length)),
                    Math.Max(old.Height + (share * height), old.Height / 4)
                )
            );
            if (change <= 0)
            {
                return change;
            }
        }

        return change + Replace(index, old);
    }

    /// <summary>The squared error under a bump, as a share of the bump's own energy.</summary>
    public double Misfit(Bump bump)
    {
        Span<double> under = Under(bump, out _, out _);
        return Vectors.Dot(under, under) / Energy(bump);
    }

    public static double Energy(Bump bump) => 0.75 * bump.Width * bump.Height * bump.Height;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double Height, double Center, double Width) NewtonStep(Bump bump, bool widthIsFree)
    {
        double hh = 0,
            hc = 0,
            hw = 0,
            cc = 0,
            cw = 0,
            ww = 0,
            hr = 0,
            cr = 0,
            wr = 0;
        double steepness = 0.5 * Math.PI * bump.Height / bump.Width,
            widthsPerSample = widthIsFree ? 1 / bump.Width : 0;
        Span<double> under = Under(bump, out Phasor phase, out double offset);
        foreach (double r in under)
        {
            // The model's derivatives by height, centre and width.
            double h = 0.5 * (1 + phase.Cos),
                c = steepness * phase.Sin,
                w = c * offset++ * widthsPerSample;
            (hh, hc, hw, cc, cw, ww) = (
                hh + (h * h),
                hc + (h * c),
                hw + (h * w),
                cc + (c * c),
                cw + (c * w),
                ww + (w * w)
            );
            (hr, cr, wr) = (hr + (h * r), cr + (c * r), wr + (w * r));
            phase.Advance();
        }

        // Gaussian elimination: the height, then the centre.
        (cc, cw, cr, ww, wr) = (
            cc - (hc * hc / hh),
            cw - (hc * hw / hh),
            cr - (hc * hr / hh),
            ww - (hw * hw / hh),
            wr - (hw * hr / hh)
        );
        double width = widthIsFree ? (wr - (cw * cr / cc)) / (ww - (cw * cw / cc)) : 0,
            center = (cr - (cw * width)) / cc;
        return ((hr - (hc * center) - (hw * width)) / hh, center, width);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Subtract(Bump bump, double sign)
    {
        double change = 0,
            halfHeight = 0.5 * sign * bump.Height;
        foreach (ref double r in Under(bump, out Phasor phase, out _))
        {
            double value = halfHeight * (1 + phase.Cos);
            change += value * (value - (2 * r));
            r -= value;
            phase.Advance();
        }

        return change;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<double> Under(Bump bump, out Phasor phase, out double firstOffset)
    {
        int first = Math.Clamp((int)Math.Ceiling(bump.Center - bump.Width), 0, residual.Length),
            last = Math.Min(residual.Length - 1, (int)(bump.Center + bump.Width));
        firstOffset = first - bump.Center;
        phase = new(Math.PI * firstOffset / bump.Width, Math.PI / bump.Width);
        return residual.AsSpan(first, Math.Max(0, last - first + 1));
    }

    /// <summary>The sine and cosine of an angle that grows in equal steps, by rotation.</summary>
    private struct Phasor
    {
        private readonly double stepSin,
            stepCos;

        public Phasor(double startRad, double stepRad)
        {
            (Sin, Cos) = Math.SinCos(startRad);
            (stepSin, stepCos) = Math.SinCos(stepRad);
        }

        public double Sin { get; private set; }

        public double Cos { get; private set; }

        public void Advance() => (Sin, Cos) = ((Sin * stepCos) + (Cos * stepSin), (Cos * stepCos) - (Sin * stepSin));
    }
}
