namespace LimbSim.Simulation;

/// <summary>
/// Plays the bouts in the open loop. It steps them itself, because the weights change from one bout to the next.
/// </summary>
internal static class GaitSource
{
    public static Dataset Run(SimulationSettings settings, GaitSettings gait, SynergySettings synergies, Job job)
    {
        var warnings = new List<string>();
        Bout[] bouts = Bout.All(gait, settings.Seed);
        Pulse[][] trains = [.. gait.PeaksPercent.Select((_, synergy) => Train(settings, gait, bouts, synergy))];
        var musculature = Musculature.Drawn(settings with { Synergies = synergies }, warnings, trains);
        double[][][] weightsByBout =
        [
            .. bouts.Select(bout => WeightsIn(bout, musculature.Weights, gait, settings.Seed)),
        ];
        var drives = new DriveLog(settings, trains);
        var loop = new OpenLoop(settings, drives, musculature.Pool);
        int sample = 0;
        foreach ((int index, Bout bout) in bouts.Index())
        {
            job.Report(Playback.StageName, (double)index / bouts.Length);
            Use(musculature, weightsByBout[index]);
            int end = index == bouts.Length - 1 ? drives.Clock.Count : drives.Clock.FirstAtOrAfter(bout.EndS);
            for (; sample < end; sample++)
            {
                loop.Step(sample);
            }
        }

        // A truth has one set of weights.
        Use(musculature, MeanOver(weightsByBout));
        Dataset played = Playback.Record(settings, musculature, drives, arm: null, warnings, job);
        return played.With(played.Recording.WithTrials(bouts.SelectMany(bout => bout.Trials)));
    }

    /// <summary>The motoneurons read these same arrays.</summary>
    private static void Use(Musculature musculature, double[][] weights)
    {
        for (int synergy = 0; synergy < weights.Length; synergy++)
        {
            weights[synergy].CopyTo(musculature.Weights[synergy], 0);
        }
    }

    private static double[][] MeanOver(double[][][] weightsByBout)
    {
        double[] shares = [.. weightsByBout.Select(_ => 1.0 / weightsByBout.Length)];
        double[] MeanOf(int synergy) => Vectors.Combine([.. weightsByBout.Select(weights => weights[synergy])], shares);
        return [.. Enumerable.Range(0, weightsByBout[0].Length).Select(MeanOf)];
    }

    private static Pulse[] Train(SimulationSettings settings, GaitSettings gait, Bout[] bouts, int synergy)
    {
        IEnumerable<Pulse> pulses = bouts.SelectMany(bout =>
            bout.Pulses(gait.PeaksPercent[synergy], gait.FwhmPercent, settings.Pulses.Shape)
        );
        return PulseTrains.WithAmplitudes(pulses, settings.Pulses, new(settings.Seed, "gait-amplitudes", synergy));
    }

    /// <summary>
    /// Each weight has a trend of its own with speed, and another with support, the same in every bout.
    /// </summary>
    private static double[][] WeightsIn(Bout bout, double[][] weights, GaitSettings gait, long seed)
    {
        double speedChange = gait.SpeedWeightChange * bout.Slowness;
        double supportChange = gait.SupportWeightChange * bout.SupportPercent / 100;
        double[][] changed = [.. weights.Select(synergy => synergy.ToArray())];
        for (int synergy = 0; synergy < changed.Length; synergy++)
        {
            var withSpeed = new RandomStream(seed, "gait-speed-trends", synergy);
            var withSupport = new RandomStream(seed, "gait-support-trends", synergy);
            foreach (ref double weight in changed[synergy].AsSpan())
            {
                weight *= Math.Exp((speedChange * withSpeed.Normal()) + (supportChange * withSupport.Normal()));
            }
        }

        return changed;
    }
}
