using System.Text.Json.Nodes;

namespace LimbSim.Tests;

/// <summary>Real EMG, against the results of the R package musclesyneRgies.</summary>
public class WalkingTests : Scratch
{
    [Test]
    public void The_santuz_envelopes_and_rank_match_the_reference()
    {
        string[] input = [Walking("raw_emg.csv"), "--events", Walking("cycles.csv")];
        JsonNode summary = Succeed("out", ["analyze", .. input, "--recipe", "santuz", "--cycles", "2-4"]);
        double[][] reference = RecordingFile.Read(Walking("reference_envelopes.csv")).Rows;
        IEnumerable<double> r2ByRank = summary["fit_by_rank"].AsArray().Select(fit => (double)fit["r2_grand_mean"]);
        Assert.That(RecordingFile.Read(At("out/envelopes.csv")).Rows, Is.EqualTo(reference).Within(1e-8));
        Assert.That((int)summary["rank"], Is.EqualTo(4));
        Assert.That(r2ByRank.Take(4), Is.EqualTo(new[] { 0.194, 0.533, 0.759, 0.834 }).Within(0.001));
    }

    [Test]
    public void Each_walker_has_the_reference_rank_fit_and_weights([Range(1, 8)] int walker)
    {
        TextTable reference = TextTable.Read(Walking("walkers/reference.csv"), null);
        TextRow row = reference.Rows[walker - 1];
        string[] options = ["--recipe", "none", "--rank", "linear-fit", "--no-report"];
        JsonNode summary = Succeed("out", ["analyze", Walking($"walkers/{row[0]}_envelopes.csv"), .. options]);
        JsonNode score = Succeed("score", "score", Walking($"walkers/{row[0]}_reference_weights.csv"), At("out"));
        Assert.That((int)summary["rank"], Is.EqualTo(reference.Number(row, 1)));
        Assert.That((double)summary["r2_grand_mean"], Is.EqualTo(reference.Number(row, 2)).Within(0.002));
        Assert.That((double)score["weight_cosine_min"], Is.GreaterThanOrEqualTo(0.97));
        Assert.That(summary["bursts"]["fwhm_ms"], Is.Null, "points of a cycle are not seconds");
    }

    [Test]
    public void Auto_knows_real_raw_emg_from_real_envelopes()
    {
        static string ChoiceFor(string name) => Recipe.Auto.Apply(RecordingFile.Read(Walking(name))).Choice;

        IEnumerable<string> walkers = Enumerable.Range(1, 8).Select(n => Invariant($"walkers/0{n}_envelopes.csv"));
        Assert.That(ChoiceFor("raw_emg.csv"), Is.EqualTo("raw EMG"));
        Assert.That(ChoiceFor("reference_envelopes.csv"), Is.EqualTo("envelopes"));
        Assert.That(walkers.Select(ChoiceFor), Is.All.EqualTo("envelopes"));
    }

    [Test]
    public void Gamma_nmf_is_about_as_repeatable_as_nmf_between_halves()
    {
        Recording walk = EventsFile.AddTo(RecordingFile.Read(Walking("raw_emg.csv")), Walking("cycles.csv"));
        SynergySet Of(IExtractionMethod method, string cycles) =>
            new(method.Extract((Recipe.Santuz with { Cycles = cycles }).Apply(walk), 4).NormalizedWeights);
        double AngleDeg(IExtractionMethod method) =>
            Score.Of(Of(method, "1-2"), Of(method, "3-5")).WeightAngleDeg.Value;

        Assert.That(AngleDeg(new NmfGamma()), Is.LessThan(1.25 * AngleDeg(new Nmf())));
    }

    private static string Walking(string name) => Repository.PublicData("walking/" + name);
}
