namespace LimbSim.Simulation;

/// <summary>Builds the muscles that a scenario names.</summary>
internal static class MuscleModels
{
    public static IMuscleModel For(SimulationSettings settings, Muscle[] muscles)
    {
        IActivation activation = settings.MotorUnits.MakeForce
            ? new TwitchActivation(settings, muscles.Length)
            : new SmoothActivation(muscles.Length, settings.Muscles);
        return settings.Muscles.Model switch
        {
            MuscleModel.Hill => new HillMuscles(muscles, activation),
            _ => new LinearMuscles(muscles, activation),
        };
    }
}
