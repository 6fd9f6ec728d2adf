namespace LimbSim.Simulation;

/// <summary>An electrode on each muscle, with a gain of its own. It turns excitation into the recording.</summary>
internal sealed class ElectrodeArray(SimulationSettings settings, Musculature musculature)
{
    private readonly int[] recorded = RecordedMuscles.Of(settings, musculature.Muscles);
    private readonly double[] gainsMv = DrawGainsMv(settings, musculature.Muscles.Length);
    private readonly NoiseCarrier source = new(settings);

    /// <summary>The synergies as each recorded muscle's own electrode sees them, gain included.</summary>
    public SynergyWeights Weights => new(Names, [.. musculature.Weights.Select(AsRecorded)]);

    private string[] Names => [.. recorded.Select(muscle => musculature.Muscles[muscle].Name)];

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
        Workers.For(rows.Length, muscle => source.Emit(muscle, rows[muscle], gainsMv[muscle], motion));
        RecordingChain.Apply(rows, settings, motion);
        return new(Names, [.. recorded.Select(muscle => rows[muscle])], clock)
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

    private double[] AsRecorded(double[] weights) => Vectors.Pick(Vectors.Product(weights, gainsMv), recorded);
}
