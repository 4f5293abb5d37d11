using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;

namespace Xf8.Protocols;

/// <summary>A message; or why it could not be read, with those of its numbers and strings that stood before the fault.</summary>
internal sealed record Incoming(JsonFields Fields, Message? Fault = null);

/// <summary>
/// JSON messages behind Content-Length headers, as both editor protocols have them. After a bad message it finds the next header and
/// goes on. One thread reads, and any may write.
/// </summary>
internal sealed class MessageStream(Stream input, Stream output)
{
    public const int LongestMessage = 16 << 20, DeepestNesting = 64;

    /// <summary>Of a longer line only the end is kept, which is where a header would be.</summary>
    private const int LongestHeader = 1024;

    private const string LengthHeader = "Content-Length:";

    private readonly Lock writing = new();
    private readonly byte[] buffer = new byte[1 << 14];
    private int start;
    private int end;

    /// <summary>The Content-Length of the message in hand, as it was written.</summary>
    private string? length;

    /// <summary>A fault has been reported, and what is left of that message needs no second report.</summary>
    private bool isSkipping;

    /// <summary>
    /// Takes half a character for U+FFFD, where it would refuse the message. An edit that is lost puts a document out of step.
    /// </summary>
    public bool RepairsText { get; init; }

    /// <summary>Null at the end of the input.</summary>
    public Incoming? Read()
    {
        bool hasHeader = false;
        for (string? line = ReadLine(); line is not null; line = ReadLine())
        {
            if (line.Length == 0 && (hasHeader || length is not null))
            {
                return ReadBody();
            }

            int header = line.LastIndexOf(LengthHeader, StringComparison.OrdinalIgnoreCase);
            length = header < 0 ? length : line[(header + LengthHeader.Length)..].Trim();
            hasHeader |= IsHeader(line);
            if (line.Length > 0 && !IsHeader(line) && !isSkipping)
            {
                return Failure(ProtocolMessages.NoLength());
            }
        }

        return null;
    }

    public void Write(JsonObject message)
    {
        using var body = new MemoryStream();
        using (var writer = new Utf8JsonWriter(body, new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            message.WriteTo(writer);
        }

        byte[] header = Encoding.ASCII.GetBytes($"{LengthHeader} {body.Length}\r\n\r\n");
        lock (writing)
        {
            output.Write([.. header, .. body.ToArray()]);
            output.Flush();
        }
    }

    private static bool IsHeader(string line)
    {
        int colon = line.IndexOf(':');
        return colon > 0 && line[..colon].All(character => char.IsAsciiLetterOrDigit(character) || character == '-');
    }

    /// <summary>Decodes every string now, so that none can fail later, and gathers what a reply needs to name its request.</summary>
    private static bool IsWellFormed(byte[] body, JsonObject outermost)
    {
        var reader = new Utf8JsonReader(body, new JsonReaderOptions { MaxDepth = DeepestNesting });
        string name = "";
        try
        {
            while (reader.Read())
            {
                string? text = reader.TokenType is JsonTokenType.String or JsonTokenType.PropertyName ? reader.GetString() : null;
                if (reader.TokenType == JsonTokenType.PropertyName)
                {
                    name = text!;
                }
                else if (reader is { CurrentDepth: 1, TokenType: JsonTokenType.String })
                {
                    outermost[name] = text;
                }
                else if (reader is { CurrentDepth: 1, TokenType: JsonTokenType.Number })
                {
                    outermost[name] = reader.TryGetInt64(out long number) ? number : null;
                }
            }

            return true;
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            return false;
        }
    }

    private Incoming? ReadBody()
    {
        string? written = length;
        length = null;
        bool isNumber = int.TryParse(written, NumberStyles.None, CultureInfo.InvariantCulture, out int count);
        if (!isNumber || count > LongestMessage)
        {
            return Failure(written is null ? ProtocolMessages.NoLength() : ProtocolMessages.BadLength(written, LongestMessage));
        }

        byte[] body = new byte[count];
        int buffered = Math.Min(count, end - start);
        buffer.AsSpan(start, buffered).CopyTo(body);
        start += buffered;
        int missing = count - buffered;
        if (input.ReadAtLeast(body.AsSpan(buffered), missing, throwOnEndOfStream: false) < missing)
        {
            return null;
        }

        body = RepairsText ? BrokenText.Repair(body) : body;
        JsonObject outermost = [];
        if (!IsWellFormed(body, outermost))
        {
            var readable = new JsonFields(JsonElement.Parse(outermost.ToJsonString()));
            return Failure(ProtocolMessages.NotJson(DeepestNesting)) with { Fields = readable };
        }

        isSkipping = false;
        var message = JsonElement.Parse(body, new JsonDocumentOptions { MaxDepth = DeepestNesting });
        return message.ValueKind == JsonValueKind.Object ? new(new JsonFields(message)) : Failure(ProtocolMessages.NotAnObject());
    }

    private Incoming Failure(Message fault)
    {
        isSkipping = true;
        return new Incoming(default, fault);
    }

    private string? ReadLine()
    {
        var line = new StringBuilder();
        for (int next = ReadByte(); next >= 0; next = ReadByte())
        {
            if (next == '\n')
            {
                return line.ToString().TrimEnd('\r');
            }

            line.Append((char)next);
            if (line.Length == 2 * LongestHeader)
            {
                line.Remove(0, LongestHeader);
            }
        }

        return null;
    }

    private int ReadByte()
    {
        if (start == end)
        {
            start = 0;
            end = input.Read(buffer);
        }

        return start < end ? buffer[start++] : -1;
    }
}
