namespace LimbSim.Teaching;

/// <summary>The page in a student's folder. It is made without the truth.</summary>
internal static class Handout
{
    private const double SecondsShown = 8;
    private const int MostChannels = 16;
    private const int LeastFigureHeight = 260;
    private const int AxesHeight = 100;
    private const int LaneHeight = 26;
    private const string Tools =
        "In Python, SciPy has the filters and scikit-learn the factorisations. "
        + "With data as samples by channels, its fit_transform gives the drives, "
        + "and the weights are components_.T (for FastICA, mixing_). starter.m ends with plain versions of NMF, "
        + "ICA and a low-pass filter, so MATLAB and Octave need no toolbox.";

    public static void Write(string folder, ILesson lesson, Level level, Student student, Exercise exercise)
    {
        var page = new Page(lesson.Title) { SavesFigures = false };
        string reader = student.Name ?? $"student {student.Id}";
        page.Text(
            $"For {reader}. Level: {SettingKeys.NameOf(level)}. "
                + $"Your data are yours alone, so a neighbour's results will not fit them."
        );
        page.Heading("What you will learn").List(lesson.Goals);
        AddBackground(page, exercise.Background);
        AddData(page, exercise.Data);
        page.Heading("What to do").List(exercise.Steps, "ol").Text(Tools);
        AddForm(page, exercise.Form);
        page.Text(Marking(exercise));
        page.Save(folder, "handout.html");
    }

    private static void AddBackground(Page page, string[] paragraphs)
    {
        page.Heading("Background");
        foreach (string paragraph in paragraphs)
        {
            page.Text(paragraph);
        }

        const string caption = "The simulated arm, seen from above. Its muscles cross the shoulder, the elbow or both.";
        page.Add(new Figure("arm", Page.Asset("arm.svg").ToString(), caption));
    }

    private static void AddData(Page page, GivenData[] given)
    {
        static string[] Row(GivenData data) =>
            [$"{data.Name}.csv, {data.Name}.mat", $"{data.Content}. {DataSheet.Size(data)}"];

        page.Heading("Your data");
        page.Text(
            "The data are simulated, so the truth is known, and your results will be marked against it. "
                + "data-sheet.txt lists every column."
        );
        page.Add(new Table(["Files", "Content"], [.. given.Select(Row)]) { IsProse = true });
        page.Add(given.Select(Picture));
    }

    private static void AddForm(Page page, Deliverable[] form)
    {
        static string[] Row(Deliverable item) =>
            [item.Kind == DeliverableKind.Answer ? item.Name : item.Name + ".csv", item.Description];

        page.Heading("What to hand in");
        page.Text(
            $"Open starter.py (Python with NumPy) or starter.m (MATLAB or Octave). "
                + $"Each loads your data and writes a folder named {Submission.FolderName}. "
                + $"Put your results in place of its stand-ins, run it, and hand in that folder. "
                + $"Plots, and questions that are not listed here, are for your own understanding."
        );
        page.Add(
            new Table(["Item", "Content"], [.. form.Select(Row)]) { IsProse = true, Notes = [.. form.Select(Layout)] }
        );
    }

    private static string Marking(Exercise exercise)
    {
        string shares = Wording.List(exercise.Parts.Select(part => Invariant($"{part.Name} has {part.Points:0.#}")));
        bool hasComponents = exercise.Form.Any(item => item.Kind is DeliverableKind.Weights or DeliverableKind.Drives);
        string leniency = hasComponents
            ? " Your components may come in any order, and each may be multiplied by any number."
            : "";
        return $"Of 100 marks, {shares}. A careful use of the steps above earns them all, "
            + $"and a result no better than a guess earns none.{leniency}";
    }

    private static string Layout(Deliverable item)
    {
        string synergies = string.Join(',', SynergySet.NumberedNames(item.Columns));
        return item.Kind switch
        {
            DeliverableKind.Weights => $"Header muscle,{synergies}; a row for each muscle",
            DeliverableKind.Drives => $"Header time_s,{synergies}; a row for each sample",
            DeliverableKind.Envelopes => "The data's own header; a row for each sample",
            DeliverableKind.Times => "Header peak_s; a row for each burst, in seconds",
            _ => "A row of answers.csv, whose header is question,answer",
        };
    }

    private static Figure Picture(GivenData data)
    {
        string[] names = [.. data.Recording.Channels.Take(MostChannels)];
        var lanes = Lanes.Over(data.Recording.Clock, SecondsShown, names, $"Channel ({data.Unit}, scaled)");
        for (int lane = 0; lane < names.Length; lane++)
        {
            Trace trace = lanes.Cut(data.Recording, lane);
            lanes.Line(lane, trace, Lanes.RangeOf(trace), data.Name + ".csv", Palette.Ink, thickness: 0.8);
        }

        int height = Math.Max(LeastFigureHeight, AxesHeight + (LaneHeight * names.Length));
        string caption = $"The start of {data.Name}.csv, with each channel scaled to its own lane.";
        return Figure.Of("data-" + data.Name, lanes.Model, height, caption);
    }
}
