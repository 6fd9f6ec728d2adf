namespace LimbSim.Validation;

/// <summary>How one method did on one simulation of a study.</summary>
public sealed class StudyRow
{
    internal const string Ok = "ok";

    internal StudyRow(StudyDesign design, StudyRun run, string method, string status, Score? score, double seconds)
    {
        Varied = design.VariedKeys.Zip(design.ValuesOf(run.Cell)).ToDictionary();
        Replicate = run.Replicate;
        Seed = run.Seed;
        Method = method;
        Status = status;
        Score = score;
        Seconds = seconds;
    }

    /// <summary>Each varied key's value: a long, double, bool or string, or a list of those.</summary>
    public IReadOnlyDictionary<string, object> Varied { get; }

    /// <summary>The replicate's number, from 1.</summary>
    public int Replicate { get; }

    /// <summary>The seed of the simulation and of the analysis.</summary>
    public long Seed { get; }

    /// <summary>The method's name.</summary>
    public string Method { get; }

    /// <summary><c>ok</c>, or why there is no score.</summary>
    public string Status { get; }

    /// <summary>Null unless the status is <c>ok</c>.</summary>
    public Score? Score { get; }

    /// <summary>The time that the method took.</summary>
    internal double Seconds { get; }
}
