using System.Runtime.InteropServices;

namespace LendEmu.Evm;

internal readonly record struct Checkpoint(int Changes, int Logs, long Refund);

/// <summary>One transaction's view of the state, with a list of changes to undo when a call fails. Its objects are reused.</summary>
internal sealed class Journal
{
    private const int MaxKeptEntries = 4096;

    private static readonly Address Ripemd160 = Address.FromWord(3);

    private readonly Dictionary<Address, TrackedAccount> _accounts = [];
    private readonly Dictionary<SlotKey, TrackedSlot> _slots = [];
    private readonly List<TrackedAccount> _accountPool = [];
    private readonly List<TrackedSlot> _slotPool = [];
    private readonly List<Change> _changes = [];
    private readonly List<Log> _logs = [];
    private readonly List<(UInt256, UInt256)> _written = [];
    private IStateReader? _state;
    private ForkRules _rules = ForkRules.For(Hardfork.Osaka);

    private enum Changed
    {
        Marks,
        Nonce,
        Balance,
        Code,
        SlotWarmth,
        Storage,
        Transient,
    }

    public IStateReader State => _state ?? throw new InvalidOperationException("No transaction is running.");

    public long Refund { get; set; }

    public void Begin(IStateReader state, ForkRules rules) => (_state, _rules, Refund) = (state, rules, 0);

    public void Clear()
    {
        bool grewLarge = _accounts.Count + _slots.Count > MaxKeptEntries;
        _state = null;
        _accounts.Clear();
        _slots.Clear();
        _changes.Clear();
        _logs.Clear();
        if (grewLarge)
        {
            // Clearing a table costs its capacity, which every later transaction would pay.
            _accounts.TrimExcess();
            _slots.TrimExcess();
            _accountPool.Clear();
            _slotPool.Clear();
        }
    }

    public TrackedAccount Account(in Address address) => Loaded(Track(address));

    /// <summary>The account's entry, not yet read from the state: on a fork a read is a round trip.</summary>
    public TrackedAccount Track(in Address address)
    {
        ref TrackedAccount? account = ref CollectionsMarshal.GetValueRefOrAddDefault(_accounts, address, out _);
        if (account is null)
        {
            account = Reuse(_accountPool, _accounts.Count - 1);
            (account.Address, account.IsLoaded, account.Written) = (address, false, null);
            account.Marks = _rules.HasColdAccess && _rules.Precompiles.Warm.Find(address) is null ? AccountMarks.None : AccountMarks.Warm;
        }

        return account;
    }

    public TrackedAccount Loaded(TrackedAccount account)
    {
        if (!account.IsLoaded)
        {
            Account fields = (account.Original = State.GetAccount(account.Address)) ?? Evm.Account.Empty;
            (account.Nonce, account.Balance, account.Code, account.IsLoaded) = (fields.Nonce, fields.Balance, fields.Code, true);
        }

        return account;
    }

    /// <summary>The slot's entry, not yet read from the state.</summary>
    public TrackedSlot Slot(TrackedAccount owner, in UInt256 key)
    {
        ref TrackedSlot? slot = ref CollectionsMarshal.GetValueRefOrAddDefault(_slots, new(owner, key), out _);
        if (slot is null)
        {
            slot = Reuse(_slotPool, _slots.Count - 1);
            (slot.Owner, slot.Key, slot.Transient) = (owner, key, default);
            (slot.IsLoaded, slot.IsWritten, slot.IsWarm) = (false, false, !_rules.HasColdAccess);
        }

        return slot;
    }

    public TrackedSlot Loaded(TrackedSlot slot)
    {
        if (!slot.IsLoaded)
        {
            slot.Current = slot.Original = slot.Owner.Has(AccountMarks.Created) ? default : State.GetStorage(slot.Owner.Address, slot.Key);
            slot.IsLoaded = true;
        }

        return slot;
    }

    /// <summary>Returns whether the account was cold.</summary>
    public bool Warm(TrackedAccount account) => Mark(account, AccountMarks.Warm);

    /// <summary>Returns whether the slot was cold.</summary>
    public bool Warm(TrackedSlot slot)
    {
        if (slot.IsWarm)
        {
            return false;
        }

        _changes.Add(new(Changed.SlotWarmth, slot, default));
        return slot.IsWarm = true;
    }

    /// <summary>Returns whether the mark is new.</summary>
    public bool Mark(TrackedAccount account, AccountMarks mark)
    {
        if (account.Has(mark))
        {
            return false;
        }

        _changes.Add(new(Changed.Marks, account, (ulong)account.Marks));
        account.Marks |= mark;
        return true;
    }

    public void SetNonce(TrackedAccount account, ulong nonce)
    {
        Record(Changed.Nonce, account, account.Nonce);
        account.Nonce = nonce;
    }

    public void SetBalance(TrackedAccount account, in UInt256 balance)
    {
        Record(Changed.Balance, account, account.Balance);
        account.Balance = balance;
    }

    /// <summary>A failed call can only undo a deployment, since delegations are set before the first call starts.</summary>
    public void SetCode(TrackedAccount account, Bytecode code)
    {
        Record(Changed.Code, account, default);
        account.Code = code;
    }

    /// <summary>Touches the account even if the amount is zero.</summary>
    public void Credit(TrackedAccount account, in UInt256 amount)
    {
        Mark(account, AccountMarks.Touched);
        if (!amount.IsZero)
        {
            UInt256.Add(account.Balance, amount, out UInt256 balance);
            SetBalance(account, balance);
        }
    }

    public void Transfer(TrackedAccount from, TrackedAccount to, in UInt256 amount)
    {
        if (!amount.IsZero)
        {
            SetBalance(from, from.Balance - amount);
        }

        Credit(to, amount);
    }

    public void SetStorage(TrackedSlot slot, in UInt256 value)
    {
        Mark(slot.Owner, AccountMarks.Touched);
        _changes.Add(new(Changed.Storage, slot, slot.Current));
        slot.Current = value;
        if (!slot.IsWritten)
        {
            (slot.IsWritten, slot.NextWritten, slot.Owner.Written) = (true, slot.Owner.Written, slot);
        }
    }

    public void SetTransient(TrackedSlot slot, in UInt256 value)
    {
        _changes.Add(new(Changed.Transient, slot, slot.Transient));
        slot.Transient = value;
    }

    public void AddLog(Log log) => _logs.Add(log);

    public Log[] CopyLogs() => [.. _logs];

    public Checkpoint Checkpoint() => new(_changes.Count, _logs.Count, Refund);

    public void RevertTo(in Checkpoint checkpoint)
    {
        for (int index = _changes.Count - 1; index >= checkpoint.Changes; index--)
        {
            Undo(_changes[index]);
        }

        CollectionsMarshal.SetCount(_changes, checkpoint.Changes);
        CollectionsMarshal.SetCount(_logs, checkpoint.Logs);
        Refund = checkpoint.Refund;
    }

    public void Commit(IStateWriter writer)
    {
        foreach (TrackedAccount account in _accounts.Values)
        {
            if (!account.Has(AccountMarks.Touched))
            {
                continue;
            }

            if (account.Has(AccountMarks.Destroyed) || (_rules.ClearsEmptyAccounts && account.IsEmpty))
            {
                if (account.Original is not null)
                {
                    writer.Delete(account.Address);
                }

                continue;
            }

            _written.Clear();
            for (TrackedSlot? slot = account.Written; slot is not null; slot = slot.NextWritten)
            {
                if (slot.Current != slot.Original)
                {
                    _written.Add((slot.Key, slot.Current));
                }
            }

            Account fields = account.Original is { } original && original.Nonce == account.Nonce && original.Balance == account.Balance && original.Code == account.Code
                ? original
                : new(account.Nonce, account.Balance, account.Code);
            if (!ReferenceEquals(fields, account.Original) || _written.Count > 0)
            {
                writer.Update(account.Address, fields, CollectionsMarshal.AsSpan(_written));
            }
        }
    }

    private static T Reuse<T>(List<T> pool, int index)
        where T : new()
    {
        if (index == pool.Count)
        {
            pool.Add(new());
        }

        return pool[index];
    }

    private void Record(Changed what, TrackedAccount account, in UInt256 previous)
    {
        Mark(account, AccountMarks.Touched);
        _changes.Add(new(what, account, previous));
    }

    private void Undo(in Change change)
    {
        switch (change.What, change.Target)
        {
            case (Changed.Marks, TrackedAccount account):
                // Mainnet cleared this precompile's empty account after a failed call in block 2,675,119, and that became the rule.
                bool keepsTouch = _rules.ClearsEmptyAccounts && account.Address == Ripemd160;
                account.Marks = (AccountMarks)change.Previous.U0 | (keepsTouch ? account.Marks & AccountMarks.Touched : 0);
                break;
            case (Changed.Nonce, TrackedAccount account): account.Nonce = change.Previous.U0; break;
            case (Changed.Balance, TrackedAccount account): account.Balance = change.Previous; break;
            case (Changed.Code, TrackedAccount account): account.Code = Bytecode.Empty; break;
            case (Changed.SlotWarmth, TrackedSlot slot): slot.IsWarm = false; break;
            case (Changed.Storage, TrackedSlot slot): slot.Current = change.Previous; break;
            case (Changed.Transient, TrackedSlot slot): slot.Transient = change.Previous; break;
        }
    }

    private readonly record struct Change(Changed What, object Target, UInt256 Previous);

    private readonly record struct SlotKey(TrackedAccount Owner, UInt256 Key)
    {
        public bool Equals(SlotKey other) => ReferenceEquals(Owner, other.Owner) && Key == other.Key;

        public override int GetHashCode() => (int)Key.Mix((uint)Owner.Address.GetHashCode());
    }
}
