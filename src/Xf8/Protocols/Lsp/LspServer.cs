using System.Collections.Concurrent;
using System.Text.Json;
using Xf8.Diagnostics.Catalogue;
using Xf8.Editing;

namespace Xf8.Protocols.Lsp;

/// <summary>
/// Runs a session over two streams. One thread reads ahead, so that a new edit can cancel the work on the old. All work is done on
/// the caller's thread, in the order of the messages.
/// </summary>
internal sealed class LspServer
{
    private const int MostWaiting = 10_000;

    /// <summary>How long a request may go on after an edit. A quick one is still answered, for the old text.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(500);

    private readonly MessageStream stream;
    private readonly LspSession session;
    private readonly Lock gate = new();

    /// <summary>The requests that have no answer yet, by their ids.</summary>
    private readonly Dictionary<string, Work> unanswered = [];

    /// <summary>Cancels the search for messages that is under way.</summary>
    private CancellationTokenSource? publishing;
    private int editsWaiting;

    public LspServer(Stream input, Stream output, Workspace workspace, string version)
    {
        stream = new MessageStream(input, output) { RepairsText = true };
        session = new LspSession(workspace, stream.Write, version);
    }

    /// <summary>Serves until the editor says to exit, or its stream ends. Gives false if no shutdown came before an exit.</summary>
    public bool Run()
    {
        // The reader may outlive this method, so the queue is not disposed.
        var queue = new BlockingCollection<Work>(MostWaiting);
        new Thread(() => ReadInto(queue)) { IsBackground = true }.Start();
        foreach (Work work in queue.GetConsumingEnumerable())
        {
            if (work.Method == "exit")
            {
                return session.HasShutDown;
            }

            Serve(work);
            PublishUnlessEdited();
        }

        return true;
    }

    private void ReadInto(BlockingCollection<Work> queue)
    {
        try
        {
            for (Incoming? message = stream.Read(); message is not null; message = stream.Read())
            {
                var work = new Work(message);
                Announce(work);
                queue.Add(work);
                if (work.Method == "exit")
                {
                    break;
                }
            }
        }
        catch (IOException)
        {
            // The editor has gone, as at the end of the stream.
        }
        finally
        {
            queue.CompleteAdding();
        }
    }

    /// <summary>What a message does at once, before its turn comes.</summary>
    private void Announce(Work work)
    {
        lock (gate)
        {
            if (work.Id is not null)
            {
                unanswered[work.Id] = work;
            }
            else if (work.IsEdit)
            {
                editsWaiting++;
                publishing?.Cancel();
                foreach (Work request in unanswered.Values.Where(request => request is { IsOutdated: false, IsAboutText: true }))
                {
                    request.IsOutdated = true;
                    request.Cancellation.CancelAfter(Grace);
                }
            }
            else if (work.Method == "$/cancelRequest")
            {
                JsonElement? parameters = work.Message.Fields.Find("params");
                string? id = parameters?.ValueKind == JsonValueKind.Object ? LspSession.IdOf(new JsonFields(parameters.Value)) : null;
                Work? request = unanswered.GetValueOrDefault(id ?? "");
                request?.IsOutdated = false;
                request?.Cancellation.Cancel();
            }
        }
    }

    private void Serve(Work work)
    {
        try
        {
            session.Serve(work.Message, work.Cancellation.Token);
        }
        catch (OperationCanceledException) when (work.IsOutdated)
        {
            session.Fail(work.Id, LspError.ContentModified, ProtocolMessages.Outdated());
        }
        catch (OperationCanceledException)
        {
            session.Fail(work.Id, LspError.Cancelled, ProtocolMessages.Cancelled());
        }

        lock (gate)
        {
            editsWaiting -= work.IsEdit ? 1 : 0;
            unanswered.Remove(work.Id ?? "");
            work.Cancellation.Dispose();
        }
    }

    private void PublishUnlessEdited()
    {
        using var cancellation = new CancellationTokenSource();
        lock (gate)
        {
            if (editsWaiting > 0 || !session.HasMessagesDue)
            {
                return;
            }

            publishing = cancellation;
        }

        try
        {
            session.PublishMessages(cancellation.Token);
        }
        catch (OperationCanceledException)
        {
            // The messages stay due, and follow the new edit.
        }
        finally
        {
            lock (gate)
            {
                publishing = null;
            }
        }
    }

    private sealed class Work(Incoming message)
    {
        public Incoming Message => message;

        public string? Method { get; } = message.Fault is null ? LspSession.MethodOf(message.Fields) : null;

        /// <summary>Null unless it is a request.</summary>
        public string? Id => Method is null ? null : LspSession.IdOf(message.Fields);

        public bool IsEdit => Id is null && Method is "textDocument/didChange" or "textDocument/didClose";

        public bool IsAboutText => Method?.StartsWith("textDocument/", StringComparison.Ordinal) ?? false;

        public bool IsOutdated { get; set; }

        public CancellationTokenSource Cancellation { get; } = new();
    }
}
