using System.Text.Json;
using System.Text.Json.Nodes;

namespace LimbSim.Tests;

/// <summary>Files that tests read: the project's own, the oracles' numbers and the public recordings.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    public static string PathTo(string relative) => Path.Combine(Root, relative);

    public static JsonNode Oracle(string name) =>
        JsonNode.Parse(File.ReadAllText(PathTo($"tests/oracles/expected/{name}.json")));

    public static double[] Numbers(this JsonNode node) => node.Deserialize<double[]>();

    public static double[][] Rows(this JsonNode node) => node.Deserialize<double[][]>();

    /// <summary>A public recording. Without them a test is skipped, except in CI, where it fails.</summary>
    public static string PublicData(string relative)
    {
        string folder = Path.GetFullPath(
            Environment.GetEnvironmentVariable("LIMBSIM_TEST_DATA") ?? "../shared/data",
            Root
        );
        if (!Directory.Exists(folder))
        {
            string message = $"The public recordings are not in {folder}. Set LIMBSIM_TEST_DATA to their folder.";
            Assert.That(Environment.GetEnvironmentVariable("CI"), Is.Null.Or.Empty, message);
            Assert.Ignore(message);
        }

        return Path.Combine(folder, relative);
    }

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "LimbSim.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder));
}
