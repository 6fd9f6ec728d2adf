namespace LimbSim.Core;

/// <summary>A file, setting or argument cannot be used. The message gives the place, the cause and a remedy.</summary>
public sealed class InputException : Exception
{
    /// <summary>Reports bad input.</summary>
    public InputException(string message, Exception? innerException = null)
        : base(message, innerException) { }

    /// <summary>The settings at fault, likeliest first, so that a reader can add the line that set one.</summary>
    internal IReadOnlyList<string> Keys { get; private init; } = [];

    internal static InputException At(string place, InvariantText causeAndRemedy) =>
        new($"{place}: {Invariant(causeAndRemedy)}");

    internal static InputException ForKey(string key, InvariantText causeAndRemedy, params string[] relatedKeys) =>
        new($"{key} {Invariant(causeAndRemedy)}") { Keys = [key, .. relatedKeys] };
}
