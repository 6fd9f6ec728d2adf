namespace LimbSim.Validation;

/// <summary>One case of a track, with every method on the same envelopes. Only weights are scored.</summary>
internal sealed class CaseRunner
{
    /// <summary>A column with this much of its squared length in one muscle groups no muscles.</summary>
    public const double LoneMuscleShare = 0.9;

    private readonly Track track;
    private readonly Job job;
    private readonly Scenario scenario;
    private readonly Dataset dataset;
    private readonly Envelopes envelopes;

    // A rule often chooses the true rank, and the fit is then the same.
    private readonly Dictionary<(string Method, int Rank), Extraction> fits = [];

    public CaseRunner(Track track, int caseIndex, Job job)
    {
        this.track = track;
        this.job = job.Silent();
        scenario = track.Scenario with { Seed = track.SeedOf(caseIndex) };
        dataset = Simulator.Run(scenario, this.job);
        envelopes = Analyzer.Condition([dataset.Recording], scenario.Plan() with { IsForScoresOnly = true }, this.job);
    }

    public Envelopes Envelopes => envelopes;

    /// <summary>
    /// Where there are no synergies, no rank would be true, so a method that needs one has nothing to be asked.
    /// </summary>
    public static bool Asks(Track track, Entrant entrant) => track.HasSynergies || !entrant.IsGivenRank;

    /// <summary>The columns that tie muscles together. One that is a single muscle claims no synergy.</summary>
    public static int CountGroups(double[][] columns) =>
        columns.Count(column => column.Max(Math.Abs) < Math.Sqrt(LoneMuscleShare) * Vectors.Length(column));

    public CaseScore Try(Entrant entrant)
    {
        var unscored = new CaseScore(track.Name, scenario.Seed, entrant.Name, StudyRow.Ok)
        {
            Recovery = track.HasSynergies ? 0 : double.NaN,
        };
        try
        {
            return entrant == Entrant.Limit ? AtLimit(unscored) : Scored(unscored, WeightsBy(entrant));
        }
        catch (Exception failure) when (StudyRunner.IsOfOneRun(failure, job))
        {
            return unscored with { Status = StudyRunner.Status("failed", failure) };
        }
    }

    private CaseScore AtLimit(CaseScore unscored) =>
        TrueDriveFit
            .Of(envelopes, dataset, scenario, job)
            .Select(weights => Scored(unscored, weights.Columns))
            .MaxBy(score => score.Recovery)!;

    private CaseScore Scored(CaseScore unscored, double[][] columns)
    {
        if (!track.HasSynergies || columns.Length == 0)
        {
            // On the envelopes' scale, where no electrode's gain makes its muscle look alone.
            double[] perScale = [.. envelopes.Scales.Select(scale => 1 / scale)];
            double[][] asFactorised = [.. columns.Select(column => Vectors.Product(column, perScale))];
            return unscored with { RankFound = CountGroups(asFactorised) };
        }

        var score = Score.Of(new(new(envelopes.Data.Channels, columns)), dataset.Truth);
        return unscored with
        {
            RankFound = score.RankFound,
            Recovery = score.Recovery ?? 0,
            AngleDeg = score.WeightAngleDeg ?? double.NaN,
        };
    }

    /// <summary>One array a synergy, in the recording's own scale. There are none if the method found none.</summary>
    private double[][] WeightsBy(Entrant entrant)
    {
        Extraction? found = entrant.Program is { } program ? ByProgram(program) : ByBuiltIn(entrant);
        return found?.Synergies.Weights!.Columns ?? [];
    }

    /// <summary>The muscles are numbered, since their names would tell the track.</summary>
    private Extraction? ByProgram(ExternalSettings program)
    {
        string[] numbered = [.. Enumerable.Range(1, envelopes.MuscleCount).Select(number => Invariant($"M{number}"))];
        var nameless = new Recording(numbered, envelopes.Data.Rows, envelopes.Data.Clock);
        var method = new ExternalMethod(program, Directory.GetCurrentDirectory());
        return method.ExtractOrNone(new(nameless, [.. envelopes.Scales], new()), track.TrueRank, job.Cancellation);
    }

    private Extraction? ByBuiltIn(Entrant entrant)
    {
        AnalysisSettings settings = scenario.Analysis with { Methods = [entrant.BuiltIn!], Rank = entrant.Rank };
        AnalysisPlan plan = (scenario with { Analysis = settings }).Plan();
        IExtractionMethod method = plan.Methods[0];
        RankChoice? choice = plan.Rule is { } rule
            ? new RankSearch(method, envelopes, plan.Seed, job).ChooseBy(rule)
            : null;
        if (choice?.Range is (0, 0))
        {
            return null;
        }

        (string Method, int Rank) key = (method.Name, choice?.Rank ?? track.TrueRank);
        if (!fits.TryGetValue(key, out Extraction? fit))
        {
            fit = method.Extract(envelopes, key.Rank, job.Cancellation);
            fits[key] = fit;
        }

        return fit;
    }
}
