using LimbSim.Reports;

namespace LimbSim.Tests;

/// <summary>Studies speak in words and units, and rank what the reader has to choose between.</summary>
public class StudyWordsTests : Scratch
{
    [TestCase("noise.recording_snr_db", "Signal-to-noise ratio (dB)")]
    [TestCase("limb.rest_deg.elbow", "Elbow resting angle (°)")]
    [TestCase("limb.viscosity_nm_s_per_rad", "Joint viscosity (N m s/rad)")]
    [TestCase("recording.mains", "Mains hum (share of EMG)")]
    [TestCase("recording.mains_hz", "Recording mains frequency (Hz)")]
    [TestCase("muscles.activation_ms", "Muscle activation (ms)")]
    [TestCase("body.own_bursts_per_s", "Own bursts (per s)")]
    [TestCase("motor_units.count", "Number of motor units")]
    [TestCase("mode", "Mode")]
    public void A_key_has_words_and_its_unit(string key, string title) =>
        Assert.That(KeyWords.Of(key).Title, Is.EqualTo(title));

    [Test]
    public void The_rules_of_one_method_are_ranked_on_their_own_runs()
    {
        string file = Write(
            "study.toml",
            "methods = ['nmf']\nreplicates = 2\nmetric = 'weight_angle_deg'\n[vary]\nduration_s = [10, 20]\n"
                + "'analysis.rank' = ['vaf', 'cusp', 'auto']\nrate_hz = [1000, 2000]"
        );
        StudyDesign design = Study.Load(file).Design;
        MetricSummary summary = RankedChoice.Ranking(MadeUpStudy.Summaries(file, AngleDeg)[0], true, Job.Unwatched);

        ScenarioSummary ranked = summary.Scenarios[0];
        Assert.That(ranked.Ranking.Select(rule => rule.Method), Is.EqualTo(new[] { "auto", "vaf", "cusp" }));
        Assert.That(ranked.Ranking.Select(rule => rule.Failures), Is.EqualTo(new[] { 0, 0, 1 }));
        Assert.That(ranked.Ranking[1].FromBest.Mean, Is.EqualTo(100));
        Assert.That(ranked.Sensitivity.Effects[0].Means[0].Select(at => at.Mean), Is.EqualTo(new[] { 111.5, 121.5 }));
        Assert.That(ranked.Sensitivity.Effects[1].Means[2].Select(at => at.Mean), Is.EqualTo(new[] { 16, 17 }));
        Assert.That(StudyFindings.Of(summary, true).Single(), Does.Contain("8 simulations, the auto rule does best"));

        double AngleDeg(StudyRun run, int method)
        {
            object[] values = design.ValuesOf(run.Cell);
            double ofRule = 100 * Array.IndexOf(["auto", "vaf", "cusp"], (string)values[1]);
            bool fails = run.Cell == 2 && run.Replicate == 1;
            return fails ? double.NaN : ofRule + (long)values[0] + ((long)values[2] / 1000);
        }
    }

    [Test]
    public void A_choice_of_models_says_how_often_the_planted_one_is_picked_and_from_what_noise_on()
    {
        // The method that wins in each cell: three levels of noise for each of the two planted models.
        int[] winners = [1, 0, 0, 0, 1, 0];
        string file = Write(
            "study.toml",
            "methods = ['nmf', 'time-varying']\nreplicates = 2\nmetric = 'held_out_best'\n[vary]\n"
                + "scenario = ['synchronous-trials', 'time-varying']\n'noise.recording_snr_db' = [0, 10, 20]"
        );
        MetricSummary summary = MadeUpStudy.Summaries(file, (run, method) => method == winners[run.Cell] ? 1 : -1)[0];

        string[] findings = [.. StudyFindings.Of(summary, countsFailures: true)];
        Assert.That(findings[0], Does.EndWith("67% of synchronous records and 33% of time-varying records."));
        Assert.That(findings[1], Does.Contain("wrongly the time-varying fit in 33%").And.EndWith("10 dB or more."));
        Assert.That(findings[2], Does.EndWith("no clear limit: 0% at 0 dB, 100% at 10 dB and 0% at 20 dB."));
    }
}
