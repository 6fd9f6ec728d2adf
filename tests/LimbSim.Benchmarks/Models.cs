using LimbSim.Tests;

namespace LimbSim.Benchmarks;

/// <summary>The figures of docs/models.md.</summary>
internal static class Models
{
    private const int FirstSeed = 401;
    private const int Seeds = 20;
    private const double GoodCosine = 0.95;

    private static readonly CaseNoise[] Noises = [CaseNoise.Added, CaseNoise.Proportional, CaseNoise.Lifelike];

    /// <summary>Each method on its own kind of truth, given the true ranks.</summary>
    public static void Recovery()
    {
        Console.WriteLine("| Method | Noise | Cosine of 0.95 or more | Mean | Worst |");
        foreach ((string method, CaseNoise noise) in Rows())
        {
            double[] cosines = Workers.Map(Seeds, index => CosineOf(method, noise, FirstSeed + index));
            int good = cosines.Count(cosine => cosine >= GoodCosine);
            Console.WriteLine(
                Invariant($"| {method} | {noise} | {good} of {Seeds} | {cosines.Average():F3} | {cosines.Min():F3} |")
            );
        }
    }

    /// <summary>How often the default rules find the true numbers.</summary>
    public static void Ranks()
    {
        Console.WriteLine("| Method | Noise | Rank right | Errors | Temporal rank right |");
        foreach ((string method, CaseNoise noise) in Rows().Where(row => row.Noise != CaseNoise.Added))
        {
            (int Rank, int? Temporal)[] errors = Workers.Map(Seeds, index =>
                RankErrors(method, noise, FirstSeed + index)
            );
            string range = Invariant($"{errors.Min(error => error.Rank)} to {errors.Max(error => error.Rank)}");
            int right = errors.Count(error => error.Rank == 0);
            string temporal = errors[0].Temporal is null
                ? ""
                : Invariant($"{errors.Count(error => error.Temporal == 0)}");
            Console.WriteLine(Invariant($"| {method} | {noise} | {right} of {Seeds} | {range} | {temporal} |"));
        }
    }

    /// <summary>Each method on 100 trials: its fit alone, and the whole command with its rule and report.</summary>
    public static void Time()
    {
        using var scratch = new ScratchFolder();
        foreach (string method in ModelCase.Methods)
        {
            // This seed has the most synergies that a case can have.
            ModelCase known = Enumerable
                .Range(1, 100)
                .Select(seed => ModelCase.For(method, CaseNoise.Proportional, seed, trials: 100))
                .First(each => each.Truth.Rank == 4);
            Console.WriteLine(Invariant($"{method}, the fit alone: {Measure.Seconds(() => Fit(known, method)):F2} s"));
            RecordingFile.Write(scratch.At("emg.csv"), known.Recording);
            TrialsFile.Write(scratch.At("trials.csv"), known.Recording.Trials);
            string[] signed = known.HasSigned ? ["--signed", string.Join(',', ModelCase.SignedNames)] : [];
            string[] analyze =
            [
                "analyze",
                scratch.At("emg.csv"),
                "--events",
                scratch.At("trials.csv"),
                "--method",
                method,
            ];
            Measure.Command($"limbsim analyze --method {method}", repeats: 3, [.. analyze, .. signed]);
        }
    }

    private static IEnumerable<(string Method, CaseNoise Noise)> Rows() =>
        from method in ModelCase.Methods
        from noise in Noises
        select (method, noise);

    private static double CosineOf(string method, CaseNoise noise, int seed)
    {
        var known = ModelCase.For(method, noise, seed);
        return known.CosineOf(Fit(known, method).Synergies);
    }

    private static Extraction Fit(ModelCase known, string method)
    {
        var plan = AnalysisPlan.From(known.Settings(method), seed: 1);
        return plan.Methods[0].Extract(Analyzer.Condition([known.Recording], plan, Job.Unwatched), known.Truth.Rank);
    }

    private static (int Rank, int? Temporal) RankErrors(string method, CaseNoise noise, int seed)
    {
        var known = ModelCase.For(method, noise, seed);
        AnalysisSettings settings = known.Settings(method) with { Rank = "auto", TemporalRank = null };
        AnalysisPlan plan = AnalysisPlan.From(settings, seed: 1) with { IsForScoresOnly = true };
        SynergySet found = Analyzer.Run([known.Recording], plan, Job.Unwatched)[0].Synergies;
        return (found.Rank - known.Truth.Rank, found.Modules?.Count - known.Truth.Modules?.Count);
    }
}
