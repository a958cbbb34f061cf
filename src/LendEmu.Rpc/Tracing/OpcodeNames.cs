using LendEmu.Evm;

namespace LendEmu.Rpc;

internal static class OpcodeNames
{
    private static readonly string[] Names = [.. Enumerable.Range(0, 256).Select(number => Spell((Opcode)number))];

    public static string Of(Opcode opcode) => Names[(int)opcode];

    private static string Spell(Opcode opcode) => opcode switch
    {
        >= Opcode.Push1 and <= Opcode.Push32 => $"PUSH{opcode - Opcode.Push0}",
        >= Opcode.Dup1 and <= Opcode.Dup16 => $"DUP{opcode - Opcode.Dup1 + 1}",
        >= Opcode.Swap1 and <= Opcode.Swap16 => $"SWAP{opcode - Opcode.Swap1 + 1}",

        // Traces have kept its name from before the merge.
        Opcode.PrevRandao => "DIFFICULTY",
        _ => Enum.GetName(opcode)?.ToUpperInvariant() ?? $"opcode 0x{(int)opcode:x} not defined",
    };
}
