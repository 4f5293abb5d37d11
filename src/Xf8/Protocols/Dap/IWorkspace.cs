using Xf8.Text;

namespace Xf8.Protocols.Dap;

/// <summary>
/// The surroundings of one launch, seen from its folder. Its <see cref="IFileSource.FullPathOf"/> is shown to the client.
/// </summary>
internal interface IWorkspace : IFileSource
{
    DateTime Now();

    /// <summary>The full path with no link left in it.</summary>
    string RealPathOf(string path);

    /// <summary>Throws a <see cref="Diagnostics.FatalException"/> if it cannot.</summary>
    void Save(string path, byte[] content);
}
