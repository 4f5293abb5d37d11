namespace Xf8.Assembling;

/// <summary>Follows the directives that turn a listing on and off.</summary>
internal sealed class ListingSwitches
{
    private bool isOn = true;
    private Frame? silenced;

    public bool IsOn(Frame frame) => isOn && frame != silenced;

    public void Obey(in Line line)
    {
        switch (line.Kind)
        {
            case LineKind.ListingSwitch or LineKind.ListingToggle:
                isOn = line.Kind == LineKind.ListingToggle ? !isOn : line.Value != 0;
                break;
            case LineKind.LocalListingSwitch:
                silenced = line.Value == 0 ? line.Frame : null;
                break;
        }
    }
}
