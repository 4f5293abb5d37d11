using System.Text;
using Xf8.Assembling;
using Xf8.Expressions;
using Xf8.Text;

namespace Xf8.Dialects.As;

/// <summary>The directives that name a file. Their first operand is its name.</summary>
internal sealed class AsFiles(AsDialect dialect, Engine engine)
{
    private const string BitFunctions = "bitfuncs.inc";

    public void Include(in Statement statement)
    {
        Term operand = engine.Operands(statement)[0];
        string name = NameIn(operand);
        if (IsBuiltIn(name))
        {
            dialect.Functions.HasBitFunctions = true;
            return;
        }

        SourceFile? file = engine.Includes.Find(name, operand.Position);
        if (file is not null)
        {
            engine.Includes.Enter(file, name, statement.OperatorPosition);
        }
    }

    public void IncludeBinary(in Statement statement)
    {
        ReadOnlySpan<Term> operands = engine.Operands(statement);
        SourceFile? file = engine.Includes.Find(NameIn(operands[0]), operands[0].Position);
        if (file is null)
        {
            return;
        }

        ReadOnlySpan<byte> content = file.Content;
        content = operands.Length > 1 ? content[Count(operands[1], "the part of this file to skip", content.Length)..] : content;
        content = operands.Length > 2 ? content[..Count(operands[2], "the rest of this file", content.Length)] : content;
        engine.Emitter.Emit(content, statement.OperatorPosition);
        engine.Outcome = (LineKind.Binary, 1);
    }

    public bool? Exists(ReadOnlySpan<Term> operands) => IsAvailable(NameIn(operands[0]));

    private bool IsAvailable(string name) => engine.Includes.Look(name).File is not null || IsBuiltIn(name);

    private int Count(in Term operand, string place, int most) =>
        (int)engine.Evaluate(operand, Need.Layout).Fit(place, 0, most, operand.Position, engine.Reporter);

    private bool IsBuiltIn(string name) =>
        Path.GetFileName(name.Replace('\\', '/')).Equals(BitFunctions, StringComparison.OrdinalIgnoreCase)
        && engine.Includes.Look(name) == FileLookup.Absent;

    /// <summary>A name with no extension is tried with .inc first.</summary>
    private string NameIn(in Term operand)
    {
        string name = Encoding.UTF8.GetString(dialect.Terms.String(operand.Data));
        return !Path.HasExtension(name) && IsAvailable(name + ".inc") ? name + ".inc" : name;
    }
}
