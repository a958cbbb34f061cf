namespace LendEmu.Evm;

/// <summary>Runs transactions. This is the seam between the chain and either EVM.</summary>
internal interface IEngine
{
    /// <summary>Runs one transaction, fees included. Its changes go to <paramref name="writer"/>, or nowhere if that is null.</summary>
    /// <exception cref="InvalidTransactionException">The block cannot hold it.</exception>
    CallResult Execute(Transaction transaction, BlockContext block, IStateReader state, IStateWriter? writer, Waivers waivers);
}
