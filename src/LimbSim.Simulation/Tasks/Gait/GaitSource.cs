namespace LimbSim.Simulation;

/// <summary>Plays the bouts in the open loop. It steps them itself, because the weights change from one bout to the next.</summary>
internal static class GaitSource
{
    public static Dataset Run(SimulationSettings settings, GaitSettings gait, Job job)
    {
        List<string> warnings = [.. RecordingChain.Warnings(settings)];
        Bout[] bouts = Bout.All(gait, settings.Seed);
        var musculature = new Musculature(gait.WithSynergyCount(settings), warnings);
        double[][][] weightsByBout = WeightsByBout(musculature.Weights, gait, bouts, settings.Seed);
        var drives = new DriveLog(
            settings,
            [.. gait.PeaksPercent.Select((_, synergy) => Train(settings, gait, bouts, synergy))]
        );
        var loop = new OpenLoop(settings, drives, musculature.Pool);
        int sample = 0;
        foreach ((int index, Bout bout) in bouts.Index())
        {
            job.Report("Simulating", (double)index / bouts.Length);
            Use(musculature, synergy => weightsByBout[index][synergy]);
            for (
                int end = index == bouts.Length - 1 ? drives.Clock.Count : drives.Clock.FirstAtOrAfter(bout.EndS);
                sample < end;
                sample++
            )
            {
                loop.Step(sample);
            }
        }

        // A truth has one set of weights.
        Use(musculature, synergy =>
            Vectors.Combine(
                [.. weightsByBout.Select(weights => weights[synergy])],
                [.. bouts.Select(_ => 1.0 / bouts.Length)]
            )
        );
        var electrodes = new ElectrodeArray(settings, musculature);
        Recording recording = electrodes.Record(drives.Clock, null).WithTrials(bouts.SelectMany(bout => bout.Trials));
        job.Report("Simulating", 1);
        return new(
            settings,
            recording,
            drives.ToTruth(electrodes.Weights),
            null,
            [.. warnings, .. electrodes.Warnings, .. musculature.Pool.Warnings]
        );
    }

    /// <summary>The motoneurons read these same arrays.</summary>
    private static void Use(Musculature musculature, Func<int, double[]> weightsOf)
    {
        foreach ((int synergy, double[] weights) in musculature.Weights.Index())
        {
            weightsOf(synergy).CopyTo(weights, 0);
        }
    }

    private static Pulse[] Train(SimulationSettings settings, GaitSettings gait, Bout[] bouts, int synergy)
    {
        var random = new RandomStream(settings.Seed, "gait-amplitudes", synergy);
        return
        [
            .. bouts
                .SelectMany(bout => bout.Pulses(gait.PeaksPercent[synergy], gait.FwhmPercent, settings.Pulses.Shape))
                .Select(pulse =>
                    pulse with
                    {
                        Amplitude =
                            settings.Pulses.Amplitude * Math.Exp(settings.Pulses.AmplitudeSpread * random.Normal()),
                    }
                ),
        ];
    }

    /// <summary>Each weight has a trend of its own with speed, and another with support.</summary>
    private static double[][][] WeightsByBout(double[][] weights, GaitSettings gait, Bout[] bouts, long seed)
    {
        double[][] Trends(string name) =>
            [.. weights.Select((synergy, i) => new RandomStream(seed, name, i).Normals(synergy.Length))];
        double[][] withSpeed = Trends("gait-speed-trends"),
            withSupport = Trends("gait-support-trends");
        return
        [
            .. bouts.Select(bout =>
                weights
                    .Select(
                        (synergy, i) =>
                            synergy
                                .Select(
                                    (weight, muscle) =>
                                        weight
                                        * Math.Exp(
                                            (gait.SpeedWeightChange * bout.Slowness * withSpeed[i][muscle])
                                                + (
                                                    gait.SupportWeightChange
                                                    * bout.SupportPercent
                                                    / 100
                                                    * withSupport[i][muscle]
                                                )
                                        )
                                )
                                .ToArray()
                    )
                    .ToArray()
            ),
        ];
    }
}
