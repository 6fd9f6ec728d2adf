using System.Text.Json.Nodes;

namespace LimbSim.Tests;

/// <summary>Imitations of vendors' exports, against the values that they were made from.</summary>
public class ExportCaseTests
{
    [TestCase("labchart_export.mat")]
    [TestCase("labchart_plain.txt")]
    [TestCase("labchart_comment.txt")]
    [TestCase("labchart_blocks.txt")]
    [TestCase("openbci.txt")]
    [TestCase("motion_analysis.anc")]
    [TestCase("noraxon_signal.csv")]
    [TestCase("noraxon_record.csv")]
    [TestCase("biometrics.txt")]
    [TestCase("spike2_export.mat")]
    [TestCase("biopac_export.mat")]
    [TestCase("importdata_colheaders.mat")]
    public void An_export_gives_its_rate_channels_and_values_unaided(string name)
    {
        JsonArray cases = JsonNode
            .Parse(File.ReadAllText(Repository.PublicData("cases/expected.json")))["cases"]
            .AsArray();
        JsonNode right = cases.First(each => (string)each["file"] == name)["right"];
        Recording emg = RecordingFile.Read(Repository.PublicData("cases/" + name));
        Assert.That(emg.Channels, Is.EqualTo(right["emg_channels"].AsArray().Select(channel => (string)channel)));
        Assert.That((emg.Clock.RateHz, emg.Clock.Count), Is.EqualTo(((double)right["rate_hz"], (int)right["samples"])));
        Assert.That(emg.Clock.StartS, Is.Zero);

        double rms = (double)right["first_emg_channel"]["rms"];
        Assert.That(emg.Rows[0].Average(), Is.EqualTo((double)right["first_emg_channel"]["mean"]).Within(0.01 * rms));
        Assert.That(Math.Sqrt(emg.Rows[0].Average(value => value * value)), Is.EqualTo(rms).Within(1).Percent);
    }
}
