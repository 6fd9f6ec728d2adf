namespace LimbSim.Simulation;

/// <summary>An electrode on each muscle, with a gain of its own. It turns excitation into the recording.</summary>
internal sealed class ElectrodeArray(SimulationSettings settings, Musculature musculature)
{
    private readonly double[] gainsMv = DrawGainsMv(settings, musculature.Muscles.Length);

    /// <summary>The recorded muscles' places in the list of muscles, in the order of the channels.</summary>
    public int[] Recorded { get; } = RecordedMuscles.Of(settings, musculature.Muscles, musculature.Weights);

    /// <summary>Every muscle's RMS for each unit of excitation. <see cref="Record"/> settles it.</summary>
    public IReadOnlyList<double> GainsMv => gainsMv;

    /// <summary>The synergies as each recorded muscle's own electrode sees them, gain included.</summary>
    public SynergyWeights Weights => new(Names, [.. musculature.Weights.Select(AsRecorded)]);

    private string[] Names => [.. Recorded.Select(muscle => musculature.Muscles[muscle].Name)];

    public IEnumerable<string> Warnings()
    {
        foreach ((int synergy, double[] weights) in Weights.Columns.Index())
        {
            if (Vectors.Length(weights) == 0)
            {
                yield return Invariant(
                    $"No recorded muscle shows synergy S{synergy + 1}, so its true weights are zero and score 0. "
                        + $"Record more muscles, or raise synergies.overlap."
                );
            }
        }
    }

    /// <summary>Writes the EMG over the excitations, which are not needed again.</summary>
    public Recording Record(Clock clock, MotionLog? motion)
    {
        double[][] rows = musculature.Pool.Excitations;
        IEmgSource source = Source();
        Workers.For(rows.Length, muscle =>
            gainsMv[muscle] = source.Emit(muscle, rows[muscle], gainsMv[muscle], motion)
        );
        RecordingChain.Apply(rows, settings, motion);
        return new(Names, [.. Recorded.Select(muscle => rows[muscle])], clock)
        {
            Source = "the simulated EMG",
            Unit = "mV",
        };
    }

    private static double[] DrawGainsMv(SimulationSettings settings, int muscleCount)
    {
        RecordingSettings recording = settings.Recording;
        double[] draws = new RandomStream(settings.Seed, "electrode-gains").Normals(muscleCount);
        return Array.ConvertAll(draws, draw => recording.GainMv * Math.Exp(recording.GainSpread * draw));
    }

    private IEmgSource Source()
    {
        IEmgSource source = settings.Recording.Source switch
        {
            EmgSource.MotorUnits => new MotorUnitEmg(settings),
            _ => new NoiseCarrier(settings),
        };
        return settings.Recording.LengthGainPerCm == 0 ? source : new LengthGain(source, settings, musculature.Muscles);
    }

    private double[] AsRecorded(double[] weights) => Vectors.Pick(Vectors.Product(weights, gainsMv), Recorded);
}
