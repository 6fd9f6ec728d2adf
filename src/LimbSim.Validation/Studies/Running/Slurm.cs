using System.Security.Cryptography;
using System.Text;

namespace LimbSim.Validation;

/// <summary>What a cluster is asked for. What is null is left to its defaults.</summary>
internal sealed record SlurmRequest(
    int Shards,
    int Threads,
    string? Partition,
    string? Time,
    string? Memory,
    string? Account
);

/// <summary>Submits a study as a job array of shards, and a merge that waits for them.</summary>
/// <param name="folder">Where the scripts and logs go.</param>
/// <param name="command">The sweep, to which each job adds its own --shard or --merge.</param>
/// <param name="request">What each job asks for.</param>
internal sealed class Slurm(SweepFolder folder, string[] command, SlurmRequest request)
{
    private const double SubmitTimeoutS = 120;
    private const string Shebang = "#!/bin/sh";

    private string QuotedCommand => string.Join(' ', command.Select(Quoted));

    /// <summary>Returns the two jobs' ids.</summary>
    public (string Array, string Merge) Submit(CancellationToken cancellationToken)
    {
        string shardScript = WriteScript("shards", Invariant($"--shard \"$SLURM_ARRAY_TASK_ID/{request.Shards}\""));
        string mergeScript = WriteScript("merge", "--merge");
        var shards = new SlurmJob(shardScript, Invariant($"--array=0-{request.Shards - 1}"), LogNumber: "%A-%a");
        string arrayId = Submit(shards, RefusalOfShards, cancellationToken);

        // The merge waits for the shards however they end, so that it can name those that are missing.
        var merge = new SlurmJob(mergeScript, $"--dependency=afterany:{arrayId}", LogNumber: "%j");
        return (arrayId, Submit(merge, cause => RefusalOfMerge(cause, arrayId), cancellationToken));
    }

    private static string Quoted(string argument) => $"'{argument.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    private static string RefusalOfShards(string cause) =>
        $"Slurm did not take the shards job: {cause}. "
        + "Check --partition, --time and --memory, and that this is a login node.";

    /// <summary>A script's last line is the hash of the others, which shows whether someone has edited it.</summary>
    private static string Signed(string lines) =>
        $"{lines}# sha256 {Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(lines)))}\n";

    /// <summary>Version 0.1 wrote no hash.</summary>
    private static bool IsOurScript(string text) =>
        text.Split('\n') switch
        {
            [Shebang, var call, ""] => call.StartsWith("exec '", StringComparison.Ordinal),
            [Shebang, var call, _, ""] => text == Signed($"{Shebang}\n{call}\n"),
            _ => false,
        };

    private string RefusalOfMerge(string cause, string arrayId) =>
        $"Slurm did not take the merge job: {cause}. The shards are queued, as job {arrayId}. "
        + $"When they have ended, run: {QuotedCommand} --merge";

    private string Submit(SlurmJob job, Func<string, string> explainRefusal, CancellationToken cancellationToken)
    {
        string[] sbatch = ["sbatch", .. OptionsOf(job), .. Wishes(), job.ScriptPath];
        try
        {
            // Its last line is the id, and then perhaps ";" and the cluster's name.
            string printed = ChildProcess.Run(sbatch, Environment.CurrentDirectory, SubmitTimeoutS, cancellationToken);
            string lastLine = printed.Trim().Split('\n')[^1];
            return lastLine.Split(';')[0];
        }
        catch (RunFailedException failure)
        {
            throw new RunFailedException(explainRefusal(failure.Message.TrimEnd('.')), failure);
        }
    }

    /// <summary>Returns the script's path.</summary>
    private string WriteScript(string kind, string ownArguments)
    {
        string path = Path.GetFullPath(folder.InProgress($"slurm-{kind}.sh"));
        if (Path.Exists(path) && !(File.Exists(path) && IsOurScript(File.ReadAllText(path))))
        {
            throw OutputFolder.NotOurs(path);
        }

        string call = Invariant($"exec {QuotedCommand} --threads {request.Threads} {ownArguments}");
        WholeFile.WriteText(path, Signed($"{Shebang}\n{call}\n"));
        return path;
    }

    private string[] OptionsOf(SlurmJob job)
    {
        // In a log's name, Slurm takes a lone % for the start of a placeholder.
        string logStem = Path.GetFullPath(folder.InProgress("slurm-")).Replace("%", "%%", StringComparison.Ordinal);
        return
        [
            "--parsable",
            $"--job-name=limbsim-{folder.Design.Name}",
            job.Scheduling,
            Invariant($"--cpus-per-task={request.Threads}"),
            $"--output={logStem}{job.LogNumber}.log",
        ];
    }

    private IEnumerable<string> Wishes()
    {
        (string Option, string? Value)[] wishes =
        [
            ("partition", request.Partition),
            ("time", request.Time),
            ("mem", request.Memory),
            ("account", request.Account),
        ];
        return wishes.Where(wish => wish.Value is not null).Select(wish => $"--{wish.Option}={wish.Value}");
    }

    private sealed record SlurmJob(string ScriptPath, string Scheduling, string LogNumber);
}
