namespace LimbSim.Validation;

/// <summary>A method as the benchmark rates it: with one way of coming by its rank.</summary>
/// <param name="Name">What the tables call it.</param>
/// <param name="Rank"><c>true</c> if it is given the true rank; else a rule's name, or <see cref="OwnRank"/>.</param>
internal sealed record Entrant(string Name, string Rank)
{
    /// <summary>The rank of a program that chooses for itself.</summary>
    public const string OwnRank = "own";

    public const string RankWord = "{rank}";

    private const int LongestName = 30;

    /// <summary>The fit that is given the true drives.</summary>
    public static Entrant Limit { get; } = new("limit", Scenario.TrueRank);

    /// <summary>Its name in the catalogue, if it is built in.</summary>
    public string? BuiltIn { get; init; }

    public ExternalSettings? Program { get; init; }

    public bool IsGivenRank => Rank == Scenario.TrueRank;

    /// <exception cref="InputException">A name is unknown, or the method fits another model.</exception>
    public static Entrant OfBuiltIn(string name, string rank)
    {
        IExtractionMethod method = ExtractionMethods.Catalogue.Find(name, "--method")(new(), 1);
        if (!ModelShape.Of(method).IsSynchronous)
        {
            throw Unsuited(method.Name, "it fits another model than the synchronous synergies that they plant");
        }

        if (ModelShape.Of(method).TakesSignedChannels)
        {
            throw Unsuited(method.Name, "it is for muscles together with signed channels, and they have none");
        }

        if (rank.Equals(Scenario.TrueRank, StringComparison.OrdinalIgnoreCase))
        {
            return new(method.Name, Scenario.TrueRank) { BuiltIn = method.Name };
        }

        if (!RankRule.Catalogue.Has(rank))
        {
            string rules = Wording.List(RankRule.Catalogue.Names, "or");
            throw InputException.At($"--rank {rank}", $"the tracks differ in rank. Give true, or a rule: {rules}.");
        }

        string rule = rank.ToLowerInvariant();
        return new($"{method.Name} ({rule})", rule) { BuiltIn = method.Name };
    }

    /// <summary>With no <paramref name="name"/>, it is called after its script, or else its program.</summary>
    public static Entrant OfProgram(IReadOnlyList<string> command, string? name, double timeoutS)
    {
        bool Mentions(string word) => command.Any(each => each.Contains(word, StringComparison.Ordinal));

        if (command[0].Length == 0 || !Mentions("{input}") || !Mentions("{output}"))
        {
            throw InputException.At(
                "benchmark",
                $"the command after -- needs a program, {{input}} and {{output}}, as separate words. "
                    + $"Write it as in -- python3 mine.py {{input}} {{rank}} {{output}}."
            );
        }

        string script = command.Skip(1).FirstOrDefault(File.Exists) ?? command[0];
        string label = name?.Trim() ?? string.Concat(Path.GetFileName(script).Take(LongestName));
        CheckName(label);
        var program = new ExternalSettings
        {
            Name = label,
            Command = command,
            TimeoutS = timeoutS,
        };
        return new(label, Mentions(RankWord) ? Scenario.TrueRank : OwnRank) { Program = program };
    }

    public static InputException Unsuited(string method, string reason) =>
        InputException.At(
            $"--method {method}",
            $"it cannot be rated on the tracks: {reason.TrimEnd('.')}. "
                + $"Rate a method such as nmf here, and try this one on data that suit it with limbsim sweep."
        );

    private static void CheckName(string name)
    {
        // A built-in method with a rule is called "nmf (auto)".
        string stem = name.Split(" (")[0];
        bool isTaken = ExtractionMethods.Catalogue.Has(stem) || name == Limit.Name;
        if (isTaken || name.Length is 0 or > LongestName || name.Any(char.IsControl))
        {
            throw InputException.At(
                "benchmark",
                $"the program cannot be called {Wording.Quote(name)}. "
                    + $"Give it a --name of 1 to {LongestName} characters that no built-in method has."
            );
        }
    }
}
