using System.Text.Json.Nodes;

namespace LimbSim.Tests;

public class ExtractionTests
{
    private static readonly JsonNode Scikit = Repository.Oracle("nmf");
    private static readonly JsonNode Ica = Repository.Oracle("ica");

    [Test]
    public void Nmf_residual_is_no_worse_than_scikit_learns([Range(1, 7)] int rank)
    {
        double[][] rows = Scikit["envelopes"].Rows();
        Extraction found = new Nmf().Extract(Synthetic.AsEnvelopes(rows), rank);
        Assert.That(
            (1 - found.Fit.Vaf) * rows.Sum(row => Vectors.Dot(row, row)),
            Is.LessThan((double)Scikit["residuals"][rank - 1] * (1 + 1e-5))
        );
        Assert.That(
            found.Synergies.Weights.Columns.Concat(found.Synergies.Drives.Rows).Min(row => row.Min()),
            Is.GreaterThanOrEqualTo(0)
        );
    }

    [Test]
    public void Nmf_residual_never_rises()
    {
        Envelopes envelopes = Synthetic.AsEnvelopes(Scikit["envelopes"].Rows());
        double[] vaf = Synthetic.Series(40, i => VafAfter(iterations: i + 1));
        Assert.That(vaf.Zip(vaf[1..], (earlier, later) => later - earlier), Is.All.GreaterThan(-1e-6));

        double VafAfter(int iterations)
        {
            var nmf = new Nmf { Restarts = 1, MaxIterations = iterations };
            return nmf.Extract(envelopes, 4).Fit.Vaf;
        }
    }

    [Test]
    public void A_fit_cut_short_says_so()
    {
        Extraction found = new Nmf { MaxIterations = 2 }.Extract(Synthetic.AsEnvelopes(Scikit["envelopes"].Rows()), 4);
        Assert.That(found.Converged, Is.False);
        Assert.That(found.Warnings, Has.One.Contains("not settled"));
    }

    [Test]
    public void Pca_agrees_with_scikit_learn()
    {
        Extraction found = new Pca().Extract(Synthetic.AsEnvelopes(Scikit["envelopes"].Rows()), 3);
        Assert.That(
            found.Synergies.Weights.Columns.Zip(Scikit["pca_weights"].Rows(), (ours, theirs) =>
                Math.Abs(Vectors.Dot(ours, theirs))
            ),
            Is.All.EqualTo(1).Within(1e-10)
        );
        Assert.That(found.Fit.R2, Is.EqualTo((double)Scikit["pca_r2"]).Within(1e-10));
    }

    [Test]
    public void Logistic_infomax_agrees_with_MNE_in_few_iterations()
    {
        Extraction found = new Infomax { Density = IcaDensity.Logistic }.Extract(
            Synthetic.AsEnvelopes(Ica["mixed"].Rows()),
            4
        );
        Assert.That(
            Synthetic.WorstCosine(found.Synergies.Weights.Columns, Ica["infomax_weights"].Rows()),
            Is.GreaterThan(0.99999)
        );
        Assert.That(found.Iterations, Is.LessThan(50));
    }

    [Test]
    public void FastIca_agrees_with_scikit_learn() =>
        Assert.That(
            Synthetic.WorstCosine(
                new FastIca().Extract(Synthetic.AsEnvelopes(Ica["mixed"].Rows()), 4).Synergies.Weights.Columns,
                Ica["fastica_weights"].Rows()
            ),
            Is.GreaterThan(0.999999)
        );

    [Test]
    public void Extended_infomax_separates_light_tails_from_heavy()
    {
        var random = new RandomStream(1, "tails");
        double[][] sources =
        [
            Synthetic.Series(8000, _ => random.Uniform(-1, 1)),
            Synthetic.Series(8000, i => Math.Sin(0.1 * i)),
            Synthetic.Series(8000, _ => random.Exponential() - random.Exponential()),
        ];
        double[][] weights =
        [
            [1, 0.5, 0.2],
            [-0.4, 1, 0.6],
            [0.3, -0.2, 1],
        ];
        Envelopes mixed = Mixed(sources, weights);
        var extended = new Infomax { Density = IcaDensity.Extended };
        double[][] found = extended.Extract(mixed, 3).Synergies.Weights.Columns;
        Assert.That(Synthetic.WorstCosine(found, weights), Is.GreaterThan(0.995));
    }

    [Test]
    public void Skew_aware_ica_separates_pulse_trains_that_have_no_kurtosis([Range(1, 5)] int seed)
    {
        var random = new RandomStream(seed, "flat kurtosis");
        double[][] sources = [EvenPulses(random), EvenPulses(random)];
        double[][] weights =
        [
            [1, 0.6],
            [-0.5, 1],
        ];
        Envelopes mixed = Mixed(sources, weights);
        IExtractionMethod[] methods = [new Infomax(), new FastIca { Contrast = FastIcaContrast.Skewness }];
        foreach (IExtractionMethod method in methods)
        {
            double[][] drives = method.Extract(mixed, 2).Synergies.Drives.Rows;
            foreach (double[] source in sources)
            {
                Assert.That(drives.Max(drive => Stats.Correlation(drive, source)), Is.GreaterThan(0.99));
            }
        }
    }

    [Test]
    public void Full_ica_keeps_the_components_that_project_most()
    {
        (double[][] rows, SynergySet truth) = Synthetic.Mixture(7, 3, noise: 0, samples: 30_000);
        var random = new RandomStream(1, "additive");
        foreach (double[] row in rows)
        {
            Vectors.AddScaled(row, random.Normals(row.Length), 0.05);
        }

        Extraction found = new Infomax { Space = IcaSpace.Full }.Extract(Synthetic.AsEnvelopes(rows), 3);
        Assert.That(Score.Of(found.Synergies, truth).WeightCosineMin, Is.GreaterThan(0.98));
        Assert.That(found.Warnings, Has.None.Contains("split"));
    }

    [Test]
    public void Full_ica_warns_when_signal_dependent_noise_splits_the_drives()
    {
        Envelopes envelopes = Synthetic.AsEnvelopes(Synthetic.Mixture(9, 3, noise: 0.2).Rows);
        Extraction found = new Infomax { Space = IcaSpace.Full }.Extract(envelopes, 3);
        Assert.That(found.Warnings, Has.One.Contains("--ica-space principal"));
    }

    private static Envelopes Mixed(double[][] sources, double[][] weights) =>
        Synthetic.AsEnvelopes([.. Vectors.Transpose(weights).Select(row => Vectors.Combine(sources, row))]);

    private static double[] EvenPulses(RandomStream random)
    {
        var train = Synthetic.Train(random, 300, () => 0.275, meanPauseS: 0.75);
        return Synthetic.Bumps(30_000, 100, train.Select(bump => bump with { Height = 1 }));
    }
}
