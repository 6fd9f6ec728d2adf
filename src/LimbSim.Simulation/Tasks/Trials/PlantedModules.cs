namespace LimbSim.Simulation;

/// <summary>The space-by-time model. Its temporal modules are bursts, spread over the trial.</summary>
internal sealed class PlantedModules : PlantedModel
{
    // A module's peak strays from the middle of its part of the trial by up to this share of the part.
    private const double PeakJitter = 0.2;

    private readonly double[][] weights;
    private readonly double[][] courses;
    private readonly double[][][] coefficients;
    private readonly double[][] drives;

    public PlantedModules(SimulationSettings settings, TrialsSettings trials, double[][] weights)
        : base(settings, trials)
    {
        this.weights = weights;
        courses = [.. Enumerable.Range(0, trials.TemporalCount).Select(DrawCourse)];
        coefficients = [.. Enumerable.Range(0, trials.Count).Select(DrawCoefficients)];
        drives = Workers.Map(weights.Length, DriveOf);
    }

    public override void AddInput(double[] input, int muscle)
    {
        foreach ((double[] synergy, double[] drive) in weights.Zip(drives))
        {
            Vectors.AddScaled(input, drive, synergy[muscle]);
        }
    }

    public override SynergySet Truth(SynergyWeights gains)
    {
        (SynergySet set, double[] sizes) = Synchronous(gains, weights, drives);
        double[] OfModule(double[] bySynergy, double[] course) =>
            Vectors.Scaled(Vectors.Product(bySynergy, sizes), Vectors.Length(course));
        double[][] OfTrial(double[][] byModule) => [.. byModule.Zip(courses, OfModule)];

        return set.WithModules(
            new([.. courses.Select(course => Vectors.Unit(course))], [.. coefficients.Select(OfTrial)])
        );
    }

    private double[] DrawCourse(int module)
    {
        var random = new RandomStream(Settings.Seed, "trial-modules", module);
        double partSamples = (double)Schedule.TrialSamples / Trials.TemporalCount;
        var course = new double[Schedule.TrialSamples];
        double peak = partSamples * (module + 0.5 + random.Uniform(-PeakJitter, PeakJitter));
        AddBurst(course, peak, DrawWidthSamples(random), height: 1);
        return course;
    }

    /// <summary>An exponential law, so that a trial pairs only some of the modules strongly.</summary>
    private double[][] DrawCoefficients(int trial)
    {
        var random = new RandomStream(Settings.Seed, "trial-coefficients", trial);
        double[] OfModule(double[] _) => [.. weights.Select(_ => random.Exponential())];

        return [.. courses.Select(OfModule)];
    }

    private double[] DriveOf(int synergy)
    {
        var drive = new double[Clock.Count];
        foreach ((int trial, double[][] byModule) in coefficients.Index())
        {
            foreach ((double[] course, double[] bySynergy) in courses.Zip(byModule))
            {
                Vectors.AddScaled(Schedule.Part(drive, trial), course, bySynergy[synergy]);
            }
        }

        return drive;
    }
}
