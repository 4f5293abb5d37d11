using System.Text.Json.Nodes;
using Xf8.Debugging;
using Xf8.Diagnostics;

namespace Xf8.Protocols.Dap;

/// <summary>The answer to initialize.</summary>
internal static class Capabilities
{
    private static readonly string[] Supported =
    [
        "ConfigurationDoneRequest", "RestartRequest", "TerminateRequest", "StepBack", "SteppingGranularity",
        "ConditionalBreakpoints", "HitConditionalBreakpoints", "LogPoints", "FunctionBreakpoints", "InstructionBreakpoints",
        "DataBreakpoints", "DataBreakpointBytes", "ExceptionInfoRequest", "DelayedStackTraceLoading", "LoadedSourcesRequest",
        "EvaluateForHovers", "SetVariable", "SetExpression", "CompletionsRequest",
        "ReadMemoryRequest", "WriteMemoryRequest", "DisassembleRequest",
    ];

    private static readonly Dictionary<Code, string> Labels = new()
    {
        [Code.ReturnAddressLost] = "Lost return address",
        [Code.FallsIntoData] = "Running into data",
        [Code.EmptyVector] = "Interrupt with no routine",
        [Code.UnwrittenValue] = "Value that nothing wrote",
        [Code.LostInBios] = "Value that the BIOS destroyed",
        [Code.AccumulatorLost] = "A destroyed by PI or JMP",
        [Code.ChangedByInterrupt] = "Value that an interrupt changed",
        [Code.WriteToRom] = "Write to ROM",
        [Code.BiosStack] = "BIOS stack overrun",
        [Code.FalseAssertion] = "False assertion",
    };

    public static JsonObject Describe()
    {
        JsonObject capabilities = [];
        Array.ForEach(Supported, name => capabilities["supports" + name] = true);
        capabilities["exceptionBreakpointFilters"] = Json.ListOf(Debugger.FaultCodes.Select(code => new JsonObject
        {
            ["filter"] = code.Name,
            ["label"] = $"{Labels.GetValueOrDefault(code, "Warning")} ({code.Name})",
            ["default"] = true,
        }));
        return capabilities;
    }
}
