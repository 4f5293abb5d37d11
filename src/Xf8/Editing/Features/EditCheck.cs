using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Editing.Syntax;

namespace Xf8.Editing.Features;

internal sealed class EditRefusedException(Message reason) : Exception(reason.Text)
{
    public Message Reason => reason;
}

/// <summary>Judges an edit that must leave the program as it was.</summary>
internal static class EditCheck
{
    /// <summary>Why the edit is wrong, or null. It may move no line, so that messages can be compared by theirs.</summary>
    public static Message? Compare(ProgramView before, ProgramView after)
    {
        HashSet<(string, string?, int?)> known = [.. before.Diagnostics.Select(KeyOf)];
        Diagnostic? added = after.Diagnostics.FirstOrDefault(found => IsFault(found) && !known.Contains(KeyOf(found)));
        if (added is not null)
        {
            return EditMessages.WouldFail(added, PlaceOf(added.Location?.File ?? after.Project.Sources[0], added.Location?.Line ?? 1));
        }

        return before.HasSameImage(after) ? null : EditMessages.ImageWouldDiffer(Path.GetFileName(before.Project.Sources[0]));
    }

    public static string PlaceOf(WrittenLine line) => PlaceOf(line.File.Path, line.Number + 1);

    private static string PlaceOf(string path, int line) => $"{Path.GetFileName(path)}:{Phrase.Decimal(line)}";

    /// <summary>A mistake in a test is only a warning here, but it fails xf8 test.</summary>
    private static bool IsFault(Diagnostic found) => found.Code.IsError || found.Code == Code.BadAnnotation;

    private static (string, string?, int?) KeyOf(Diagnostic found) => (found.Code.Name, found.Location?.File, found.Location?.Line);
}
