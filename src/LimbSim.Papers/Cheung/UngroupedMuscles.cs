using MathNet.Numerics.LinearAlgebra;

namespace LimbSim.Papers;

internal sealed record ControlConditions(string Name, Scenario Scenario, Recipe Recipe, SeedRange Seeds);

/// <summary>The synergies that one rank rule claims, and the R² at that rank, over seeds.</summary>
internal sealed record RuleCounts(string Rule, Spread Rank, Spread R2);

/// <summary>What is found in an arm whose muscles are not grouped.</summary>
/// <param name="Name">Its scenario's.</param>
/// <param name="Muscles">How many it has, each with a drive of its own.</param>
/// <param name="TrueDimensions">The principal components that hold 99% of the true drives' variance.</param>
/// <param name="Rules">Every rule's answer.</param>
internal sealed record ControlResults(string Name, int Muscles, Spread TrueDimensions, RuleCounts[] Rules);

/// <summary>Asks every rank rule for the synergies of an arm that has none.</summary>
internal static class UngroupedMuscles
{
    private const double HeldShare = 0.99;

    public static ControlResults Measure(ControlConditions conditions, Job job)
    {
        (int Dimensions, (RankChoice Choice, FitQuality Fit)[] Rules) RunOn(long seed)
        {
            Dataset dataset = Simulator.Run(conditions.Scenario with { Seed = seed }, job.Silent());
            Envelopes envelopes = conditions.Recipe.Apply(dataset.Emg);
            int dimensions = DimensionsOf(dataset.Truth.Drives!.Rows);
            return (dimensions, RankCensus.EveryRule(new Nmf { Seed = seed }, envelopes, seed, job.Silent()));
        }

        (int Dimensions, (RankChoice Choice, FitQuality Fit)[] Rules)[] runs = job.OverSeeds(
            $"Cheung: {conditions.Name}",
            conditions.Seeds,
            RunOn
        );

        RuleCounts CountsOf(string name, int rule) =>
            new(
                name,
                Spread.Of(runs, run => run.Rules[rule].Choice.Rank),
                Spread.Of(runs, run => run.Rules[rule].Fit.R2)
            );

        Spread dimensions = Spread.Of(runs, run => run.Dimensions);
        return new(
            conditions.Name,
            conditions.Scenario.MuscleCount,
            dimensions,
            [.. RankCensus.RuleNames.Select(CountsOf)]
        );
    }

    public static int DimensionsOf(double[][] rows)
    {
        double[][] centered = [.. rows.Select(row => Stats.Centered(row))];
        Matrix<double> products = Matrix<double>.Build.Dense(rows.Length, rows.Length, (i, j) =>
            Vectors.Dot(centered[i], centered[j])
        );
        double[] variances = SymmetricEigen.Of(products).Values;
        return Enumerable.Range(1, rows.Length).First(count => variances[..count].Sum() >= HeldShare * variances.Sum());
    }
}
