using System.Text;

namespace LimbSim.Tests;

public class InspectionTests : Scratch
{
    private const string Mixed = "t,TA,Fz\ns,mV,N\n0.01,3,1\n0.02,-4,1\n0.03,,1\n";

    [Test]
    public void Every_channel_is_listed_whether_or_not_it_is_EMG()
    {
        var inspection = Inspection.Of(Write("a.csv", Mixed));
        Assert.That(inspection.Format, Is.EqualTo("delimited-text"));
        Assert.That(
            inspection.Channels.Select(channel => (channel.Name, channel.Unit, channel.IsTakenForEmg)),
            Is.EqualTo(new[] { ("TA", "mV", true), ("Fz", "N", false) })
        );
    }

    [Test]
    public void A_missing_sample_is_counted_but_not_averaged()
    {
        ChannelSummary muscle = Inspection.Of(Write("a.csv", Mixed)).Channels[0];
        Assert.That((muscle.SampleCount, muscle.RateHz, muscle.StartS), Is.EqualTo((3, 100.0, 0.01)));
        Assert.That((muscle.Mean, muscle.Rms), Is.EqualTo((-0.5, Math.Sqrt(12.5))));
    }

    [Test]
    public void A_file_with_no_times_has_no_rate_until_one_is_given()
    {
        string path = Write("a.csv", "TA,SOL\n3,1\n-4,2\n5,7\n");
        ChannelSummary counted = Inspection.Of(path).Channels[0];
        Assert.That(counted.RateHz, Is.Null);
        Assert.That(counted.StartS, Is.Null);
        Assert.That(Inspection.Of(path, new() { RateHz = 250 }).Channels[0].RateHz, Is.EqualTo(250));
    }

    [Test]
    public void Uneven_times_give_the_rate_of_their_usual_step()
    {
        var inspection = Inspection.Of(Write("a.csv", "time_s,TA\n0,3\n0.25,-4\n0.5,5\n0.75,1\n3,2\n"));
        Assert.That(inspection.Channels[0].RateHz, Is.EqualTo(4));
        Assert.That(inspection.Warnings, Has.One.Contains("uneven"));
    }

    [Test]
    public void A_dataset_folder_gives_its_recording_with_its_events_and_faults()
    {
        double[] muscle = new RandomStream(1, "inspection").Normals(200);
        Recording copied = Recording.From(["TA", "SOL"], [muscle, muscle], Clock.Even(200, 100));
        RecordingFile.Write(At("data/emg.npz"), copied.WithEvents([new(1.5, "off"), new(0.5, "on")]));
        var inspection = Inspection.Of(At("data"));
        Assert.That(inspection.Format, Is.EqualTo("npz"));
        Assert.That(inspection.Events.Select(mark => mark.Label), Is.EqualTo(new[] { "on", "off" }));
        Assert.That(inspection.Warnings, Has.One.Contains("the same signal twice: TA as SOL"));
    }

    [Test]
    public void The_channels_that_are_named_are_the_ones_checked()
    {
        string path = Write("a.csv", Mixed);
        Assert.That(Inspection.Of(path).Warnings, Has.None.Contains("flat"));
        var named = Inspection.Of(path, new() { Channels = ["Fz"] });
        Assert.That(named.Warnings, Has.One.EndsWith("flat: Fz."));
        Assert.That(named.Channels, Has.Count.EqualTo(2));
    }

    [Test]
    public void A_file_that_cannot_be_analysed_is_still_described()
    {
        var inspection = Inspection.Of(Write("a.csv", "time_s,TA\n0.01,NaN\n0.02,NaN\n"));
        Assert.That(inspection.Channels[0].Mean, Is.NaN);
        Assert.That(inspection.Warnings[^1], Does.Contain("every value is missing"));
    }

    [Test]
    public void A_file_that_cannot_be_read_is_refused() =>
        Assert.That(() => Inspection.Of(At("absent.csv")), Throws.TypeOf<InputException>());

    [TestCase("déltoïde", "iso-8859-1", true)]
    [TestCase("déltoïde", "utf-8", false)]
    [TestCase("deltoid", "iso-8859-1", false)]
    public void A_guessed_code_page_is_reported_only_if_a_name_depends_on_it(
        string name,
        string encoding,
        bool isReported
    )
    {
        string path = Write("a.csv", $"time,{name}\ns,µV\n0.01,1\n0.02,3\n", Encoding.GetEncoding(encoding));
        Assert.That(Inspection.Of(path).Warnings, Has.Exactly(isReported ? 1 : 0).Contains("Windows-1252"));
    }
}
