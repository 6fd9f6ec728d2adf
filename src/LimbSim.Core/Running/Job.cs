namespace LimbSim.Core;

/// <summary>
/// The link from a long piece of work to whoever waits for it: progress goes out, cancellation comes in.
/// </summary>
internal sealed record Job(Action<string, double>? OnProgress = null, CancellationToken Cancellation = default)
{
    public static Job Unwatched { get; } = new();

    /// <summary>The job of a library call, which reports to the enclosing <see cref="RunScope"/>.</summary>
    public static Job InScope(CancellationToken cancellation) => new(RunScope.Listener, cancellation);

    /// <summary>Says how much of a stage is done, from 0 to 1, and stops if the job was cancelled.</summary>
    public void Report(string stage, double share)
    {
        Cancellation.ThrowIfCancellationRequested();
        OnProgress?.Invoke(stage, share);
    }

    /// <summary>The same job, for a part whose own stages are not worth showing.</summary>
    public Job Silent() => new(null, Cancellation);

    /// <summary>Runs the pieces of a stage in parallel, reporting as each ends.</summary>
    public T[] Map<T>(string stage, int count, Func<int, T> piece)
    {
        Report(stage, 0);
        int done = 0;
        return Workers.Map(count, index =>
        {
            T result = piece(index);
            Report(stage, (double)Interlocked.Increment(ref done) / count);
            return result;
        });
    }

    public T Stage<T>(string stage, Func<T> work) => Map(stage, 1, _ => work())[0];
}
