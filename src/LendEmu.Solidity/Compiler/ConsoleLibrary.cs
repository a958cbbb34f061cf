using System.Text;
using LendEmu.Chain;

namespace LendEmu.Solidity;

/// <summary>The source of <c>console.log</c>, for projects that have neither Hardhat's nor Foundry's.</summary>
internal static class ConsoleLibrary
{
    public const string ImportName = "lendemu/console.sol";

    public static SourceFile Source => field ??= new(ImportName, ImportName, Write());

    private static string Write()
    {
        var text = new StringBuilder($$"""
            // SPDX-License-Identifier: MIT
            pragma solidity >=0.8.13;

            library console {
                function send(bytes memory message) private view {
                    assembly ("memory-safe") { pop(staticcall(gas(), {{ConsoleLog.Address.ToWord().ToHex()}}, add(message, 32), mload(message), 0, 0)) }
                }

                // Pure functions may log too, so the call goes through a pointer of that type.
                function print(bytes memory message) private pure {
                    function(bytes memory) view real = send;
                    function(bytes memory) pure disguised;
                    assembly ("memory-safe") { disguised := real }
                    disguised(message);
                }

            """);

        // A literal would fit both log(uint256) and log(int256), so the rarer types have names of their own.
        IEnumerable<(string Name, string[] Types)> overloads =
            [.. ConsoleLog.CommonParameterLists.Select(types => ("log", types)), ("logInt", ["int256"]), ("logBytes", ["bytes"]), ("logBytes32", ["bytes32"])];
        foreach ((string name, string[] types) in overloads)
        {
            string parameters = string.Join(", ", types.Select((type, index) => $"{type}{(type is "string" or "bytes" ? " memory" : "")} v{index}"));
            string arguments = string.Concat(types.Select((_, index) => $", v{index}"));
            text.Append($"    function {name}({parameters}) internal pure {{ print(abi.encodeWithSignature(\"log({string.Join(',', types)})\"{arguments})); }}\n".AsSpan());
        }

        return text.Append("}\n").ToString();
    }
}
