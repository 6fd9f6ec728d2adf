using System.Numerics;
using CsCheck;
using MathNet.Numerics.Distributions;

namespace LimbSim.Tests;

public class NumericsTests
{
    [Test]
    public void Normal_draws_follow_the_normal_law_into_its_tails()
    {
        double[] sorted = Stats.Sorted(new RandomStream(1, "test").Normals(1_000_000));
        double distance = Enumerable
            .Range(0, 10_000)
            .Max(i => Math.Abs(Normal.CDF(0, 1, sorted[100 * i]) - (i / 10_000.0)));
        Assert.That(distance, Is.LessThan(1.63 / 1000), "Kolmogorov-Smirnov at 1%");
        Assert.That(sorted.Count(value => Math.Abs(value) > 3.8), Is.EqualTo(2e6 * Normal.CDF(0, 1, -3.8)).Within(40));
        Assert.That(Stats.Variance(sorted), Is.EqualTo(1).Within(0.005));
    }

    [Test]
    public void A_stream_depends_on_its_seed_name_and_index_alone()
    {
        double[] first = new RandomStream(1, "a").Normals(5000);
        Assert.That(new RandomStream(1, "a").Normals(5000), Is.EqualTo(first));
        foreach (RandomStream other in new RandomStream[] { new(2, "a"), new(1, "b"), new(1, "a", 1) })
        {
            Assert.That(Stats.Correlation(first, other.Normals(5000)), Is.EqualTo(0).Within(0.05));
        }
    }

    [Test]
    public void Assignment_equals_exhaustive_search() =>
        Gen.Select(Gen.Int[1, 6], Gen.Int[1, 6])
            .SelectMany(size => Gen.Int[-5, 9].Array[size.Item2].Array[size.Item1])
            .Holds(table =>
            {
                double[][] gains = [.. table.Select(row => row.Select(gain => (double)gain).ToArray())];
                (int Row, int Column)[] pairs = Assignment.Best(gains);
                double[][] wide = gains.Length <= gains[0].Length ? gains : Vectors.Transpose(gains);
                Assert.That(pairs.Sum(pair => gains[pair.Row][pair.Column]), Is.EqualTo(Search(0, [])));
                Assert.That(pairs.Select(pair => pair.Column), Is.Unique);

                double Search(int row, int[] used) =>
                    row == wide.Length
                        ? 0
                        : Enumerable
                            .Range(0, wide[0].Length)
                            .Except(used)
                            .Max(column => wide[row][column] + Search(row + 1, [.. used, column]));
            });

    [Test]
    public void The_fast_log_cosh_equals_the_plain_one() =>
        Gen.Double[-60, 60]
            .Holds(
                wide =>
                {
                    foreach (double y in new[] { wide, wide / 30, 0 })
                    {
                        DensityTerms terms = LogCosh.At(new(y));
                        Assert.That(
                            new[] { terms.Loss[0] - Math.Log(terms.Factor[0]), terms.Score[0] },
                            Is.EqualTo(new[] { Math.Log(Math.Cosh(y)), Math.Tanh(y) }).Within(1e-11)
                        );
                    }
                },
                count: 300
            );

    [Test]
    public void Block_kernels_equal_plain_products() =>
        Gen.Select(Gen.Int[1, 9], Gen.Int[1, 9], Gen.Int[1, 9000])
            .Holds(
                size =>
                {
                    (int outputs, int inputs, int samples) = size;
                    var random = new RandomStream(samples, "kernels");
                    double[][] rows = [.. Enumerable.Range(0, inputs).Select(_ => random.Normals(samples))];
                    double[] matrix = random.Normals(outputs * inputs);
                    BlockedMatrix input = new(rows),
                        output = new(outputs, samples);
                    input.MixInto(output, matrix, null);
                    double[] products = input.Sum(outputs * inputs, (int first, int end, Vector<double>[] sums) =>
                    {
                        Vector<double>[] left = BlockedMatrix.NewBlock(outputs),
                            right = BlockedMatrix.NewBlock(inputs);
                        for (int block = first; block < end; block++)
                        {
                            output.Load(block, left);
                            input.Load(block, right);
                            BlockKernels.AddProducts(left, right, sums);
                        }
                    });
                    double[][] mixed =
                    [
                        .. matrix
                            .Chunk(inputs)
                            .Select(factors =>
                                Synthetic.Series(samples, t => factors.Select((factor, j) => factor * rows[j][t]).Sum())
                            ),
                    ];
                    Assert.That(
                        output.Rows.Zip(mixed, (fast, plain) => fast.Zip(plain, (a, b) => Math.Abs(a - b)).Max()),
                        Is.All.LessThan(1e-12)
                    );
                    Assert.That(
                        products,
                        Is.EqualTo(
                                mixed.SelectMany(left => rows.Select(right => left.Zip(right, (a, b) => a * b).Sum()))
                            )
                            .Within(1e-8)
                    );
                },
                count: 20
            );

    [Test]
    public void Interpolation_is_exact_on_a_line_between_any_clocks()
    {
        Clock uneven = Clock.At([0.5, 0.6, 1.7, 1.75, 4]),
            even = Clock.Even(30, 10, startS: 0.73);
        Recording line = Recording.From(["x"], [Vectors.Scaled(uneven.ToArray(), 3)], uneven);
        Assert.That(
            Interpolation.OnClock(line, even).Rows[0],
            Is.EqualTo(Vectors.Scaled(even.ToArray(), 3)).Within(1e-12)
        );
    }

    [Test]
    public void Workers_report_the_earliest_failure()
    {
        var failure = Assert.Throws<InputException>(() =>
            Workers.For(50, piece => _ = piece < 7 ? 0 : throw new InputException(Invariant($"{piece}")))
        );
        Assert.That(failure.Message, Is.EqualTo("7"));
    }

    [Test]
    public void Public_constructors_refuse_inconsistent_data()
    {
        Assert.Throws<ArgumentException>(() =>
            Recording.From(
                ["a", "a"],
                [
                    [1],
                    [2],
                ],
                Clock.Counted(1)
            )
        );
        Assert.Throws<ArgumentException>(() =>
            Recording.From(
                ["a"],
                [
                    [1, 2],
                ],
                Clock.Counted(1)
            )
        );
        Assert.Throws<ArgumentException>(() =>
            Recording.From(
                ["a"],
                [
                    [double.NaN],
                ],
                Clock.Counted(1)
            )
        );
        Assert.Throws<ArgumentException>(() => Clock.At([1, 1]));
        Assert.Throws<ArgumentException>(() =>
            _ = new SynergySet(
                SynergyWeights.From(
                    ["a"],
                    [
                        [1],
                    ]
                ),
                bursts: [new(1, 0, 100, 1)]
            )
        );
    }
}
