namespace Xf8.Diagnostics.Forms;

internal enum MessageForm
{
    Gnu,
    Classic,
    Json,
    Dasm,
}
