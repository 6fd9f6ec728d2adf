using System.Text.Json.Nodes;

namespace LimbSim.Tests;

/// <summary>
/// What users stored with each format version must open whole. The files in tests/stored are never made again.
/// </summary>
[TestFixture("v1")]
public class StoredVersionTests(string version) : Scratch
{
    [Test]
    public void A_scenario_reruns_to_its_stored_dataset()
    {
        Recording stored = RecordingFile.Read(Stored("dataset"));
        Recording again = Simulator.Run(Scenario.Load(Stored("dataset/scenario.toml"))).Emg;
        Assert.That(again.Channels, Is.EqualTo(stored.Channels));
        Assert.That(again.Rows, Is.EqualTo(stored.Rows).Within(1e-6));
    }

    [Test]
    public void A_study_runs() =>
        Assert.That(Study.Load(Stored("study.toml")).Run().Select(row => row.Status), Has.Exactly(8).EqualTo("ok"));

    [Test]
    public void A_result_scores_as_it_did()
    {
        JsonNode then = JsonNode.Parse(File.ReadAllText(Stored("score.json")));
        JsonNode now = Succeed("score", "score", Stored("dataset/truth"), Stored("result"));
        string[] keys = ["weight_cosine", "drive_r2", "drive_ceiling_r2", "burst_recall", "fwhm_found_ms"];
        Assert.That(
            keys.Select(key => (double)now[key]),
            Is.EqualTo(keys.Select(key => (double)then[key])).Within(1e-9)
        );
    }

    [Test]
    public void A_result_can_be_compared_and_twinned()
    {
        Assert.That(
            (int)Succeed("compare", "compare", Stored("result"), Stored("dataset"), "--no-report")["shared_dimension"],
            Is.EqualTo(2)
        );
        Assert.That(
            (int)
                Succeed("twin", "twin", Stored("result"), "--replicates", "2", "--resamples", "2", "--no-report")[
                    "rank"
                ],
            Is.EqualTo(2)
        );
    }

    [Test]
    public void A_twins_scenario_runs() =>
        Assert.That(
            Experiment.Run(Scenario.Load(Stored("twin.toml"))).Estimates[0].Score.WeightCosine,
            Is.GreaterThan(0.95)
        );

    [Test]
    public void A_key_marks_its_own_solution() =>
        Assert.That(
            (double)Succeed("marks", "grade", Stored("instructor"), Stored("instructor/solutions"))["mean_score"],
            Is.EqualTo(100)
        );

    private string Stored(string name) => Repository.PathTo($"tests/stored/{version}/{name}");
}
