using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;

namespace Xf8.Assembling;

/// <summary>The notes that lead from a line back through its macro calls and includes.</summary>
internal static class CallChain
{
    private const int Innermost = 9;

    /// <summary>A very long chain keeps its inner end and its root.</summary>
    public static IEnumerable<RelatedNote> Of(Frame innermost)
    {
        Frame frame = innermost;
        for (int shown = 0; frame.Caller is not null; shown++, frame = frame.Caller)
        {
            if (shown == Innermost && frame.Depth > 1)
            {
                yield return MacroMessages.ChainRoot(frame.RootPosition, frame.Depth - 1);
                yield break;
            }

            yield return MacroMessages.ChainLink(frame.CallPosition, frame.Name, frame is FileFrame) with
            {
                IsMacroCall = frame is not FileFrame,
            };
        }
    }
}
