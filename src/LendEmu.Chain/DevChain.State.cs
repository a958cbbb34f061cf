using LendEmu.Chain;
using LendEmu.Evm;

namespace LendEmu;

public sealed partial class DevChain
{
    /// <summary>An account's wei.</summary>
    public UInt256 GetBalance(Address account, BlockTag at = default) => AccountAt(account, at).Balance;

    /// <summary>The nonce of an account's next transaction.</summary>
    public ulong GetNonce(Address account, BlockTag at = default) => AccountAt(account, at).Nonce;

    /// <summary>An account's code; empty if it has none.</summary>
    public Bytes GetCode(Address account, BlockTag at = default) => AccountAt(account, at).Code.Bytes;

    /// <summary>One word of a contract's storage.</summary>
    public UInt256 GetStorage(Address contract, UInt256 slot, BlockTag at = default) => StateAt(at).GetStorage(contract, slot);

    /// <summary>Sets an account's wei. Like the other setters, it mines no block.</summary>
    public void SetBalance(Address account, UInt256 wei) => ChangeState(state => state.With(account, fields => fields with { Balance = wei }));

    /// <summary>Sets the nonce of an account's next transaction.</summary>
    public void SetNonce(Address account, ulong nonce) => ChangeState(state => state.With(account, fields => fields with { Nonce = nonce }));

    /// <summary>Sets an account's runtime code, and keeps its storage.</summary>
    public void SetCode(Address account, Bytes code) => ChangeState(state => state.With(account, fields => fields with { Code = Bytecode.Of(code) }));

    /// <summary>Sets one word of a contract's storage.</summary>
    public void SetStorage(Address contract, UInt256 slot, UInt256 value) => ChangeState(state => state.WithStorage(contract, slot, value));

    /// <summary>Sets a holder's ERC-20 balance by writing the slot that holds it. Proxies and packed slots work.</summary>
    /// <param name="token">The token.</param>
    /// <param name="holder">Whose balance is set.</param>
    /// <param name="amount">The new balance, in the token's smallest unit.</param>
    /// <param name="adjustTotalSupply">Whether the total supply moves by the same amount.</param>
    /// <exception cref="InvalidOperationException">The token computes its balances, or is no token. Nothing was changed.</exception>
    public void Deal(Address token, Address holder, UInt256 amount, bool adjustTotalSupply = false) => Change(head =>
        head.WithState(new TokenDealer(token, head.At(BlockTag.Latest).Context, head.History).Deal(head.CurrentState, holder, amount, adjustTotalSupply)));

    private WorldState StateAt(BlockTag at) => at == BlockTag.Latest ? Head.CurrentState : Head.At(at).State;

    private Account AccountAt(in Address account, BlockTag at) => StateAt(at).GetAccount(account) ?? Account.Empty;

    private void ChangeState(Func<WorldState, WorldState> change) => Change(head => head.WithState(change(head.CurrentState)));
}
