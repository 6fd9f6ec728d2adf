namespace LimbSim.Validation;

/// <summary>What a method did on a run, as a journal keeps it.</summary>
/// <param name="Status">As in a <see cref="StudyRow"/>. It holds no tab or line break.</param>
/// <param name="Seconds">The time that the method took.</param>
/// <param name="Numbers">Those of <see cref="ScoreJson.Numbers"/>; NaN is none.</param>
internal sealed record JournalEntry(string Status, double Seconds, double[] Numbers)
{
    public bool IsOk => Status == StudyRow.Ok;

    public static JournalEntry Of(StudyRow row)
    {
        return new(row.Status, row.Seconds, [.. ScoreJson.Numbers.Select(number => ValueOf(number.Of))]);

        double ValueOf(Func<Score, double?> read) => row.Score is null ? double.NaN : read(row.Score) ?? double.NaN;
    }
}

/// <summary>A run, with an entry for each of the study's methods.</summary>
internal readonly record struct FinishedRun(StudyRun Run, JournalEntry[] Entries);
