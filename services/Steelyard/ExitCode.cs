namespace Steelyard;

internal static class ExitCode
{
    public const int Ranked = 0;
    public const int BadInput = 2;
    public const int Disconnected = 3;
}
