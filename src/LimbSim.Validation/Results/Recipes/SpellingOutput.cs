using System.Text.Json.Nodes;

namespace LimbSim.Validation;

/// <summary>Writes the temporal and synchronous analyses of a session of fingerspelling.</summary>
internal sealed class SpellingOutput(SpellingResult found) : RecipeOutput
{
    public override JsonObject Summary()
    {
        JsonArray blocks = Json.Array(found.Blocks.Select((_, index) => Block(index)));
        JsonArray likenesses = Json.Array(found.Synchronous.Drives.Select((_, component) => found.Likeness(component)));
        JsonArray weights = Json.Array(found.Synchronous.Weights.Select(component => Json.Array(component)));
        return new()
        {
            ["variance_shares"] = Json.Array(found.Axes.Shares),
            ["pc_a"] = Regrouped(0),
            ["pc_b"] = Regrouped(1),
            ["bursts"] = Json.Array(found.Bursts.Select(Burst)),
            ["blocks"] = blocks,
            ["gain_steps"] = Json.Array(found.GainSteps.Select(Step)),
            ["synchronous_r2"] = Json.Number(found.SynchronousR2),
            ["synchronous_likeness"] = likenesses,
            ["synchronous_weights"] = weights,
        };
    }

    public override void WriteTables(string folder)
    {
        IEnumerable<string> names = found.Axes.Shares.Select((_, i) => Invariant($"PC{i + 1}"));

        // The method's own coefficients, if it has any, are there already and keep the name.
        string path = Path.Combine(folder, SynergyFolder.CoefficientsName);
        CsvWriter.WriteTable(
            File.Exists(path) ? Path.Combine(folder, "pca_coefficients.csv") : path,
            ["word", "transition", "level", .. names],
            found.Transitions.Select(CoefficientRow)
        );
    }

    private static JsonObject Burst(MuscleBurst burst)
    {
        SineFit sine = burst.Sine;
        return new()
        {
            ["muscle"] = burst.Muscle,
            ["time"] = Json.Number(burst.Time),
            ["sine_onset"] = sine.Onset,
            ["sine_half_wave"] = sine.HalfWave,
            ["sine_amplitude"] = sine.Amplitude,
            ["sine_offset"] = sine.Offset,
            ["sine_r2"] = Json.Number(sine.R2),
        };
    }

    /// <summary>PCa is 0, and PCb is 1.</summary>
    private JsonObject Regrouped(int which)
    {
        int component = found.Regrouped[which];
        SineLikeness likeness = found.SineLikenesses[which];
        return new()
        {
            ["component"] = component + 1,
            ["positive_coefficients"] = found.Axes.PositiveCount(component),
            ["sine_r"] = Json.Array(likeness.WithSine),
            ["half_sine_r"] = Json.Array(likeness.WithHalfSine),
        };
    }

    private JsonObject Block(int index) =>
        new()
        {
            ["name"] = found.Blocks[index].Name,
            ["transition_ms"] = found.Blocks[index].TransitionMs,
            ["mean_peak"] = found.MeanPeaks[index],
            ["variance_shares"] = Json.Array(found.ByBlock[index].Shares),
        };

    private JsonObject Step(GainStep step) =>
        new() { ["muscle"] = found.Muscles[step.Channel], ["factor"] = step.Factor };

    private object?[] CoefficientRow(Episode transition, int index)
    {
        IEnumerable<double> coefficients = found.Axes.Coefficients.Select(ofComponent => ofComponent[index]);
        return [transition.Condition, transition.Task, found.Axes.Levels[index], .. coefficients];
    }
}
