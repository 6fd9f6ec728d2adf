namespace LimbSim.Reports;

/// <summary>The report of a benchmark, as a page and as Markdown for a repository.</summary>
internal static class BenchmarkReport
{
    public static Document Of(Benchmark benchmark)
    {
        var document = new Document(Invariant($"The LimbSim benchmark, suite {TrackSuite.Version}"));
        foreach (string finding in BenchmarkFindings.Of(benchmark))
        {
            document.Finding(finding);
        }

        if (BenchmarkFindings.Caution(benchmark.Plan) is { Length: > 0 } caution)
        {
            document.Text(caution);
        }

        bool isTable = BenchmarkFindings.IsTable(benchmark);
        document.Add(isTable ? BenchmarkFigure.ByMethod(benchmark) : BenchmarkFigure.ByTrack(benchmark));
        if (!isTable)
        {
            AddEachMethod(document, benchmark);
        }

        AddOverall(document, benchmark);
        AddAcross(document, benchmark);
        AddWithoutSynergies(document, benchmark);
        if (benchmark.Rated.Any(rating => rating.Failures > 0))
        {
            document.Heading("Cases that failed").Add(BenchmarkTables.Failures(benchmark));
        }

        AddTracks(document, benchmark);
        AddMethods(document, benchmark);
        if (isTable)
        {
            AddEachTrack(document, benchmark);
        }

        return document;
    }

    private static void AddEachMethod(Document document, Benchmark benchmark)
    {
        foreach (Rating rating in benchmark.Rated)
        {
            document.Heading($"{rating.Name} on each track").Add(BenchmarkTables.OfMethod(rating, benchmark));
            document.Subheading("To quote").Text(BenchmarkFindings.ToQuote(rating, benchmark.Plan));
        }
    }

    private static void AddOverall(Document document, Benchmark benchmark)
    {
        string stored = benchmark.Ratings.Any(rating => rating.IsStored)
            ? " † marks scores on the same cases that came with LimbSim, and were not run again."
            : "";
        document.Heading("All the methods").Add(BenchmarkTables.Overall(benchmark));
        document.Text(
            "A method that is given the rank, the true number of synergies, has the easier task, so the two kinds "
                + $"are ranked apart. Brackets after a number hold its 95% interval.{stored}"
        );
        if (BenchmarkFindings.IsTable(benchmark))
        {
            document.Subheading("To quote").Text(BenchmarkFindings.ToQuote(benchmark.Rated[0], benchmark.Plan));
        }
    }

    private static void AddAcross(Document document, Benchmark benchmark)
    {
        foreach (bool isGivenRank in new[] { true, false })
        {
            if (benchmark.Group(isGivenRank) is { Length: > 1 } group)
            {
                document.Heading(isGivenRank ? "Track by track, given the rank" : "Track by track, choosing the rank");
                document.Text(
                    "★ marks the best mean on a track, and those that round to the same. A lead may be chance."
                );
                document.Subheading("Recovery").Add(BenchmarkTables.Recoveries(group, benchmark.Limit));
                document.Subheading("Weight angle, degrees").Add(BenchmarkTables.Angles(group, benchmark.Limit));
            }
        }
    }

    private static void AddWithoutSynergies(Document document, Benchmark benchmark)
    {
        if (benchmark.Plan.Tracks.All(track => track.HasSynergies))
        {
            return;
        }

        document.Heading("Where there are no synergies");
        Rating[] asked = benchmark.Group(isGivenRank: false);
        if (asked.Length > 0)
        {
            document.Add(BenchmarkTables.WithoutSynergies(asked));
            document.Text(
                Invariant(
                    $"Each muscle acts alone here, so the right answer is none, or only lone muscles: columns with "
                        + $"{100 * CaseRunner.LoneMuscleShare:F0}% of their squared length in one muscle. Any other "
                        + $"column is a false synergy. This track is in none of the means above."
                )
            );
        }

        if (benchmark.Group(isGivenRank: true).Length > 0)
        {
            document.Text(
                "A method that is given the rank is not run on this track: 0 would be the answer, and any other "
                    + "number a lie. To be tested on it, leave {rank} out of the command, or pass --rank auto."
            );
        }
    }

    private static void AddTracks(Document document, Benchmark benchmark)
    {
        Track first = benchmark.Plan.Tracks[0];
        double[] real = [.. Landmarks.All.Where(each => each.IsReal).Select(each => each.Fingerprint.UnsharedVariance)];
        document.Heading("The tracks").Add(BenchmarkTables.Tracks(benchmark));
        document.Text(
            Invariant(
                $"Unshared variance is the share of a muscle's envelope that the others cannot predict; real records "
                    + $"have {real.Min():F2} to {real.Max():F2}. To see any one case with its truth, give its track "
                    + $"and seed as in: limbsim simulate {first.ScenarioName} --seed {first.SeedOf(0)}. "
                    + $"cases.csv has the score of every case."
            )
        );
    }

    private static void AddMethods(Document document, Benchmark benchmark)
    {
        document.Heading("Methods");
        document.Text(
            "Every method saw the same envelopes, scaled to unit variance, and only its weights were scored. "
                + "Recovery is 0 at chance and 1 for the truth, and counts missed and spurious synergies against a "
                + "method. A case that failed, or in which a method found nothing, has a recovery of 0 and no angle. "
                + "The angle is the mean over paired synergies, so it does not show one that was missed. "
                + "The limit regresses each envelope on the true drives; it is a yardstick, and no strict bound. "
                + "Intervals are Student's, over a track's cases or over the means of one case from each track, "
                + "and Wilson's for shares. They allow for other seeds, and not for other kinds of record."
        );
        IEnumerable<ExternalSettings> programs = benchmark
            .Rated.Select(each => each.Entrant.Program)
            .OfType<ExternalSettings>();
        document.List(programs.Select(program => $"{program.Name} was run as: {string.Join(' ', program.Command)}"));
    }

    private static void AddEachTrack(Document document, Benchmark benchmark)
    {
        document.Heading("Each track, with intervals");
        foreach (Track track in benchmark.Plan.Tracks.Where(track => track.HasSynergies))
        {
            document.Subheading(track.Name).Add(BenchmarkTables.OfTrack(track, benchmark));
        }
    }
}
