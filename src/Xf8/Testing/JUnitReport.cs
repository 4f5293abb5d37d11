using System.Globalization;
using System.Security;
using System.Text;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Forms;
using Xf8.Text;

namespace Xf8.Testing;

/// <summary>Results as JUnit XML, with a suite for each file of tests. It has no times, so equal runs give equal files.</summary>
internal static class JUnitReport
{
    /// <param name="results">In the order of the source.</param>
    /// <param name="replayOf">The command that replays a failure.</param>
    public static byte[] Write(IReadOnlyList<TestResult> results, Func<TestResult, string> replayOf)
    {
        var xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.Append(CultureInfo.InvariantCulture, $"<testsuites name=\"xf8\" {Counts(results)}>\n");
        foreach (IGrouping<string, TestResult> file in results.GroupBy(result => result.Test.Location.File))
        {
            xml.Append(CultureInfo.InvariantCulture, $"  <testsuite name=\"{Escaped(file.Key)}\" {Counts([.. file])}");
            xml.Append(" skipped=\"0\">\n");
            foreach (TestResult result in file)
            {
                WriteCase(xml, result, replayOf);
            }

            xml.Append("  </testsuite>\n");
        }

        return Encoding.UTF8.GetBytes(xml.Append("</testsuites>\n").ToString());
    }

    private static void WriteCase(StringBuilder xml, TestResult result, Func<TestResult, string> replayOf)
    {
        string file = Escaped(result.Test.Location.File);
        xml.Append(CultureInfo.InvariantCulture, $"    <testcase name=\"{Escaped(result.Test.Name)}\" classname=\"{file}\"");
        xml.Append(CultureInfo.InvariantCulture, $" file=\"{file}\" line=\"{result.Test.Location.Line}\">\n");
        if (!result.HasPassed)
        {
            if (result.Input.Length > 0)
            {
                string given = $"<property name=\"given\" value=\"{Escaped(result.Input)}\"/>";
                xml.Append("      <properties>").Append(given).Append("</properties>\n");
            }

            Diagnostic first = result.Failures[0];
            string details = Lines([result.Summary, .. result.Failures.Select(GnuForm.FirstLine), replayOf(result)]);
            xml.Append(CultureInfo.InvariantCulture, $"      <failure type=\"{first.Code.Name}\" message=\"{Escaped(first.Text)}\">");
            xml.Append(details).Append("</failure>\n");
        }

        string output = Lines([result.HasPassed ? result.Summary : "", .. result.Logs]);
        xml.Append(output.Length == 0 ? "" : $"      <system-out>{output}</system-out>\n").Append("    </testcase>\n");
    }

    private static string Counts(IReadOnlyList<TestResult> results) => string.Create(
        CultureInfo.InvariantCulture,
        $"tests=\"{results.Count}\" failures=\"{results.Count(result => !result.HasPassed)}\" errors=\"0\"");

    private static string Lines(IEnumerable<string> lines) => string.Join('\n', lines.Where(line => line.Length > 0).Select(Escaped));

    /// <summary>XML has no way to write control characters or the last two of the first plane.</summary>
    private static string Escaped(string text) =>
        SecurityElement.Escape(DisplayText.Safe(text).Replace("\uFFFE", "<U+FFFE>").Replace("\uFFFF", "<U+FFFF>"));
}
