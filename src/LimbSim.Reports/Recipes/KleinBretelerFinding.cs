using System.Text.Json.Nodes;

namespace LimbSim.Reports;

/// <summary>The paper's analyses of a session's mean transitions. They are the same whatever method and rank the user chose.</summary>
internal static class KleinBretelerFinding
{
    public static RecipeFinding? Of(AnalysisResult result, Job job)
    {
        // A run with several methods would say it all again for each.
        if (result.Envelopes.Episodes.Count < 2 || result.Method.Name != result.Plan.Methods[0].Name)
        {
            return null;
        }

        SpellingResult found = job.Stage("Analysing the transitions", () => new SpellingResult(result));
        (TemporalAxes axes, int main, int count) = (found.Axes, found.Axes.MainIndex, found.Transitions.Count);
        MuscleBurst[] bursts =
        [
            .. found
                .Muscles.Zip(found.MainPattern, (name, waveform) =>
                    new MuscleBurst(name, BurstTime.Of(waveform), SineFit.Of(waveform))
                )
                .OrderBy(burst => burst.Time),
        ];
        SpellingResult[] one = [found];
        return new(
            "Synergies that unfold in time",
            [
                Invariant(
                    $"The main temporal synergy, PCa, holds {100 * axes.Shares[main]:F0}% of the variance, and {axes.PositiveCount(main)} of the {count} transitions use it with a positive coefficient. Its bursts come in the order {Wording.List(bursts.Select(burst => burst.Muscle))}. PCb holds {100 * axes.Shares[1 - main]:F0}%, and is positive in {axes.PositiveCount(1 - main)}."
                ),
                Invariant(
                    $"PCa is whichever of the first two components has more positive coefficients: here PC{main + 1}. Beside it, {Wording.Count(found.Synchronous.Drives.Length, "synchronous component")} hold {100 * found.SynchronousR2:F0}% of the variance about each muscle's mean. The first one's time course correlates at {found.Likeness(0):F2} between transitions, on average."
                ),
            ],
            [
                SpellingExhibits.Main(one),
                SpellingExhibits.SineCorrelations(one),
                SpellingExhibits.Coefficients(one),
                .. found.Blocks.Length > 1 ? [SpellingExhibits.Practice(one)] : Array.Empty<Exhibit>(),
                SpellingExhibits.Synchronous(found),
            ],
            Summary(found, bursts)
        )
        {
            Tables =
            [
                new(
                    ["Muscle in PCa", "Burst, % of transition", "Sine's onset, %", "Its half wave, %", "Its R²"],
                    [
                        .. bursts.Select(burst =>
                            new[]
                            {
                                burst.Muscle,
                                Invariant($"{100 * burst.Time:F0}"),
                                Invariant($"{100 * burst.Sine.Onset:F0}"),
                                Invariant($"{100 * burst.Sine.HalfWave:F0}"),
                                Invariant($"{burst.Sine.R2:F2}"),
                            }
                        ),
                    ]
                ),
            ],
            WriteFiles = folder =>
                CsvWriter.WriteTable(
                    Path.Combine(folder, "coefficients.csv"),
                    ["word", "transition", "level", .. axes.Shares.Select((_, i) => Invariant($"PC{i + 1}"))],
                    found.Transitions.Select(
                        (transition, i) =>
                            (object?[])
                                [
                                    transition.Condition,
                                    transition.Task,
                                    axes.Levels[i],
                                    .. axes.Coefficients.Select(coefficients => (object?)coefficients[i]),
                                ]
                    )
                ),
        };
    }

    private static JsonObject Summary(SpellingResult found, MuscleBurst[] bursts) =>
        new()
        {
            ["variance_shares"] = Json.Array(found.Axes.Shares),
            ["pc_a"] = Component(found, found.Regrouped[0]),
            ["pc_b"] = Component(found, found.Regrouped[1]),
            ["bursts"] = Json.Array(
                bursts.Select(burst => new JsonObject
                {
                    ["muscle"] = burst.Muscle,
                    ["time"] = Json.Number(burst.Time),
                    ["sine_onset"] = burst.Sine.Onset,
                    ["sine_half_wave"] = burst.Sine.HalfWave,
                    ["sine_amplitude"] = burst.Sine.Amplitude,
                    ["sine_offset"] = burst.Sine.Offset,
                    ["sine_r2"] = Json.Number(burst.Sine.R2),
                })
            ),
            ["blocks"] = Json.Array(found.Blocks.Zip(found.ByBlock, (block, axes) => new JsonObject
                    {
                        ["name"] = block.Name,
                        ["transition_ms"] = block.TransitionMs,
                        ["mean_peak"] = block
                            .Rows.SelectMany(row => row.Chunk(found.Points))
                            .Average(waveform => waveform.Max()),
                        ["variance_shares"] = Json.Array(axes.Shares),
                    })),
            ["gain_steps"] = Json.Array(
                found.GainSteps.Select(step => new JsonObject
                {
                    ["muscle"] = found.Muscles[step.Channel],
                    ["factor"] = step.Factor,
                })
            ),
            ["synchronous_r2"] = Json.Number(found.SynchronousR2),
            ["synchronous_likeness"] = Json.Array(
                found.Synchronous.Drives.Select((_, component) => found.Likeness(component))
            ),
        };

    private static JsonObject Component(SpellingResult found, int component) =>
        new()
        {
            ["component"] = component + 1,
            ["positive_coefficients"] = found.Axes.PositiveCount(component),
            ["sine_r"] = Json.Array(
                found.Axes.Patterns[component].Select(waveform => SineFit.Correlation(waveform, 1))
            ),
            ["half_sine_r"] = Json.Array(
                found.Axes.Patterns[component].Select(waveform => SineFit.Correlation(waveform, 0.5))
            ),
        };

    private sealed record MuscleBurst(string Muscle, double Time, SineFit Sine);
}
