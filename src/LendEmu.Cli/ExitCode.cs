namespace LendEmu.Cli;

internal static class ExitCode
{
    public const int AllHeld = 0;
    public const int CheckFailed = 1;
    public const int BadInput = 2;

    /// <summary>What a shell gives for Ctrl-C: nothing failed, but not all was checked.</summary>
    public const int Interrupted = 130;
}
