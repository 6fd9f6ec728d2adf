using System.Runtime.ExceptionServices;

namespace LimbSim.Core;

/// <summary>
/// Runs independent pieces of work on several threads. The pieces are fixed, so the thread count never changes a
/// result.
/// </summary>
internal static class Workers
{
    [ThreadStatic]
    private static bool isInsidePiece;

    /// <summary>The most threads that the current flow of work may use.</summary>
    public static int Limit => RunScope.ThreadLimit;

    public static T[] Map<T>(int count, Func<int, T> piece)
    {
        var results = new T[count];
        For(count, index => results[index] = piece(index));
        return results;
    }

    /// <summary>Work that a piece itself starts stays on that piece's thread.</summary>
    public static void For(int count, Action<int> piece)
    {
        if (count > 1 && Limit > 1 && !isInsidePiece)
        {
            InParallel(count, piece);
            return;
        }

        for (int index = 0; index < count; index++)
        {
            piece(index);
        }
    }

    /// <summary>
    /// Pieces are taken in order, so the earliest failure is the one that a single thread would meet.
    /// </summary>
    private static void InParallel(int count, Action<int> piece)
    {
        var failures = new Exception?[count];
        int lastTaken = -1;
        int TakeNext() => Interlocked.Increment(ref lastTaken);

        void Work(int _)
        {
            isInsidePiece = true;
            for (int index = TakeNext(); index < count; index = TakeNext())
            {
                try
                {
                    piece(index);
                }
                catch (Exception failure)
                {
                    failures[index] = failure;
                    Interlocked.Exchange(ref lastTaken, count);
                }
            }

            isInsidePiece = false;
        }

        Parallel.For(0, Math.Min(Limit, count), Work);
        if (failures.FirstOrDefault(failure => failure is not null) is { } first)
        {
            ExceptionDispatchInfo.Throw(first);
        }
    }
}
