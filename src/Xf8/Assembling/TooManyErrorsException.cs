namespace Xf8.Assembling;

/// <summary>An assembly passed <see cref="AssemblyOptions.MostErrors"/>, and was given up with no result.</summary>
internal sealed class TooManyErrorsException(int pass, int linesRead) : Exception
{
    /// <summary>Larger for an assembly that got further.</summary>
    public long Progress => ((long)pass << 32) + linesRead;
}
