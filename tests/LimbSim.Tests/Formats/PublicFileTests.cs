using System.Text.Json.Nodes;

namespace LimbSim.Tests;

/// <summary>Real files, against the values that independent readers took from them.</summary>
public class PublicFileTests
{
    [TestCase(".c3d")]
    [TestCase(".edf .bdf")]
    [TestCase(".mat")]
    [TestCase(".npy .npz")]
    [TestCase(".csv .txt .emt .sto")]
    public void Every_file_reads_as_an_independent_reader_read_it(string extensions)
    {
        var files = JsonNode
            .Parse(File.ReadAllText(Repository.PublicData("formats/expected.json")))
            .AsObject()
            .Where(file => extensions.Contains(Path.GetExtension(file.Key)))
            .ToArray();
        Assert.That(files, Is.Not.Empty);
        foreach ((string name, JsonNode expected) in files)
        {
            AssertMatches(name, RecordingFile.Contents(Repository.PublicData("formats/" + name), new()), expected);
        }
    }

    private static void AssertMatches(string name, FileContents contents, JsonNode expected)
    {
        JsonArray channels = expected["channels"].AsArray();
        Assert.That(
            contents.Signals.Select(signal => signal.Name),
            Is.EqualTo(channels.Select(channel => (string)channel["name"])),
            name
        );
        foreach ((Signal signal, JsonNode channel) in contents.Signals.Zip(channels))
        {
            string place = $"{name}, {signal.Name}";
            double tolerance = 1e-6 * (double)channel["rms"];
            Assert.That(signal.Unit ?? "", Is.EqualTo((string)channel["unit"] ?? ""), place);
            Assert.That(signal.Samples, Has.Length.EqualTo((int)channel["samples"]), place);
            Assert.That(
                signal.Clock.RateHz ?? 0,
                Is.EqualTo((double?)(channel["sample_rate"] ?? expected["sample_rate"]) ?? 0).Within(1e-4).Percent,
                place
            );
            Assert.That(signal.Samples.Average(), Is.EqualTo((double)channel["mean"]).Within(tolerance), place);
            Assert.That(
                Math.Sqrt(signal.Samples.Average(value => value * value)),
                Is.EqualTo((double)channel["rms"]).Within(tolerance),
                place
            );
            Assert.That(signal.Samples.Take(3), Is.EqualTo(channel["first3"].Numbers()).Within(tolerance), place);
        }

        double? firstFrameS = ((double?)expected["first_frame"] - 1) / (double?)expected["point_rate"];
        if (((double?)expected["start_time"] ?? firstFrameS) is { } startS)
        {
            Assert.That(contents.Signals[0].Clock.StartS, Is.EqualTo(startS).Within(1e-6), name);
        }

        if (expected["events"] is JsonArray events)
        {
            JsonNode[] ordered = [.. events.OrderBy(mark => (double)mark["time"])];
            Assert.That(
                contents.Events.Select(mark => mark.TimeS),
                Is.EqualTo(ordered.Select(mark => (double)mark["time"])).Within(1e-4),
                name
            );
            Assert.That(
                contents.Events.Select(mark => mark.Label),
                Is.EqualTo(ordered.Select(mark => $"{mark["context"]} {mark["label"]}".Trim())),
                name
            );
        }
    }
}
