using LendEmu.Evm;
using static LendEmu.Chain.JsonFields;

namespace LendEmu.Chain.Tests;

/// <summary>The two-operand cases of go-ethereum.</summary>
public class OpcodeVectorTests
{
    [Test]
    public void Every_case_holds_with_constant_and_with_computed_operands()
    {
        using var chain = new DevChain();
        int cases = 0;
        foreach (string file in Vectors.Files("precompiles_opcodes", "opcodes"))
        {
            string name = Path.GetFileNameWithoutExtension(file)["testcases_".Length..];
            byte opcode = (byte)Enum.Parse<Opcode>(name == "signext" ? "SignExtend" : name, ignoreCase: true);
            foreach (var vector in Vectors.Read(file).Items())
            {
                string x = vector.Field("X", AsText), y = vector.Field("Y", AsText);

                // The translator works out the first form, and the interpreter the second.
                foreach (string operands in new[] { $"7f{x}7f{y}", "5f35602035" })
                {
                    CallResult result = chain.Run($"{operands}{opcode:x2}5f5260205ff3", x + y);
                    Assert.That(result.Output, Is.EqualTo(vector.Field("Expected", AsBytes)), $"{name} {x} {y}");
                }

                cases++;
            }
        }

        Assert.That(cases, Is.EqualTo(1701));
    }
}
