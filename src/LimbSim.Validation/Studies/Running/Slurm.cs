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

    /// <summary>Returns the two jobs' ids.</summary>
    public (string Array, string Merge) Submit(CancellationToken cancellationToken)
    {
        var shards = new SlurmJob(
            Kind: "shards",
            OwnArguments: Invariant($"--shard \"$SLURM_ARRAY_TASK_ID/{request.Shards}\""),
            Scheduling: Invariant($"--array=0-{request.Shards - 1}"),
            LogNumber: "%A-%a"
        );
        string arrayId = Submit(shards, cancellationToken);

        // The merge waits for the shards however they end, so that it can name those that are missing.
        var merge = new SlurmJob("merge", "--merge", $"--dependency=afterany:{arrayId}", LogNumber: "%j");
        return (arrayId, Submit(merge, cancellationToken));
    }

    private static string Quoted(string argument) => $"'{argument.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    private string Submit(SlurmJob job, CancellationToken cancellationToken)
    {
        string[] sbatch = ["sbatch", .. OptionsOf(job), .. Wishes(), WriteScript(job)];
        try
        {
            // Its last line is the id, and then perhaps ";" and the cluster's name.
            string printed = ChildProcess.Run(sbatch, Environment.CurrentDirectory, SubmitTimeoutS, cancellationToken);
            string lastLine = printed.Trim().Split('\n')[^1];
            return lastLine.Split(';')[0];
        }
        catch (RunFailedException failure)
        {
            throw new RunFailedException(
                $"Slurm did not take the {job.Kind} job: {failure.Message.TrimEnd('.')}. "
                    + "Check --partition, --time and --memory, and that this is a login node.",
                failure
            );
        }
    }

    /// <summary>Returns the script's path.</summary>
    private string WriteScript(SlurmJob job)
    {
        string path = Path.GetFullPath(folder.InProgress($"slurm-{job.Kind}.sh"));
        string sweep = string.Join(' ', command.Select(Quoted));
        string script = Invariant($"#!/bin/sh\nexec {sweep} --threads {request.Threads} {job.OwnArguments}\n");
        WholeFile.WriteText(path, script);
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

    private sealed record SlurmJob(string Kind, string OwnArguments, string Scheduling, string LogNumber);
}
