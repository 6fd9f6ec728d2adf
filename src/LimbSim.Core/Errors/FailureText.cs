namespace LimbSim.Core;

/// <summary>What a user is told of each way in which work can fail.</summary>
internal static class FailureText
{
    public const string Interrupted = "interrupted. No file was left half written.";

    public static string Of(Exception failure) =>
        failure switch
        {
            InputException or RunFailedException => failure.Message,
            OperationCanceledException => Interrupted,
            OutOfMemoryException => "there is not enough memory. Use a shorter record, fewer channels or a lower rate.",
            IOException or UnauthorizedAccessException =>
                $"{failure.Message.TrimEnd('.')}. Check the free space and permissions, or choose another --out.",
            _ => InternalError(failure),
        };

    private static string InternalError(Exception failure) =>
        $"an internal error occurred ({failure.GetType().Name}: {failure.Message}). "
        + "Please report it, with the details that LIMBSIM_DEBUG=1 prints.";
}
