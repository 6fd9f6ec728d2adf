namespace LimbSim.Tests;

public class FingerprintTests : Scratch
{
    private const int Samples = 60_000;

    /// <summary>
    /// With m muscles that share one signal, each under noise of variance v, v (1 + 1 / (v + m − 1)) is left of 1 + v.
    /// </summary>
    [TestCase(4, 0.5)]
    [TestCase(10, 0.1)]
    public void Unshared_variance_has_its_closed_form(int muscles, double noiseVariance)
    {
        var random = new RandomStream(1, "fingerprint");
        double[] shared = random.Normals(Samples);
        double[][] rows =
        [
            .. Enumerable
                .Range(0, muscles)
                .Select(_ => Vectors.Combine([shared, random.Normals(Samples)], [1, Math.Sqrt(noiseVariance)])),
        ];
        Fingerprint found = Of(rows);
        double expected = noiseVariance * (1 + (1 / (noiseVariance + muscles - 1))) / (1 + noiseVariance);
        Assert.That(found.UnsharedVariance, Is.EqualTo(expected).Within(2).Percent);
        Assert.That(found.Memory, Is.Zero.Within(0.02));
        Assert.That(found.Floor, Is.Null, "Signed signals have no floor.");
    }

    [Test]
    public void Memory_is_the_autocorrelation_at_100_ms_at_any_rate([Values(50, 100, 1000)] int rateHz)
    {
        var noise = new BandLimitedNoise(new(1, "fingerprint"), 3, bandwidthHz: 1, rateHz);
        double[][] rows = Vectors.Transpose([.. Enumerable.Range(0, 600 * rateHz).Select(_ => noise.Next().ToArray())]);
        Fingerprint found = Of(rows, rateHz);
        Assert.That(found.Memory, Is.EqualTo(Math.Exp(-Math.Tau * 0.1)).Within(0.03));
        Assert.That(found.UnsharedVariance, Is.EqualTo(1).Within(0.01));
    }

    [Test]
    public void The_floor_is_the_5th_percentile_over_the_99th()
    {
        double[] ramp = Synthetic.Series(1001, sample => sample);
        Fingerprint found = Of([ramp, Vectors.Scaled(ramp, 7)]);
        Assert.That(found.Floor, Is.EqualTo(5.0 / 99).Within(1e-12));
        Assert.That(found.UnsharedVariance, Is.Zero.Within(1e-9), "Each is a copy of the other.");
    }

    [Test]
    public void What_cannot_be_measured_is_null()
    {
        var random = new RandomStream(1, "fingerprint");
        double[][] rows = [random.Normals(100), random.Normals(100)];
        Assert.That(Of(rows[..1]), Is.Null);
        Assert.That(Of([rows[0][..5], rows[1][..5]]), Is.Null);
        Assert.That(Fingerprinter.OfEnvelopes(new(["a", "b"], rows, Clock.Counted(100))).Memory, Is.Null);
        Assert.That(Of(rows, rateHz: 2).Memory, Is.Null);
    }

    /// <summary>NumPy's least squares and percentiles gave these, on envelopes made by SciPy.</summary>
    [TestCase("treadmill at 3.6 km/h", 0.183, 0.057, 0.021)]
    [TestCase("cerebral palsy (right)", 0.590, 0.166, 0.060)]
    [TestCase("shoulder", 0.141, 0.181, 0.029)]
    public void Real_records_agree_with_NumPy(string name, double unshared, double memory, double floor)
    {
        Recording recording = RealRecord.All.Single(record => record.Name == name).Read(Repository.PublicData(""));
        Assert.That(Numbers(Fingerprint.Of(recording)), Is.EqualTo(new[] { unshared, memory, floor }).Within(0.002));
    }

    [Test]
    [Category("Thorough")]
    public void The_landmarks_are_up_to_date([ValueSource(nameof(LandmarkNames))] string name)
    {
        Landmark landmark = Landmarks.Named(name);
        Recording recording = landmark.IsReal
            ? RealRecord.All.Single(record => record.Name == name).Read(Repository.PublicData(""))
            : Simulator.Run(Scenario.BuiltIn(name)).Emg;
        Assert.That(
            Numbers(Fingerprint.Of(recording)),
            Is.EqualTo(Numbers(landmark.Fingerprint)).Within(0.005),
            "Run the benchmark fingerprints."
        );
    }

    [TestCase(0.05, "Tidy", "six-drives")]
    [TestCase(0.28, "Lifelike", "lifelike")]
    [TestCase(0.6, "UntidierThanBoth", "fingerspelling")]
    public void A_recording_is_placed_among_the_scenarios(double unshared, string likeness, string nearest)
    {
        Fingerprint fingerprint = Landmarks.Named(nearest).Fingerprint with { UnsharedVariance = unshared };
        Assert.That(Landmarks.LikenessOf(fingerprint).ToString(), Is.EqualTo(likeness));
        Assert.That(Landmarks.Nearest(fingerprint, isReal: false).Name, Is.EqualTo(nearest));
    }

    [Test]
    public void Every_recipe_reports_the_same_fingerprint_and_the_page_places_it()
    {
        string emg = Repository.PublicData("walking/raw_emg.csv");
        string cycles = Repository.PublicData("walking/cycles.csv");
        var plain = Succeed("plain", "analyze", emg, "--rank", "4")["fingerprint"];
        var cut = Succeed(
            "cut",
            "analyze",
            emg,
            "--rank",
            "4",
            "--recipe",
            "santuz",
            "--events",
            cycles,
            "--no-report"
        )["fingerprint"];
        Assert.That((double)plain["unshared_variance"], Is.EqualTo(0.147).Within(0.002));
        Assert.That(cut.ToJsonString(), Is.EqualTo(plain.ToJsonString()));
        Assert.That(
            File.ReadAllText(At("plain/report.html")),
            Does.Contain("studies on lifelike speak for it").And.Contain("id=\"fingerprint\"")
        );
    }

    private static IEnumerable<string> LandmarkNames() => Landmarks.All.Select(landmark => landmark.Name);

    private static double[] Numbers(Fingerprint fingerprint) =>
        [fingerprint.UnsharedVariance, fingerprint.Memory.Value, fingerprint.Floor.Value];

    private static Fingerprint Of(double[][] rows, double rateHz = 100) =>
        Fingerprinter.OfEnvelopes(new(SynergySet.NumberedNames(rows.Length), rows, Clock.Even(rows[0].Length, rateHz)));
}
