namespace LimbSim.Papers;

internal sealed record ControlConditions(Scenario Scenario, Recipe Recipe, SeedRange Seeds);

/// <summary>The synergies that one rank rule claims, and the R² at that rank, over seeds.</summary>
internal sealed record RuleCounts(string Rule, Spread Rank, Spread R2);

/// <summary>Asks every rank rule for the synergies of an arm that has none.</summary>
internal static class UngroupedMuscles
{
    public static RuleCounts[] Measure(ControlConditions conditions, Job job)
    {
        (RankChoice Choice, FitQuality Fit)[] EveryRuleOn(long seed)
        {
            Dataset dataset = Simulator.Run(conditions.Scenario with { Seed = seed }, job.Silent());
            Envelopes envelopes = conditions.Recipe.Apply(dataset.Emg);
            return RankCensus.EveryRule(new Nmf { Seed = seed }, envelopes, seed, job.Silent());
        }

        (RankChoice Choice, FitQuality Fit)[][] runs = job.OverSeeds(
            "Cheung: an arm with no synergies",
            conditions.Seeds,
            EveryRuleOn
        );

        RuleCounts CountsOf(string name, int rule) =>
            new(name, Spread.Of(runs, run => run[rule].Choice.Rank), Spread.Of(runs, run => run[rule].Fit.R2));

        return [.. RankCensus.RuleNames.Select(CountsOf)];
    }
}
