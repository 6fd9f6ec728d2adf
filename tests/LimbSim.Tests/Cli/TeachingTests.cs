using System.Globalization;
using System.Text;
using System.Text.Json.Nodes;

namespace LimbSim.Tests;

public class TeachingTests : Scratch
{
    private static readonly string[] Lessons = [.. Lesson.Catalogue.Names];

    private static readonly string[][] Choices =
    [
        ["yes", "no"],
        ["hum", "clipping", "dropouts"],
        ["preserved", "merged", "lost"],
        ["2", "3", "4", "5", "6", "7", "8"],
    ];

    [Test]
    public void Solutions_earn_full_marks_and_neighbours_and_guesses_under_half(
        [ValueSource(nameof(Lessons))] string lesson
    )
    {
        const int students = 4;
        Teach(lesson, students, "--level", "hard");
        Assert.That(Scores("own", At("class/instructor/solutions")), Is.All.GreaterThanOrEqualTo(95));
        var random = new Random(1);
        for (int student = 1; student <= students; student++)
        {
            Copy((student % students) + 1, Invariant($"copied/{student:00}"));
            Copy(student, Invariant($"guessed/{student:00}"), text => Guessed(text, random));
        }

        Assert.That(Scores("copies", At("copied")).Average(), Is.LessThan(50));
        Assert.That(Scores("guesses", At("guessed")).Average(), Is.LessThan(50));
        Assert.That(File.ReadAllLines(At("guesses/grades.csv"))[1..], Is.All.EndWith(",,"), "a guess is well formed");

        string[] handedOut = Directory.GetFiles(At("class/students/01"));
        Assert.That(handedOut.Sum(file => new FileInfo(file).Length), Is.LessThan(5_000_000));
        Assert.That(
            handedOut.Where(file => !file.EndsWith(".mat", StringComparison.Ordinal)).Select(File.ReadAllText),
            Has.None.Match("(?i)seed|scenario|987654321|six-drives")
        );
        string mat = handedOut.First(file => file.EndsWith(".mat", StringComparison.Ordinal));
        double[] fromMat = RecordingFile.Read(mat).Rows[0];
        double[] fromCsv = RecordingFile.Read(Path.ChangeExtension(mat, "csv")).Rows[0];
        Assert.That(fromMat.SequenceEqual(fromCsv), Is.True);
    }

    [Test]
    public void The_published_width_earns_nothing_and_a_spreadsheets_answers_are_read()
    {
        Teach("bursts", 6, "--level", "easy");
        for (int student = 1; student <= 6; student++)
        {
            JsonNode widthPart = JsonAt("class/instructor/key.json")["students"][student - 1]["parts"][0];
            double widthMs = double.Parse((string)widthPart["answers"][0], CultureInfo.InvariantCulture);
            Write(Invariant($"published/{student}/answers.csv"), "question,answer\nwidth_ms,275\n");
            Write(
                Invariant($"noted/{student}/answers.csv"),
                student % 2 == 0
                    ? Invariant($"answer,question,note\n{widthMs},width_ms,7 Hz\n")
                    : Invariant($"width_ms,{widthMs:F0},4\n")
            );
            Write(
                Invariant($"excel/student {student}/work/Answers.CSV"),
                Invariant($"question;answer\r\nWidth_ms;{widthMs:F0},4 ms\r\n"),
                Encoding.Unicode
            );
        }

        Assert.That(Scores("a", At("published")), Is.All.Zero);
        Assert.That(Scores("b", At("excel")).Concat(Scores("c", At("noted"))), Is.All.EqualTo(60));
    }

    [Test]
    public void Order_scale_and_sign_are_forgiven_and_a_bad_file_costs_only_its_part()
    {
        Teach("synergies", 3, "--level", "easy");
        Copy(1, "back/01");
        Copy(2, "back/02");
        SynergyWeights weights = SynergyFolder.Read(At("back/01/nmf_weights.csv")).Weights;
        double[][] disguised = [.. weights.Columns.Reverse().Select(column => Vectors.Scaled(column, -7))];
        SynergyWeights reordered = new SynergyWeights(weights.Muscles, disguised).WithMuscles(
            [.. weights.Muscles.Reverse()],
            ""
        );
        WeightsFile.Write(At("back/01/nmf_weights.csv"), reordered, ["x", "y", "z"]);
        Write("back/02/ica_drives.csv", "time_s,S1\n0,1\n0.01,<b>oops\n0.02,3\n");
        Write("back/02/starter.py", "raise SystemExit");
        Write("back/stranger/answers.csv", "");
        Exit exit = Limbsim("grade", At("class"), At("back"), "--out", At("marks"), "--quiet");
        string[] rows = File.ReadAllLines(At("marks/grades.csv"));
        Assert.That(rows[0], Does.StartWith("student,score,pca_weights,"));
        Assert.That(rows[1..].Select(row => row.Split(',')[1]), Is.EqualTo(new[] { "100", "80", "0" }));
        Assert.That(rows[2], Does.Contain("ica_drives.csv, line 3").And.Not.Contain(Folder));
        Assert.That(rows[3], Does.Contain("Nothing was handed in"));
        Assert.That(exit.Error, Does.Contain("stranger"));
        Assert.That(File.ReadAllText(At("marks/feedback/02.html")), Does.Contain("oops").And.Not.Contain("<b>"));
    }

    [Test]
    [Platform(Exclude = "Win")]
    public void A_link_to_the_key_is_not_followed()
    {
        Teach("bursts", 1, "--level", "easy");
        Directory.CreateDirectory(At("back/01"));
        File.CreateSymbolicLink(At("back/01/answers.csv"), At("class/instructor/solutions/01/answers.csv"));
        Assert.That(Scores("marks", At("back")), Is.All.Zero);
    }

    [Test]
    public void A_seed_makes_the_class_again_and_no_seed_a_fresh_one()
    {
        JsonNode first = Succeed("first", "teach", "bursts", "--students", "1", "--level", "1");
        string seed = JsonAt("first/instructor/key.json")["seed"].ToString();
        Succeed("again", "teach", "bursts", "--students", "2", "--level", "easy", "--seed", seed, "--threads", "1");
        Assert.That(
            File.ReadAllText(At("again/students/01/envelopes.csv")),
            Is.EqualTo(File.ReadAllText(At("first/students/01/envelopes.csv")))
        );
        Assert.That(
            (long)Succeed("other", "teach", "bursts", "--students", "1", "--level", "1")["seed"],
            Is.Not.EqualTo((long)first["seed"])
        );
    }

    [Test]
    public void A_lecturers_scenario_and_class_list_are_used()
    {
        string scenario = Write(
            "mine.toml",
            "mode = 'open-loop'\nduration_s = 30\nmuscles.count = 5\nsynergies.count = 2\n"
        );
        string list = Write(
            "class.csv",
            "ID;First name;Last name;Email\r\n7;Student;Één;a@example.org\r\n8;=Student;../<Two>;b@example.org\r\n",
            Encoding.Latin1
        );
        Succeed("class", "teach", scenario, "--class-list", list, "--seed", "1");
        Assert.That(
            Directory.GetDirectories(At("class/students")).Select(Path.GetFileName),
            Is.EquivalentTo(new[] { "01-student-één", "02-student-two" })
        );
        Assert.That(HeaderOf("class/students/02-student-two/envelopes.csv"), Is.EqualTo("time_s,M1,M2,M3,M4,M5"));
        Directory.CreateDirectory(At("back"));
        Directory.Move(
            At("class/instructor/solutions/02-student-two"),
            At("back/Two, Student_4711_assignsubmission_file_")
        );
        Assert.That(Scores("marks", At("back")), Is.EqualTo(new[] { 0, 100 }));
        Assert.That(File.ReadAllText(At("marks/grades.csv")), Does.Contain("'=Student ../<Two>"));
    }

    [TestCase("synergy --students 2", "no such lesson")]
    [TestCase("bursts", "--students N")]
    [TestCase("bursts --students 0", "out of range")]
    [TestCase("bursts --students 1 --level expert", "easy")]
    [TestCase("bursts --students 1 --scenario gait", "has a task")]
    [TestCase("bursts --students 1 --set duration_s=3 --set noise.recording_snr_db=-40", "could be solved")]
    public void What_cannot_be_taught_is_refused(string args, string cause) =>
        Assert.That(Refuse(["teach", .. args.Split(' ')]), Does.Contain(cause));

    /// <summary>The same layout, with every value drawn at random.</summary>
    private static string Guessed(string text, Random random)
    {
        string[] lines = text.TrimEnd().Split('\n');
        string header = lines[0];
        IEnumerable<string> rows = lines.Skip(1).Select(line => GuessedRow(header, line.Split(','), random));
        return string.Join('\n', rows.Prepend(header));
    }

    private static string GuessedRow(string header, string[] cells, Random random)
    {
        if (header == "peak_s")
        {
            return Invariant($"{60 * random.NextDouble()}");
        }

        if (header == "question,answer")
        {
            string[] options = Choices.FirstOrDefault(choice => choice.Contains(cells[1]));
            string guess = options is null
                ? Invariant($"{random.Next(100, 700)}")
                : options[random.Next(options.Length)];
            return $"{cells[0]},{guess}";
        }

        IEnumerable<string> values = cells.Skip(1).Select(_ => Invariant($"{random.NextDouble():F3}"));
        return string.Join(',', values.Prepend(cells[0]));
    }

    private void Teach(string lesson, int students, params string[] more) =>
        Succeed(
            "class",
            ["teach", lesson, "--students", Invariant($"{students}"), "--seed", "987654321", "--no-report", .. more]
        );

    private double[] Scores(string name, string submissions)
    {
        JsonNode summary = Succeed(name, "grade", At("class/instructor"), submissions, "--no-report");
        return [.. summary["students"].AsArray().Select(student => (double)student["score"])];
    }

    private void Copy(int student, string to, Func<string, string> change = null)
    {
        foreach (string file in Directory.GetFiles(At(Invariant($"class/instructor/solutions/{student:00}")), "*.csv"))
        {
            string text = File.ReadAllText(file);
            Write(Path.Combine(to, Path.GetFileName(file)), change is null ? text : change(text));
        }
    }
}
