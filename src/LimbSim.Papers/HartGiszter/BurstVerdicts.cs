namespace LimbSim.Papers;

internal sealed record VerdictConditions(SeedRange Seeds, double DurationS);

/// <summary>LimbSim's verdict on three kinds of drive, by seed. Only the last has bursts of one width.</summary>
internal sealed record VerdictResults(
    BurstVerdict[] SmoothNoise,
    BurstVerdict[] SpreadWidths,
    BurstVerdict[] FixedWidth
);

/// <summary>Whether LimbSim's own test tells bursts of a fixed width from other drives.</summary>
internal static class BurstVerdicts
{
    public static VerdictResults Measure(VerdictConditions conditions, Job job)
    {
        PulseSettings smoothNoise = new() { Shape = PulseShape.SmoothNoise };
        PulseSettings spreadWidths = new() { FwhmMs = 350, FwhmJitterMs = 250 };
        PulseSettings fixedWidth = new();
        BurstVerdict[][] verdicts = job.OverSeeds(
            "Checking the burst verdict",
            [smoothNoise, spreadWidths, fixedWidth],
            conditions.Seeds,
            (pulses, seed) => VerdictOn(pulses, conditions.DurationS, seed, job)
        );
        return new(verdicts[0], verdicts[1], verdicts[2]);
    }

    private static BurstVerdict VerdictOn(PulseSettings pulses, double durationS, long seed, Job job)
    {
        var scenario = new Scenario
        {
            Seed = seed,
            DurationS = durationS,
            Pulses = pulses,
            Analysis = new() { Methods = ["nmf"], Rank = Scenario.TrueRank },
        };
        return Experiment.ForScores(scenario, job).Estimates[0].Analysis.Bursts.Verdict;
    }
}
