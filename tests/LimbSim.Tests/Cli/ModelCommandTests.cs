namespace LimbSim.Tests;

public class ModelCommandTests : Scratch
{
    [Test]
    public void Time_varying_synergies_are_written_as_patterns_and_onsets()
    {
        Succeed("out", [.. Analyze("time-varying"), "--synergy-ms", "600", "--rank", "2", "--restarts", "2"]);
        Assert.That(File.ReadLines(At("out/patterns.csv")).Count(), Is.EqualTo(1 + (ModelCase.Muscles * 60)));
        Assert.That(HeaderOf("out/coefficients.csv"), Is.EqualTo("episode,synergy,amplitude,onset_s"));
        Assert.That(SynergyFolder.Read(At("out")).Uses.Select(use => use.OnsetS), Has.Exactly(2 * 8).InRange(0, 0.4));
        Assert.That(File.Exists(At("out/figures/patterns.svg")));
    }

    [Test]
    public void Space_by_time_writes_both_kinds_of_module()
    {
        var summary = Succeed("out", [.. Analyze("space-by-time"), "--temporal-rank", "3", "--rank", "2"]);
        Assert.That(HeaderOf("out/weights.csv"), Is.EqualTo("muscle,S1,S2"));
        Assert.That(HeaderOf("out/temporal.csv"), Is.EqualTo("point,T1,T2,T3"));
        Assert.That(File.ReadLines(At("out/coefficients.csv")).Count(), Is.EqualTo(1 + (8 * 3 * 2)));
        Assert.That((double)summary["vaf_about_mean_trial"], Is.InRange(0.1, (double)summary["r2"]));
    }

    [Test]
    public void Signed_channels_are_kept_though_they_are_no_emg([Values] bool namesMuscles)
    {
        string[] channels = namesMuscles ? ["--channels", "m*"] : [];
        Succeed("out", [.. Analyze("mixed-matrix"), "--signed", "TY,tx", "--rank", "2", "--no-report", .. channels]);
        Assert.That(SynergyFolder.Read(At("out")).Weights.Muscles.TakeLast(3), Is.EqualTo(new[] { "m12", "ty", "tx" }));
    }

    [Test]
    public void A_datasets_torques_are_found_beside_its_emg_and_scored()
    {
        Succeed("data", "simulate", "--set", "duration_s=30", "--set", "rate_hz=1000");
        Succeed(
            "out",
            "analyze",
            At("data"),
            "--method",
            "mixed-matrix",
            "--signed",
            "shoulder_Nm,elbow_Nm",
            "--rank",
            "6",
            "--no-report"
        );
        Assert.That((double)Succeed("score", "score", At("data"), At("out"))["torque_angle_deg"], Is.LessThan(10));
    }

    [TestCase("time-varying", "--events none", "Pass --events")]
    [TestCase("space-by-time", "--events none", "Pass --events")]
    [TestCase("time-varying", "--synergy-ms 1010", "longer than the shortest trial")]
    [TestCase("time-varying", "--synergy-ms 5 --rank 2", "Give --synergy-ms from 20 to 1000")]
    [TestCase("space-by-time", "--cycles 1-2 --rank 2", "Pass --temporal-rank")]
    [TestCase("mixed-matrix", "--signed txx", "the nearest is 'tx'")]
    [TestCase("mixed-matrix", "--signed tx,TX", "repeats a channel")]
    [TestCase("mixed-matrix", "--rank 2", "--signed A,B")]
    [TestCase("mixed-matrix", "--signed tx,ty --recipe ivanenko", "Use --recipe auto")]
    [TestCase("nmf", "--signed m1", "Pass --method mixed-matrix")]
    [TestCase("temporal-pca", "--rank 2 --held-out", "cannot predict")]
    public void What_a_model_cannot_use_is_refused_with_a_remedy(string method, string options, string remedy)
    {
        string[] analyze = options.Contains("--events") ? Analyze(method)[..^2] : Analyze(method);
        Assert.That(Refuse([.. analyze, .. options.Split(' ')]), Does.Contain(remedy));
    }

    private string[] Analyze(string method)
    {
        Recording recording = ModelCase.For(method, CaseNoise.Proportional, seed: 3, trials: 8).Recording;
        RecordingFile.Write(At("emg.csv"), recording);
        TrialsFile.Write(At("trials.csv"), recording.Trials);
        return ["analyze", At("emg.csv"), "--method", method, "--events", At("trials.csv")];
    }
}
