namespace LimbSim.Tests;

public class StabilityTests : Scratch
{
    private const int Samples = 6000;

    private static readonly double[] First = [1, 0.8, 0.6, 0, 0, 0, 0];
    private static readonly double[] Second = [0, 0, 0, 1, 0.8, 0.6, 0];

    [Test]
    public void Steady_synergies_are_trusted_and_a_lone_muscle_is_named()
    {
        SynergyStability[] found = Check(Record([First, Second, [0, 0, 0, 0, 0, 0, 1]]), rank: 3);
        Assert.That(
            found.Select(synergy => synergy.Trust),
            Is.EquivalentTo(new[] { Trust.Trusted, Trust.Trusted, Trust.OneMuscle })
        );
        SynergyStability lone = found.Single(synergy => synergy.Trust == Trust.OneMuscle);
        Assert.That(lone.LoneMuscle, Is.EqualTo("S7"));
        Assert.That(lone.HeldOutR2, Is.Zero.Within(0.1));
        Assert.That(found.Except([lone]).Select(synergy => synergy.HeldOutR2), Is.All.GreaterThan(0.9));
    }

    [Test]
    public void A_synergy_that_changes_half_way_is_out_by_the_angle_that_it_turned()
    {
        double[] before = [.. Second[..^1], 0.5];
        double[] after = [0, 0, 0, 0.4, 0.8, 1, 1];
        double[][] early = Record([First, before]);
        double[][] late = Record([First, after]);
        double[][] rows =
        [
            .. early.Select((row, muscle) => row.Take(Samples / 2).Concat(late[muscle].Skip(Samples / 2)).ToArray()),
        ];
        SynergyStability[] found = [.. Check(rows, rank: 2).OrderBy(synergy => synergy.HalvesAngleDeg)];
        Assert.That(found.Select(synergy => synergy.Trust), Is.EqualTo(new[] { Trust.Trusted, Trust.Unstable }));
        Assert.That(
            found[1].HalvesAngleDeg,
            Is.EqualTo(Angle.DegreesFromCosine(Vectors.Cosine(before, after))).Within(1)
        );
    }

    /// <summary>
    /// Four muscles share one signal, each under noise of variance v, so the other three explain 3 / ((3 + v)(1 + v)).
    /// </summary>
    [Test]
    public void The_held_out_fit_has_its_closed_form([Values(0.2, 1)] double noiseVariance)
    {
        var random = new RandomStream(1, "held-out");
        double[] shared = random.Normals(40_000);
        double[] Noisy() => Vectors.Combine([shared, random.Normals(shared.Length)], [1, Math.Sqrt(noiseVariance)]);
        (Envelopes first, Envelopes second) = Halves
            .Of(Synthetic.AsEnvelopes([Noisy(), Noisy(), Noisy(), Noisy()]))
            .Value;
        Extraction truth = Extraction.From(
            first,
            [
                [1, 1, 1, 1],
            ],
            [shared[..first.SampleCount]]
        );
        double expected = 3 / ((3 + noiseVariance) * (1 + noiseVariance));
        Assert.That(HeldOutMuscles.R2(truth, first, second), Is.All.EqualTo(expected).Within(0.02));
    }

    [Test]
    public void Halves_keep_cycles_whole()
    {
        Recording walk = EventsFile.AddTo(
            RecordingFile.Read(Repository.PublicData("walking/raw_emg.csv")),
            Repository.PublicData("walking/cycles.csv")
        );
        (Envelopes first, Envelopes second) = Halves.Of(Recipe.Santuz.Apply(walk)).Value;
        Assert.That((first.SampleCount, second.SampleCount), Is.EqualTo((400, 600)));
        Assert.That(second.Episodes.Select(cycle => cycle.First), Is.EqualTo(new[] { 0, 200, 400 }));
    }

    [Test]
    public void One_mean_cycle_is_not_halved_and_the_report_says_so()
    {
        var summary = Succeed(
            "result",
            "analyze",
            Repository.PublicData("walking/walkers/01_envelopes.csv"),
            "--rank",
            "3"
        );
        Assert.That(
            summary["stability"].AsArray().Select(synergy => (string)synergy["verdict"]),
            Has.Exactly(3).EqualTo("untested")
        );
        Assert.That(File.ReadAllText(At("result/report.html")), Does.Contain("no synergy has been tested"));
    }

    [Test]
    public void The_reports_opening_says_which_synergies_can_be_trusted()
    {
        var summary = Succeed("result", "analyze", Repository.PublicData("real/treadmill/walk36.csv"));
        Assert.That(summary["stability"].AsArray(), Has.Count.EqualTo((int)summary["rank"]));
        string opening = File.ReadLines(At("result/report.html"))
            .Single(line => line.StartsWith("<p class=\"finding\">", StringComparison.Ordinal));
        IEnumerable<string> trusted = summary["stability"]
            .AsArray()
            .Where(synergy => (string)synergy["verdict"] == "trusted")
            .Select(synergy => (string)synergy["synergy"]);
        Assert.That(opening, Does.Contain($". {Wording.List(trusted)} can be trusted."));
    }

    private static double[][] Record(double[][] weights)
    {
        var courses = new RandomCourses(Samples, new(1));
        double[][] drives = courses.Drives(DriveKind.Sparse, weights.Length);
        return
        [
            .. Vectors
                .Transpose(weights)
                .Select(muscle => Vectors.Product(Vectors.Combine(drives, muscle), courses.LogNormal(0, 0.1))),
        ];
    }

    private static SynergyStability[] Check(double[][] rows, int rank)
    {
        Envelopes envelopes = Recipe.None.Apply(
            Recording.From(SynergySet.NumberedNames(rows.Length), rows, Clock.Even(Samples, 100))
        );
        return StabilityCheck.Of(new Nmf(), envelopes, new Nmf().Extract(envelopes, rank), Job.Unwatched);
    }
}
