namespace LendEmu.Cli.Wallet;

/// <summary>The command was well formed, but the chain did not do it.</summary>
internal sealed class WalletException(string message) : Exception(message);
