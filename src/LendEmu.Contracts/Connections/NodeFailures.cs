namespace LendEmu.Contracts;

/// <summary>Tells a failed execution from a node's other errors, which share its codes and differ only in wording.</summary>
internal static class NodeFailures
{
    private const int RevertCode = 3;

    private static readonly (string Words, ExecutionStatus Status)[] Wordings =
    [
        ("revert", ExecutionStatus.Revert),
        ("outofgas", ExecutionStatus.OutOfGas),
        ("gasrequiredexceeds", ExecutionStatus.OutOfGas),
        ("invalidopcode", ExecutionStatus.InvalidOpcode),
        ("invalidfeopcode", ExecutionStatus.InvalidOpcode),
        ("opcodenotfound", ExecutionStatus.InvalidOpcode),
        ("invalidjump", ExecutionStatus.InvalidJump),
        ("stackunderflow", ExecutionStatus.StackUnderflow),
        ("evmerror", ExecutionStatus.Failed),
    ];

    public static ExecutionStatus? StatusOf(int code, string? message)
    {
        string letters = string.Concat((message ?? "").Where(char.IsAsciiLetter));
        return code == RevertCode
            ? ExecutionStatus.Revert
            : Wordings.Where(known => letters.Contains(known.Words, StringComparison.OrdinalIgnoreCase)).Select(known => (ExecutionStatus?)known.Status).FirstOrDefault();
    }
}
