namespace LimbSim.Simulation;

/// <summary>
/// One subject's two temporal synergies, and what each transition takes from them and adds of its own.
/// </summary>
internal sealed class SpellingHand
{
    private readonly FingerspellingSettings task;

    // A bump for each muscle: in either synergy, and in each transition alone.
    private readonly Bump[] main;
    private readonly Bump[] reciprocal;
    private readonly Bump[][] own;

    public SpellingHand(FingerspellingSettings task, long seed)
    {
        this.task = task;
        var peaks = new RandomStream(seed, "spelling-peaks");
        double Jittered(double peak) => peak + (task.PeakSpread * peaks.Normal());
        main = [.. task.MainPeaks.Select((peak, muscle) => new Bump(Jittered(peak), task.MainWidths[muscle], 1))];
        reciprocal =
        [
            .. task.ReciprocalPeaks.Select(
                (peak, muscle) =>
                    new Bump(Jittered(peak), task.ReciprocalWidths[muscle], task.ReciprocalHeights[muscle])
            ),
        ];

        var uses = new RandomStream(seed, "spelling-uses");
        var bursts = new RandomStream(seed, "spelling-own-bursts");
        int transitions = task.Words.Sum(word => word.Length);
        Uses = new double[transitions][];
        own = new Bump[transitions][];
        for (int transition = 0; transition < transitions; transition++)
        {
            Uses[transition] = [1 + (task.MainSpread * uses.Uniform(-1, 1)), uses.Uniform(-1, 1)];
            own[transition] =
            [
                .. task.Muscles.Select(_ => new Bump(
                    bursts.Uniform(),
                    task.OwnWidth,
                    task.OwnHeight * bursts.Uniform()
                )),
            ];
        }
    }

    /// <summary>Each transition's coefficient for each synergy.</summary>
    public double[][] Uses { get; }

    /// <summary>By synergy, muscle and point.</summary>
    public double[][][] Patterns(int points)
    {
        double[] Waveform(Bump bump) => [.. TemporalPatterns.Shares(points).Select(bump.At)];
        return
        [
            [.. main.Select(Waveform)],
            [.. reciprocal.Select(Waveform)],
        ];
    }

    /// <summary>Writes one muscle's input over a transition, in heights of a main burst.</summary>
    public void Fill(Span<double> input, int muscle, int transition, double[] uses, int block)
    {
        double ownUse = 1 + (task.NoviceExcess * SpellingSchedule.Inexperience(task, block));
        for (int i = 0; i < input.Length; i++)
        {
            double share = (i + 0.5) / input.Length;
            double fromMain = uses[0] * main[muscle].At(share);
            double fromReciprocal = uses[1] * reciprocal[muscle].At(share);
            double fromOwn = ownUse * own[transition][muscle].At(share);
            input[i] = task.Posture + fromMain + fromReciprocal + fromOwn;
        }
    }

    /// <summary>A raised cosine, in shares of the transition.</summary>
    private readonly record struct Bump(double Peak, double Fwhm, double Height)
    {
        public double At(double share) =>
            Math.Abs(share - Peak) < Fwhm ? Height * (1 + Math.Cos(Math.PI * (share - Peak) / Fwhm)) / 2 : 0;
    }
}
