using Xf8.Debugging.Conditions;
using Xf8.Diagnostics;
using Xf8.Diagnostics.Catalogue;

namespace Xf8.Protocols;

/// <summary>What a client is told when its request throws.</summary>
internal static class Failures
{
    public static Message MessageOf(Exception fault) => fault switch
    {
        FatalException fatal => fatal.Fault,
        ConditionException condition => condition.Fault,
        _ => ProtocolMessages.InternalError(fault),
    };

    public static string Describe(Exception fault) => MessageOf(fault).OneLine;
}
