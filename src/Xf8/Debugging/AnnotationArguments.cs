using System.Text;
using Xf8.Assembling;
using Xf8.Assembling.Macros;
using Xf8.Debugging.Conditions;

namespace Xf8.Debugging;

/// <summary>Puts a macro's arguments into an annotation, by its dialect's rule. The assembler leaves comments as they are.</summary>
internal static class AnnotationArguments
{
    public static Annotation PutInto(Annotation written)
    {
        MacroCall? call = EnclosingCall(written.Line.Line.Frame);
        if (call is null || written.Text.Length > ConditionScanner.LongestText)
        {
            return written;
        }

        byte[] bytes = Encoding.UTF8.GetBytes(written.Text);
        List<Slot> slots = [];
        call.Macro.FindSlots(bytes, slots);
        slots.RemoveAll(slot => slot.Offset < written.Kind.Length || slot.Argument >= call.Arguments.Length);

        var text = new StringBuilder();
        List<(int Offset, int Position)> pieces = [];
        int done = 0;
        foreach (Slot slot in slots.TakeWhile(_ => text.Length <= ConditionScanner.LongestText))
        {
            int start = Encoding.UTF8.GetCharCount(bytes, 0, slot.Offset);
            CopyUpTo(start);

            // A fault anywhere in an argument is shown at its parameter.
            int position = written.PositionOf(start);
            foreach (char character in Encoding.UTF8.GetString(call.Arguments[slot.Argument]).Take(ConditionScanner.LongestText))
            {
                pieces.Add((text.Length, position));
                text.Append(character);
            }

            done = start + Encoding.UTF8.GetCharCount(bytes, slot.Offset, slot.Length);
        }

        CopyUpTo(written.Text.Length);
        return written with { Text = text.ToString(), Pieces = pieces };

        void CopyUpTo(int end)
        {
            pieces.Add((text.Length, written.PositionOf(done)));
            pieces.AddRange(written.Pieces
                .Where(piece => piece.Offset > done && piece.Offset < end)
                .Select(piece => (text.Length + piece.Offset - done, piece.Position)));
            text.Append(written.Text.AsSpan(done..end));
        }
    }

    /// <summary>A loop keeps only the arguments of its last round, so it is passed over.</summary>
    private static MacroCall? EnclosingCall(Frame? frame)
    {
        while (frame is MacroFrame { Call.Repeat: not null })
        {
            frame = frame.Caller;
        }

        return (frame as MacroFrame)?.Call;
    }
}
