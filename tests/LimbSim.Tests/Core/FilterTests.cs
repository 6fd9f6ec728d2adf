using CsCheck;

namespace LimbSim.Tests;

public class FilterTests
{
    private const double RateHz = 1000;

    private static readonly System.Text.Json.Nodes.JsonNode SciPy = Repository.Oracle("filters");

    [Test]
    public void Butterworth_agrees_with_SciPy([Range(0, 4)] int index)
    {
        var expected = SciPy["butterworth"][index];
        bool isHighPass = (string)expected["kind"] != "lowpass";
        SectionFilter filter = Design((int)expected["order"], (double)expected["cutoff"], isHighPass);
        double[] once = SciPy["x"].Numbers();
        double[] twice = [.. once];
        filter.Forward(once);
        filter.ZeroPhase(twice);
        Assert.That(once, Is.EqualTo(expected["forward"].Numbers()).Within(1e-10));
        Assert.That(twice, Is.EqualTo(expected["zero_phase"].Numbers()).Within(1e-10));
    }

    [Test]
    public void Fir_filters_and_the_rms_window_agree_with_SciPy()
    {
        AssertAgrees(new() { Filter = FilterKind.Fir, LowPassHz = 20 }, "fir_low", 1e-12);
        AssertAgrees(new() { Filter = FilterKind.Fir, HighPassHz = 50 }, "fir_high", 1e-12);
        AssertAgrees(new() { RmsWindowMs = 20 }, "rms_20_ms", 1e-12);
    }

    [Test]
    public void Notches_agree_with_SciPy()
    {
        var comb = new AnalysisSettings
        {
            Recipe = "none",
            NotchHz = 50,
            NotchWidthHz = 10,
            NotchHarmonics = 20,
        };
        AssertAgrees(new() { NotchHz = 60 }, "notch_60", 1e-10);
        AssertAgrees(AnalysisPlan.From(comb, 1).Recipe, "notch_50_harmonics", 1e-10);
    }

    [TestCase(500, 2, "needs a rate above 1000 Hz")]
    [TestCase(50, 60, "too wide")]
    public void A_notch_that_does_not_fit_is_refused(double notchHz, double widthHz, string cause) =>
        Assert.That(
            () => Filtered(new() { NotchHz = notchHz, NotchWidthHz = widthHz }),
            Throws.TypeOf<InputException>().With.Message.Contains(cause)
        );

    [Test]
    public void Two_passes_halve_a_sine_at_the_cutoff_and_do_not_shift_it()
    {
        static void Check((int Order, double CutoffHz, bool IsHighPass) each)
        {
            double[] sine = Synthetic.Series(8000, i => Math.Sin(2 * Math.PI * each.CutoffHz * i / RateHz));
            double[] filtered = [.. sine];
            Design(each.Order, each.CutoffHz, each.IsHighPass).ZeroPhase(filtered);
            Assert.That(filtered[3900..4100], Is.EqualTo(Vectors.Scaled(sine.AsSpan(3900..4100), 0.5)).Within(1e-8));
        }

        Gen.Select(Gen.Int[1, 8], Gen.Double[10, 400], Gen.Bool).Holds(each => Check(each), count: 30);
    }

    [Test]
    public void A_constant_passes_a_low_pass_at_any_length([Values(1, 2, 3, 40)] int count)
    {
        double[] recursive = Synthetic.Series(count, _ => 3);
        double[] finite = [.. recursive];
        Butterworth.LowPass(4, 10, 1000).ZeroPhase(recursive);
        Fir.Apply(Fir.LowPass(50, 10, 1000), finite);
        Assert.That(recursive.Concat(finite), Is.All.EqualTo(3).Within(1e-9));
    }

    private static SectionFilter Design(int order, double cutoffHz, bool isHighPass) =>
        isHighPass ? Butterworth.HighPass(order, cutoffHz, RateHz) : Butterworth.LowPass(order, cutoffHz, RateHz);

    private static double[] Filtered(Recipe recipe) =>
        recipe.Apply(Synthetic.AsRecording([SciPy["x"].Numbers()], RateHz)).Data.Rows[0];

    private static void AssertAgrees(Recipe recipe, string key, double tolerance) =>
        Assert.That(Filtered(recipe), Is.EqualTo(SciPy[key].Numbers()).Within(tolerance));
}
