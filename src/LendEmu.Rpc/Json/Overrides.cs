using System.Text.Json;
using LendEmu.Chain;
using LendEmu.Evm;
using static LendEmu.Chain.JsonFields;

namespace LendEmu.Rpc;

/// <summary>What a call may pretend about the state and the block that it runs in.</summary>
internal static class Overrides
{
    public static OpenBlock WithState(this OpenBlock block, JsonElement overrides)
    {
        (WorldState state, ForkRules rules) = (block.State, block.Context.Rules);
        Dictionary<Address, Address?> moves = [];
        foreach (JsonProperty entry in overrides.Members())
        {
            var address = Address.Parse(entry.Name);
            state = overrides.Field(entry.Name, json => Apply(state, address, json));
            Address? target = entry.Value.Optional("movePrecompileToAddress", AsAddress);
            bool isPrecompile = rules.Precompiles.Find(address) is not null;
            if (target is not null || (isPrecompile && entry.Value.Optional("code") is not null))
            {
                moves[address] = isPrecompile ? target : throw new RpcException(RpcException.ServerError, $"account {address} is not a precompile");
            }
        }

        return block with { State = state, Context = moves.Count == 0 ? block.Context : block.Context with { Rules = rules with { Precompiles = rules.Precompiles.Moved(moves) } } };
    }

    /// <summary>Takes the names of the execution API, and the older ones that clients still send.</summary>
    public static BlockContext With(this BlockContext block, JsonElement json) => block with
    {
        Number = json.Optional("number", AsUInt64) ?? block.Number,
        Timestamp = json.Optional("time", AsUInt64) ?? json.Optional("timestamp", AsUInt64) ?? block.Timestamp,
        GasLimit = json.Optional("gasLimit", AsGasLimit) ?? block.GasLimit,
        Coinbase = json.Optional("feeRecipient", AsAddress) ?? json.Optional("coinbase", AsAddress) ?? block.Coinbase,
        PrevRandao = json.Optional("prevRandao", AsWord) ?? json.Optional(block.Rules.Fork < Hardfork.Paris ? "difficulty" : "random", AsWord) ?? block.PrevRandao,
        BaseFee = block.Rules.HasBaseFee ? json.Optional("baseFeePerGas", AsBaseFee) ?? json.Optional("baseFee", AsBaseFee) ?? block.BaseFee : default,
        ForcedBlobBaseFee = json.Optional("blobBaseFee", AsUInt64),
    };

    public static OpenBlock WithBlock(this OpenBlock block, JsonElement overrides) => block with { Context = block.Context.With(overrides) };

    private static WorldState Apply(WorldState state, Address address, JsonElement json)
    {
        (JsonElement? whole, JsonElement? some) = (json.Optional("state"), json.Optional("stateDiff"));
        Account old = state.GetAccount(address) ?? Account.Empty;
        var account = new Account(
            json.Optional("nonce", AsUInt64) ?? old.Nonce, json.Optional("balance", AsWord) ?? old.Balance, json.Optional("code", AsBytes) is { } code ? Bytecode.Of(code) : old.Code);
        return whole is not null && some is not null
            ? throw new FormatException("The account has both state and stateDiff.")
            : (whole is null ? state : state.Without(address)).With(address, account, (whole ?? some) is { } slots ? ChainJson.ReadSlots(slots) : []);
    }
}
