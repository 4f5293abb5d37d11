using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Xf8.Debugging;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;

namespace Xf8.Protocols.Dap;

/// <summary>
/// The debugger over the Debug Adapter Protocol. It answers each request once, and before the events that follow from it.
/// </summary>
internal sealed class DapServer
{
    private readonly MessageStream stream;
    private readonly Func<string, IWorkspace> openWorkspace;
    private readonly DapClient client;
    private readonly BreakpointTable breakpoints;

    /// <summary>Held while a request is served, and while the end of a run is reported.</summary>
    private readonly Lock gate = new();

    private (Execution Execution, Repl Repl, JsonFields Arguments)? launched;
    private bool isConfigured;
    private bool isDisconnected;

    /// <summary>Each launch opens a workspace in its folder, where "" is the current one, so that it reads the files afresh.</summary>
    public DapServer(Stream input, Stream output, Func<string, IWorkspace> openWorkspace)
    {
        this.openWorkspace = openWorkspace;
        stream = new MessageStream(input, output);
        client = new DapClient(stream);
        breakpoints = new BreakpointTable(client);
    }

    private (Execution Execution, Repl Repl, JsonFields Arguments) Launched =>
        launched ?? throw new FatalException(ProtocolMessages.NotLaunched());

    private Execution Execution => Launched.Execution;

    private VariableRequests Variables => new(Execution.Debuggee);

    private CodeRequests Code => new(client, Execution.Debuggee);

    /// <summary>Serves until the client disconnects or its stream ends.</summary>
    public void Run()
    {
        try
        {
            for (Incoming? message = stream.Read(); message is not null; message = isDisconnected ? null : stream.Read())
            {
                lock (gate)
                {
                    Serve(message);
                }
            }
        }
        finally
        {
            lock (gate)
            {
                launched?.Execution.Dispose();
            }
        }
    }

    /// <summary>As much as a message has of it, however damaged that is.</summary>
    private static RequestId IdOf(JsonFields message)
    {
        JsonElement? number = message.Find("seq");
        JsonElement? command = message.Find("command");
        bool isNumber = int.TryParse(number?.GetRawText(), CultureInfo.InvariantCulture, out int sequence);
        return new RequestId(isNumber ? sequence : 0, command?.ValueKind == JsonValueKind.String ? command.Value.GetString()! : "");
    }

    private static JsonObject Done(Action action)
    {
        action();
        return [];
    }

    private void Serve(Incoming message)
    {
        RequestId request = IdOf(message.Fields);
        if (request.Command != "threads")
        {
            launched?.Execution.Worker.Suspend();
        }

        bool hasSucceeded = Answer(request, message);
        client.RunDeferred(hasSucceeded);
        launched?.Execution.Worker.Resume();
    }

    private bool Answer(RequestId request, Incoming message)
    {
        try
        {
            if (message.Fault is not null)
            {
                throw new FatalException(message.Fault);
            }

            if (message.Fields.RequiredText("type") != "request")
            {
                throw JsonFields.Wrong("type", "\"request\"");
            }

            message.Fields.RequiredNumber("seq");
            message.Fields.RequiredText("command");
            JsonObject? body = Dispatch(request, message.Fields.Object("arguments"));
            if (body is not null)
            {
                client.Respond(request, body);
            }

            return true;
        }
        catch (Exception fault) when (fault is not IOException)
        {
            client.Fail(request, Failures.MessageOf(fault));
            return false;
        }
    }

    /// <summary>Gives the body of the response, or null if that is sent later.</summary>
    private JsonObject? Dispatch(RequestId request, JsonFields arguments) => request.Command switch
    {
        "initialize" => Initialize(arguments),
        "launch" =>
            launched?.Execution.HasEnded == false ? throw new FatalException(ProtocolMessages.AlreadyLaunched()) : Launch(arguments),
        "attach" => throw new FatalException(ProtocolMessages.CannotAttach()),
        "configurationDone" => Done(FinishConfiguration),
        "restart" => Launch(arguments.Find("arguments") is null ? Launched.Arguments : arguments.Object("arguments")),
        "terminate" => Done(() => client.AfterResponse(Terminate)),
        "disconnect" => Done(Disconnect),

        "setBreakpoints" => breakpoints.SetInSource(arguments),
        "setFunctionBreakpoints" => breakpoints.Set("function", arguments, WantedBreakpoint.AtFunction),
        "setInstructionBreakpoints" => breakpoints.Set("instruction", arguments, WantedBreakpoint.AtInstruction),
        "setDataBreakpoints" => breakpoints.Set("data", arguments, WantedBreakpoint.OnData),
        "setExceptionBreakpoints" => breakpoints.SetFilters(arguments),
        "dataBreakpointInfo" => DataIds.Describe(Execution.Debuggee, arguments),

        "continue" => Continue(),
        "reverseContinue" => Done(() => Execution.Start(Execution.Continuing(isBackwards: true))),
        "next" => Step(arguments, Motion.NextLine, Motion.NextInstruction),
        "stepIn" => Step(arguments, Motion.StepLine, Motion.StepInstruction),
        "stepOut" => Step(arguments, Motion.Finish, Motion.Finish),
        "stepBack" => Step(arguments, Motion.NextLine, Motion.StepInstruction, isBackwards: true),
        "pause" => Done(Execution.Worker.Pause),

        "threads" => new() { ["threads"] = Json.ListOf([new JsonObject { ["id"] = DapClient.ThreadId, ["name"] = "F8" }]) },
        "stackTrace" => Code.StackTrace(arguments),
        "exceptionInfo" => Execution.DescribeException(),
        "source" => Execution.Debuggee.Sources.Content(arguments),
        "loadedSources" => Execution.Debuggee.Sources.Loaded(),
        "scopes" => Variables.Scopes(arguments),
        "variables" => Variables.List(arguments),
        "evaluate" => Launched.Repl.Evaluate(request, arguments),
        "completions" => Launched.Repl.Complete(arguments),
        "readMemory" => Code.ReadMemory(arguments),
        "disassemble" => Code.Disassemble(arguments),
        "xf8/screen" => Execution.ServeScreen(arguments),

        "setVariable" => Execution.Edit(() => Variables.SetVariable(arguments)),
        "setExpression" => Execution.Edit(() => Variables.SetExpression(arguments)),
        "writeMemory" => Execution.Edit(() => Code.WriteMemory(arguments)),
        _ => throw new FatalException(ProtocolMessages.UnknownRequest(request.Command)),
    };

    private JsonObject Initialize(JsonFields arguments)
    {
        client.Initialize(arguments);
        client.AfterResponse(() => client.Notify("initialized"));
        return Capabilities.Describe();
    }

    /// <summary>If the build fails, the program that was there before stays.</summary>
    private JsonObject Launch(JsonFields arguments)
    {
        Debuggee debuggee = Launcher.Launch(arguments, client, openWorkspace);
        launched?.Execution.Dispose();
        var execution = new Execution(client, debuggee, breakpoints, gate);
        launched = (execution, new Repl(client, execution, breakpoints), arguments);
        breakpoints.Attach(debuggee);
        client.AfterResponse(BeginIfReady);
        return [];
    }

    private void FinishConfiguration()
    {
        isConfigured = true;
        client.AfterResponse(BeginIfReady);
    }

    /// <summary>Clients send launch and configurationDone in either order.</summary>
    private void BeginIfReady()
    {
        if (isConfigured)
        {
            launched?.Execution.Begin();
        }
    }

    private JsonObject Continue()
    {
        if (!Execution.Worker.IsRunning)
        {
            Execution.Start(Execution.Continuing(isBackwards: false));
        }

        return new JsonObject { ["allThreadsContinued"] = true };
    }

    private JsonObject Step(JsonFields arguments, Motion byLine, Motion byInstruction, bool isBackwards = false)
    {
        Execution.Step(arguments.Text("granularity") == "instruction" ? byInstruction : byLine, isBackwards);
        return [];
    }

    private void Terminate()
    {
        if (launched is null)
        {
            client.Notify("terminated");
        }
        else
        {
            Execution.End(status: null);
        }
    }

    private void Disconnect()
    {
        isDisconnected = true;
        client.AfterResponse(() => launched?.Execution.End(status: null));
    }
}
