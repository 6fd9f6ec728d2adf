using System.CommandLine;

namespace LimbSim.Cli;

/// <summary>The options that send a sweep to a cluster.</summary>
internal sealed class SlurmOptions
{
    private const int RunsInEachShard = 250;
    private const int LeastDefaultShards = 2;
    private const int MostDefaultShards = 100;

    private readonly Option<bool> slurm = new("--slurm")
    {
        Description = "Submits the shards as a Slurm job array, and a merge that waits for them",
    };
    private readonly Option<string> shards = new("--shards")
    {
        HelpName = "N",
        Description = "With --slurm, the number of array tasks; --threads gives the CPUs of each",
    };
    private readonly Option<string> partition = new("--partition")
    {
        HelpName = "NAME",
        Description = "With --slurm, passed on",
    };
    private readonly Option<string> time = new("--time")
    {
        HelpName = "H:MM:SS",
        Description = "With --slurm, each task's time limit",
    };
    private readonly Option<string> memory = new("--memory", "--mem")
    {
        HelpName = "SIZE",
        Description = "With --slurm, each task's memory, as in 2G",
    };
    private readonly Option<string> account = new("--account")
    {
        HelpName = "NAME",
        Description = "With --slurm, passed on",
    };

    public SlurmOptions(Command command)
    {
        command.Add(slurm);
        foreach (Option<string> option in ClusterOptions)
        {
            command.Add(option);
        }
    }

    /// <summary>Those that mean nothing without --slurm.</summary>
    private Option<string>[] ClusterOptions => [shards, partition, time, memory, account];

    /// <summary>Null without --slurm.</summary>
    public SlurmRequest? Read(ParseResult parsed, int runCount, int? threads)
    {
        if (!parsed.GetValue(slurm))
        {
            RefuseClusterOptions(parsed);
            return null;
        }

        int usualCount = Math.Clamp(runCount / RunsInEachShard, LeastDefaultShards, MostDefaultShards);
        int count = StrictNumber.Whole(parsed, shards, 1, Shard.MostCount) ?? usualCount;
        return new(
            Math.Min(count, runCount),
            threads ?? 1,
            parsed.GetValue(partition),
            parsed.GetValue(time),
            parsed.GetValue(memory),
            parsed.GetValue(account)
        );
    }

    private void RefuseClusterOptions(ParseResult parsed)
    {
        if (ClusterOptions.FirstOrDefault(option => parsed.GetValue(option) is not null) is { } stray)
        {
            throw InputException.At(stray.Name, $"this is for a cluster. Add --slurm, or leave it out.");
        }
    }
}
