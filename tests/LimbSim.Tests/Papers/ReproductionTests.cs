namespace LimbSim.Tests;

public class ReproductionTests : Scratch
{
    [Test]
    public void Only_a_quick_run_says_that_it_is_not_to_be_quoted([Values] bool isQuick)
    {
        Save(isQuick);
        foreach (string file in new[] { "claims.json", "report.html", "README.md" })
        {
            Assert.That(File.ReadAllText(At(file)).Contains("do not quote"), Is.EqualTo(isQuick), file);
        }

        Assert.That(JsonAt("claims.json").AsObject().ContainsKey("quick"), Is.EqualTo(isQuick));
        Assert.That(
            File.ReadAllText(At("report.html")),
            Does.Contain($"reproduce one --seed 7{(isQuick ? " --quick" : "")}.")
        );
    }

    [Test]
    public void Our_own_checks_are_not_counted_among_a_papers_claims()
    {
        Save(isQuick: false);
        Assert.That(
            File.ReadAllText(At("report.html")),
            Does.Contain(
                "Of 2 claims from One (2000), 1 hold here, 0 depend on our choices, 0 differ under every reading tried, and 1 cannot be tested."
            )
        );
    }

    [Test]
    public void A_verdict_that_turns_on_our_choice_is_saved_with_its_readings()
    {
        Claim claim = Claim.Judged("a", ClaimKind.Method, "1", new([1]), "F0", least: 0).ReadAs("fine");
        PaperSection section = new(new("A heading"), [claim.OrReadAs("the grid", "coarse", new([-1]))])
        {
            KeyPoints = ["Mind the grid."],
        };
        var reproduction = new Reproduction(
            new Effort(1),
            [new("one", "One: a", [section]), new("two", "Two: b", [section])]
        );
        ClaimsJson.Save(Folder, reproduction);
        ClaimsReport.Save(Folder, reproduction);

        var saved = JsonAt("claims.json")["claims"][0];
        Assert.That(((string)saved["verdict"], (string)saved["depends_on"]), Is.EqualTo(("not-testable", "the grid")));
        Assert.That(
            saved["readings"][1].ToJsonString(),
            Is.EqualTo("""{"reading":"coarse","measured":"-1","verdict":"differs"}""")
        );
        Assert.That(
            File.ReadAllText(At("README.md")),
            Does.Contain("(two.md)<br>Mind the grid.").And.Not.Contain("A heading")
        );
        Assert.That(File.ReadAllText(At("report.html")), Does.Contain("href=\"two.html\""));
        Assert.That(
            File.ReadAllText(At("two.html")),
            Does.Contain("depends on our choices: the grid").And.Contain("coarse")
        );
    }

    [Test]
    public void Every_condition_is_run_on_the_same_seeds()
    {
        long[][] runs = Job.Unwatched.OverSeeds("", [100, 200], new SeedRange(5, 3), (condition, seed) =>
            condition + seed
        );
        Assert.That(runs, Is.EqualTo(new long[][] { [105, 106, 107], [205, 206, 207] }));
    }

    private void Save(bool isQuick)
    {
        Claim holding = Claim.Judged("a", ClaimKind.Method, "1", new([1]), "F0", least: 0);
        Claim[] claims = [holding, holding with { Kind = ClaimKind.OurCheck }, Claim.NotTestable("b", "2", "No.")];
        PaperResult paper = new("one", "One (2000): a subject", [new(new("A heading"), claims)]);
        var reproduction = new Reproduction(new Effort(FirstSeed: 7, isQuick), [paper]);
        ClaimsJson.Save(Folder, reproduction);
        ClaimsReport.Save(Folder, reproduction);
    }
}
