using LendEmu.Evm;

namespace LendEmu.Chain;

/// <summary>All that a chain is at one moment. Every change makes a new head, so a step happens whole or not at all.</summary>
/// <param name="Options">What the chain was started with.</param>
/// <param name="History">The mined blocks.</param>
/// <param name="State">The state after them, with what was set by hand since.</param>
internal sealed record ChainHead(ChainOptions Options, BlockRun History, WorldState State)
{
    /// <summary>The block that transactions are being mined together in, if any. Its state is then the current one.</summary>
    public OpenBlock? Open { get; init; }

    public ulong? NextTimestamp { get; init; }

    public NextBlock Next { get; init; } = NextBlock.Unchanged;

    /// <summary>The first block whose state is known. It is over 0 only after loading a dump of anvil's, which has no past states.</summary>
    public ulong OldestState { get; init; }

    public ulong BlockSeconds => Seconds.Of(Options.BlockTime, nameof(Options.BlockTime));

    public WorldState CurrentState => Open?.State ?? State;

    public static ChainHead Genesis(ChainOptions options, IEnumerable<Address> funded)
    {
        var rules = ForkRules.For(options.Hardfork);
        var context = new BlockContext
        {
            Rules = rules,
            ChainId = options.ChainId,
            Timestamp = options.Timestamp,
            Coinbase = options.Coinbase,
            GasLimit = options.GasLimit,
            BaseFee = rules.HasBaseFee ? options.BaseFee : default,
        };
        Account account = Account.Empty with { Balance = options.AccountBalance };
        WorldState state = funded.Aggregate(WorldState.Empty, (all, address) => all.With(address, account));
        return new(options, new(null, WorldState.Empty, new(context, state, NoBlocks.Hashes)), state);
    }

    public ChainHead WithState(WorldState state) => Open is null ? this with { State = state } : this with { Open = Open with { State = state } };

    /// <summary>The block that the next transaction goes into.</summary>
    public OpenBlock Pending() => Open ?? SystemOperations.Start(new(NextContext(), State, History), default);

    /// <summary>The context and the state that a call at a block runs in.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such block.</exception>
    public OpenBlock At(BlockTag block)
    {
        if (block.IsPending || (Open is not null && (block.Number ?? Open.Context.Number) == Open.Context.Number))
        {
            return Pending();
        }

        ulong number = block.Number ?? History.LastNumber;
        if (History.Upstream is { } upstream && number < upstream.Point.BlockNumber)
        {
            return upstream.At(number, Options.ChainId);
        }

        RequireState(number);
        BlockRun run = History.Find(number)
            ?? throw new ArgumentOutOfRangeException(nameof(block), $"Block {number} does not exist; the latest is {History.LastNumber}.");
        WorldState state = number < run.LastNumber ? run.First.State : History.Find(number + 1)?.ParentState ?? State;
        return new(run.ContextOf(number), state, run);
    }

    /// <exception cref="InputException">The state after that block is not known.</exception>
    public void RequireState(ulong number)
    {
        if (number < OldestState)
        {
            throw new InputException($"The state of block {number} was not saved in the dump that this chain was loaded from; the oldest is that of block {OldestState}.");
        }
    }

    /// <summary>What running a mined transaction again needs.</summary>
    public Inclusion InclusionOf(Receipt receipt)
    {
        RequireState(receipt.BlockNumber - 1);
        return receipt.Local;
    }

    /// <summary>Appends a finished block, or that many empty ones.</summary>
    public ChainHead Seal(OpenBlock block, ulong count = 1, ulong interval = 0) =>
        this with { History = new(History, State, block, count, interval), State = block.State, Open = null, NextTimestamp = null, Next = NextBlock.Unchanged };

    /// <summary>Appends empty blocks as one run. Only the first has the system calls of a block's start.</summary>
    public ChainHead MineEmpty(ulong count, ulong interval)
    {
        if (Open is not null)
        {
            throw new InvalidOperationException("The clock cannot move while transactions are being mined together.");
        }

        return count == 0 ? this : Seal((this with { NextTimestamp = NextTimestamp ?? checked(History.LastTimestamp + interval) }).Pending(), count, interval);
    }

    /// <summary>The chain as it was when a block of its own was the latest.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such block.</exception>
    public ChainHead RolledBackTo(ulong number) => number == History.LastNumber ? this : this with
    {
        History = History.Find(number)?.Until(number) ?? throw new ArgumentOutOfRangeException(nameof(number), $"Block {number} is not one that this chain mined."),
        State = At(number).State,
        NextTimestamp = null,
    };

    public BlockContext NextContext() => Next.ApplyTo(History.First.Context with
    {
        Number = checked(History.LastNumber + 1),
        Timestamp = NextTimestamp ?? checked(History.LastTimestamp + BlockSeconds),
        BaseFee = History.NextBaseFee,
        ExcessBlobGas = History.NextExcessBlobGas,
        PrevRandao = BlockRun.PrevRandaoOf(History.LastNumber + 1),
    });
}

internal static class Seconds
{
    public static ulong Of(TimeSpan duration, string name) => duration >= TimeSpan.Zero && duration.Ticks % TimeSpan.TicksPerSecond == 0
        ? (ulong)(duration.Ticks / TimeSpan.TicksPerSecond)
        : throw new ArgumentOutOfRangeException(name, duration, "A chain's time moves forward, in whole seconds.");
}
