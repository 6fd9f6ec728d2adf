namespace LimbSim.Tests;

public class RecordingSearchTests : Scratch
{
    private const string Numbers = "1,2\n3,4\n";

    [Test]
    public void A_folder_gives_its_recordings_and_a_reason_for_all_else()
    {
        string[] recordings = ["a.csv", "b.txt", "made/emg.csv", "mixed/emg.csv", "mixed/run.csv", "s1/a.c3d"];
        string[] sidecars = ["a.events.csv", "b_Events.tsv", "b.kinematics.csv", "made/events.csv"];
        string[] others = [".git/x.csv", "mixed/events.csv", "photo.jpg", "raw.acq", "~$open.xlsx"];
        Array.ForEach([.. recordings, .. sidecars, .. others], name => Write("lab/" + name, Numbers));
        Write("lab/gone.events.csv", Numbers);
        Write("lab/notes.txt", "Subject 3 stumbled twice.");
        Write("lab/old/weights.csv", Numbers);
        Manifest.Write(At("lab/old"), []);
        Directory.CreateSymbolicLink(At("lab/loop"), At("lab"));

        var search = new RecordingSearch([new(At("lab")), new(At("lab/a.csv")), new(At("lab/a.events.csv"))]);

        Assert.That(
            search.Recordings.Select(source =>
                string.Join('+', source.Companions.Prepend(source.RecordingPath).Select(InLab))
            ),
            Is.EqualTo(
                "a.csv+a.events.csv b.txt+b_Events.tsv+b.kinematics.csv made mixed/emg.csv mixed/run.csv s1/a.c3d".Split(
                    ' '
                )
            )
        );
        Assert.That(
            search.Skipped.Select(file => InLab(file.Path)),
            Is.EquivalentTo(
                ".git a.csv gone.events.csv loop mixed/events.csv notes.txt old photo.jpg raw.acq ~$open.xlsx".Split(
                    ' '
                )
            )
        );
        Assert.That(search.Skipped.Single(file => InLab(file.Path) == "raw.acq").Reason, Does.Contain("AcqKnowledge"));

        string InLab(string path) => Path.GetRelativePath(At("lab"), path).Replace('\\', '/');
    }

    [TestCase("x/walk.csv x/run.1.csv", "walk run-1")]
    [TestCase("s1/walk.csv s2/walk.csv s2/run.csv", "s1-walk s2-walk run")]
    [TestCase("x/walk.csv x/walk.c3d", "walk-csv walk-c3d")]
    [TestCase("x/Walk.csv x/walk.csv x/walk-2.csv", "Walk walk-3 walk-2")]
    [TestCase(
        "x/figures.csv x/NUL.csv x/results.csv.csv x/<?>.csv x/...csv",
        "figures-2 NUL-2 results-csv recording recording-2"
    )]
    public void Results_are_named_after_their_files_and_never_alike(string paths, string names) =>
        Assert.That(
            ResultNames.Of([.. paths.Split(' ').Select(path => new RecordingSource(At(path)))]),
            Is.EqualTo(names.Split(' '))
        );

    [Test]
    public void Long_names_are_cut_and_still_differ()
    {
        string tail = new('é', 120);
        string[] names = ResultNames.Of([new(At($"a{tail}.csv")), new(At($"b{tail}.csv"))]);
        Assert.That(names, Is.Unique.And.All.Length.LessThan(70));
    }
}
