namespace LimbSim.Analysis;

/// <summary>
/// Fits trial ≈ temporal modules × the trial's coefficients × spatial modules by least squares, all non-negative. With
/// two of the three held, the third is a non-negative regression. docs/models.md derives it.
/// </summary>
internal sealed class ModuleSolver
{
    private const int Sweeps = 4;
    private const int FirstSweeps = 30;
    private const int RefittingSweeps = 300;
    private const int Patience = 10;

    // A residual under this share of the data's energy is lost in the rounding of its own sums.
    private const double RoundingShare = 1e-7;

    private readonly double[][] rows;
    private readonly int points;
    private readonly int trialCount;
    private readonly double energy;

    /// <param name="rows">One array a muscle, with the trials end to end.</param>
    /// <param name="spatial">Where to start, one array a module. They are changed in place.</param>
    /// <param name="temporal">Likewise.</param>
    public ModuleSolver(double[][] rows, double[][] spatial, double[][] temporal)
    {
        this.rows = rows;
        Spatial = spatial;
        Temporal = temporal;
        points = temporal[0].Length;
        trialCount = rows[0].Length / points;
        energy = RowWise.Energy(rows);
        Coefficients = RowWise.Zeros(temporal.Length * spatial.Length, trialCount);
    }

    public double[][] Spatial { get; }

    public double[][] Temporal { get; }

    /// <summary>One array for each pair of modules, in the order of <see cref="Pair"/>, with a value for each trial.</summary>
    public double[][] Coefficients { get; }

    public int Iterations { get; private set; }

    public double[] Pair(int temporal, int spatial) => Coefficients[(temporal * Spatial.Length) + spatial];

    /// <summary>A spatial module's coefficients, for one temporal module after another.</summary>
    public double[] UsesOf(int spatial) => RowWise.Joined(Temporal.Select((_, temporal) => Pair(temporal, spatial)));

    /// <summary>Finds the coefficients afresh, for modules that have been changed.</summary>
    public void RefitCoefficients() => UpdateCoefficients(Projected(), RefittingSweeps);

    /// <summary>Returns whether ten iterations came to lower the residual by less than this share of it.</summary>
    public bool Solve(double tolerance, int mostIterations, CancellationToken cancellationToken)
    {
        double residualAtLastCheck = double.PositiveInfinity;
        while (Iterations < mostIterations)
        {
            cancellationToken.ThrowIfCancellationRequested();
            double[][] projected = Projected();
            UpdateCoefficients(projected, Iterations == 0 ? FirstSweeps : Sweeps);
            UpdateTemporal(projected);
            double residual = UpdateSpatial();
            if (++Iterations % Patience == 0)
            {
                if (residualAtLastCheck - residual <= tolerance * Math.Max(residual, RoundingShare * energy))
                {
                    return true;
                }

                residualAtLastCheck = residual;
            }
        }

        return false;
    }

    /// <summary>Each spatial module's drive, with the trials end to end.</summary>
    public double[][] Drives()
    {
        double[][] drives = RowWise.Zeros(Spatial.Length, rows[0].Length);
        foreach ((int temporal, int spatial) in Pairs())
        {
            double[] coefficients = Pair(temporal, spatial);
            for (int trial = 0; trial < trialCount; trial++)
            {
                Vectors.AddScaled(Trial(drives[spatial], trial), Temporal[temporal], coefficients[trial]);
            }
        }

        return drives;
    }

    private static double[][] Gram(double[][] vectors) =>
        RowWise.Pairwise(vectors, vectors, (one, other) => Vectors.Dot(one, other));

    private IEnumerable<(int Temporal, int Spatial)> Pairs() =>
        Enumerable.Range(0, Coefficients.Length).Select(pair => Math.DivRem(pair, Spatial.Length));

    private Span<double> Trial(double[] series, int trial) => series.AsSpan(trial * points, points);

    private double[][] Projected() => [.. Spatial.Select(module => Vectors.Combine(rows, module))];

    private void UpdateCoefficients(double[][] projected, int sweeps)
    {
        double[][] temporalGram = Gram(Temporal);
        double[][] spatialGram = Gram(Spatial);
        double[][] gram = RowWise.Zeros(Coefficients.Length, Coefficients.Length);
        double[][] targets = RowWise.Zeros(Coefficients.Length, trialCount);
        foreach ((int pair, (int temporal, int spatial)) in Pairs().Index())
        {
            for (int trial = 0; trial < trialCount; trial++)
            {
                targets[pair][trial] = Vectors.Dot(Temporal[temporal], Trial(projected[spatial], trial));
            }

            for (int other = 0; other < Temporal.Length; other++)
            {
                Span<double> block = gram[pair].AsSpan(other * Spatial.Length, Spatial.Length);
                Vectors.AddScaled(block, spatialGram[spatial], temporalGram[temporal][other]);
            }
        }

        LeastSquares.Descend(Coefficients, targets, gram, sweeps);
    }

    private void UpdateTemporal(double[][] projected)
    {
        double[][] spatialGram = Gram(Spatial);
        double[][] gram = RowWise.Zeros(Temporal.Length, Temporal.Length);
        double[][] targets = RowWise.Zeros(Temporal.Length, points);
        foreach ((int temporal, int spatial) in Pairs())
        {
            double[] coefficients = Pair(temporal, spatial);
            for (int trial = 0; trial < trialCount; trial++)
            {
                Vectors.AddScaled(targets[temporal], Trial(projected[spatial], trial), coefficients[trial]);
            }

            int first = temporal * Spatial.Length;
            double[] mixed = Vectors.Combine(Coefficients[first..(first + Spatial.Length)], spatialGram[spatial]);
            for (int other = 0; other < Temporal.Length; other++)
            {
                gram[temporal][other] += Vectors.Dot(mixed, Pair(other, spatial));
            }
        }

        LeastSquares.Descend(Temporal, targets, gram, Sweeps);
    }

    /// <summary>Returns the residual sum of squares.</summary>
    private double UpdateSpatial()
    {
        double[][] drives = Drives();
        double[][] gram = Gram(drives);
        double[][] targets = RowWise.Pairwise(drives, rows, (drive, row) => Vectors.Dot(drive, row));
        LeastSquares.Descend(Spatial, targets, gram, Sweeps);
        double crossTerm = Vectors.Dot(RowWise.Joined(Spatial), RowWise.Joined(targets));
        return energy - (2 * crossTerm) + Vectors.Dot(RowWise.Joined(Gram(Spatial)), RowWise.Joined(gram));
    }
}
