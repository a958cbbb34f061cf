namespace LendEmu.Cli;

internal static class ExitCode
{
    public const int AllHeld = 0;
    public const int CheckFailed = 1;
    public const int BadInput = 2;
}
