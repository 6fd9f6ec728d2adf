namespace LimbSim.Tests;

/// <summary>Real EMG, against the results of the R package musclesyneRgies.</summary>
public class WalkingTests : Scratch
{
    [Test]
    public void The_santuz_envelopes_and_rank_match_the_reference()
    {
        var summary = Succeed(
            "out",
            "analyze",
            Walking("raw_emg.csv"),
            "--events",
            Walking("cycles.csv"),
            "--recipe",
            "santuz",
            "--cycles",
            "2-4"
        );
        Assert.That(
            RecordingFile.Read(At("out/envelopes.csv")).Rows,
            Is.EqualTo(RecordingFile.Read(Walking("reference_envelopes.csv")).Rows).Within(1e-8)
        );
        Assert.That((int)summary["rank"], Is.EqualTo(4));
        Assert.That(
            summary["fit_by_rank"].AsArray().Take(4).Select(fit => (double)fit["r2_grand_mean"]),
            Is.EqualTo(new[] { 0.194, 0.533, 0.759, 0.834 }).Within(0.001)
        );
    }

    [Test]
    public void Each_walker_has_the_reference_rank_fit_and_weights([Range(1, 8)] int walker)
    {
        TextTable reference = TextTable.Read(Walking("walkers/reference.csv"), null);
        TextRow row = reference.Rows[walker - 1];
        var summary = Succeed(
            "out",
            "analyze",
            Walking($"walkers/{row[0]}_envelopes.csv"),
            "--recipe",
            "none",
            "--rank",
            "linear-fit",
            "--no-report"
        );
        Assert.That((int)summary["rank"], Is.EqualTo(reference.Number(row, 1)));
        Assert.That((double)summary["r2_grand_mean"], Is.EqualTo(reference.Number(row, 2)).Within(0.002));
        Assert.That(
            (double)
                Succeed("score", "score", Walking($"walkers/{row[0]}_reference_weights.csv"), At("out"))[
                    "weight_cosine_min"
                ],
            Is.GreaterThanOrEqualTo(0.97)
        );
        Assert.That(summary["bursts"]["fwhm_ms"], Is.Null, "points of a cycle are not seconds");
    }

    [Test]
    public void Auto_knows_real_raw_emg_from_real_envelopes()
    {
        Assert.That(Recipe.Auto.Apply(RecordingFile.Read(Walking("raw_emg.csv"))).Choice, Is.EqualTo("raw EMG"));
        Assert.That(
            Recipe.Auto.Apply(RecordingFile.Read(Walking("reference_envelopes.csv"))).Choice,
            Is.EqualTo("envelopes")
        );
        Assert.That(
            Enumerable
                .Range(1, 8)
                .Select(walker =>
                    Recipe.Auto.Apply(RecordingFile.Read(Walking(Invariant($"walkers/0{walker}_envelopes.csv")))).Choice
                ),
            Is.All.EqualTo("envelopes")
        );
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
