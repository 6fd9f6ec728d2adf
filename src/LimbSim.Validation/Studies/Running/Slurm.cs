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
internal static class Slurm
{
    private const double SubmitTimeoutS = 120;

    /// <summary><paramref name="command"/> is the sweep, to which each job adds its own --shard or --merge. Returns the two jobs' ids.</summary>
    public static (string Array, string Merge) Submit(
        SweepFolder folder,
        string name,
        string[] command,
        SlurmRequest request,
        CancellationToken cancellationToken
    )
    {
        // The merge waits for the shards however they end, so that it can name those that are missing.
        string array = Sbatch(
            "shards",
            Invariant($"--shard \"$SLURM_ARRAY_TASK_ID/{request.Shards}\""),
            Invariant($"--array=0-{request.Shards - 1}"),
            "%A-%a"
        );
        return (array, Sbatch("merge", "--merge", $"--dependency=afterany:{array}", "%j"));

        string Sbatch(string kind, string ownArguments, string scheduling, string logNumber)
        {
            string script = Path.GetFullPath(folder.In($"slurm-{kind}.sh")),
                log =
                    Path.GetFullPath(folder.In("slurm-")).Replace("%", "%%", StringComparison.Ordinal)
                    + logNumber
                    + ".log";
            WholeFile.WriteText(
                script,
                Invariant(
                    $"#!/bin/sh\nexec {string.Join(' ', command.Select(Quoted))} --threads {request.Threads} {ownArguments}\n"
                )
            );
            (string Option, string? Value)[] wishes =
            [
                ("partition", request.Partition),
                ("time", request.Time),
                ("mem", request.Memory),
                ("account", request.Account),
            ];
            string[] sbatch =
            [
                "sbatch",
                "--parsable",
                $"--job-name=limbsim-{name}",
                scheduling,
                Invariant($"--cpus-per-task={request.Threads}"),
                $"--output={log}",
                .. wishes.Where(wish => wish.Value is not null).Select(wish => $"--{wish.Option}={wish.Value}"),
                script,
            ];
            try
            {
                return ChildProcess
                    .Run(sbatch, Environment.CurrentDirectory, SubmitTimeoutS, cancellationToken)
                    .Trim()
                    .Split('\n')[^1]
                    .Split(';')[0];
            }
            catch (RunFailedException failure)
            {
                throw new RunFailedException(
                    $"Slurm did not take the {kind} job: {failure.Message.TrimEnd('.')}. Check --partition, --time and --memory, and that this is a login node.",
                    failure
                );
            }
        }
    }

    private static string Quoted(string argument) => $"'{argument.Replace("'", @"'\''", StringComparison.Ordinal)}'";
}
