using LimbSim.Tests;

namespace LimbSim.Benchmarks;

/// <summary>The figures of docs/body.md and docs/fingerprint.md.</summary>
internal static class Bodies
{
    private const int Seeds = 10;

    /// <summary>Rewrites reports/fingerprints.csv. It is run from the project's root.</summary>
    public static void WriteLandmarks()
    {
        string[] names = [.. Scenario.BuiltInNames.Except(["competing-controllers", "replay"])];
        IEnumerable<string> simulated = names.Select(name =>
            Row(name, "scenario", Simulator.Run(Scenario.BuiltIn(name)).Emg)
        );
        IEnumerable<string> real = RealRecord.All.Select(record =>
            Row(record.Name, "real", record.Read(Measure.DataFolder))
        );
        string table = string.Join('\n', ["name,kind,unshared_variance,memory,floor", .. simulated, .. real, ""]);
        File.WriteAllText("reports/fingerprints.csv", table);
        Console.Write(table);

        static string Row(string name, string kind, Recording recording)
        {
            Fingerprint found = Fingerprint.Of(recording);
            return Invariant($"{name},{kind},{found.UnsharedVariance:F3},{found.Memory:F3},{found.Floor:F3}");
        }
    }

    /// <summary>Each measure's mean and range over seeds.</summary>
    public static void Lifelike()
    {
        foreach (string name in new[] { "six-drives", "lifelike", "gait", "lifelike-gait", "reflex-only" })
        {
            Dictionary<string, double?>[] runs = Workers.Map(Seeds, i =>
                MeasuresOf(Scenario.BuiltIn(name) with { Seed = i + 1 })
            );
            Console.WriteLine(Invariant($"{name}, seeds 1 to {Seeds}:"));
            foreach (string measure in runs[0].Keys)
            {
                Console.WriteLine($"  {measure}: {Spread.Of(runs, run => run[measure]).Text("G3")}");
            }
        }

        foreach (RealRecord record in RealRecord.All.Where(record => record.IsRaw))
        {
            Console.WriteLine(
                $"{record.Name}, median frequency in Hz: {new Spread(MediansHz(record.Read(Measure.DataFolder))).Text("F0")}"
            );
        }
    }

    /// <summary>Ten pools, each held at steady excitations for a minute.</summary>
    public static void MotorUnits()
    {
        var pools = new MotorUnitMeasures(new() { DurationS = 60 });
        List<double> logMeans = [];
        List<double> logDeviations = [];
        Console.WriteLine(
            "| Excitation | Force | Its standard deviation, % of the mean | EMG's RMS | Cancellation, % |"
        );
        foreach (double excitation in new[] { 0.05, 0.1, 0.2, 0.4, 0.6, 0.8, 1 })
        {
            double[][] forces = Workers.Map(Seeds, muscle => pools.Force(excitation, muscle));
            double mean = forces.Average(force => Stats.Mean(force));
            double deviation = forces.Average(force => Stats.StandardDeviation(force));
            double rms = Workers.Map(Seeds, muscle => Stats.Rms(pools.Emg(excitation, muscle))).Average();
            double cancelled = Workers.Map(Seeds, muscle => pools.Cancellation(excitation, muscle)).Average();
            Console.WriteLine(
                Invariant(
                    $"| {excitation} | {mean:F3} | {100 * deviation / mean:F1} | {rms:F3} | {100 * cancelled:F0} |"
                )
            );
            logMeans.Add(Math.Log(mean));
            logDeviations.Add(Math.Log(deviation));
        }

        double power = Stats.FitLine([.. logMeans], [.. logDeviations]).Slope;
        Console.WriteLine(Invariant($"The force's standard deviation grows as its mean to the power {power:F2}."));
    }

    private static IEnumerable<double> MediansHz(Recording raw) =>
        raw.Rows.Select(row => MotorUnitMeasures.MedianFrequencyHz(row, raw.Clock.RateHz.Value));

    private static Dictionary<string, double?> MeasuresOf(Scenario scenario)
    {
        Dataset dataset = Simulator.Run(scenario);
        Fingerprint fingerprint = Fingerprint.Of(dataset.Emg);
        double[] mediansHz = [.. MediansHz(dataset.Emg)];
        double[][] angles = dataset.Kinematics?.Rows;
        Envelopes envelopes = Recipe.Auto.Apply(dataset.Emg.WithTrials([]));
        var measures = new Dictionary<string, double?>();
        measures["unshared variance"] = fingerprint.UnsharedVariance;
        measures["memory"] = fingerprint.Memory;
        measures["floor"] = fingerprint.Floor;
        measures["realised burst width, ms"] = dataset.Truth.MedianFwhmMs;
        measures["lowest median frequency, Hz"] = mediansHz.Min();
        measures["highest median frequency, Hz"] = mediansHz.Max();
        measures["least shoulder angle"] = angles?[0].Min();
        measures["most shoulder angle"] = angles?[0].Max();
        measures["least elbow angle"] = angles?[1].Min();
        measures["most elbow angle"] = angles?[1].Max();
        RankChoice choice = RankRule.LinearFit.Choose(new Nmf(), envelopes);
        measures["linear-fit's rank"] = choice.Rank;
        measures["R² at that rank"] = choice.Fits[choice.Rank - 1].R2;
        return measures;
    }
}
