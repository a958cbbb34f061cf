using LendEmu.Evm;

namespace LendEmu.Rpc;

/// <summary>Notes each account and slot that an execution names, in the order of first use.</summary>
internal sealed class AccessRecorder : Tracer
{
    private readonly HashSet<Address> _created = [];

    public AccessRecorder(IEnumerable<AccessListEntry> known)
    {
        foreach (AccessListEntry entry in known)
        {
            Note(entry.Address).UnionWith(entry.StorageKeys.Select(key => key.ToWord()));
        }
    }

    public OrderedDictionary<Address, HashSet<UInt256>> Accounts { get; } = [];

    public int Count => Accounts.Count + Accounts.Values.Sum(slots => slots.Count);

    public override bool WantsSteps => true;

    public HashSet<UInt256> Note(in Address account) => Accounts.TryGetValue(account, out HashSet<UInt256>? slots) ? slots : Accounts[account] = [];

    /// <summary>An account that is warm anyway is listed only for its slots.</summary>
    public List<AccessListEntry> ToAccessList(Transaction transaction, ForkRules rules) =>
    [
        .. from entry in Accounts
           let isWarm = entry.Key == transaction.From || entry.Key == transaction.To || _created.Contains(entry.Key) || rules.Precompiles.Find(entry.Key) is not null
           where entry.Value.Count > 0 || !isWarm
           select new AccessListEntry(entry.Key, [.. entry.Value.Order().Select(slot => new Bytes32(slot))]),
    ];

    public override void OnEnter(CallKind kind, in Address from, in Address to, in UInt256 value, ReadOnlySpan<byte> input, long gas)
    {
        Note(to);
        if (kind is CallKind.Create or CallKind.Create2)
        {
            _created.Add(to);
        }
    }

    public override void OnStep(Frame frame, int pc, Opcode opcode, Journal journal)
    {
        switch (opcode, frame.Stack.Length)
        {
            case (Opcode.SLoad or Opcode.SStore, >= 1):
                Note(frame.Account.Address).Add(frame.Stack[^1]);
                break;
            case (Opcode.Balance or Opcode.ExtCodeSize or Opcode.ExtCodeCopy or Opcode.ExtCodeHash or Opcode.SelfDestruct, >= 1):
                Note(Address.FromWord(frame.Stack[^1]));
                break;
            case (Opcode.Call or Opcode.CallCode or Opcode.DelegateCall or Opcode.StaticCall, >= 2):
                var callee = Address.FromWord(frame.Stack[^2]);
                Note(callee);
                Note(journal.Account(callee).Code.DelegatesTo ?? callee);
                break;
        }
    }
}
