using System.Globalization;
using System.Text.RegularExpressions;

namespace LimbSim.Validation;

/// <summary>The most tasks that a cluster takes in one job array.</summary>
internal static partial class ArrayLimit
{
    /// <summary>Slurm's own MaxArraySize, which holds unless the cluster says otherwise.</summary>
    public const int Usual = 1001;

    private const double AskTimeoutS = 30;

    // The whole of the configuration is some tens of thousands of characters.
    private const int MostCharacters = 1 << 20;

    public static int OfCluster(CancellationToken cancellationToken)
    {
        try
        {
            string[] ask = ["scontrol", "show", "config"];
            string here = Environment.CurrentDirectory;
            return In(ChildProcess.Run(ask, here, AskTimeoutS, cancellationToken, MostCharacters));
        }
        catch (RunFailedException)
        {
            return Usual;
        }
    }

    /// <summary>From what <c>scontrol show config</c> prints. The scheduler may set a lower limit of its own.</summary>
    public static int In(string configuration)
    {
        static int ValueOf(Match limit) => int.Parse(limit.Groups[1].ValueSpan, CultureInfo.InvariantCulture);
        return Limit().Matches(configuration).Select(ValueOf).DefaultIfEmpty(Usual).Min();
    }

    [GeneratedRegex(@"(?:MaxArraySize|max_array_tasks)\s*=\s*([0-9]{1,9})")]
    private static partial Regex Limit();
}
