namespace Steelyard.Pairwise.Solving;

/// <summary>
/// Shares a loop between two cores. The split depends on the work alone, so every machine adds up in the same order.
/// </summary>
internal static class Halves
{
    // In steps of about a nanosecond. Less is over before a second thread has woken.
    private const long LeastWork = 100_000;

    public delegate void Part(int half, int start, int end);

    public static int CountFor(long work) => work < LeastWork ? 1 : 2;

    /// <summary>The first, the last, the second and so on: in this order a triangle's halves cost the same.</summary>
    public static int FromBothEnds(int i, int count) => i % 2 == 0 ? i / 2 : count - 1 - i / 2;

    public static void Run(int count, long work, Part part)
    {
        if (CountFor(work) == 1)
        {
            part(0, 0, count);
            return;
        }

        // If the pool is busy, this thread does both rather than wait for it.
        var taken = 0;
        var helper = Task.Run(() => TakeSecond());
        part(0, 0, count / 2);
        if (!TakeSecond())
        {
            helper.GetAwaiter().GetResult();
        }

        bool TakeSecond()
        {
            var isFree = Interlocked.Exchange(ref taken, 1) == 0;
            if (isFree)
            {
                part(1, count / 2, count);
            }

            return isFree;
        }
    }
}
