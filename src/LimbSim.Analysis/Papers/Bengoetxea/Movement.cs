namespace LimbSim.Analysis;

/// <summary>
/// What is factorised on its own: one trial, or all of a recording's reaches in one condition, end to end.
/// </summary>
/// <param name="Subject">Which of the joined recordings it is from, from 0.</param>
/// <param name="Task">Its label: eight-ORIENTATION-DIRECTION, reaches, or any other.</param>
/// <param name="Condition">Its posture.</param>
/// <param name="Rows">Its envelopes, one array a muscle.</param>
/// <param name="TimesS">Each sample's time on the envelopes' clock.</param>
internal sealed record Movement(int Subject, string Task, string Condition, double[][] Rows, double[] TimesS)
{
    public const int Components = 3;

    private const string Reaches = "reaches";

    private readonly string[] words = Task.Split(['-', '_', ' '], 3, StringSplitOptions.RemoveEmptyEntries);

    public Factors Principal { get; } = Factors.Of(Rows, Components);

    public bool IsDiscrete => Task == Reaches;

    public bool IsEight => string.Equals(words.FirstOrDefault(), "eight", StringComparison.OrdinalIgnoreCase);

    public string Orientation => IsEight && words.Length > 1 ? words[1].ToLowerInvariant() : "";

    public string Direction => IsEight && words.Length > 2 ? words[2].ToUpperInvariant() : "";

    public double VarianceShare => Principal.Eigenvalues[..Components].Sum() / Principal.Eigenvalues.Sum();

    /// <summary>The movements in envelopes that <paramref name="recipe"/> made.</summary>
    public static Movement[] In(Envelopes envelopes, Recipe recipe)
    {
        if (envelopes.MuscleCount <= Components)
        {
            throw InputException.At(
                envelopes.Data.Source,
                $"the bengoetxea recipe keeps {Components} components, so it needs more muscles than the "
                    + $"{envelopes.MuscleCount} here. Add channels, or use another recipe."
            );
        }

        double[] timesS = envelopes.Data.Clock.ToArray();
        return [.. PiecesOf(envelopes, recipe).GroupBy(piece => piece.MovementKey).Select(Joined)];

        Movement Joined(IEnumerable<Piece> pieces)
        {
            Piece first = pieces.First();
            int[] samples = [.. pieces.SelectMany(piece => Enumerable.Range(piece.Episode.First, piece.Episode.Count))];
            double[][] rows = [.. envelopes.Data.Rows.Select(row => Vectors.Pick(row, samples))];
            string task = first.IsReach ? Reaches : first.Trial.Task;
            var movement = new Movement(
                first.Subject,
                task,
                first.Trial.Condition,
                rows,
                Vectors.Pick(timesS, samples)
            );
            movement.CheckDimensions(envelopes.Filtered[first.Subject].Source, first.Trial);
            return movement;
        }
    }

    /// <summary>The envelopes' episodes are the recordings' chosen trials, in the same order.</summary>
    private static List<Piece> PiecesOf(Envelopes envelopes, Recipe recipe)
    {
        var pieces = new List<Piece>();
        foreach ((int subject, Recording recording) in envelopes.Filtered.Index())
        {
            Trial[] trials = TrialCutter.Of(recording, recipe.Cycles);
            foreach ((Trial trial, Episode episode) in trials.Zip(envelopes.Episodes.Skip(pieces.Count)))
            {
                pieces.Add(new(subject, trial, episode));
            }
        }

        return pieces;
    }

    private void CheckDimensions(string source, Trial trial)
    {
        if (!Principal.Loadings.All(loadings => Vectors.Length(loadings) > 0))
        {
            throw InputException.At(
                source,
                $"the trial at {trial.StartS} s varies in fewer than {Components} dimensions. "
                    + $"Lengthen it, or leave it out."
            );
        }
    }

    /// <summary>One trial of one subject, and where it lies in the envelopes.</summary>
    private sealed record Piece(int Subject, Trial Trial, Episode Episode)
    {
        public bool IsReach => Episode.Task.StartsWith("reach", StringComparison.OrdinalIgnoreCase);

        /// <summary>A subject's reaches in one condition share a key, and every other trial has its own.</summary>
        public (int Subject, string Condition, int? FirstSample) MovementKey =>
            (Subject, Episode.Condition, IsReach ? null : Episode.First);
    }
}
