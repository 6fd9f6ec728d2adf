using System.Text.RegularExpressions;
using LimbSim.Reports;

namespace LimbSim.Tests;

/// <summary>A run's page leads with its finding and pictures, and says each thing once.</summary>
public class RunPageTests : Scratch
{
    [Test]
    public void All_the_methods_share_one_finding_and_one_set_of_sections()
    {
        Scenario scenario = Scenario.BuiltIn("six-drives") with
        {
            DurationS = 8,
            Analysis = new() { Methods = ["pca", "varimax"], Rank = "4" },
        };
        Report.Of(Experiment.Run(scenario)).Save(At("run"));
        string page = File.ReadAllText(At("run/report.html"));

        Assert.That(
            Captured("<p class=\"finding\">(.*?)</p>").Single(),
            Does.StartWith("PCA and varimax, asked for 4 where the truth is 6").And.Contain("missed 2 altogether. They")
        );
        Assert.That(
            Captured("<(?:figure|nav) \\w+=\"(.*?)\"")[..3],
            Is.EqualTo(new[] { "arm", "methods", "contents" })
        );
        Assert.That(Captured("<a href=\"#(.*?)\""), Is.Not.Empty.And.EqualTo(Captured("<details id=\"([^\"]*)\">")));
        Assert.That(Captured(" id=\"(.*?)\""), Is.Unique);
        Assert.That(
            Directory.GetFiles(At("run/figures")).Select(Path.GetFileNameWithoutExtension),
            Is.SupersetOf(new[] { "overview", "weights-pca", "weights-varimax", "drives-pca", "drives-varimax" })
        );

        string[] Captured(string pattern) => [.. Regex.Matches(page, pattern).Select(match => match.Groups[1].Value)];
    }
}
