using Xf8.Diagnostics.Catalogue;
using Xf8.Expressions;
using Xf8.Images;

namespace Xf8.Assembling;

/// <summary>The steps that origins and alignment are made of, where forward references are allowed.</summary>
internal static class Addresses
{
    public static (long Address, AddressState AddressState) EvaluateAddress(this Engine engine, in Term operand, long highest)
    {
        Value value = engine.Evaluate(operand, Need.Layout);
        long address = value.Fit("an address", 0, highest, operand.Position, engine.Reporter);
        return (address, value.IsKnown && address == value.Number ? AddressState.Known : AddressState.Unknown);
    }

    public static void MoveTo(this Engine engine, in Term operand, in Statement statement)
    {
        (long address, AddressState state) = engine.EvaluateAddress(operand, MemoryImage.Size - 1);
        engine.Move(engine.Emitter.Placement with { Address = address, AddressState = state }, statement);
    }

    public static void Move(this Engine engine, Placement placement, in Statement statement)
    {
        engine.Emitter.StartSection(placement, statement.OperatorPosition);
        engine.Outcome = (LineKind.Assignment, placement.Location);
    }

    /// <summary>How many bytes lie before the next multiple of the operand.</summary>
    public static long DistanceToBoundary(this Engine engine, in Term operand)
    {
        Value boundary = engine.Evaluate(operand, Need.Layout);
        bool isValid = boundary.Number is > 0 and <= int.MaxValue;
        if (!isValid && boundary.IsSound)
        {
            engine.Report(operand.Position, ValueMessages.BadAlignment(boundary.Number));
        }

        return isValid && engine.Emitter.KnowsLocation
            ? (boundary.Number - (engine.Emitter.Location % boundary.Number)) % boundary.Number
            : 0;
    }
}
