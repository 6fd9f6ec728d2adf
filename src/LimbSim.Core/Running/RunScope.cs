namespace LimbSim.Core;

/// <summary>
/// Limits the threads of, and hears the progress of, whatever LimbSim does in this flow of work until it is disposed.
/// Other flows are not affected. Scopes nest, and an inner one keeps what it does not set.
/// </summary>
public sealed class RunScope : IDisposable
{
    private static readonly AsyncLocal<RunScope?> Current = new();

    private readonly RunScope? outer;
    private readonly int? threads;
    private readonly Action<string, double>? onProgress;

    /// <summary>Opens the scope.</summary>
    /// <param name="threads">The most threads to use; every core by default. Results never depend on it.</param>
    /// <param name="onProgress">
    /// Is given a stage's name and the share of it that is done, from 0 to 1. Several threads may call it at once.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="threads"/> is less than 1.</exception>
    public RunScope(int? threads = null, Action<string, double>? onProgress = null)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(threads ?? 1, 1, nameof(threads));
        outer = Current.Value;
        this.threads = threads ?? outer?.threads;
        this.onProgress = onProgress ?? outer?.onProgress;
        Current.Value = this;
    }

    internal static int ThreadLimit => Current.Value?.threads ?? Environment.ProcessorCount;

    internal static Action<string, double>? Listener => Current.Value?.onProgress;

    /// <summary>Returns to the settings that held before.</summary>
    public void Dispose()
    {
        if (Current.Value == this)
        {
            Current.Value = outer;
        }
    }
}
