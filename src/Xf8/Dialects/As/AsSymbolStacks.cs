using Xf8.Assembling;
using Xf8.Assembling.Operations;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Text;

namespace Xf8.Dialects.As;

/// <summary>PUSHV and POPV, which keep the values of symbols on named stacks.</summary>
internal sealed class AsSymbolStacks(Engine engine, StatementBuilder statement, AsExpressionReader expressions)
{
    private readonly Dictionary<string, Stack<(Value Value, Place Place)>> stacks = [];
    private readonly Budget pushes = new(Limits.Symbols, "values pushed in all passes");

    /// <summary>POPV can change even a constant. The next pass must not take that for a value that is still moving.</summary>
    private readonly Dictionary<Symbol, Value> changedConstants = [];

    public void BeginPass()
    {
        foreach ((Symbol constant, Value value) in changedConstants)
        {
            constant.Value = value;
        }

        changedConstants.Clear();
        stacks.Clear();
    }

    public void EndPass()
    {
        foreach (Place place in stacks.Values.Where(stack => stack.Count > 0).Select(stack => stack.Peek().Place))
        {
            engine.Reporter.Report(place.Position, AsMessages.NeverPopped(), place.ProgramPoint);
        }
    }

    public Operation Read(ref LineScanner scanner, Keyword keyword)
    {
        const string Wanted = "the name of a stack or nothing, a comma, and symbols";
        int position = scanner.Position;
        string name = AsText.Unquoted(AsText.TakeArgument(ref scanner)).ToUpperInvariant();
        scanner.Accept(',');
        expressions.ReadList(ref scanner, keyword.Name, 1, int.MaxValue, Wanted);
        if (name.Length > 0 && !AsText.IsName(name) && statement.FaultCount == 0)
        {
            statement.Report(position, AsMessages.BadWord(keyword.Name, Wanted));
        }

        return new Directive((in line) =>
        {
            stacks.TryAdd(name, []);
            foreach (ref readonly Term operand in engine.Operands(line))
            {
                Move(operand, stacks[name], keyword.Name);
            }
        });
    }

    private void Move(in Term operand, Stack<(Value Value, Place Place)> stack, string directive)
    {
        if (operand.Kind == TermKind.Invalid)
        {
            return;
        }

        Symbol? symbol = operand.Kind == TermKind.Symbol ? engine.Use(operand.Name, operand.Position) : null;
        if (symbol?.Pass != engine.Pass)
        {
            engine.Report(operand.Position, AsMessages.BadWord(directive, "symbols that are defined above it").Over(Extent.Operand));
        }
        else if (directive == "PUSHV")
        {
            pushes.Spend(1);
            stack.Push((symbol.Value, new Place(operand.Position, engine.Reporter.Now)));
        }
        else if (stack.Count == 0)
        {
            engine.Report(operand.Position, SyntaxMessages.Stray("POPV", "PUSHV"));
        }
        else
        {
            if (!symbol.IsVariable)
            {
                changedConstants.TryAdd(symbol, symbol.Value);
            }

            symbol.Value = stack.Pop().Value;
        }
    }
}
