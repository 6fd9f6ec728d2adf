using System.Numerics;

namespace LimbSim.Analysis;

/// <summary>
/// Each muscle's mean is √((weights × drives + baseline)² + floor), since a recording's noise adds in power. It is fitted by reweighted
/// least squares, whose fixed point is that of the gamma likelihood. What form the drives take is left to the caller.
/// </summary>
internal sealed class GammaModel
{
    private const int SolverSweeps = 200;
    private const double Tiny = 1e-12;

    private readonly double[][] sums,
        means,
        residuals,
        precisions;

    public GammaModel(
        BinnedEnvelopes data,
        double[][] weights,
        double[][] drives,
        double[] baselines,
        double[] floors,
        bool leavesOnlyNoise
    )
    {
        LeavesOnlyNoise = leavesOnlyNoise;
        (Data, Weights, Drives, Baselines, Floors) = (
            data,
            [.. weights.Select(column => column.ToArray())],
            drives,
            [.. baselines],
            [.. floors]
        );
        (sums, means, residuals, precisions) = (Blank(), Blank(), Blank(), Blank());
        Reweigh();

        double[][] Blank() => [.. data.Rows.Select(row => new double[row.Length])];
    }

    public BinnedEnvelopes Data { get; }

    /// <summary>False if the synergies leave structure unexplained, as they usually do in a body.</summary>
    public bool LeavesOnlyNoise { get; }

    /// <summary>One array a synergy.</summary>
    public double[][] Weights { get; }

    public double[][] Drives { get; }

    public double[] Baselines { get; }

    public double[] Floors { get; }

    /// <summary>The same muscles on other bins, with each drive at its best for them.</summary>
    public GammaModel On(BinnedEnvelopes other, int sweeps)
    {
        double[][] above =
        [
            .. other.Rows.Select(
                (row, muscle) =>
                    Vectors.Shifted(row, -Math.Sqrt((Baselines[muscle] * Baselines[muscle]) + Floors[muscle]))
            ),
        ];
        var model = new GammaModel(
            other,
            Weights,
            LeastSquares.NonNegativeDrives(Weights, above),
            Baselines,
            Floors,
            LeavesOnlyNoise
        );
        for (int sweep = 0; sweep < sweeps; sweep++)
        {
            model.FitFreeDrives();
            model.Reweigh();
        }

        return model;
    }

    /// <summary>
    /// For each drive in turn, <paramref name="shape"/> gets its number, the values that the muscles ask of it and their precisions,
    /// and writes over those values with the ones that it allows.
    /// </summary>
    public void FitDrives(Action<int, double[], double[]> shape)
    {
        double[] wanted = new double[Data.Fills.Length],
            precision = new double[wanted.Length];
        for (int synergy = 0; synergy < Drives.Length; synergy++)
        {
            double[] drive = Drives[synergy],
                weights = Weights[synergy];
            Array.Clear(wanted);
            Array.Clear(precision);
            for (int muscle = 0; muscle < weights.Length; muscle++)
            {
                Vectors.AddScaled(precision, precisions[muscle], weights[muscle] * weights[muscle]);
                (double weight, double[] trust, double[] residual) = (
                    weights[muscle],
                    precisions[muscle],
                    residuals[muscle]
                );
                for (int bin = 0; bin < wanted.Length; bin++)
                {
                    wanted[bin] += weight * trust[bin] * residual[bin];
                }
            }

            for (int bin = 0; bin < wanted.Length; bin++)
            {
                wanted[bin] = precision[bin] > 0 ? drive[bin] + (wanted[bin] / precision[bin]) : 0;
            }

            shape(synergy, wanted, precision);
            Vectors.AddScaled(drive, wanted, -1);
            for (int muscle = 0; muscle < weights.Length; muscle++)
            {
                Vectors.AddScaled(residuals[muscle], drive, weights[muscle]);
            }

            wanted.CopyTo(drive, 0);
        }
    }

    public void FitFreeDrives() =>
        FitDrives((_, wanted, _) => System.Numerics.Tensors.TensorPrimitives.Max(wanted, 0, wanted));

    /// <summary>The squared error for each degree of freedom left by so many parameters; by default, one for each active bin of a drive.</summary>
    public double Misfit(double? parameters = null) =>
        residuals.Sum(row => Vectors.Dot(Vectors.Product(row, row), Data.Fills))
        / Math.Max(
            1,
            (Data.Filled().Length * residuals.Length)
                - (parameters ?? Drives.Sum(drive => drive.Count(value => value > 0)))
        );

    public GammaModel Copy() =>
        new(Data, Weights, [.. Drives.Select(drive => drive.ToArray())], Baselines, Floors, LeavesOnlyNoise);

    /// <summary>The share of the record for which a drive is zero, on average.</summary>
    public double RestingShare() =>
        1 - (Drives.Average(drive => drive.Count(value => value > 0)) / Data.Filled().Length);

    /// <summary>One Gauss-Newton step for every muscle. Returns the largest turn of a synergy, in radians.</summary>
    public double FitMuscles(bool hasFloor)
    {
        double[][] before = [.. Weights.Select(column => Vectors.Unit(column))];
        Predict();
        Workers.For(Baselines.Length, muscle => FitMuscle(muscle, hasFloor));
        Reweigh();
        return before
            .Zip(Weights, (old, column) => Vectors.Length(Vectors.Combine([old, Vectors.Unit(column)], [1, -1])))
            .Max();
    }

    /// <summary>In the envelopes' own scale.</summary>
    public Components ToComponents(Recording envelopes, double[][] drives) =>
        new([.. Weights.Select(column => Vectors.Product(column, Data.Sizes))], drives)
        {
            Means = [.. envelopes.Rows.Select(row => Stats.Mean(row))],
            Rests =
            [
                .. Data.Sizes.Select((size, muscle) => (size * Baselines[muscle], size * Math.Sqrt(Floors[muscle]))),
            ],
        };

    /// <summary>Turns the drives, sum, mean, precision and residual into the weighted slopes by each weight, the baseline and the floor, and the weighted residual.</summary>
    private static void ToSlopes(Vector<double>[] block, bool hasFloor)
    {
        int width = BlockedMatrix.RowVectors,
            own = block.Length - (4 * width);
        for (int v = own; v < own + width; v++)
        {
            Vector<double> root = Vector.SquareRoot(block[v + (2 * width)]),
                byMean = hasFloor ? root / Vector.MaxNative(block[v + width], Vector.Create(Tiny)) : default;
            Vector<double> bySum = hasFloor ? byMean * block[v] : root;
            (block[v], block[v + width], block[v + (2 * width)]) = (bySum, byMean * 0.5, root * block[v + (3 * width)]);
            for (int drive = v - own; drive < own; drive += width)
            {
                block[drive] *= bySum;
            }
        }
    }

    private void Reweigh()
    {
        Predict();
        NoiseLaw.Weigh(means, residuals, Data.Fills, precisions, LeavesOnlyNoise);
    }

    private void Predict()
    {
        for (int muscle = 0; muscle < Baselines.Length; muscle++)
        {
            (double[] sum, double[] mean, double[] residual, double[] row, double floor) = (
                sums[muscle],
                means[muscle],
                residuals[muscle],
                Data.Rows[muscle],
                Floors[muscle]
            );
            Array.Fill(sum, Baselines[muscle]);
            for (int synergy = 0; synergy < Drives.Length; synergy++)
            {
                Vectors.AddScaled(sum, Drives[synergy], Weights[synergy][muscle]);
            }

            for (int bin = 0; bin < sum.Length; bin++)
            {
                mean[bin] = Math.Sqrt((sum[bin] * sum[bin]) + floor + Tiny);
                residual[bin] = row[bin] - mean[bin];
            }
        }
    }

    private void FitMuscle(int muscle, bool hasFloor)
    {
        int count = Drives.Length + 2;
        var series = new BlockedMatrix([.. Drives, sums[muscle], means[muscle], precisions[muscle], residuals[muscle]]);
        double[] totals = series.Sum((count + 1) * count, (first, end, products) =>
        {
            Vector<double>[] block = BlockedMatrix.NewBlock(series.RowCount);
            for (int index = first; index < end; index++)
            {
                series.Load(index, block);
                ToSlopes(block, hasFloor);
                BlockKernels.AddProducts(
                    block.AsSpan(0, (count + 1) * BlockedMatrix.RowVectors),
                    block.AsSpan(0, count * BlockedMatrix.RowVectors),
                    products
                );
            }
        });
        double[][] gram = [.. totals.Chunk(count)];
        double[] pull = gram[count],
            values = [.. Weights.Select(column => column[muscle]), Baselines[muscle], Floors[muscle]];
        for (int sweep = 0; sweep < SolverSweeps; sweep++)
        {
            for (int i = 0; i < values.Length; i++)
            {
                double step = gram[i][i] > 0 ? Math.Max(-values[i], pull[i] / gram[i][i]) : 0;
                values[i] += step;
                Vectors.AddScaled(pull, gram[i], -step);
            }
        }

        for (int synergy = 0; synergy < Weights.Length; synergy++)
        {
            Weights[synergy][muscle] = values[synergy];
        }

        (Baselines[muscle], Floors[muscle]) = (values[^2], values[^1]);
    }
}
