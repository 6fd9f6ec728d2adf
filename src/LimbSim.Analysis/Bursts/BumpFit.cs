using System.Runtime.CompilerServices;

namespace LimbSim.Analysis;

/// <summary>
/// A least-squares fit of a constant and some raised cosines to one series, improved a bump at a time by Gauss-Newton
/// steps. A bump is ½ height (1 + cos(π (t − centre) / width)) within a width of its centre, and zero beyond.
/// </summary>
internal sealed class BumpFit(double[] series, double baseline)
{
    /// <summary>In samples.</summary>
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
            double shift = Stats.Mean(residual);
            double gain = shift * shift * residual.Length;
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

    /// <summary>Gives every bump this width, and fits the rest again.</summary>
    public void SettleAtOneWidth(double width)
    {
        for (int index = 0; index < bumps.Count; index++)
        {
            Replace(index, bumps[index] with { Width = width });
        }

        Settle(widthsAreFree: false);
    }

    /// <summary>One step on one bump, shortened or given up if it does not help.</summary>
    public double Improve(int index, bool widthIsFree)
    {
        Bump old = bumps[index];
        BumpStep step = NewtonStep(old, widthIsFree);
        double reachInWidths = step.Reach / old.Width;
        if (!double.IsFinite(reachInWidths + step.Height))
        {
            return 0;
        }

        double change = 0;
        double share = BumpStep.TrustedShare(reachInWidths);
        for (int attempt = 0; attempt < BumpStep.Attempts; attempt++)
        {
            change += Replace(index, Moved(old, step, share));
            if (change <= 0)
            {
                return change;
            }

            share /= BumpStep.Shortening;
        }

        return change + Replace(index, old);
    }

    /// <summary>The squared error under a bump, as a share of the bump's own energy.</summary>
    public double Misfit(Bump bump)
    {
        Span<double> under = Under(bump, out _, out _);
        return Vectors.Dot(under, under) / Energy(bump);
    }

    /// <summary>The sum of a bump's squares.</summary>
    public static double Energy(Bump bump) => 0.75 * bump.Width * bump.Height * bump.Height;

    /// <summary>The centre stays within the series, and the width no longer than it.</summary>
    private Bump Moved(Bump old, BumpStep step, double share)
    {
        double center = Math.Clamp(old.Center + (share * step.Center), 0, residual.Length - 1);
        double width = Math.Clamp(old.Width + (share * step.Width), LeastWidth, Math.Max(LeastWidth, residual.Length));
        return new(center, width, step.HeightAfter(old, share));
    }

    /// <summary>The steps in centre and width are in samples.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private BumpStep NewtonStep(Bump bump, bool widthIsFree)
    {
        double steepness = 0.5 * Math.PI * bump.Height / bump.Width;
        double widthsPerSample = widthIsFree ? 1 / bump.Width : 0;
        Span<double> under = Under(bump, out Phasor phase, out double offset);
        BumpEquations equations = default;
        foreach (double unexplained in under)
        {
            double byHeight = 0.5 * (1 + phase.Cos);
            double byCenter = steepness * phase.Sin;
            double byWidth = byCenter * offset * widthsPerSample;
            equations.Add(byHeight, byCenter, byWidth, unexplained);
            offset++;
            phase.Advance();
        }

        (double pull, double curvature) = equations.EliminateAllButWidth();
        return equations.StepGiven(widthStep: widthIsFree ? pull / curvature : 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Subtract(Bump bump, double sign)
    {
        double change = 0;
        double halfHeight = 0.5 * sign * bump.Height;
        foreach (ref double unexplained in Under(bump, out Phasor phase, out _))
        {
            double value = halfHeight * (1 + phase.Cos);
            change += value * (value - (2 * unexplained));
            unexplained -= value;
            phase.Advance();
        }

        return change;
    }

    /// <summary>The residual under a bump, with the phase and the offset from the centre of its first sample.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<double> Under(Bump bump, out Phasor phase, out double firstOffset)
    {
        int first = Math.Clamp((int)Math.Ceiling(bump.Center - bump.Width), 0, residual.Length);
        int last = Math.Min(residual.Length - 1, (int)(bump.Center + bump.Width));
        firstOffset = first - bump.Center;
        phase = new(Math.PI * firstOffset / bump.Width, Math.PI / bump.Width);
        return residual.AsSpan(first, Math.Max(0, last - first + 1));
    }

    /// <summary>The sine and cosine of an angle that grows in equal steps, by rotation.</summary>
    private struct Phasor
    {
        private readonly double stepSin;
        private readonly double stepCos;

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
