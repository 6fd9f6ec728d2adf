namespace LimbSim.Core;

/// <summary>Valid input led to no result, as when a simulation diverges. The message says what to change.</summary>
public sealed class RunFailedException : Exception
{
    /// <summary>Reports a failed run.</summary>
    public RunFailedException(string message, Exception? innerException = null)
        : base(message, innerException) { }
}
