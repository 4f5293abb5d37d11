using System.Text.Json.Nodes;
using Xf8.Debugging;
using Xf8.Debugging.Conditions;
using Xf8.Debugging.Shell;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Images;
using Xf8.Simulation;

namespace Xf8.Protocols.Dap;

/// <summary>The requests that show and change values. Every frame has the same scopes, as the F8 has no local variables.</summary>
internal sealed class VariableRequests(Debuggee debuggee)
{
    private const int Registers = 1, Variables = 2, Scratchpad = 3, Ports = 4;

    /// <summary>The bytes of a variable in memory have this reference plus its address.</summary>
    private const int FirstArray = MemoryImage.Size;

    private readonly Inspector inspector = new(debuggee.Debugger);

    private AddressSpace Memory => debuggee.Debugger.Session.Machine.Memory;

    public static string ByteAt(int address) => $"mem[0x{address:X4}]";

    public JsonObject Scopes(JsonFields arguments)
    {
        debuggee.FrameOf(arguments);
        JsonObject[] scopes =
        [
            Scope("Registers", Registers, "registers"), Scope("Variables", Variables, "locals"),
            Scope("Scratchpad", Scratchpad, "registers"), Scope("Ports", Ports, hint: null),
        ];
        return new JsonObject { ["scopes"] = Json.ListOf(scopes) };
    }

    public JsonObject List(JsonFields arguments)
    {
        int reference = arguments.RequiredNumber("variablesReference");
        bool isFilteredOut = arguments.Text("filter") == (reference >= FirstArray ? "named" : "indexed");
        int count = arguments.Number("count", least: 0) ?? 0;
        IEnumerable<(string Name, Variable Variable)> page = ChildrenOf(reference)
            .Skip(arguments.Number("start", least: 0) ?? 0)
            .Take(isFilteredOut ? 0 : count == 0 ? int.MaxValue : count);
        return new JsonObject { ["variables"] = Json.ListOf(page.Select(child => Describe(child.Name, child.Variable))) };
    }

    /// <summary>The expression for the child that a request names, and its length if it is in memory.</summary>
    public (string Expression, int? Length) Locate(JsonFields arguments)
    {
        Variable variable = ChildOf(arguments);
        return (variable.Name, variable.Memory?.Length);
    }

    public JsonObject SetVariable(JsonFields arguments)
    {
        Variable variable = ChildOf(arguments);
        if (variable.Memory?.Length > 1)
        {
            throw new FatalException(ProtocolMessages.SeveralBytes(arguments.RequiredText("name")));
        }

        Assign(variable.Name, arguments);
        return new JsonObject { ["value"] = ChildOf(arguments).Text };
    }

    public JsonObject SetExpression(JsonFields arguments)
    {
        Storable part = Assign(arguments.RequiredText("expression"), arguments);
        return new JsonObject { ["value"] = StopPrinter.Format(part.Evaluate(debuggee.Context)) };
    }

    /// <summary>
    /// A symbol gives its own value, as in a condition, and then that of the register, the byte or the port that it names.
    /// </summary>
    public JsonObject Evaluate(string text, NameScope names)
    {
        Expression expression = ConditionParser.ParseWhole(text, names);
        Expression content = debuggee.Debugger.Dereference(expression, names);
        long value = expression.Evaluate(debuggee.Context);
        string holds =
            ReferenceEquals(content, expression) ? "" : $"; {content.Text} = {StopPrinter.Format(content.Evaluate(debuggee.Context))}";
        long address = content switch
        {
            Element { Space: Space.Memory } element => element.IndexIn(debuggee.Context),
            Storable { Most: <= byte.MaxValue } or ClockCount => -1,
            _ => value,
        };
        return new JsonObject
        {
            ["result"] = StopPrinter.Format(value) + holds,
            ["variablesReference"] = 0,
            ["memoryReference"] = address is >= 0 and < MemoryImage.Size ? DapClient.Reference(address) : null,
        };
    }

    private static JsonObject Scope(string name, int reference, string? hint) =>
        new() { ["name"] = name, ["variablesReference"] = reference, ["presentationHint"] = hint, ["expensive"] = false };

    private static IEnumerable<(string, Variable)> UnderOwnNames(IEnumerable<Variable> variables) =>
        variables.Select(variable => (variable.Name, variable));

    private Storable Assign(string target, JsonFields arguments)
    {
        NameScope names = debuggee.NamesOf(arguments);
        Storable part = debuggee.Debugger.ParsePart(target, names);
        debuggee.Debugger.Assign(part, ConditionParser.ParseWhole(arguments.RequiredText("value"), names).Evaluate(debuggee.Context));
        return part;
    }

    private Variable ChildOf(JsonFields arguments)
    {
        string name = arguments.RequiredText("name");
        return ChildrenOf(arguments.RequiredNumber("variablesReference")).FirstOrDefault(child => child.Name == name).Variable
            ?? throw new FatalException(ProtocolMessages.NoSuchVariable(name));
    }

    private IEnumerable<(string Name, Variable Variable)> ChildrenOf(int reference) => reference switch
    {
        Registers => UnderOwnNames([.. inspector.Registers(), .. inspector.Flags(), Clocks()]),
        Variables => inspector.Scratchpad().Concat(inspector.MemoryVariables()).Concat(inspector.Ports())
            .SelectMany(variable => variable.Symbols.Select(symbol => (symbol, variable))),
        Scratchpad => UnderOwnNames(inspector.Scratchpad()),
        Ports => UnderOwnNames(inspector.Ports()),
        _ => BytesOf(reference),
    };

    private Variable Clocks() => new("clocks", new ClockCount().Evaluate(debuggee.Context), Digits: 0)
    {
        Remark = $"({debuggee.Debugger.ClocksSinceLastStop:+0;-0} since the stop before)",
    };

    private IEnumerable<(string, Variable)> BytesOf(int reference)
    {
        Section bytes = inspector.MemoryVariables().Find(variable => variable.Memory?.Address + FirstArray == reference)?.Memory
            ?? throw new FatalException(ProtocolMessages.NoSuchReference("variable", reference));
        return
            from index in Enumerable.Range(0, bytes.Length)
            let address = bytes.Address + index
            select ($"[{index}]", new Variable(ByteAt(address), Memory[address], Digits: 2) { Memory = new Section(address, 1) });
    }

    private JsonObject Describe(string name, Variable variable)
    {
        const int DigitsOfAddress = 4;
        long? address = variable.Digits == DigitsOfAddress ? variable.Value : variable.Memory?.Address;
        var described = new JsonObject
        {
            ["name"] = name,
            ["value"] = inspector.TextOf(variable),
            ["evaluateName"] = variable.Name,
            ["variablesReference"] = 0,
            ["memoryReference"] = address is null ? null : DapClient.Reference(address.Value),
        };
        Section bytes = variable.Memory ?? default;
        if (bytes.Length > 1)
        {
            described["variablesReference"] = FirstArray + bytes.Address;
            described["indexedVariables"] = bytes.Length;
        }

        return described;
    }
}
