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
            Does.Contain("Of 2 claims from One (2000), 1 hold here, 0 differ and 1 cannot be tested.")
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
