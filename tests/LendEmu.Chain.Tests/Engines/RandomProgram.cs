using LendEmu.Evm;

namespace LendEmu.Chain.Tests;

/// <summary>Code shaped like a compiler's, with shuffles, branches, loops and subroutines, that returns its whole stack and memory.</summary>
internal sealed class RandomProgram(Random random, Address? callee)
{
    private static readonly Opcode[] Pure = [.. Enum.GetValues<Opcode>().Where(opcode => opcode is >= Opcode.Add and <= Opcode.Sar)];
    private static readonly Opcode[] Tests = [Opcode.Lt, Opcode.Gt, Opcode.Eq, Opcode.Sub, Opcode.Xor, Opcode.SLt, Opcode.IsZero];

    private static readonly Opcode[] Sources =
        [Opcode.Gas, Opcode.Caller, Opcode.Address, Opcode.CallValue, Opcode.CallDataSize, Opcode.ReturnDataSize, Opcode.MSize, Opcode.Pc, Opcode.SelfBalance, Opcode.Number];

    private static readonly UInt256[] Edges = [0, 0, 1, 2, 31, 32, 255, 256, ulong.MaxValue, UInt256.One << 64, UInt256.One << 255, UInt256.MaxValue];
    private static readonly OpcodeTraits[] Traits = ForkRules.For(Hardfork.Prague).Opcodes;

    private readonly List<byte> _code = [];
    private int _height;

    public Bytes Build()
    {
        Statements(random.Next(10, 80), 0);
        for (int word = 0; _height > 0; word++)
        {
            Push(256 + (32 * word)).Emit(Opcode.MStore);
        }

        Emit(Opcode.MSize, Opcode.Push0, random.Next(8) == 0 ? Opcode.Revert : Opcode.Return);
        return new([.. _code]);
    }

    private void Statements(int count, int nesting)
    {
        for (int index = 0; index < count; index++)
        {
            while (_height < 3)
            {
                Source();
            }

            _ = random.Next(nesting < 2 ? 20 : 16) switch
            {
                < 2 => Source(),
                < 5 => Emit(Opcode.Dup1 + (byte)random.Next(Math.Min(_height, 16))),
                < 9 => Emit(Opcode.Swap1 + (byte)random.Next(Math.Min(_height - 1, 16))),
                < 13 => Compute(Pick(Pure)),
                13 => Emit(Opcode.Pop),
                < 16 => Effect(),
                < 18 => Branch(nesting),
                18 => Subroutine(nesting),
                _ => Loop(nesting),
            };
        }
    }

    /// <summary>SIGNEXTEND gets a fresh copy of its operand, since Nethereum.EVM writes through to words that DUP made.</summary>
    private RandomProgram Compute(Opcode opcode) =>
        opcode == Opcode.SignExtend ? Emit(Opcode.Swap1, Opcode.Push0, Opcode.Add, Opcode.Swap1, opcode) : Emit(opcode);

    private RandomProgram Source() => random.Next(4) switch
    {
        0 => Push(Pick(Edges)),
        1 => Push(UInt256.FromBigEndian([.. Enumerable.Range(0, random.Next(1, 33)).Select(_ => (byte)random.Next(256))])),
        2 => Push(random.Next(100)).Emit(Opcode.CallDataLoad),
        _ => Emit(Pick(Sources)),
    };

    private RandomProgram Effect() => random.Next(callee is null ? 7 : 9) switch
    {
        0 => Push(random.Next(200)).Emit(Pick([Opcode.MStore, Opcode.MStore8])),
        1 => Push(random.Next(200)).Emit(Opcode.MLoad),
        2 => Push(random.Next(3)).Emit(Pick([Opcode.SStore, Opcode.TStore])),
        3 => Push(random.Next(3)).Emit(Pick([Opcode.SLoad, Opcode.TLoad])),
        4 => Push(Pick([0, 32, 64, 65])).Push(random.Next(64)).Emit(Opcode.Keccak256),
        5 => Push(random.Next(64)).Push(random.Next(64)).Emit(Opcode.Log0 + (byte)random.Next(4)),
        6 => Push(random.Next(64)).Push(random.Next(128)).Push(random.Next(128)).Emit(Pick([Opcode.MCopy, Opcode.CallDataCopy, Opcode.CodeCopy])),
        7 => Push(64).Push(0).Push(96).Push(32).Push(random.Next(2)).Push(callee.Value.ToWord()).Push(random.Next(80_000)).Emit(Opcode.Call),
        _ => Push(64).Push(0).Push(96).Push(32).Push(callee.Value.ToWord()).Push(random.Next(80_000)).Emit(Pick([Opcode.StaticCall, Opcode.DelegateCall])),
    };

    private RandomProgram Branch(int nesting)
    {
        Emit(Pick(Tests)).Emit([.. Enumerable.Repeat(Opcode.IsZero, random.Next(3))]);
        Action land = PushLabel();
        Emit(Opcode.JumpI).Body(nesting);
        if (random.Next(12) == 0)
        {
            Push(0).Push(0).Emit(Opcode.Revert);
        }

        land();
        return this;
    }

    /// <summary>Jumps ahead to a body and back. The way back goes through memory half the time, so that it is a computed jump.</summary>
    private RandomProgram Subroutine(int nesting)
    {
        Action landAtBody = PushLabel();
        int back = Emit(Opcode.Jump)._code.Count;
        Action landAtEnd = Emit(Opcode.JumpDest).PushLabel();
        Emit(Opcode.Jump);
        landAtBody();
        Body(nesting).Push(back).Emit(random.Next(2) == 0 ? [] : [Opcode.Push0, Opcode.MStore, Opcode.Push0, Opcode.MLoad]).Emit(Opcode.Jump);
        landAtEnd();
        return this;
    }

    private RandomProgram Loop(int nesting)
    {
        int counter = 10 + nesting, start = Push(random.Next(1, 5)).Push(counter).Emit(Opcode.TStore)._code.Count;
        Emit(Opcode.JumpDest).Body(nesting);
        return Push(1).Push(counter).Emit(Opcode.TLoad, Opcode.Sub, Opcode.Dup1).Push(counter).Emit(Opcode.TStore).Push(start).Emit(Opcode.JumpI);
    }

    /// <summary>Statements that leave the stack as high as they found it.</summary>
    private RandomProgram Body(int nesting)
    {
        int height = _height;
        Statements(random.Next(12), nesting + 1);
        while (_height != height)
        {
            _ = _height > height ? Emit(Opcode.Pop) : Source();
        }

        return this;
    }

    private Action PushLabel()
    {
        int end = Push(0xFFFF)._code.Count;
        return () =>
        {
            (_code[end - 2], _code[end - 1]) = ((byte)(_code.Count >> 8), (byte)_code.Count);
            Emit(Opcode.JumpDest);
        };
    }

    private RandomProgram Push(UInt256 value)
    {
        Emit(Opcode.Push0 + (byte)value.ByteLength);
        _code.AddRange(new Bytes32(value).ToArray()[^value.ByteLength..]);
        return this;
    }

    private RandomProgram Emit(params Opcode[] opcodes)
    {
        foreach (Opcode opcode in opcodes)
        {
            _code.Add((byte)opcode);
            _height += Traits[(int)opcode].Outputs - Traits[(int)opcode].Inputs;
        }

        return this;
    }

    private T Pick<T>(T[] choices) => choices[random.Next(choices.Length)];
}
