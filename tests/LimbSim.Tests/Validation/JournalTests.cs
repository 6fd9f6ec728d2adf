namespace LimbSim.Tests;

public class JournalTests : Scratch
{
    private const string Usual = """
        seed = 7
        replicates = 3
        methods = ["nmf", "mine"]
        bar = 5
        set.duration_s = 6
        vary.rate_hz = [1000, 2000]
        external = [{ name = "mine", command = ["sh", "mine.sh", "fast"] }]
        """;

    [TestCase("seed = 7", "seed = 8")]
    [TestCase("replicates = 3", "replicates = 4")]
    [TestCase("\"nmf\"", "\"pca\"")]
    [TestCase("duration_s = 6", "duration_s = 7")]
    [TestCase("2000", "3000")]
    [TestCase("fast", "slow")]
    public void Whatever_changes_a_row_changes_the_fingerprint(string before, string after) =>
        Assert.That(FingerprintOf(Usual.Replace(before, after)), Is.Not.EqualTo(FingerprintOf(Usual)));

    [Test]
    public void A_new_bar_and_metric_keep_the_fingerprint() =>
        Assert.That(FingerprintOf(Usual.Replace("bar = 5", "metric = 'drive_r2'")), Is.EqualTo(FingerprintOf(Usual)));

    [Test]
    public void An_edit_to_a_script_changes_the_fingerprint()
    {
        Write("mine.sh", "echo one");
        string before = FingerprintOf(Usual);
        Write("mine.sh", "echo two");
        Assert.That(FingerprintOf(Usual), Is.Not.EqualTo(before));
    }

    [Test]
    public void A_line_counts_only_if_it_is_whole_and_of_this_study()
    {
        string line = JournalLine.Of(12, [MadeUpStudy.Entry(0.5)], "ours");
        Assert.That(JournalLine.RunOf(line, "ours"), Is.EqualTo(12));
        Assert.That(JournalLine.RunOf(line, "theirs"), Is.Null);
        Assert.That(JournalLine.RunOf(line[..^1], "ours"), Is.Null);
    }

    [Test]
    public void A_line_keeps_every_digit()
    {
        JournalEntry[] written = [MadeUpStudy.Entry(0.1 + 0.2), MadeUpStudy.Entry(double.NaN)];
        JournalEntry[] read = JournalLine.EntriesOf(JournalLine.Of(0, written, "ours"));
        Assert.That(read.Select(entry => entry.Status), Is.EqualTo(written.Select(entry => entry.Status)));
        Assert.That(read.Select(entry => entry.Numbers), Is.EqualTo(written.Select(entry => entry.Numbers)));
    }

    private string FingerprintOf(string toml) => StudyFingerprint.Of(Study.Load(Write("study.toml", toml)).Design);
}
