namespace LimbSim.Simulation;

/// <summary>One subject's two temporal synergies, and what each transition takes from them and adds of its own.</summary>
internal sealed class SpellingHand
{
    private readonly FingerspellingSettings task;
    private readonly Bump[][] synergies,
        own;

    public SpellingHand(FingerspellingSettings task, long seed)
    {
        RandomStream peaks = new(seed, "spelling-peaks"),
            uses = new(seed, "spelling-uses"),
            bursts = new(seed, "spelling-own-bursts");
        int transitions = task.Words.Sum(word => word.Length);
        this.task = task;
        synergies =
        [
            [
                .. task.Muscles.Select(
                    (_, i) => new Bump(task.MainPeaks[i] + (task.PeakSpread * peaks.Normal()), task.MainWidths[i], 1)
                ),
            ],
            [
                .. task.Muscles.Select(
                    (_, i) =>
                        new Bump(
                            task.ReciprocalPeaks[i] + (task.PeakSpread * peaks.Normal()),
                            task.ReciprocalWidths[i],
                            task.ReciprocalHeights[i]
                        )
                ),
            ],
        ];
        Uses =
        [
            .. Enumerable
                .Range(0, transitions)
                .Select(_ => new[] { 1 + (task.MainSpread * uses.Uniform(-1, 1)), uses.Uniform(-1, 1) }),
        ];
        own =
        [
            .. Uses.Select(_ =>
                task.Muscles.Select(_ => new Bump(bursts.Uniform(), task.OwnWidth, task.OwnHeight * bursts.Uniform()))
                    .ToArray()
            ),
        ];
    }

    /// <summary>Each transition's coefficient for each synergy.</summary>
    public double[][] Uses { get; }

    /// <summary>By synergy, muscle and point.</summary>
    public double[][][] Patterns(int points) =>
        [
            .. synergies.Select(bumps =>
                bumps.Select(bump => TemporalPatterns.Shares(points).Select(bump.At).ToArray()).ToArray()
            ),
        ];

    /// <summary>Writes one muscle's input over a transition, in heights of a main burst.</summary>
    public void Fill(Span<double> input, int muscle, int transition, double[] uses, int block)
    {
        double ownUse = 1 + (task.NoviceExcess * SpellingSchedule.Inexperience(task, block));
        for (int i = 0; i < input.Length; i++)
        {
            double share = (i + 0.5) / input.Length;
            input[i] =
                task.Posture
                + (uses[0] * synergies[0][muscle].At(share))
                + (uses[1] * synergies[1][muscle].At(share))
                + (ownUse * own[transition][muscle].At(share));
        }
    }

    /// <summary>A raised cosine, in shares of the transition.</summary>
    private readonly record struct Bump(double Peak, double Fwhm, double Height)
    {
        public double At(double share) =>
            Math.Abs(share - Peak) < Fwhm ? Height * (1 + Math.Cos(Math.PI * (share - Peak) / Fwhm)) / 2 : 0;
    }
}
