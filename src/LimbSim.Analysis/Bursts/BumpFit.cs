using System.Runtime.CompilerServices;

namespace LimbSim.Analysis;

/// <summary>
/// A least-squares fit of a baseline and some bumps of one form to a series, improved a bump at a time by Gauss-Newton
/// steps.
/// </summary>
internal sealed class BumpFit(double[] series, double[] firstBaseline)
{
    /// <summary>In samples.</summary>
    public const double LeastWidth = 2;

    private const int MostSweeps = 30;
    private const double Tolerance = 1e-3;

    private readonly double[] residual = Vectors.Combine([series, firstBaseline], [1, -1]);
    private readonly double[] baseline = [.. firstBaseline];
    private readonly List<Bump> bumps = [];

    // The weight of each sample's squared error, when a bump is moved or split.
    private double[] precisions = Vectors.Shifted(new double[series.Length], 1);

    public BumpFit(double[] series, double level)
        : this(series, Vectors.Shifted(new double[series.Length], level)) { }

    /// <summary>
    /// The baseline may drift, slowly beside bursts of this width in samples. If null, it keeps its shape.
    /// </summary>
    public double? DriftsUnderWidth { get; set; }

    public BumpForm Form { get; private set; } = BumpForm.RaisedCosine;

    public double[] Series => series;

    public ReadOnlySpan<double> Baseline => baseline;

    public IReadOnlyList<Bump> Bumps => bumps;

    public ReadOnlySpan<double> Residual => residual;

    public double SquaredError => Vectors.Dot(residual, residual);

    /// <summary>The median width of all their bumps; zero if they have none.</summary>
    public static double UsualWidth(IEnumerable<BumpFit> fits)
    {
        double[] widths = [.. fits.SelectMany(fit => fit.Bumps).Select(bump => bump.Width)];
        return widths.Length > 0 ? Stats.Median(widths) : 0;
    }

    /// <summary>From now on, bumps are fitted by weighted least squares. Only the weights' ratios matter.</summary>
    public void Weigh(double[] weights)
    {
        // The weighted error starts equal to the plain one, against which a sweep's gain is judged.
        double weightedError = Vectors.Dot(residual, Vectors.Product(residual, weights));
        precisions = weightedError > 0 ? Vectors.Scaled(weights, SquaredError / weightedError) : weights;
    }

    /// <summary>Returns the change in the weighted squared error, as do the other edits.</summary>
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
            if (Sweep(widthsAreFree) <= Tolerance * SquaredError)
            {
                return;
            }
        }
    }

    /// <summary>Improves the baseline and every bump once. Returns about the fall in the squared error.</summary>
    public double Sweep(bool widthsAreFree)
    {
        double gain = DriftsUnderWidth is { } width ? FollowDrift(width) : ShiftBaseline();
        for (int index = 0; index < bumps.Count; index++)
        {
            gain -= Improve(index, widthsAreFree);
        }

        return gain;
    }

    /// <summary>
    /// Gives every bump a new form, in which a unit bump of the old form becomes <paramref name="unit"/>.
    /// </summary>
    public void Reshape(BumpForm form, Bump unit)
    {
        Bump[] old = [.. bumps];
        bumps.Clear();
        series.CopyTo(residual, 0);
        Vectors.AddScaled(residual, baseline, -1);
        Form = form;
        foreach (Bump bump in old)
        {
            double width = Math.Max(LeastWidth, bump.Width * unit.Width);
            Add(new(bump.Center + (bump.Width * unit.Center), width, bump.Height * unit.Height));
        }
    }

    /// <summary>A copy in which every bump has this width, and the rest is fitted again.</summary>
    public BumpFit AtOneWidth(double width)
    {
        var copy = new BumpFit(series, baseline)
        {
            DriftsUnderWidth = DriftsUnderWidth,
            Form = Form,
            precisions = precisions,
        };
        residual.CopyTo(copy.residual, 0);
        copy.bumps.AddRange(bumps);
        for (int index = 0; index < bumps.Count; index++)
        {
            copy.Replace(index, bumps[index] with { Width = width });
        }

        copy.Settle(widthsAreFree: false);
        return copy;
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

    /// <summary>The weighted squared error under a bump, as a share of its <see cref="WeightedEnergy"/>.</summary>
    public double Misfit(Bump bump)
    {
        Span<double> under = Under(bump, out int first);
        return Vectors.Dot(under, Vectors.Product(under, precisions.AsSpan(first, under.Length)))
            / WeightedEnergy(bump);
    }

    /// <summary>The sum of a bump's squares.</summary>
    public double Energy(Bump bump) => Form.Energy * bump.Width * bump.Height * bump.Height;

    /// <summary>Its energy times the weight at its centre.</summary>
    public double WeightedEnergy(Bump bump) =>
        Energy(bump) * precisions[Math.Clamp((int)bump.Center, 0, precisions.Length - 1)];

    private double ShiftBaseline()
    {
        double shift = Stats.Mean(residual);
        for (int sample = 0; sample < residual.Length; sample++)
        {
            residual[sample] -= shift;
            baseline[sample] += shift;
        }

        return shift * shift * residual.Length;
    }

    /// <summary>The baseline becomes the slow part of what the bumps leave.</summary>
    private double FollowDrift(double burstWidth)
    {
        double errorBefore = SquaredError;
        Vectors.AddScaled(residual, baseline, 1);
        Drift.Follow(residual, burstWidth, baseline);
        Vectors.AddScaled(residual, baseline, -1);
        return Math.Abs(errorBefore - SquaredError);
    }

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
        BumpForm form = Form;
        double knotsPerSample = form.KnotsInWidth / bump.Width;
        double steepness = -bump.Height * knotsPerSample;
        double widthsPerSample = widthIsFree ? 1 / bump.Width : 0;
        Span<double> under = Under(bump, out int sample);
        double offset = sample - bump.Center;
        double place = form.PlaceOf(offset / bump.Width);
        BumpEquations equations = default;
        foreach (double unexplained in under)
        {
            (double byHeight, double rise) = form.AtPlace(place);
            double byCenter = steepness * rise;
            double byWidth = byCenter * offset * widthsPerSample;
            equations.Add(byHeight, byCenter, byWidth, unexplained, precisions[sample++]);
            offset++;
            place += knotsPerSample;
        }

        (double pull, double curvature) = equations.EliminateAllButWidth();
        return equations.StepGiven(widthStep: widthIsFree ? pull / curvature : 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Subtract(Bump bump, double sign)
    {
        BumpForm form = Form;
        double knotsPerSample = form.KnotsInWidth / bump.Width;
        double height = sign * bump.Height;
        Span<double> under = Under(bump, out int sample);
        double place = form.PlaceOf(bump.WidthsTo(sample));
        double change = 0;
        foreach (ref double unexplained in under)
        {
            double value = height * form.AtPlace(place).Height;
            change += precisions[sample++] * value * (value - (2 * unexplained));
            unexplained -= value;
            place += knotsPerSample;
        }

        return change;
    }

    /// <summary>The residual under a bump, with the index of its first sample.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<double> Under(Bump bump, out int first)
    {
        double reach = Form.Reach * bump.Width;
        first = Math.Clamp((int)Math.Ceiling(bump.Center - reach), 0, residual.Length);
        int last = Math.Min(residual.Length - 1, (int)Math.Floor(bump.Center + reach));
        return residual.AsSpan(first, Math.Max(0, last - first + 1));
    }
}
