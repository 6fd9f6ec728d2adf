using CsCheck;

namespace LimbSim.Tests;

public class FilterTests
{
    private static readonly System.Text.Json.Nodes.JsonNode SciPy = Repository.Oracle("filters");

    [Test]
    public void Butterworth_agrees_with_SciPy([Range(0, 4)] int index)
    {
        var expected = SciPy["butterworth"][index];
        (int order, double cutoffHz) = ((int)expected["order"], (double)expected["cutoff"]);
        SectionFilter filter =
            (string)expected["kind"] == "lowpass"
                ? Butterworth.LowPass(order, cutoffHz, 1000)
                : Butterworth.HighPass(order, cutoffHz, 1000);
        double[] once = SciPy["x"].Numbers(),
            twice = [.. once];
        filter.Forward(once);
        filter.ZeroPhase(twice);
        Assert.That(once, Is.EqualTo(expected["forward"].Numbers()).Within(1e-10));
        Assert.That(twice, Is.EqualTo(expected["zero_phase"].Numbers()).Within(1e-10));
    }

    [Test]
    public void Fir_filters_and_the_rms_window_agree_with_SciPy()
    {
        Recording x = Synthetic.AsRecording([SciPy["x"].Numbers()], 1000);
        Assert.That(
            new Recipe { Filter = FilterKind.Fir, LowPassHz = 20 }
                .Apply(x)
                .Data.Rows[0],
            Is.EqualTo(SciPy["fir_low"].Numbers()).Within(1e-12)
        );
        Assert.That(
            new Recipe { Filter = FilterKind.Fir, HighPassHz = 50 }
                .Apply(x)
                .Data.Rows[0],
            Is.EqualTo(SciPy["fir_high"].Numbers()).Within(1e-12)
        );
        Assert.That(
            new Recipe { RmsWindowMs = 20 }
                .Apply(x)
                .Data.Rows[0],
            Is.EqualTo(SciPy["rms_20_ms"].Numbers()).Within(1e-12)
        );
    }

    [Test]
    public void Notches_agree_with_SciPy()
    {
        Recording x = Synthetic.AsRecording([SciPy["x"].Numbers()], 1000);
        Recipe comb = AnalysisPlan
            .From(
                new()
                {
                    Recipe = "none",
                    NotchHz = 50,
                    NotchWidthHz = 10,
                    NotchHarmonics = 20,
                },
                1
            )
            .Recipe;
        Assert.That(
            new Recipe { NotchHz = 60 }
                .Apply(x)
                .Data.Rows[0],
            Is.EqualTo(SciPy["notch_60"].Numbers()).Within(1e-10)
        );
        Assert.That(comb.Apply(x).Data.Rows[0], Is.EqualTo(SciPy["notch_50_harmonics"].Numbers()).Within(1e-10));
    }

    [TestCase(500, 2, "needs a rate above 1000 Hz")]
    [TestCase(50, 60, "too wide")]
    public void A_notch_that_does_not_fit_is_refused(double notchHz, double widthHz, string cause) =>
        Assert.That(
            () =>
                new Recipe { NotchHz = notchHz, NotchWidthHz = widthHz }.Apply(
                    Synthetic.AsRecording([SciPy["x"].Numbers()], 1000)
                ),
            Throws.TypeOf<InputException>().With.Message.Contains(cause)
        );

    [Test]
    public void Two_passes_halve_a_sine_at_the_cutoff_and_do_not_shift_it() =>
        Gen.Select(Gen.Int[1, 8], Gen.Double[10, 400], Gen.Bool)
            .Holds(
                each =>
                {
                    (int order, double cutoffHz, bool isHighPass) = each;
                    double[] sine = Synthetic.Series(8000, i => Math.Sin(2 * Math.PI * cutoffHz * i / 1000)),
                        filtered = [.. sine];
                    (
                        isHighPass
                            ? Butterworth.HighPass(order, cutoffHz, 1000)
                            : Butterworth.LowPass(order, cutoffHz, 1000)
                    ).ZeroPhase(filtered);
                    Assert.That(
                        filtered[3900..4100],
                        Is.EqualTo(Vectors.Scaled(sine.AsSpan(3900..4100), 0.5)).Within(1e-8)
                    );
                },
                count: 30
            );

    [Test]
    public void A_constant_passes_a_low_pass_at_any_length([Values(1, 2, 3, 40)] int count)
    {
        double[] recursive = Synthetic.Series(count, _ => 3),
            finite = [.. recursive];
        Butterworth.LowPass(4, 10, 1000).ZeroPhase(recursive);
        Fir.Apply(Fir.LowPass(50, 10, 1000), finite);
        Assert.That(recursive.Concat(finite), Is.All.EqualTo(3).Within(1e-9));
    }
}
