namespace LimbSim.Simulation;

/// <summary>
/// What one body adds between its drives and its muscles. A part that is off is null, and costs nothing.
/// </summary>
internal sealed class Untidiness
{
    /// <summary><paramref name="trains"/> are the drives' pulses, at whose starts the weights may change.</summary>
    public Untidiness(SimulationSettings settings, int muscleCount, Pulse[][] trains)
    {
        BodySettings body = settings.Body;
        Own = body.HasOwnActivity ? new(settings, muscleCount) : null;
        Jitter = body.WeightJitter > 0 ? new(settings, trains, muscleCount) : null;
        Conduction =
            body.ConductionMs > 0
                ? new(settings, muscleCount, settings.Muscles.Tonic - settings.Muscles.Threshold)
                : null;
        Gains = body.GainWander > 0 ? new(Workers.Map(muscleCount, WanderOf), settings) : null;

        double[] WanderOf(int muscle) =>
            SlowSignals.LogNormal(
                settings,
                body.GainWanderHz,
                body.GainWander,
                new(settings.Seed, "gain-wander", muscle)
            );
    }

    public OwnActivity? Own { get; }

    public WeightJitter? Jitter { get; }

    public Conduction? Conduction { get; }

    /// <summary>The gain on each muscle's excitation, with a mean of 1.</summary>
    public SlowSignals? Gains { get; }
}
