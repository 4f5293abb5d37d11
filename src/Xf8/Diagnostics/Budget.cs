using System.Runtime.CompilerServices;
using Xf8.Diagnostics.Catalogue;

namespace Xf8.Diagnostics;

/// <summary>Counts work against a limit, since a loop can repeat a long line without end.</summary>
internal sealed class Budget(int limit, string what)
{
    private long spent;

    public static Budget ForListing() => new(Limits.ListedBytes, "bytes of source text in a listing");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Spend(int amount)
    {
        spent += amount;
        if (spent > limit)
        {
            Refuse();
        }
    }

    private void Refuse() => throw new FatalException(ProgramMessages.LimitExceeded(limit, what));
}
