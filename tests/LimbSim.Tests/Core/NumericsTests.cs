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
    public void Assignment_equals_exhaustive_search()
    {
        static void Check(double[][] gains)
        {
            (int Row, int Column)[] pairs = Assignment.Best(gains);
            double[][] wide = gains.Length <= gains[0].Length ? gains : Vectors.Transpose(gains);
            Assert.That(pairs.Sum(pair => gains[pair.Row][pair.Column]), Is.EqualTo(BestTotal(wide, usedColumns: [])));
            Assert.That(pairs.Select(pair => pair.Column), Is.Unique);
        }

        Gen<double> gain = Gen.Int[-5, 9].Select(whole => (double)whole);
        Gen.Select(Gen.Int[1, 6], Gen.Int[1, 6])
            .SelectMany(size => gain.Array[size.Item2].Array[size.Item1])
            .Holds(Check);
    }

    [Test]
    public void The_fast_log_cosh_equals_the_plain_one()
    {
        static void Check(double wide)
        {
            foreach (double y in new[] { wide, wide / 30, 0 })
            {
                DensityTerms terms = LogCosh.At(new(y));
                Assert.That(
                    terms.Loss[0] - Math.Log(terms.Factor[0]),
                    Is.EqualTo(Math.Log(Math.Cosh(y))).Within(1e-11)
                );
                Assert.That(terms.Score[0], Is.EqualTo(Math.Tanh(y)).Within(1e-11));
            }
        }

        Gen.Double[-60, 60].Holds(Check, count: 300);
    }

    [Test]
    public void Block_kernels_equal_plain_products() =>
        Gen.Select(Gen.Int[1, 9], Gen.Int[1, 9], Gen.Int[1, 9000])
            .Holds(size => CheckKernels(size.Item1, size.Item2, size.Item3), count: 20);

    [Test]
    public void Interpolation_is_exact_on_a_line_between_any_clocks()
    {
        Clock uneven = Clock.At([0.5, 0.6, 1.7, 1.75, 4]);
        Clock even = Clock.Even(30, 10, startS: 0.73);
        Recording line = Recording.From(["x"], [Vectors.Scaled(uneven.ToArray(), 3)], uneven);
        Assert.That(
            Interpolation.OnClock(line, even).Rows[0],
            Is.EqualTo(Vectors.Scaled(even.ToArray(), 3)).Within(1e-12)
        );
    }

    [Test]
    public void Workers_report_the_earliest_failure()
    {
        static void FailFromSeven(int piece) => _ = piece < 7 ? 0 : throw new InputException(Invariant($"{piece}"));

        var failure = Assert.Throws<InputException>(() => Workers.For(50, FailFromSeven));
        Assert.That(failure.Message, Is.EqualTo("7"));
    }

    [Test]
    public void Public_constructors_refuse_inconsistent_data()
    {
        static Recording OneSample(string[] names, params double[][] rows) =>
            Recording.From(names, rows, Clock.Counted(1));

        Assert.Throws<ArgumentException>(() => OneSample(["a", "a"], [1], [2]));
        Assert.Throws<ArgumentException>(() => OneSample(["a"], [1, 2]));
        Assert.Throws<ArgumentException>(() => OneSample(["a"], [double.NaN]));
        Assert.Throws<ArgumentException>(() => Clock.At([1, 1]));
        var oneSynergy = SynergyWeights.From(["a"], [new[] { 1.0 }]);
        Assert.Throws<ArgumentException>(() => _ = new SynergySet(oneSynergy, bursts: [new(1, 0, 100, 1)]));
    }

    /// <summary>Tries every way of giving the remaining rows a column each.</summary>
    private static double BestTotal(double[][] gains, int[] usedColumns)
    {
        int row = usedColumns.Length;
        if (row == gains.Length)
        {
            return 0;
        }

        IEnumerable<int> free = Enumerable.Range(0, gains[0].Length).Except(usedColumns);
        return free.Max(column => gains[row][column] + BestTotal(gains, [.. usedColumns, column]));
    }

    private static void CheckKernels(int outputs, int inputs, int samples)
    {
        var random = new RandomStream(samples, "kernels");
        double[][] rows = [.. Enumerable.Range(0, inputs).Select(_ => random.Normals(samples))];
        double[] matrix = random.Normals(outputs * inputs);
        var input = new BlockedMatrix(rows);
        var output = new BlockedMatrix(outputs, samples);
        input.MixInto(output, matrix, null);
        double[][] products = [.. BlockProducts(output, input).Chunk(inputs)];
        double[][] columns = Vectors.Transpose(rows);
        foreach ((int row, double[] factors) in matrix.Chunk(inputs).Index())
        {
            double[] mixed = [.. columns.Select(column => PlainDot(factors, column))];
            Assert.That(output.Rows[row].Zip(mixed, (fast, plain) => Math.Abs(fast - plain)).Max(), Is.LessThan(1e-12));
            Assert.That(products[row], Is.EqualTo(rows.Select(other => PlainDot(mixed, other))).Within(1e-8));
        }
    }

    private static double PlainDot(double[] first, double[] second) => first.Zip(second, (a, b) => a * b).Sum();

    private static double[] BlockProducts(BlockedMatrix left, BlockedMatrix right)
    {
        void AddBlocks(int first, int end, Vector<double>[] sums)
        {
            Vector<double>[] leftBlock = BlockedMatrix.NewBlock(left.RowCount);
            Vector<double>[] rightBlock = BlockedMatrix.NewBlock(right.RowCount);
            for (int block = first; block < end; block++)
            {
                left.Load(block, leftBlock);
                right.Load(block, rightBlock);
                BlockKernels.AddProducts(leftBlock, rightBlock, sums);
            }
        }

        return right.Sum(left.RowCount * right.RowCount, AddBlocks);
    }
}
