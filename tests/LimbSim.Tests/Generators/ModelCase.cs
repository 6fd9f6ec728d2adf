using MathNet.Numerics.Distributions;

namespace LimbSim.Tests;

/// <summary>What spoils a case's envelopes.</summary>
internal enum CaseNoise
{
    None,

    /// <summary>Gaussian, with 20% of each channel's standard deviation. Muscles are then floored at zero.</summary>
    Added,

    /// <summary>Gaussian, with 20% of the signal at that moment.</summary>
    Proportional,

    /// <summary>That, and in each muscle a resting level and slow activity with a quarter as much variance.</summary>
    Lifelike,
}

/// <summary>
/// Trials of 1 s in 12 muscles, made by one of the field's models, and owing nothing to the simulator. Half of the seeds
/// have dense weights. Amplitudes are exponential, even from 0, or even from 0.5 to 1.5, by turns. In two of five
/// space-by-time cases, all of a trial's coefficients rise and fall together too.
/// </summary>
internal sealed record ModelCase(Recording Recording, SynergySet Truth)
{
    public const int Muscles = 12;
    public const int Points = 100;
    public const int PatternPoints = 50;

    public static readonly string[] Methods = ["factor-analysis", "time-varying", "space-by-time", "mixed-matrix"];
    public static readonly string[] SignedNames = ["tx", "ty"];

    private static readonly string[] Names =
    [
        .. Enumerable.Range(1, Muscles).Select(number => Invariant($"m{number}")),
    ];

    public bool HasSigned => Recording.Channels.Count > Muscles;

    /// <summary>A case of the kind that a method is for.</summary>
    public static ModelCase For(string method, CaseNoise noise, int seed, int trials = 60)
    {
        var maker = new Maker(CaseRandom.For(method, seed), trials, seed);
        (double[][] rows, SynergySet truth) = method switch
        {
            "time-varying" => maker.TimeVarying(),
            "space-by-time" => maker.SpaceByTime(),
            "mixed-matrix" => maker.Mixed(),
            _ => maker.Factors(),
        };
        double[][] noisy = [.. rows.Select((row, channel) => maker.Spoiled(row, noise, isMuscle: channel < Muscles))];
        Recording recording = Recording.From([.. Names.Concat(SignedNames).Take(rows.Length)], noisy, maker.Clock);
        return new(
            recording.WithTrials(Enumerable.Range(0, trials).Select(trial => new Trial(trial, trial + 1))),
            truth
        );
    }

    /// <summary>The defaults, but for the method and its true ranks.</summary>
    public AnalysisSettings Settings(string method) =>
        new()
        {
            Methods = [method],
            Rank = Invariant($"{Truth.Rank}"),
            TemporalRank = Truth.Modules?.Count,
            Signed = HasSigned ? SignedNames : null,
        };

    /// <summary>The mean cosine with the truth of the model's own parts; for two kinds of module, the worse.</summary>
    public double CosineOf(SynergySet estimate)
    {
        Score score = Score.Of(estimate, Truth);
        return score.PatternCosine ?? Math.Min(score.WeightCosine.Value, score.TemporalCosine ?? 1);
    }

    private sealed class Maker(Random random, int trials, int seed)
    {
        private readonly int rank = random.Next(2, 5);

        public Clock Clock { get; } = Clock.Even(trials * Points, RandomCourses.RateHz);

        private RandomCourses Courses => new(Clock.Count, random);

        public (double[][] Rows, SynergySet Truth) Factors()
        {
            // A rotation can find only weights with a simple structure, so these are always sparse.
            double[][] weights = RandomWeights.Draw(rank, Muscles, areDense: false, random);
            double[][] rows = Mixed(weights, Courses.Drives(DriveKind.Smooth, rank));
            foreach (double[] row in rows)
            {
                AddOwn(row, varianceShare: random.NextDouble() * 0.5);
            }

            return (rows, new(SynergyWeights.From(Names, weights)));
        }

        public (double[][] Rows, SynergySet Truth) Mixed()
        {
            double[][] weights =
            [
                .. Weights().Select(muscles => (double[])[.. muscles, .. Normal.Samples(random, 0, 0.7).Take(2)]),
            ];
            return (
                Mixed(weights, Courses.Drives(DriveKind.Sparse, rank)),
                new(SynergyWeights.From([.. Names, .. SignedNames], weights))
            );
        }

        public (double[][] Rows, SynergySet Truth) TimeVarying()
        {
            double[] Waveform(double height) => Bump(PatternPoints, Between(10, 40), Between(8, 18), height);
            double[][][] patterns = [.. Weights().Select(heights => heights.Select(Waveform).ToArray())];
            double[][] rows = RowWise.Zeros(Muscles, Clock.Count);
            var uses = new List<SynergyUse>();
            foreach (
                (int trial, int synergy) in Enumerable.Range(0, trials * rank).Select(use => Math.DivRem(use, rank))
            )
            {
                int onset = random.Next(Points - PatternPoints + 1);
                uses.Add(new(trial, synergy, Amplitude(), onset / RandomCourses.RateHz));
                foreach ((double[] row, double[] waveform) in rows.Zip(patterns[synergy]))
                {
                    Vectors.AddScaled(
                        row.AsSpan((trial * Points) + onset, PatternPoints),
                        waveform,
                        uses[^1].Amplitude
                    );
                }
            }

            var known = TemporalPatterns.From(Names, patterns);
            return (rows, new SynergySet(known.NearestWeights()).WithPatterns(known).WithUses(uses));
        }

        public (double[][] Rows, SynergySet Truth) SpaceByTime()
        {
            int count = random.Next(2, 5);
            double[] Module(int index) =>
                Bump(Points, Points * (index + Between(0.3, 0.7)) / count, Between(15, 30), 1);
            double[][] modules = [.. Enumerable.Range(0, count).Select(Module)];
            double[] efforts = [.. Enumerable.Range(0, trials).Select(_ => seed % 5 < 2 ? Between(0.5, 1.5) : 1)];
            double[] InTrial(int trial) =>
                Vectors.Combine(modules, [.. modules.Select(_ => efforts[trial] * Amplitude())]);
            double[][] weights = Weights();
            double[][] drives = [.. weights.Select(_ => RowWise.Joined(Enumerable.Range(0, trials).Select(InTrial)))];
            return (
                Mixed(weights, drives),
                new SynergySet(SynergyWeights.From(Names, weights)).WithModules(new(modules, []))
            );
        }

        public double[] Spoiled(double[] row, CaseNoise noise, bool isMuscle)
        {
            double deviation = Stats.StandardDeviation(row);
            if (noise == CaseNoise.Lifelike && isMuscle)
            {
                AddOwn(row, varianceShare: 0.25);
            }

            double Noisy(double value) =>
                noise switch
                {
                    CaseNoise.None => value,
                    CaseNoise.Added => value + Normal.Sample(random, 0, 0.2 * deviation),
                    _ => value * Normal.Sample(random, 1, 0.2),
                };
            return [.. row.Select(Noisy).Select(value => isMuscle ? Math.Max(0, value) : value)];
        }

        private static double[][] Mixed(double[][] weights, double[][] drives) =>
            [.. Vectors.Transpose(weights).Select(channel => Vectors.Combine(drives, channel))];

        private static double[] Bump(int points, double peak, double width, double height) =>
            [
                .. Enumerable
                    .Range(0, points)
                    .Select(point => height * Math.Pow(2, -4 * Math.Pow((point - peak) / width, 2))),
            ];

        private void AddOwn(double[] row, double varianceShare)
        {
            double[] own = Courses.LogNormal(widthS: 0.15, logSpread: 0.8);
            Vectors.AddScaled(row, own, Math.Sqrt(varianceShare * Stats.Variance(row) / Stats.Variance(own)));
        }

        private double[][] Weights() => RandomWeights.Draw(rank, Muscles, areDense: seed % 2 == 0, random);

        private double Between(double least, double most) => ContinuousUniform.Sample(random, least, most);

        private double Amplitude() =>
            (seed % 3) switch
            {
                0 => Exponential.Sample(random, 1),
                1 => Between(0, 2),
                _ => Between(0.5, 1.5),
            };
    }
}
