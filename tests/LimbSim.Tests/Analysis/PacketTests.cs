using CsCheck;

namespace LimbSim.Tests;

public class PacketTests
{
    private static readonly Gen<(LocalCosines Cosines, double[] Series)> SmallTrees = Gen.Select(
        Gen.Int[2, 4],
        Gen.Int[1, 4],
        Gen.Int[1, 300],
        Gen.Int[0, 1000],
        (power, levels, count, seed) =>
        {
            var cosines = new LocalCosines(1 << power, levels);
            var random = new RandomStream(seed, "packets");
            double[] series = Synthetic.Bumps(
                count,
                100,
                Synthetic.Train(random, count / 100.0, () => random.Uniform(0.02, 0.2), 0.2)
            );
            Vectors.AddScaled(series, random.Normals(count), 0.05);
            return (cosines, cosines.Padded(series));
        }
    );

    [Test]
    public void The_cosine_transform_agrees_with_SciPy()
    {
        var sciPy = Repository.Oracle("significance");
        double[] values = sciPy["first"].Numbers();
        new CosineTransform(32).Apply(values);
        Assert.That(values, Is.EqualTo(sciPy["dct"].Numbers()).Within(1e-12));
    }

    [Test]
    public void The_best_basis_reconstructs_and_keeps_energy_at_any_length() =>
        SmallTrees.Holds(each =>
        {
            List<Atom> atoms = BestBasis.Of(each.Cosines, each.Series);
            var rebuilt = new double[each.Series.Length];
            each.Cosines.Add(rebuilt, atoms);
            Assert.That(rebuilt, Is.EqualTo(each.Series).Within(1e-10));
            Assert.That(
                atoms.Sum(atom => atom.Coefficient * atom.Coefficient),
                Is.EqualTo(Vectors.Dot(each.Series, each.Series)).Within(1e-10)
            );
        });

    [Test]
    public void The_best_basis_equals_exhaustive_search() =>
        SmallTrees.Holds(each =>
        {
            LocalCosines cosines = each.Cosines;
            double[] series = each.Series[..cosines.Lengths[^1]];
            double energy = Vectors.Dot(series, series);
            Assert.That(
                BestBasis.Entropy([.. BestBasis.Of(cosines, series).Select(atom => atom.Coefficient)], energy),
                Is.EqualTo(Tilings(0, series.Length).Min(tiling => BestBasis.Entropy(tiling, energy))).Within(1e-12)
            );

            IEnumerable<double[]> Tilings(int start, int length)
            {
                var whole = new double[length];
                cosines.Analyze(series, start, whole);
                yield return whole;
                if (length == cosines.Lengths[0])
                {
                    yield break;
                }

                foreach (double[] left in Tilings(start, length / 2))
                {
                    foreach (double[] right in Tilings(start + (length / 2), length / 2))
                    {
                        yield return [.. left, .. right];
                    }
                }
            }
        });

    [Test]
    public void The_pursuit_takes_the_best_atom_and_its_residual_never_rises() =>
        SmallTrees.Holds(
            each =>
            {
                var pursuit = new MatchingPursuit(each.Cosines, each.Series);
                for (int step = 0; step < 12; step++)
                {
                    double[] before = [.. pursuit.Residual];
                    double coefficient = pursuit.Next().Coefficient;
                    double largest = each.Cosines.Lengths.Max(length =>
                        each.Cosines.AnalyzeAll(before, length).Max(Math.Abs)
                    );
                    Assert.That(Math.Abs(coefficient), Is.EqualTo(largest).Within(1e-12));
                    Assert.That(
                        Vectors.Dot(pursuit.Residual, pursuit.Residual),
                        Is.EqualTo(Vectors.Dot(before, before) - (coefficient * coefficient)).Within(1e-10)
                    );
                }
            },
            count: 40
        );

    [Test]
    public void A_cosines_central_peak_is_a_third_of_its_period_wide([Values(3, 6, 20)] int frequency) =>
        Assert.That(
            new LocalCosines(64, 6).CentralPeak(new(0, 1024, frequency, 1)).Width,
            Is.EqualTo(2 * 1024 / (frequency + 0.5) / 3).Within(0.5).Percent
        );

    [Test]
    public void Packets_are_kept_just_up_to_four_fifths_of_the_variance([Values(0, 1)] int search)
    {
        Recording drives = Synthetic.Mixture(2, 2, noise: 0.1, samples: 5003).Truth.Drives;
        var set = new PacketSet(drives, (PacketSearch)search, PacketSet.DefaultBlockMs, default);
        Assert.That(set.VarianceIn(new(0, double.PositiveInfinity)), Is.InRange(0.8, 0.81));
        Assert.That(set.VarianceIn(PacketSet.DominantBand(set.Packets)), Is.InRange(0.1, 0.8));
        Assert.That(
            PacketSet.Histogram(set.Packets).Sum(),
            Is.EqualTo(set.Packets.Average(packet => packet.FwhmMs < 600 ? 1.0 : 0)).Within(1e-12)
        );
        Assert.That(
            PacketSet.Histogram(set.Packets, 24).Sum(row => row.Sum()),
            Is.EqualTo(PacketSet.Histogram(set.Packets).Sum()).Within(1e-12)
        );
    }

    [Test]
    public void Many_small_packets_dominate_by_count_and_one_large_one_by_variance()
    {
        static Packet Lasting(double fwhmMs, double coefficient) => new(0, new(0, 64, 0, coefficient), 0, fwhmMs);

        Packet[] packets = [Lasting(10, 1), Lasting(15, -1), Lasting(270, -4), Lasting(700, Math.Sqrt(2))];
        double[] byVariance = PacketSet.Histogram(packets, PacketWeight.Variance);
        Assert.That(PacketSet.DominantMs(packets, PacketWeight.Count), Is.EqualTo(12));
        Assert.That(PacketSet.DominantMs(packets, PacketWeight.Variance), Is.EqualTo(276));
        Assert.That(
            new[] { byVariance[0], byVariance[11], byVariance.Sum() },
            Is.EqualTo(new[] { 0.1, 0.8, 0.9 }).Within(1e-12)
        );
        Assert.That(PacketSet.Histogram([], PacketWeight.Variance), Is.All.Zero);
    }

    [Test]
    public void The_spectra_f_test_finds_planted_roughness_and_keeps_quiet_without_it()
    {
        DurationBand band = new(100, 400);
        TestResult[] planted = PacketSpectra.Compare(Spectrum(1, 0.1), Spectrum(2, 0));
        TestResult[] none = PacketSpectra.Compare(Spectrum(3, 0), Spectrum(4, 0));
        Assert.That(planted[10], Has.Property("P").LessThan(1e-6).And.Matches<TestResult>(test => test.Statistic > 1));
        Assert.That(none.Count(test => test.IsSignificant), Is.LessThanOrEqualTo(4));

        MeanSpectrum Spectrum(int seed, double at11Hz)
        {
            var random = new RandomStream(seed, "spectra");
            double[] drive = Vectors.Combine(
                [
                    Synthetic.Bumps(30_000, 250, Synthetic.Train(random, 120, () => 0.25)),
                    random.Normals(30_000),
                    Synthetic.Series(30_000, i => Math.Sin(2 * Math.PI * 11 * i / 250)),
                ],
                [1, 0.1, at11Hz]
            );
            return PacketSpectra.OfSeriesAround(
                [new(Synthetic.AsRecording([drive], 250), PacketSearch.BestBasis, 256, default)],
                band
            );
        }
    }

    [Test]
    public void The_cross_talk_check_names_mixed_channels_and_passes_shared_drive()
    {
        var oneSharedDrive = new Scenario
        {
            Mode = SimulationMode.OpenLoop,
            DurationS = 20,
            Synergies = new()
            {
                Count = 1,
                MinDominant = 10,
                MaxDominant = 10,
            },
        };
        Recording emg = Simulator.Run(oneSharedDrive).Emg;
        double[] mixed = Vectors.Combine([emg.Rows[9], emg.Rows[2]], [1, 0.6]);
        Assert.That(CrossTalk.In(emg).Warnings, Is.Empty);
        Assert.That(CrossTalk.In(emg.With([.. emg.Rows[..9], mixed])).Warnings, Has.One.StartsWith("M3 and M10"));
    }
}
