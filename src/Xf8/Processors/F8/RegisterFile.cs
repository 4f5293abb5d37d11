namespace Xf8.Processors.F8;

/// <summary>The named registers that are part of the scratchpad. Each pair has its high byte first.</summary>
internal static class RegisterFile
{
    public const int Size = 64, J = 9, H = 10, K = 12, Q = 14;

    /// <summary>In an opcode, this number and the next two are S, I and D.</summary>
    public const int Indirect = 12;

    public static (int Register, int Width)? Find(OperandKind name) => name switch
    {
        OperandKind.KU or OperandKind.KL or OperandKind.QU or OperandKind.QL => (K + (name - OperandKind.KU), 1),
        OperandKind.J => (J, 1),
        OperandKind.H => (H, 2),
        OperandKind.K => (K, 2),
        OperandKind.Q => (Q, 2),
        _ => null,
    };
}
