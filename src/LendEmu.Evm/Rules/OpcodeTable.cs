namespace LendEmu.Evm;

/// <summary>What an opcode takes from the stack, leaves on it and costs before its operands are looked at.</summary>
internal readonly record struct OpcodeTraits(bool IsDefined, int Inputs, int Outputs, int Gas);

/// <summary>The facts about each opcode, for the translator and the tracers alike.</summary>
internal static class OpcodeTable
{
    public static OpcodeTraits[] For(Hardfork fork)
    {
        var table = new OpcodeTraits[256];
        Define(Opcode.Stop, 0, 0, 0);
        Define(Opcode.Add, 2, 1, 3);
        Define(Opcode.Mul, 2, 1, 5);
        Define(Opcode.Sub, 2, 1, 3);
        Define(Opcode.Div, 2, 1, 5);
        Define(Opcode.SDiv, 2, 1, 5);
        Define(Opcode.Mod, 2, 1, 5);
        Define(Opcode.SMod, 2, 1, 5);
        Define(Opcode.AddMod, 3, 1, 8);
        Define(Opcode.MulMod, 3, 1, 8);
        Define(Opcode.Exp, 2, 1, 10);
        Define(Opcode.SignExtend, 2, 1, 5);
        Define(Opcode.Lt, 2, 1, 3);
        Define(Opcode.Gt, 2, 1, 3);
        Define(Opcode.SLt, 2, 1, 3);
        Define(Opcode.SGt, 2, 1, 3);
        Define(Opcode.Eq, 2, 1, 3);
        Define(Opcode.IsZero, 1, 1, 3);
        Define(Opcode.And, 2, 1, 3);
        Define(Opcode.Or, 2, 1, 3);
        Define(Opcode.Xor, 2, 1, 3);
        Define(Opcode.Not, 1, 1, 3);
        Define(Opcode.Byte, 2, 1, 3);
        Define(Opcode.Shl, 2, 1, 3, Hardfork.Petersburg);
        Define(Opcode.Shr, 2, 1, 3, Hardfork.Petersburg);
        Define(Opcode.Sar, 2, 1, 3, Hardfork.Petersburg);
        Define(Opcode.Clz, 1, 1, 5, Hardfork.Osaka);
        Define(Opcode.Keccak256, 2, 1, 30);
        Define(Opcode.Address, 0, 1, 2);
        Define(Opcode.Balance, 1, 1, 20);
        Define(Opcode.Origin, 0, 1, 2);
        Define(Opcode.Caller, 0, 1, 2);
        Define(Opcode.CallValue, 0, 1, 2);
        Define(Opcode.CallDataLoad, 1, 1, 3);
        Define(Opcode.CallDataSize, 0, 1, 2);
        Define(Opcode.CallDataCopy, 3, 0, 3);
        Define(Opcode.CodeSize, 0, 1, 2);
        Define(Opcode.CodeCopy, 3, 0, 3);
        Define(Opcode.GasPrice, 0, 1, 2);
        Define(Opcode.ExtCodeSize, 1, 1, 20);
        Define(Opcode.ExtCodeCopy, 4, 0, 20);
        Define(Opcode.ReturnDataSize, 0, 1, 2, Hardfork.Byzantium);
        Define(Opcode.ReturnDataCopy, 3, 0, 3, Hardfork.Byzantium);
        Define(Opcode.ExtCodeHash, 1, 1, 400, Hardfork.Petersburg);
        Define(Opcode.BlockHash, 1, 1, 20);
        Define(Opcode.Coinbase, 0, 1, 2);
        Define(Opcode.Timestamp, 0, 1, 2);
        Define(Opcode.Number, 0, 1, 2);
        Define(Opcode.PrevRandao, 0, 1, 2);
        Define(Opcode.GasLimit, 0, 1, 2);
        Define(Opcode.ChainId, 0, 1, 2, Hardfork.Istanbul);
        Define(Opcode.SelfBalance, 0, 1, 5, Hardfork.Istanbul);
        Define(Opcode.BaseFee, 0, 1, 2, Hardfork.London);
        Define(Opcode.BlobHash, 1, 1, 3, Hardfork.Cancun);
        Define(Opcode.BlobBaseFee, 0, 1, 2, Hardfork.Cancun);
        Define(Opcode.Pop, 1, 0, 2);
        Define(Opcode.MLoad, 1, 1, 3);
        Define(Opcode.MStore, 2, 0, 3);
        Define(Opcode.MStore8, 2, 0, 3);
        Define(Opcode.SLoad, 1, 1, 50);
        Define(Opcode.SStore, 2, 0, 0);
        Define(Opcode.Jump, 1, 0, 8);
        Define(Opcode.JumpI, 2, 0, 10);
        Define(Opcode.Pc, 0, 1, 2);
        Define(Opcode.MSize, 0, 1, 2);
        Define(Opcode.Gas, 0, 1, 2);
        Define(Opcode.JumpDest, 0, 0, 1);
        Define(Opcode.TLoad, 1, 1, 100, Hardfork.Cancun);
        Define(Opcode.TStore, 2, 0, 100, Hardfork.Cancun);
        Define(Opcode.MCopy, 3, 0, 3, Hardfork.Cancun);
        Define(Opcode.Push0, 0, 1, 2, Hardfork.Shanghai);
        Define(Opcode.Create, 3, 1, 32000);
        Define(Opcode.Call, 7, 1, 40);
        Define(Opcode.CallCode, 7, 1, 40);
        Define(Opcode.Return, 2, 0, 0);
        Define(Opcode.DelegateCall, 6, 1, 40, Hardfork.Homestead);
        Define(Opcode.Create2, 4, 1, 32000, Hardfork.Petersburg);
        Define(Opcode.StaticCall, 6, 1, 40, Hardfork.Byzantium);
        Define(Opcode.Revert, 2, 0, 0, Hardfork.Byzantium);
        Define(Opcode.SelfDestruct, 1, 0, 0);
        for (int index = 0; index < 32; index++)
        {
            Define(Opcode.Push1 + (byte)index, 0, 1, 3);
        }

        for (int index = 0; index < 16; index++)
        {
            Define(Opcode.Dup1 + (byte)index, index + 1, index + 2, 3);
            Define(Opcode.Swap1 + (byte)index, index + 2, index + 2, 3);
        }

        for (int topics = 0; topics <= 4; topics++)
        {
            Define(Opcode.Log0 + (byte)topics, topics + 2, 0, 375 * (topics + 1));
        }

        ReadOnlySpan<Opcode> callsAndCodeReads =
            [Opcode.Call, Opcode.CallCode, Opcode.DelegateCall, Opcode.StaticCall, Opcode.ExtCodeSize, Opcode.ExtCodeCopy];

        // EIP-150
        Reprice(Hardfork.TangerineWhistle, 700, callsAndCodeReads);
        Reprice(Hardfork.TangerineWhistle, 400, Opcode.Balance);
        Reprice(Hardfork.TangerineWhistle, 200, Opcode.SLoad);
        Reprice(Hardfork.TangerineWhistle, 5000, Opcode.SelfDestruct);

        // EIP-1884
        Reprice(Hardfork.Istanbul, 700, Opcode.Balance, Opcode.ExtCodeHash);
        Reprice(Hardfork.Istanbul, 800, Opcode.SLoad);

        // EIP-2929: the warm price. The machine adds the rest on a first access.
        Reprice(Hardfork.Berlin, GasCosts.WarmAccess, callsAndCodeReads);
        Reprice(Hardfork.Berlin, GasCosts.WarmAccess, Opcode.Balance, Opcode.ExtCodeHash, Opcode.SLoad);
        return table;

        void Define(Opcode opcode, int inputs, int outputs, int gas, Hardfork since = Hardfork.Frontier) =>
            table[(int)opcode] = fork >= since ? new(true, inputs, outputs, gas) : default;

        void Reprice(Hardfork since, int gas, params ReadOnlySpan<Opcode> opcodes)
        {
            foreach (Opcode opcode in opcodes)
            {
                if (fork >= since && table[(int)opcode].IsDefined)
                {
                    table[(int)opcode] = table[(int)opcode] with { Gas = gas };
                }
            }
        }
    }

    public static int ImmediateSize(Opcode opcode) => opcode is >= Opcode.Push1 and <= Opcode.Push32 ? opcode - Opcode.Push0 : 0;
}
