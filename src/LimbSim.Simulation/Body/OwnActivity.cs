namespace LimbSim.Simulation;

/// <summary>What each muscle does that no synergy told it to: a resting level, a slow drive and bursts.</summary>
internal sealed class OwnActivity
{
    private const double BurstHeightSpread = 0.4;

    private readonly SimulationSettings settings;

    public OwnActivity(SimulationSettings settings, int muscleCount)
    {
        this.settings = settings;
        BodySettings body = settings.Body;
        double[] draws = new RandomStream(settings.Seed, "resting-levels").Normals(muscleCount);
        RestingLevels = Array.ConvertAll(draws, draw => body.Resting * Math.Exp(body.RestingSpread * draw));
        Bursts = [.. Enumerable.Range(0, muscleCount).Select(DrawBursts)];
        Signals = new(Workers.Map(muscleCount, Sum), settings);
    }

    public double[] RestingLevels { get; }

    /// <summary>Raised cosines, in order of their starts. One array a muscle.</summary>
    public Pulse[][] Bursts { get; }

    /// <summary>The sum of all three, in excitation.</summary>
    public SlowSignals Signals { get; }

    /// <summary>A Poisson train, so that bursts may overlap. Each lies wholly within the record.</summary>
    private Pulse[] DrawBursts(int muscle)
    {
        BodySettings body = settings.Body;
        var random = new RandomStream(settings.Seed, "own-bursts", muscle);
        var bursts = new List<Pulse>();
        double startS = random.Exponential() / body.OwnBurstsPerS;
        while (body.OwnBursts > 0 && startS < settings.DurationS)
        {
            double fwhmS = body.OwnBurstMs / 1000 * random.Uniform(0.5, 1.5);
            double height = body.OwnBursts * Math.Exp(BurstHeightSpread * random.Normal());
            bursts.Add(new(startS, fwhmS, height));
            startS += random.Exponential() / body.OwnBurstsPerS;
        }

        return [.. bursts.Where(burst => burst.EndS(PulseShape.RaisedCosine) <= settings.DurationS)];
    }

    private double[] Sum(int muscle)
    {
        BodySettings body = settings.Body;
        double[] slow = SlowSignals.Rectified(settings, body.OwnDriveHz, new(settings.Seed, "own-drive", muscle));
        double[] sum = Vectors.Shifted(Vectors.Scaled(slow, body.OwnDrive), RestingLevels[muscle]);
        var clock = Clock.Even(sum.Length, SlowSignals.RateHz);
        foreach (Pulse burst in Bursts[muscle])
        {
            int end = clock.FirstAtOrAfter(burst.EndS(PulseShape.RaisedCosine));
            for (int point = clock.FirstAtOrAfter(burst.StartS); point < end; point++)
            {
                double widths = (clock[point] - burst.StartS) / burst.FwhmS;
                sum[point] += burst.Amplitude * PulseShapes.Height(PulseShape.RaisedCosine, widths);
            }
        }

        return sum;
    }
}
