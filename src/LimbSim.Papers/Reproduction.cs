namespace LimbSim.Papers;

/// <summary>The claims of one paper or of all, tested.</summary>
internal sealed record Reproduction(Effort Effort, PaperResult[] Papers)
{
    public string[] Warnings => Effort.IsQuick ? [Effort.QuickWarning] : [];

    /// <summary>The command that makes it again.</summary>
    public string Command
    {
        get
        {
            string paper = Papers is [var only] ? $" {only.Name}" : "";
            string quick = Effort.IsQuick ? " --quick" : "";
            return Invariant($"limbsim reproduce{paper} --seed {Effort.FirstSeed}{quick}");
        }
    }

    /// <summary>Tests the paper of that name, or every paper if there is no name.</summary>
    public static Reproduction Run(string? paperName, Effort effort, Job job)
    {
        IEnumerable<string> names = paperName is null ? Paper.Catalogue.Names : [paperName];
        return new(effort, [.. names.Select(name => Paper.Reproduce(name, effort, job))]);
    }
}
