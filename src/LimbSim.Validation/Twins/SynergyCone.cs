namespace LimbSim.Validation;

/// <summary>
/// NMF's synergies are further apart than the true ones, as a fit widens their cone to take in the noise. This draws
/// them together again, as far as the data allow. docs/twin.md gives the reasoning.
/// </summary>
internal sealed class SynergyCone
{
    // What a true synergy's bound at zero costs, in units of the misfit in one dimension. It is half the share of the
    // noise's energy that comes while the drive rests, for which cases with a known truth suggest about a sixth.
    private const double AllowedCost = 0.085;
    private const int MostSamples = 1500;
    private const int Bisections = 6;

    private readonly double[][] rows;
    private readonly double[][] fitted;
    private readonly double mostMisfit;

    /// <param name="rows">The envelopes, less their resting levels.</param>
    /// <param name="fitted">NMF's weights, of which there are fewer than muscles.</param>
    public SynergyCone(double[][] rows, double[][] fitted)
    {
        this.rows = Subsample.Of(rows, MostSamples, seed: 1);
        this.fitted = RowWise.Units(fitted);
        double fittedMisfit = MisfitOf(this.fitted);
        double misfitInDimension = fittedMisfit / (rows.Length - fitted.Length);
        mostMisfit = fittedMisfit + (AllowedCost * misfitInDimension);
    }

    public double[][] Narrowed() => Workers.Map(fitted.Length, DrawnIn);

    /// <summary>One synergy, moved towards the cone's axis until the misfit reaches a limit. The others stay.</summary>
    private double[] DrawnIn(int synergy)
    {
        double[] axis = Vectors.Unit(Vectors.Combine(fitted, [.. fitted.Select(_ => 1.0)]));
        double[][] trial = [.. fitted];
        double share = 0.5;
        for (int bisection = 0; bisection < Bisections; bisection++)
        {
            trial[synergy] = MovedBy(share);
            double step = Math.ScaleB(0.25, -bisection);
            share += MisfitOf(trial) > mostMisfit ? -step : step;
        }

        return MovedBy(share);

        double[] MovedBy(double part) => Vectors.Unit(Vectors.Combine([fitted[synergy], axis], [1 - part, part]));
    }

    /// <summary>The sum of squares that the best non-negative drives leave.</summary>
    private double MisfitOf(double[][] weights)
    {
        double[][] drives = LeastSquares.NonNegativeDrives(weights, rows);
        double misfit = 0;
        foreach ((double[] row, double[] ofMuscle) in rows.Zip(Vectors.Transpose(weights)))
        {
            double[] residual = Vectors.Combine(drives, ofMuscle);
            Vectors.AddScaled(residual, row, -1);
            misfit += Vectors.Dot(residual, residual);
        }

        return misfit;
    }
}
