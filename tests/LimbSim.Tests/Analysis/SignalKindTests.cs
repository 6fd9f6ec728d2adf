using MathNet.Numerics.Distributions;

namespace LimbSim.Tests;

public class SignalKindTests
{
    [Test]
    public void Raw_EMG_is_known_on_any_drift(
        [Values("ramp", "wave", "walk", "settling")] string drift,
        [Values(0, 30_000, -30_000)] double offset,
        [Values(200, 2000)] double rateHz
    )
    {
        var muscles = new RawMuscles(drift.Length + (int)rateHz, rateHz);
        var random = new Random(1);
        double walked = 0;
        double[] Drift(int muscle) =>
            muscles.Course(timeS =>
                offset
                + drift switch
                {
                    "ramp" => 500 * timeS * (muscle - 2.5),
                    "wave" => 2000 * Math.Sin(muscle + (1.5 * timeS)),
                    "walk" => walked += Normal.Sample(random, 0, 100 / Math.Sqrt(rateHz)),
                    _ => 20_000 * Math.Exp(-timeS / 3),
                }
            );

        Envelopes envelopes = Recipe.Auto.Apply(
            muscles.With(muscles.Rows.Select((row, muscle) => Vectors.Combine([row, Drift(muscle)], [1, 1])))
        );
        double[][] found = new Nmf { Restarts = 2 }
            .Extract(envelopes, 2)
            .Synergies.Weights.Columns;
        Assert.That(envelopes.AreAmplitudesOfRawEmg);
        Assert.That(
            RawMuscles.Weights.Select(truth => found.Max(synergy => Vectors.Cosine(synergy, truth))),
            Is.All.GreaterThan(0.98)
        );
    }

    [Test]
    public void Envelopes_are_not_taken_for_raw_EMG_whatever_noise_they_have(
        [Values("none", "rounding", "steady", "floored", "growing", "rectified")] string noise,
        [Values(200, 2000)] double rateHz,
        [Values(1, 2)] int seed
    )
    {
        var muscles = new RawMuscles(seed, rateHz);
        var random = new Random(seed);
        double WithNoise(double level) =>
            noise switch
            {
                "rounding" => Math.Round(level),
                "steady" => level + 10 + Normal.Sample(random, 0, 3),
                "floored" => Math.Max(0, level + Normal.Sample(random, 0, 5)),
                "growing" => (level + 2) * Math.Exp(Normal.Sample(random, 0, 0.2)),
                "rectified" => (level + 2) * Math.Abs(Normal.Sample(random, 0, 1)),
                _ => level,
            };

        Recording envelopes = muscles.With(muscles.Amplitudes.Select(row => Array.ConvertAll(row, WithNoise)));
        Assert.That(Recipe.Auto.Apply(envelopes).AreAmplitudesOfRawEmg, Is.False);
    }

    [Test]
    public void An_offset_that_is_left_in_gets_a_warning()
    {
        var muscles = new RawMuscles(1, rateHz: 50);
        Recording onOffset = muscles.With(muscles.Rows.Select(row => Vectors.Shifted(row, 20_000)));
        Assert.That(Recipe.Auto.Apply(onOffset).Warnings, Has.Some.Contains("sit on an offset"));
        Assert.That(
            (Recipe.Auto with { HighPassHz = 10, Rectify = true }).Apply(onOffset).Warnings,
            Has.None.Contains("offset")
        );
    }
}
