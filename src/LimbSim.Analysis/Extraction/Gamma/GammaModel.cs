using System.Numerics.Tensors;

namespace LimbSim.Analysis;

/// <summary>
/// Each muscle's mean is √((weights × drives + baseline)² + floor), since a recording's noise adds in power. It is
/// fitted by reweighted least squares, whose fixed point is that of the gamma likelihood. What form the drives take is
/// left to the caller. The derivation is in docs/pulse.md.
/// </summary>
internal sealed class GammaModel
{
    private const int DriveSweeps = 3;

    private readonly MuscleSeries[] muscles;

    /// <summary>Copies the weights, baselines and floors. It takes the drives as its own, and changes them.</summary>
    public GammaModel(
        BinnedEnvelopes data,
        double[][] weights,
        double[][] drives,
        double[] baselines,
        double[] floors,
        bool leavesOnlyNoise
    )
    {
        Data = data;
        Weights = RowWise.Copy(weights);
        Drives = drives;
        Baselines = [.. baselines];
        Floors = [.. floors];
        LeavesOnlyNoise = leavesOnlyNoise;
        muscles = [.. data.Rows.Select(row => BlankSeries(row.Length))];
        Reweigh();
    }

    public BinnedEnvelopes Data { get; }

    /// <summary>False if the synergies leave structure unexplained, as they usually do in a body.</summary>
    public bool LeavesOnlyNoise { get; }

    /// <summary>One array a synergy.</summary>
    public double[][] Weights { get; }

    public double[][] Drives { get; }

    public double[] Baselines { get; }

    public double[] Floors { get; }

    /// <summary>These muscles, with each drive at its best for them.</summary>
    public static GammaModel Fitted(
        BinnedEnvelopes data,
        double[][] weights,
        double[] baselines,
        double[] floors,
        bool leavesOnlyNoise
    )
    {
        IEnumerable<double> rests = baselines.Zip(floors, (level, floor) => Math.Sqrt((level * level) + floor));
        double[][] aboveRest = [.. data.Rows.Zip(rests, (row, rest) => Vectors.Shifted(row, -rest))];
        double[][] drives = LeastSquares.NonNegativeDrives(weights, aboveRest);
        var model = new GammaModel(data, weights, drives, baselines, floors, leavesOnlyNoise);
        for (int sweep = 0; sweep < DriveSweeps; sweep++)
        {
            model.FitDrives((_, wanted, _) => TensorPrimitives.Max(wanted, 0, wanted));
            model.Reweigh();
        }

        return model;
    }

    /// <summary>The same muscles on other bins.</summary>
    public GammaModel On(BinnedEnvelopes other) => Fitted(other, Weights, Baselines, Floors, LeavesOnlyNoise);

    public GammaModel Copy() => new(Data, Weights, RowWise.Copy(Drives), Baselines, Floors, LeavesOnlyNoise);

    /// <summary>
    /// For each drive in turn, <paramref name="shape"/> gets its number, the values that the muscles ask of it and
    /// their precisions, and writes over those values with the ones that it allows.
    /// </summary>
    public void FitDrives(Action<int, double[], double[]> shape)
    {
        var wanted = new double[Data.Fills.Length];
        var precision = new double[wanted.Length];
        for (int synergy = 0; synergy < Drives.Length; synergy++)
        {
            FindWantedDrive(synergy, wanted, precision);
            shape(synergy, wanted, precision);
            ReplaceDrive(synergy, wanted);
        }
    }

    /// <summary>One Gauss-Newton step for every muscle. Returns the largest turn of a synergy, in radians.</summary>
    public double FitMuscles(bool hasFloor)
    {
        double[][] before = RowWise.Copy(Weights);
        Predict();
        Workers.For(muscles.Length, muscle => FitMuscle(muscle, hasFloor));
        Reweigh();
        return Turns.Between(before, Weights).Max();
    }

    /// <summary>
    /// The squared error for each degree of freedom left by so many parameters; by default, one for each active bin of
    /// a drive.
    /// </summary>
    public double Misfit(double? parameters = null)
    {
        double squaredError = muscles.Sum(muscle =>
            Vectors.Dot(Vectors.Product(muscle.Residual, muscle.Residual), Data.Fills)
        );
        int observations = Data.Filled().Length * muscles.Length;
        double freedom = observations - (parameters ?? Drives.Sum(ActiveBins));
        return squaredError / Math.Max(1, freedom);
    }

    /// <summary>The share of the record for which a drive is zero, on average.</summary>
    public double RestingShare() => 1 - (Drives.Average(ActiveBins) / Data.Filled().Length);

    /// <summary>In the envelopes' own scale.</summary>
    public Components ToComponents(Recording envelopes, double[][] drives)
    {
        double[][] weights = [.. Weights.Select(column => Vectors.Product(column, Data.Sizes))];
        (double Tonic, double Floor)[] rests =
        [
            .. Data.Sizes.Select((size, muscle) => (size * Baselines[muscle], size * Math.Sqrt(Floors[muscle]))),
        ];
        return new(weights, drives) { Means = RowWise.Means(envelopes.Rows), Rests = rests };
    }

    private static MuscleSeries BlankSeries(int bins) =>
        new(new double[bins], new double[bins], new double[bins], new double[bins]);

    private static int ActiveBins(double[] drive) => drive.Count(value => value > 0);

    /// <summary>
    /// With the other drives held, the best value in a bin is the present one plus Σ w p r / Σ w² p, summed over the
    /// muscles' weights w, precisions p and residuals r. Its precision is Σ w² p.
    /// </summary>
    private void FindWantedDrive(int synergy, double[] wanted, double[] precision)
    {
        Array.Clear(wanted);
        Array.Clear(precision);
        for (int muscle = 0; muscle < muscles.Length; muscle++)
        {
            double weight = Weights[synergy][muscle];
            double[] musclePrecision = muscles[muscle].Precision;
            double[] residual = muscles[muscle].Residual;
            Vectors.AddScaled(precision, musclePrecision, weight * weight);
            for (int bin = 0; bin < wanted.Length; bin++)
            {
                wanted[bin] += weight * musclePrecision[bin] * residual[bin];
            }
        }

        double[] drive = Drives[synergy];
        for (int bin = 0; bin < wanted.Length; bin++)
        {
            wanted[bin] = precision[bin] > 0 ? drive[bin] + (wanted[bin] / precision[bin]) : 0;
        }
    }

    /// <summary>The residuals follow as if the mean were linear in the drive, until the next prediction.</summary>
    private void ReplaceDrive(int synergy, double[] values)
    {
        // The drive's own array holds its fall for the moment.
        double[] fall = Drives[synergy];
        Vectors.AddScaled(fall, values, -1);
        for (int muscle = 0; muscle < muscles.Length; muscle++)
        {
            Vectors.AddScaled(muscles[muscle].Residual, fall, Weights[synergy][muscle]);
        }

        values.CopyTo(Drives[synergy], 0);
    }

    private void Reweigh()
    {
        Predict();
        NoiseLaw.Weigh(muscles, Data.Fills, LeavesOnlyNoise);
    }

    private void Predict()
    {
        for (int muscle = 0; muscle < muscles.Length; muscle++)
        {
            (double[] activity, double[] mean, _, double[] residual) = muscles[muscle];
            Array.Fill(activity, Baselines[muscle]);
            for (int synergy = 0; synergy < Drives.Length; synergy++)
            {
                Vectors.AddScaled(activity, Drives[synergy], Weights[synergy][muscle]);
            }

            double[] observed = Data.Rows[muscle];
            double floor = Floors[muscle];
            for (int bin = 0; bin < activity.Length; bin++)
            {
                mean[bin] = Math.Sqrt((activity[bin] * activity[bin]) + floor + MuscleStep.Tiny);
                residual[bin] = observed[bin] - mean[bin];
            }
        }
    }

    private void FitMuscle(int muscle, bool hasFloor)
    {
        double[] parameters = [.. RowWise.Column(Weights, muscle), Baselines[muscle], Floors[muscle]];
        MuscleStep.Take(parameters, Drives, muscles[muscle], hasFloor);
        for (int synergy = 0; synergy < Weights.Length; synergy++)
        {
            Weights[synergy][muscle] = parameters[synergy];
        }

        Baselines[muscle] = parameters[^2];
        Floors[muscle] = parameters[^1];
    }
}
