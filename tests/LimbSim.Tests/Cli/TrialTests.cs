namespace LimbSim.Tests;

public class TrialTests : Scratch
{
    [SetUp]
    public void WriteRecording() =>
        RecordingFile.Write(
            At("emg.csv"),
            Synthetic.AsRecording(Synthetic.Mixture(4, 2, noise: 0.05, samples: 1000).Rows)
        );

    [Test]
    public void Only_the_trials_are_analysed_and_each_keeps_its_labels()
    {
        string trials = Write("trials.csv", "Task;Condition;start_ms;end_ms\nlift;3;5000;9000\nreach;1;1000;3500\n");
        Succeed("out", "analyze", At("emg.csv"), "--rank", "2", "--events", trials);
        Clock clock = RecordingFile.Read(At("out/envelopes.csv")).Clock;
        double[] endsOfTrialsS = [clock[0], clock[249], clock[250], clock.EndS];
        string episodes = File.ReadAllText(At("out/episodes.csv"));
        Assert.That(episodes, Is.EqualTo("first_row,rows,task,condition\n1,250,reach,1\n251,400,lift,3\n"));
        Assert.That(endsOfTrialsS, Is.EqualTo(new[] { 1, 3.49, 5, 8.99 }).Within(1e-9));
    }

    [TestCase("start,end\n1000,3500\n5000,9000\n", "look like milliseconds")]
    [TestCase("start,end\n1,3\n8,12\n", "outside the record")]
    [TestCase("start,end\n1,3\n2,5\n", "line 3, column 'start'")]
    [TestCase("start,end\n4,1.5\n", "not a duration")]
    [TestCase("strike\n1000\n2000\n", "look like milliseconds")]
    [TestCase("strike\n1\n", "at least two")]
    public void Bad_events_are_refused_with_their_cause(string text, string cause) =>
        Assert.That(Refuse("analyze", At("emg.csv"), "--events", Write("events.csv", text)), Does.Contain(cause));
}
