namespace LimbSim.Tests;

public class WrittenTableTests : Scratch
{
    [Test]
    public void The_widest_recording_reads_back([Values("wide.csv", "wide.sto")] string file)
    {
        string[] names = [.. Enumerable.Range(0, Limits.MostChannels).Select(i => Invariant($"m{i}"))];
        double[][] rows = [.. names.Select((_, i) => new[] { i, 0.5, 2 })];
        RecordingFile.Write(At(file), Recording.From(names, rows, Clock.Even(3, 100)));
        Assert.That(RecordingFile.ReadSeries(At(file)).Rows, Is.EqualTo(rows));
    }

    [Test]
    public void One_channel_more_is_refused()
    {
        string row = string.Join(',', Enumerable.Repeat("0.5", Limits.MostChannels + 1)) + "\n";
        Assert.Throws<InputException>(() => RecordingFile.Read(Write("wide.csv", row + row)));
    }

    [Test]
    public void A_sto_file_has_the_header_of_the_present_reader_and_old_ones_still_open()
    {
        string source = Write("gap.csv", "time_s,R Tibialis,R Soleus\n0,1,2\n0.001,,3\n0.002,3,1\n");
        Limbsim("convert", source, At("new.sto"));
        string text = File.ReadAllText(At("new.sto"));
        Assert.That(text, Does.Contain("\nDataType=double\nversion=3\n").And.Contain("\n0.001\tNaN\t3\n"));

        string old = Write("old.sto", text.Replace("DataType=double\nversion=3", "version=1"));
        foreach (string path in new[] { At("new.sto"), old })
        {
            Signal first = RecordingFile.Contents(path, new()).Signals[0];
            Assert.That(first.Name, Is.EqualTo("R Tibialis"));
            Assert.That(first.Samples, Is.EqualTo(new[] { 1, double.NaN, 3 }));
        }
    }
}
