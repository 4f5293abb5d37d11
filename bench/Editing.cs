using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.Json;

namespace Xf8.Bench;

/// <summary>
/// Times the language server from writing an edit into its pipe until the answer has come, beside one run of xf8 check.
/// The edits add a blank line and take it away again, so the program stays sound and every check runs.
/// </summary>
internal sealed class Editing(string xf8, string repository, string? programFolder)
{
    private const int Edits = 41, Batch = 1000, Batches = 10;

    public IEnumerable<Row> Rows()
    {
        IEnumerable<string> real =
            (programFolder is null ? [] : Directory.GetFiles(programFolder, "*", SearchOption.AllDirectories))
            .Where(path => path.EndsWith(".asm", StringComparison.OrdinalIgnoreCase))
            .Where(IsWholeProgram);
        string game = Path.Combine(repository, "examples/caterpillar/main.ms");
        File.WriteAllText("plain.asm", new PlainProgram(64 * 1024).Dasm);
        string plain = Path.GetFullPath("plain.asm");
        return
        [
            .. real.Select(path => Measure($"the slowest real program, {Path.GetFileName(path)}", path))
                .MaxBy(rows => rows[0].FirstTime) ?? [],
            .. Measure("examples/caterpillar", game),
            .. Measure($"{File.ReadLines(plain).Count():N0} plain lines", plain),
        ];
    }

    /// <summary>The last thousand of 10,000 edits, each with its colours, beside the second thousand.</summary>
    public IEnumerable<Row> MemoryRows()
    {
        using var server = new Server(xf8, Path.Combine(repository, "examples/caterpillar/main.ms"));
        List<(double Time, double Peak)> batches =
            [.. Enumerable.Range(0, Batches).Select(_ => (server.MedianEdit(Batch, withColours: true), server.PeakMebibytes))];
        (double Time, double Peak) early = batches[1];
        (double Time, double Peak) late = batches[^1];
        return [new Row("examples/caterpillar", late.Time, early.Time, late.Time / early.Time, late.Peak, early.Peak)];
    }

    /// <summary>A file of definitions assembles too, but has nothing to run.</summary>
    private bool IsWholeProgram(string path) =>
        Spawner.Run([xf8, "run", path, "--max-clocks", "1"], Path.GetDirectoryName(path)).Status == 0;

    private Row[] Measure(string program, string path)
    {
        string[] command = [xf8, "check", path];
        string? folder = Path.GetDirectoryName(path);
        double check = Enumerable.Range(0, 5).Min(_ => Spawner.Milliseconds(command, status: 0, folder));
        double checkPeak = Spawner.PeakMebibytes(command, status: 0, folder);
        using var server = new Server(xf8, path);
        return [RowOf("messages", withColours: false), RowOf("messages and colours", withColours: true)];

        Row RowOf(string work, bool withColours)
        {
            double time = server.MedianEdit(Edits, withColours);
            return new Row($"{program}: {work}", time, check, time / check, server.PeakMebibytes, checkPeak);
        }
    }

    private sealed class Server : IDisposable
    {
        private readonly Process process;
        private readonly Stream answers;
        private readonly string uri;
        private int version;

        public Server(string xf8, string path)
        {
            var start = new ProcessStartInfo(xf8, ["--lsp"]) { RedirectStandardInput = true, RedirectStandardOutput = true };
            process = Process.Start(start)!;
            answers = new BufferedStream(process.StandardOutput.BaseStream);
            uri = new Uri(path).AbsoluteUri;
            Send(new { id = 0, method = "initialize", @params = new { } });
            var textDocument = new { uri, version, text = File.ReadAllText(path) };
            Send(new { method = "textDocument/didOpen", @params = new { textDocument } });
            WaitFor($"\"version\":{version},");
        }

        public double PeakMebibytes
        {
            get
            {
                process.Refresh();
                return process.PeakWorkingSet64 / (double)(1 << 20);
            }
        }

        public double MedianEdit(int edits, bool withColours) =>
            Enumerable.Range(0, edits).Select(_ => Edit(withColours)).Order().ToList()[edits / 2];

        public void Dispose()
        {
            process.StandardInput.Close();
            process.WaitForExit();
            process.Dispose();
        }

        private double Edit(bool withColours)
        {
            bool adds = version % 2 == 0;
            version++;
            var range = new { start = new { line = 0, character = 0 }, end = new { line = adds ? 0 : 1, character = 0 } };
            object[] contentChanges = [new { range, text = adds ? "\n" : "" }];
            long start = Stopwatch.GetTimestamp();
            Send(new { method = "textDocument/didChange", @params = new { textDocument = new { uri, version }, contentChanges } });
            WaitFor($"\"version\":{version},");
            if (withColours)
            {
                Send(new { id = version, method = "textDocument/semanticTokens/full", @params = new { textDocument = new { uri } } });
                WaitFor("\"data\":");
            }

            return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
        }

        private void Send(object message)
        {
            string json = JsonSerializer.Serialize(message);
            process.StandardInput.Write($"Content-Length: {json.Length}\r\n\r\n{json}");
        }

        private void WaitFor(string text)
        {
            byte[] body;
            do
            {
                body = new byte[int.Parse(ReadLine().Split(':')[1], CultureInfo.InvariantCulture)];
                ReadLine();
                answers.ReadExactly(body);
            }
            while (body.AsSpan().IndexOf(Encoding.UTF8.GetBytes(text)) < 0);
        }

        private string ReadLine()
        {
            var line = new StringBuilder();
            for (int next = answers.ReadByte(); next != '\n'; next = answers.ReadByte())
            {
                line.Append(next < 0 ? throw new InvalidDataException("the language server has ended") : (char)next);
            }

            return line.ToString();
        }
    }
}
