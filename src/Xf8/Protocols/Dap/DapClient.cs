using System.Text;
using System.Text.Json.Nodes;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Images;

namespace Xf8.Protocols.Dap;

/// <summary>What a response repeats of its request.</summary>
internal readonly record struct RequestId(int Sequence, string Command);

/// <summary>The editor: how it counts and what it can take, and the way to send it responses and events, from any thread.</summary>
internal sealed class DapClient(MessageStream stream)
{
    public const int ThreadId = 1;

    private const int ErrorId = 1, LongestSerialOutput = 4096;

    private readonly Lock sending = new();
    private readonly StringBuilder serialOutput = new();
    private readonly Queue<Action> afterResponse = [];
    private int sequence;
    private bool takesInvalidated;
    private bool takesMemoryEvents;

    public int FirstLine { get; private set; } = 1;

    public int FirstColumn { get; private set; } = 1;

    public bool UsesUris { get; private set; }

    /// <summary>For the real path of a file, the client's own name for it, so that it does not open the file twice.</summary>
    public Dictionary<string, string> Spellings { get; } = [];

    public static string Reference(long address) => address < 0 ? Phrase.Decimal(address) : $"0x{address:X4}";

    public void Initialize(JsonFields arguments)
    {
        FirstLine = arguments.Flag("linesStartAt1") == false ? 0 : 1;
        FirstColumn = arguments.Flag("columnsStartAt1") == false ? 0 : 1;
        UsesUris = arguments.Text("pathFormat") == "uri";
        takesInvalidated = arguments.Flag("supportsInvalidatedEvent") == true;
        takesMemoryEvents = arguments.Flag("supportsMemoryEvent") == true;
    }

    /// <summary>A line that counts from 1, as the client counts it.</summary>
    public int LineOf(int line) => line - 1 + FirstLine;

    /// <summary>Holds something back until the request in hand has been answered. It lapses if the request fails.</summary>
    public void AfterResponse(Action action) => afterResponse.Enqueue(action);

    public void RunDeferred(bool hasSucceeded)
    {
        Action[] actions = hasSucceeded ? [.. afterResponse] : [];
        afterResponse.Clear();
        Array.ForEach(actions, action => action());
    }

    public void Respond(RequestId request, JsonObject body) => Respond(request, failure: null, body);

    public void Fail(RequestId request, Message message)
    {
        // The format's braces name variables, so the user's own text goes in as one.
        string text = message.OneLine;
        var error = new JsonObject
        {
            ["id"] = ErrorId,
            ["format"] = text.Contains('{') ? "{text}" : text,
            ["variables"] = text.Contains('{') ? new JsonObject { ["text"] = text } : null,
            ["showUser"] = request.Command is "launch" or "attach" or "restart",
        };
        Respond(request, text, new JsonObject { ["error"] = error });
    }

    public void Notify(string name, JsonObject? body = null) => Send(new() { ["type"] = "event", ["event"] = name, ["body"] = body });

    public void NotifyContinued() => Notify("continued", new() { ["threadId"] = ThreadId, ["allThreadsContinued"] = true });

    public void Print(string line) => Notify("output", new() { ["category"] = "console", ["output"] = line + "\n" });

    /// <summary>Tells the client to read values and memory again.</summary>
    public void Invalidate()
    {
        if (takesInvalidated)
        {
            Notify("invalidated", new() { ["areas"] = Json.ListOf(["variables"]) });
        }

        if (takesMemoryEvents)
        {
            Notify("memory", new() { ["memoryReference"] = Reference(0), ["offset"] = 0, ["count"] = MemoryImage.Size });
        }
    }

    /// <summary>Gathers a line, since an event for each byte would swamp an editor.</summary>
    public void WriteSerial(byte character)
    {
        lock (sending)
        {
            serialOutput.Append((char)character);
            if (character == '\n' || serialOutput.Length == LongestSerialOutput)
            {
                FlushSerial();
            }
        }
    }

    public void FlushSerial()
    {
        lock (sending)
        {
            string text = serialOutput.ToString();
            serialOutput.Clear();
            if (text.Length > 0)
            {
                Notify("output", new() { ["category"] = "stdout", ["output"] = text });
            }
        }
    }

    /// <summary>The protocol leaves an optional field out, and has a null only for dataId.</summary>
    private static void RemoveNulls(JsonNode? node)
    {
        if (node is JsonObject fields)
        {
            List<string> absent = [.. fields.Where(field => field is { Value: null, Key: not "dataId" }).Select(field => field.Key)];
            absent.ForEach(name => fields.Remove(name));
        }

        foreach (JsonNode? child in (node as JsonObject)?.Select(field => field.Value) ?? node as JsonArray ?? [])
        {
            RemoveNulls(child);
        }
    }

    private void Respond(RequestId request, string? failure, JsonObject body) => Send(new()
    {
        ["type"] = "response",
        ["request_seq"] = request.Sequence,
        ["command"] = request.Command,
        ["success"] = failure is null,
        ["message"] = failure,
        ["body"] = body,
    });

    private void Send(JsonObject message)
    {
        RemoveNulls(message);
        lock (sending)
        {
            FlushSerial();
            sequence++;
            message.Insert(0, "seq", sequence);
            stream.Write(message);
        }
    }
}
