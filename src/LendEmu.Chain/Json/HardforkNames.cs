namespace LendEmu.Chain;

internal static class HardforkNames
{
    /// <summary>Takes our names, and those of anvil, Hardhat and the public tests, in any letter case.</summary>
    /// <exception cref="FormatException">It names no fork that we have.</exception>
    public static Hardfork Parse(string name) => name.Trim().ToUpperInvariant() switch
    {
        "CHAINSTART" => Hardfork.Frontier,
        "DAO" => Hardfork.Homestead,
        "EIP150" or "TANGERINE" => Hardfork.TangerineWhistle,
        "EIP158" => Hardfork.SpuriousDragon,
        "CONSTANTINOPLEFIX" => Hardfork.Petersburg,
        "MUIRGLACIER" => Hardfork.Istanbul,
        "ARROWGLACIER" or "GRAYGLACIER" => Hardfork.London,
        "MERGE" => Hardfork.Paris,
        "LATEST" => Hardfork.Osaka,
        var other when other.All(char.IsAsciiLetter) && Enum.TryParse(other, ignoreCase: true, out Hardfork fork) => fork,
        _ => throw new FormatException($"{Printable.Quote(name)} is not a hardfork; the choices are {string.Join(", ", Enum.GetNames<Hardfork>())}."),
    };
}
