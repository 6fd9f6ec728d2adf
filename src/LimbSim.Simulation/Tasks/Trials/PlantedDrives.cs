namespace LimbSim.Simulation;

/// <summary>Synchronous synergies, whose drives have no form that repeats from trial to trial.</summary>
internal sealed class PlantedDrives : PlantedModel
{
    private readonly double[][] weights;
    private readonly double[][] drives;

    public PlantedDrives(SimulationSettings settings, TrialsSettings trials, double[][] weights)
        : base(settings, trials)
    {
        this.weights = weights;
        drives = Workers.Map(weights.Length, DrawDrive);
    }

    public override void AddInput(double[] input, int muscle)
    {
        foreach ((double[] synergy, double[] drive) in weights.Zip(drives))
        {
            Vectors.AddScaled(input, drive, synergy[muscle]);
        }
    }

    public override SynergySet Truth(SynergyWeights gains) => Synchronous(gains, weights, drives).Set;

    private double[] DrawDrive(int synergy)
    {
        var random = new RandomStream(Settings.Seed, "trial-bursts", synergy);
        var drive = new double[Clock.Count];
        for (int burst = 0; burst < Schedule.Count * Trials.Bursts; burst++)
        {
            double width = DrawWidthSamples(random);
            double peak = random.Uniform(width, Schedule.TrialSamples - width);
            AddBurst(Schedule.Part(drive, burst / Trials.Bursts), peak, width, DrawAmplitude(random));
        }

        return drive;
    }
}
