namespace LimbSim.Analysis;

/// <summary>What is factorised on its own: one trial, or all of a recording's reaches in one condition, end to end.</summary>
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
                $"the bengoetxea recipe keeps {Components} components, so it needs more muscles than the {envelopes.MuscleCount} here. Add channels, or use another recipe."
            );
        }

        double[] timesS = envelopes.Data.Clock.ToArray();
        return
        [
            .. envelopes
                .Filtered.SelectMany(
                    (recording, subject) =>
                        TrialCutter.Of(recording, recipe.Cycles).Select(trial => (Subject: subject, Trial: trial))
                )
                .Zip(envelopes.Episodes, (each, episode) =>
                    (
                        each.Subject,
                        each.Trial,
                        Episode: episode,
                        IsReach: episode.Task.StartsWith("reach", StringComparison.OrdinalIgnoreCase)
                    )
                )
                .GroupBy(each => (each.Subject, each.Episode.Condition, each.IsReach ? -1 : each.Episode.First))
                .Select(group =>
                {
                    (int subject, Trial trial, _, bool isReach) = group.First();
                    int[] samples =
                    [
                        .. group.SelectMany(each => Enumerable.Range(each.Episode.First, each.Episode.Count)),
                    ];
                    var movement = new Movement(
                        subject,
                        isReach ? Reaches : trial.Task,
                        trial.Condition,
                        [.. envelopes.Data.Rows.Select(row => Vectors.Pick(row, samples))],
                        Vectors.Pick(timesS, samples)
                    );
                    return movement.Principal.Loadings.All(loadings => Vectors.Length(loadings) > 0)
                        ? movement
                        : throw InputException.At(
                            envelopes.Filtered[subject].Source,
                            $"the trial at {trial.StartS} s varies in fewer than {Components} dimensions. Lengthen it, or leave it out."
                        );
                }),
        ];
    }
}
