namespace LendEmu.Contracts;

/// <summary>A request, with what a failure needs in order to say what was tried.</summary>
internal sealed record Attempt(TransactionRequest Request, ContractAbi Abi, Func<AddressBook, string> Describe, ContractCall? Call = null);
