using System.Text.Json.Nodes;

namespace LimbSim.Tests;

public class CompareTests : Scratch
{
    [Test]
    public void Greedy_alignment_can_fall_short_of_optimal()
    {
        static double[] At(double degrees) =>
            [Math.Cos(double.DegreesToRadians(degrees)), Math.Sin(double.DegreesToRadians(degrees))];
        double[][] first = [At(0), At(35)];
        double[][] second = [At(15), At(-25)];
        Assert.That(
            Alignment.Of(first, second, AlignmentRule.Greedy).Select(match => match.Second),
            Is.EqualTo(new[] { 0, 1 })
        );
        Assert.That(
            Alignment.Of(first, second, AlignmentRule.Optimal).Select(match => match.Second),
            Is.EqualTo(new[] { 1, 0 })
        );
    }

    [Test]
    public void Two_files_of_weights_are_paired_by_muscle_name()
    {
        string first = Write("a.csv", "muscle,S1,S2\nw,1,0\nx,0,1\ny,0,0\nz,0,0\n");
        string second = Write("b.csv", "muscle,S1,S2\nz,0,0\ny,1,0\nx,1,0\nw,0,2\n");
        JsonNode result = Succeed("out", "compare", first, second);
        Assert.That(result["pairs"].AsArray().Select(pair => (string)pair["second"]), Is.EqualTo(new[] { "S2", "S1" }));
        Assert.That(result["principal_cosines"].Numbers(), Is.EqualTo(new[] { 1, Math.Sqrt(0.5) }).Within(1e-12));
        Assert.That((int)result["shared_dimension"], Is.EqualTo(1));
        Assert.That(
            Refuse("compare", first, Write("c.csv", "muscle,S1\nw,1\nx,0\ny,1\nv,2\n")),
            Does.Contain("different muscles").And.Contain("v and z")
        );
        Assert.That(Refuse("compare", first, second, "--groups", "a"), Does.Contain("one for each"));
    }

    [Test]
    [Category("Thorough")]
    public void A_cohort_shows_shared_synergies_and_the_broader_group()
    {
        RunGroup("spinal", firstSeed: 0);
        RunGroup("brainstem", firstSeed: 10);
        JsonNode result = Succeed("out", "compare", At("spinal"), At("brainstem"));
        JsonArray groups = result["cohort"]["groups"].AsArray();
        double[] breadth = [.. groups.Select(MeanCountOfSignificantMuscles)];
        Assert.That(groups.Select(group => (string)group["name"]), Is.EqualTo(new[] { "spinal", "brainstem" }));
        Assert.That(breadth[0], Is.GreaterThan(breadth[1]));
        Assert.That((double)result["cohort"]["mean_correlation_with_template"]["greedy"], Is.GreaterThan(0.85));
        Assert.That((double)result["joined_records"]["angle_to_unity_deg"], Is.LessThan(8));
        Assert.That(
            result["joined_records"]["pairs"].AsArray().Select(pair => (double)pair["second_r2"]),
            Has.Exactly(4).GreaterThan(0.9)
        );
        Assert.That((double)result["packets"]["amplitude_kolmogorov_smirnov"]["p"], Is.InRange(0, 1));
        Assert.That(Directory.GetFiles(At("out/figures")), Has.Length.EqualTo(7));
    }

    [Test]
    public void The_hart_giszter_recipe_writes_unit_variance_components_and_packets()
    {
        Succeed("run", "run", "--recipe", "hart-giszter", "--set", "duration_s=15");
        Recording activations = RecordingFile.Read(At("run/estimates/infomax/activations.csv"));
        JsonNode components = JsonAt("run/estimates/infomax/summary.json")["components"];
        Assert.That(activations.Rows.Select(row => Stats.Variance(row)), Has.Exactly(10).EqualTo(1).Within(1e-6));
        Assert.That(components["variance_shares"].Numbers(), Is.Ordered.Descending);
        Assert.That(components["cumulative_r2"].Numbers()[^1], Is.EqualTo(1).Within(1e-9));
        Assert.That(components["packets"].AsArray(), Has.Count.EqualTo(4));

        // The shortest packets are noise, and weigh less by variance.
        JsonNode ofDrives = components["packets"][0];
        Assert.That(ofDrives["histogram_by_variance"].Numbers()[0], Is.LessThan(ofDrives["histogram"].Numbers()[0]));
        Assert.That((double)ofDrives["dominant_by_variance_ms"], Is.InRange(150, 400));
        Assert.That(File.ReadAllText(At("run/report.html")), Does.Contain("These are not burst widths"));
    }

    [Test]
    public void A_claims_verdict_follows_its_stated_tolerance()
    {
        Claim claim = Claim.Judged("a", ClaimKind.Method, "1", new([0.7, 0.8, 0.96]), "F2", least: 0.8, most: 0.9);
        Assert.That(
            (claim.Verdict, claim.Measured, claim.Tolerance),
            Is.EqualTo((ClaimVerdict.Holds, "0.82 (0.70 to 0.96)", "0.8 to 0.9"))
        );
        Assert.That(
            Claim.Judged("a", ClaimKind.Method, "1", new([double.NaN]), "F2", least: 0).Verdict,
            Is.EqualTo(ClaimVerdict.NotTestable)
        );
        Assert.That(Refuse("reproduce", "hart-2004"), Does.Contain("hart-giszter-2004"));
    }

    private static double MeanCountOfSignificantMuscles(JsonNode group) =>
        group["significant_muscles"].AsArray().Average(muscles => muscles.AsArray().Count);

    private void RunGroup(string scenario, int firstSeed)
    {
        string[] settings = ["--set", "duration_s=40", "--set", "rate_hz=1000", "--ica-space", "principal"];
        foreach (string seed in Enumerable.Range(firstSeed, 4).Select(number => Invariant($"{number}")))
        {
            Succeed($"{scenario}/{seed}", ["run", scenario, "--seed", seed, .. settings, "--no-report"]);
        }
    }
}
