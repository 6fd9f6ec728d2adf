namespace LimbSim.Teaching;

/// <summary>The page and data sheet in a student's folder. Both are made without the truth.</summary>
internal static class Handout
{
    private const double SecondsShown = 8;
    private const int MostChannels = 16;
    private const string Tools =
        "In Python, SciPy has the filters and scikit-learn the factorisations. With data as samples by channels, its fit_transform gives the drives, and the weights are components_.T (for FastICA, mixing_). "
        + "starter.m ends with plain versions of NMF, ICA and a low-pass filter, so MATLAB and Octave need no toolbox.";

    public static void Write(string folder, Lesson lesson, Level level, Student student, Exercise exercise)
    {
        var page = new Page(lesson.Title) { SavesFigures = false };
        page.Text(
            Invariant(
                $"For {student.Name ?? $"student {student.Id}"}. Level: {SettingKeys.NameOf(level)}. Your data are yours alone, so a neighbour's results will not fit them."
            )
        );
        page.Heading("What you will learn").List(lesson.Goals).Heading("Background");
        Array.ForEach(exercise.Background, paragraph => page.Text(paragraph));
        page.Add(
            new Figure(
                "arm",
                Page.Asset("arm.svg").ToString(),
                "The simulated arm, seen from above. Its muscles cross the shoulder, the elbow or both."
            )
        );
        page.Heading("Your data")
            .Text(
                "The data are simulated, so the truth is known, and your results will be marked against it. data-sheet.txt lists every column."
            )
            .Add(
                new Table(
                    ["Files", "Content"],
                    [
                        .. exercise.Data.Select(data =>
                            new[] { $"{data.Name}.csv, {data.Name}.mat", $"{data.Content}. {Size(data)}" }
                        ),
                    ]
                )
                {
                    IsProse = true,
                }
            );
        page.Add(exercise.Data.Select(Picture))
            .Heading("What to do")
            .List(exercise.Steps, "ol")
            .Text(Tools)
            .Heading("What to hand in");
        page.Text(
            $"Open starter.py (Python with NumPy) or starter.m (MATLAB or Octave). Each loads your data and writes a folder named {Submission.FolderName}. Put your results in place of its stand-ins, run it, and hand in that folder. Plots, and questions that are not listed here, are for your own understanding."
        );
        page.Add(
            new Table(
                ["Item", "Content"],
                [
                    .. exercise.Form.Select(item =>
                        new[] { item.Kind == DeliverableKind.Answer ? item.Name : item.Name + ".csv", item.Description }
                    ),
                ]
            )
            {
                IsProse = true,
                Notes = [.. exercise.Form.Select(Layout)],
            }
        );
        page.Text(
            $"Of 100 marks, {Wording.List(exercise.Parts.Select(part => Invariant($"{part.Name} has {part.Points:0.#}")))}. A careful use of the steps above earns them all, and a result no better than a guess earns none."
                + (
                    exercise.Form.Any(item => item.Kind is DeliverableKind.Weights or DeliverableKind.Drives)
                        ? " Your components may come in any order, and each may be multiplied by any number."
                        : ""
                )
        );
        page.Save(folder, "handout.html");
        WholeFile.WriteText(Path.Combine(folder, "data-sheet.txt"), string.Join('\n', exercise.Data.Select(Sheet)));
    }

    private static string Size(GivenData data) =>
        Invariant(
            $"{Wording.Count(data.Recording.Channels.Count, "channel")} in {data.Unit}, with {Wording.Count(data.Recording.Clock.Count, "sample")} at {data.Recording.Clock.RateHz:G6} Hz."
        );

    private static string Layout(Deliverable item) =>
        item.Kind switch
        {
            DeliverableKind.Weights => $"Header {Header("muscle", item)}; a row for each muscle",
            DeliverableKind.Drives => $"Header {Header("time_s", item)}; a row for each sample",
            DeliverableKind.Envelopes => "The data's own header; a row for each sample",
            DeliverableKind.Times => "Header peak_s; a row for each burst, in seconds",
            _ => "A row of answers.csv, whose header is question,answer",
        };

    private static string Header(string first, Deliverable item) =>
        string.Join(',', [first, .. SynergySet.NumberedNames(item.Columns)]);

    private static string Sheet(GivenData data) =>
        $"""
            {data.Name}.csv and {data.Name}.mat
            {data.Content}.
            {Size(data)}

            The CSV file has commas, a decimal point, one header row, and a row for each sample. Its columns:
              time_s (s)
            {string.Join('\n', data.Recording.Channels.Select(name => $"  {Printable.Of(name)} ({data.Unit})"))}

            The MAT file has the same numbers: time_s, rate_hz, channels (the names), and emg (the data, as samples by channels).

            """;

    private static Figure Picture(GivenData data)
    {
        string[] names = [.. data.Recording.Channels.Take(MostChannels)];
        var lanes = Lanes.Over(data.Recording.Clock, SecondsShown, names, $"Channel ({data.Unit}, scaled)");
        for (int lane = 0; lane < names.Length; lane++)
        {
            Trace trace = lanes.Cut(data.Recording, lane);
            lanes.Line(lane, trace, Lanes.RangeOf(trace), data.Name + ".csv", Palette.Ink, thickness: 0.8);
        }

        return Figure.Of(
            "data-" + data.Name,
            lanes.Model,
            Math.Max(260, 100 + (26 * names.Length)),
            $"The start of {data.Name}.csv, with each channel scaled to its own lane."
        );
    }
}
