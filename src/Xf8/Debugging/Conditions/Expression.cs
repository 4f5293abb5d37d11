using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;
using Xf8.Simulation;

namespace Xf8.Debugging.Conditions;

/// <summary>A fault in a condition, when it is read or when it is worked out, at a range of its text.</summary>
internal sealed class ConditionException(Message fault, int start, int length) : Exception(fault.Text)
{
    public Message Fault => fault;

    public int Start => start;

    public int Length => length;
}

/// <summary>What a condition is about.</summary>
internal sealed class EvaluationContext(Session session)
{
    public Session Session => session;

    /// <summary>The moment from which <c>clocks</c> counts.</summary>
    public long StartClock { get; set; }

    /// <summary>The values of <see cref="ConditionParser.OldOperands"/> at that moment.</summary>
    public long[] OldValues { get; set; } = [];
}

/// <summary>A parsed part of a condition. It never changes, so threads may share it.</summary>
internal abstract record Expression
{
    /// <summary>As it was written.</summary>
    public string Text { get; init; } = "";

    /// <summary>Where <see cref="Text"/> starts in all that was parsed.</summary>
    public int Start { get; init; }

    public virtual IEnumerable<Expression> Operands => [];

    /// <summary>Itself and all its parts.</summary>
    public IEnumerable<Expression> Descendants => Operands.SelectMany(operand => operand.Descendants).Prepend(this);

    /// <summary>It does not depend on the machine.</summary>
    public bool IsConstant => !Descendants.Any(part => part is Storable or ClockCount or OldValue);

    public abstract long Evaluate(EvaluationContext context);

    /// <summary>The values that make it what it is, for a person who wants to know why it is false.</summary>
    public IEnumerable<string> Explain(EvaluationContext context) => Sides().Concat(Inputs())
        .Where(part => part is not Constant { Text: [>= '0' and <= '9', ..] })
        .DistinctBy(part => part.Text)
        .Select(part => ConditionMessages.ValueOf(part.Text, TryEvaluate(part, context)));

    /// <summary>It must be <see cref="IsConstant"/>, and so never looks at its context.</summary>
    public long ConstantValue() => Evaluate(null!);

    public ConditionException Fault(Message message) => new(message, Start, Text.Length);

    private static long? TryEvaluate(Expression part, EvaluationContext context)
    {
        try
        {
            return part.Evaluate(context);
        }
        catch (ConditionException)
        {
            // It lies in a branch that was not taken.
            return null;
        }
    }

    /// <summary>Both sides of each comparison that it is made of.</summary>
    private IEnumerable<Expression> Sides() => this switch
    {
        Binary { IsComparison: true } => Operands,
        Binary { Operator: BinaryOperator.LogicalAnd or BinaryOperator.LogicalOr } or Unary { Operator: '!' } =>
            Operands.SelectMany(operand => operand.Sides()),
        _ => [],
    };

    private IEnumerable<Expression> Inputs() =>
        this is Storable or ClockCount or OldValue ? [this] : Operands.SelectMany(operand => operand.Inputs());
}

/// <summary>A number, or a symbol of the program.</summary>
internal sealed record Constant(long Value) : Expression
{
    public override long Evaluate(EvaluationContext context) => Value;
}

internal sealed record ClockCount : Expression
{
    public override long Evaluate(EvaluationContext context) => context.Session.Cpu.Clocks - context.StartClock;
}

internal sealed record OldValue(int Index) : Expression
{
    public override long Evaluate(EvaluationContext context) => context.OldValues[Index];
}

internal sealed record Unary(char Operator, Expression Operand) : Expression
{
    public override IEnumerable<Expression> Operands => [Operand];

    public override long Evaluate(EvaluationContext context)
    {
        long value = Operand.Evaluate(context);
        return Operator switch { '-' => -value, '~' => ~value, '!' => value == 0 ? 1 : 0, _ => value };
    }
}

internal sealed record Choice(Expression Test, Expression IfTrue, Expression IfFalse) : Expression
{
    public override IEnumerable<Expression> Operands => [Test, IfTrue, IfFalse];

    public override long Evaluate(EvaluationContext context) => (Test.Evaluate(context) != 0 ? IfTrue : IfFalse).Evaluate(context);
}

internal enum BinaryOperator
{
    LogicalOr,
    LogicalAnd,
    Or,
    Xor,
    And,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    ShiftLeft,
    ShiftRight,
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
}

/// <summary>Arithmetic is signed, on 64 bits, and wraps.</summary>
internal sealed record Binary(BinaryOperator Operator, Expression Left, Expression Right) : Expression
{
    public bool IsComparison => Operator is >= BinaryOperator.Equal and <= BinaryOperator.GreaterOrEqual;

    public override IEnumerable<Expression> Operands => [Left, Right];

    public override long Evaluate(EvaluationContext context)
    {
        long left = Left.Evaluate(context);
        if (Operator == (left != 0 ? BinaryOperator.LogicalOr : BinaryOperator.LogicalAnd))
        {
            return Truth(left != 0);
        }

        long right = Right.Evaluate(context);
        return Operator switch
        {
            BinaryOperator.LogicalOr or BinaryOperator.LogicalAnd => Truth(right != 0),
            BinaryOperator.Or => left | right,
            BinaryOperator.Xor => left ^ right,
            BinaryOperator.And => left & right,
            BinaryOperator.Equal => Truth(left == right),
            BinaryOperator.NotEqual => Truth(left != right),
            BinaryOperator.Less => Truth(left < right),
            BinaryOperator.LessOrEqual => Truth(left <= right),
            BinaryOperator.Greater => Truth(left > right),
            BinaryOperator.GreaterOrEqual => Truth(left >= right),
            BinaryOperator.ShiftLeft or BinaryOperator.ShiftRight when right < 0 =>
                throw Fault(ConditionMessages.NegativeShift(right)),
            BinaryOperator.ShiftLeft => right < 64 ? left << (int)right : 0,
            BinaryOperator.ShiftRight => left >> (int)Math.Min(right, 63),
            BinaryOperator.Add => left + right,
            BinaryOperator.Subtract => left - right,
            BinaryOperator.Multiply => left * right,
            _ when right == 0 => throw Fault(ConditionMessages.DivisionByZero(Text)),

            // The host would trap on the least number divided by -1.
            BinaryOperator.Divide => right == -1 ? -left : left / right,
            _ => right == -1 ? 0 : left % right,
        };
    }

    private static long Truth(bool isTrue) => isTrue ? 1 : 0;
}
