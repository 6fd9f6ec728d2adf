using System.Runtime.ExceptionServices;

namespace LimbSim.Core;

/// <summary>Runs independent pieces of work on several threads. The pieces are fixed, so the thread count never changes a result.</summary>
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

    public static void For(int count, Action<int> piece)
    {
        if (count <= 1 || Limit == 1 || isInsidePiece)
        {
            for (int index = 0; index < count; index++)
            {
                piece(index);
            }

            return;
        }

        // Pieces are taken in order, so the earliest failure is the one that a single thread would meet.
        var failures = new Exception?[count];
        int next = -1;
        Parallel.For(0, Math.Min(Limit, count), _ =>
        {
            isInsidePiece = true;
            for (int index; (index = Interlocked.Increment(ref next)) < count; )
            {
                try
                {
                    piece(index);
                }
                catch (Exception failure)
                {
                    failures[index] = failure;
                    Interlocked.Exchange(ref next, count);
                }
            }

            isInsidePiece = false;
        });
        if (failures.FirstOrDefault(failure => failure is not null) is { } first)
        {
            ExceptionDispatchInfo.Throw(first);
        }
    }
}
