namespace LimbSim.Simulation;

/// <summary>Time-varying synergies. In each, every muscle has one burst, with a time and width of its own.</summary>
internal sealed class PlantedPatterns : PlantedModel
{
    private readonly int points;

    // By synergy, muscle and point.
    private readonly double[][][] patterns;

    // By synergy and trial.
    private readonly (int OnsetSample, double Amplitude)[][] uses;

    public PlantedPatterns(SimulationSettings settings, TrialsSettings trials, double[][] weights)
        : base(settings, trials)
    {
        points = Schedule.Samples(trials.SynergyMs);
        patterns = [.. weights.Select(DrawPattern)];
        uses = [.. Enumerable.Range(0, weights.Length).Select(DrawUses)];
    }

    public override void AddInput(double[] input, int muscle)
    {
        for (int synergy = 0; synergy < patterns.Length; synergy++)
        {
            AddUses(input, synergy, patterns[synergy][muscle]);
        }
    }

    /// <summary>The weights and drives are those of the nearest synchronous synergy to each pattern.</summary>
    public override SynergySet Truth(SynergyWeights gains)
    {
        double[][] gainsByChannel = Vectors.Transpose(gains.Columns);
        double[][] AtElectrodes(double[][] pattern) =>
            [.. gainsByChannel.Select(each => Vectors.Combine(pattern, each))];

        double[][][] seen = [.. patterns.Select(AtElectrodes)];
        (double[] Weights, double[] Course)[] nearest = [.. seen.Select(TemporalPatterns.NearestNonNegative)];
        double[][] drives =
        [
            .. nearest.Select((each, synergy) => AddUses(new double[Clock.Count], synergy, each.Course)),
        ];
        double[] sizes = [.. seen.Select(pattern => Vectors.Length(TemporalPatterns.Flat(pattern)))];
        SynergyWeights weights = new(gains.Muscles, [.. nearest.Select(each => each.Weights)]);
        return new SynergySet(weights, new(SynergySet.NumberedNames(drives.Length), drives, Clock))
            .WithPatterns(new(gains.Muscles, [.. seen.Select(TemporalPatterns.Unit)]))
            .WithUses([.. UsesAt(sizes)]);
    }

    private IEnumerable<SynergyUse> UsesAt(double[] sizes) =>
        from trial in Enumerable.Range(0, Schedule.Count)
        from synergy in Enumerable.Range(0, patterns.Length)
        let use = uses[synergy][trial]
        select new SynergyUse(trial, synergy, sizes[synergy] * use.Amplitude, use.OnsetSample / Settings.RateHz);

    private double[] AddUses(double[] series, int synergy, double[] waveform)
    {
        foreach ((int trial, (int onset, double amplitude)) in uses[synergy].Index())
        {
            Vectors.AddScaled(Schedule.Part(series, trial).Slice(onset, points), waveform, amplitude);
        }

        return series;
    }

    private double[][] DrawPattern(double[] weights, int synergy)
    {
        var random = new RandomStream(Settings.Seed, "trial-patterns", synergy);
        return [.. weights.Select(DrawWaveform)];

        double[] DrawWaveform(double height)
        {
            double width = DrawWidthSamples(random);
            double room = (points / 2.0) - width;
            var waveform = new double[points];
            AddBurst(waveform, (points / 2.0) + (Trials.Stagger * random.Uniform(-room, room)), width, height);
            return waveform;
        }
    }

    private (int OnsetSample, double Amplitude)[] DrawUses(int synergy)
    {
        var random = new RandomStream(Settings.Seed, "trial-uses", synergy);
        int onsetCount = Schedule.TrialSamples - points + 1;
        return [.. Enumerable.Range(0, Schedule.Count).Select(_ => (random.Below(onsetCount), DrawAmplitude(random)))];
    }
}
