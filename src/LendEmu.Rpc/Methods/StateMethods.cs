using System.Text.Json;
using System.Text.Json.Nodes;
using LendEmu.Chain;
using LendEmu.Evm;
using static LendEmu.Chain.JsonFields;
using static LendEmu.Chain.JsonWriting;

namespace LendEmu.Rpc;

/// <summary>The methods that read accounts, at any block.</summary>
internal sealed class StateMethods(DevNode node)
{
    public void AddTo(MethodTable methods)
    {
        methods.Add("eth_getBalance", arguments => Quantity(AccountOf(arguments).Balance));
        methods.Add("eth_getCode", arguments => AccountOf(arguments).Code.Bytes.ToString());
        methods.Add("eth_getTransactionCount", arguments => Quantity(node.TagAt(arguments, 1).IsPending ? node.NextNonce(arguments.Get(0, AsAddress)) : AccountOf(arguments).Nonce));
        methods.Add("eth_getStorageAt", arguments => Word(StateAt(arguments, 2).GetStorage(arguments.Get(0, AsAddress), arguments.Get(1, AsWord))));
        methods.Add("eth_getStorageValues", StorageValues);
        methods.Add("eth_getAccountInfo", arguments => AccountOf(arguments) is var account ? Describe(account).AddAny("code", account.Code.Bytes.ToString()) : null);
        methods.Add("eth_getAccount", arguments => Describe(WholeStateAt(arguments, 1).Stored(arguments.Get(0, AsAddress)), "storageRoot"));
        methods.Add("eth_getProof", Proof);
    }

    private static JsonObject Describe(Account account) => new() { ["balance"] = Quantity(account.Balance), ["nonce"] = Quantity(account.Nonce) };

    private static JsonObject Describe(StoredAccount? stored, string rootName) => Describe(stored?.Fields ?? Account.Empty)
        .AddAny("codeHash", (stored?.Fields.Code ?? Bytecode.Empty).Hash.ToString())
        .AddAny(rootName, StateTries.StorageRoot(stored).ToString());

    private static List<UInt256> ReadSlots(JsonElement json) => json.Items().Select(AsWord).ToList() is { Count: <= RpcLimits.StorageValues } slots
        ? slots
        : throw new FormatException($"At most {RpcLimits.StorageValues} slots of an account can be read at once.");

    private WorldState StateAt(RpcParams arguments, int index) => node.At(node.TagAt(arguments, index)).State;

    private WorldState WholeStateAt(RpcParams arguments, int index) => StateAt(arguments, index) is { Upstream: null } state
        ? state
        : throw new RpcException(RpcException.ServerError, "a fork holds only a part of the state, so it has no tries");

    private Account AccountOf(RpcParams arguments) => StateAt(arguments, 1).GetAccount(arguments.Get(0, AsAddress)) ?? Account.Empty;

    private JsonObject StorageValues(RpcParams arguments)
    {
        WorldState state = StateAt(arguments, 1);
        List<(Address Address, List<UInt256> Slots)> wanted = arguments.Get(0, json => json.Members().Select(entry => (Address.Parse(entry.Name), ReadSlots(entry.Value))).ToList());
        return wanted.Count > 0
            ? Map(wanted, entry => entry.Address.ToHex(), entry => Array(entry.Slots, slot => Word(state.GetStorage(entry.Address, slot))))
            : throw new FormatException("empty request");
    }

    private JsonObject Proof(RpcParams arguments)
    {
        (Address address, WorldState state) = (arguments.Get(0, AsAddress), WholeStateAt(arguments, 2));
        StoredAccount? stored = state.Stored(address);
        return Describe(stored, "storageHash")
            .AddAny("address", address.ToHex())
            .AddAny("accountProof", Array(StateTries.Proof(state, address), item => Hex.Encode(item)))
            .AddAny("storageProof", Array(arguments.GetOr(1, ReadSlots, []).Index(), slot => new JsonObject
            {
                ["key"] = arguments.Get(1, keys => keys[slot.Index].ToString().Length == 66) ? Word(slot.Item) : Quantity(slot.Item),
                ["value"] = Quantity(state.GetStorage(address, slot.Item)),
                ["proof"] = Array(StateTries.Proof(stored, slot.Item), item => Hex.Encode(item)),
            }));
    }
}
