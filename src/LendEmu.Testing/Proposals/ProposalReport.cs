using LendEmu.Protocols;

namespace LendEmu.Testing;

/// <summary>What a proposal does. "Before" is the same chain at the same moment, had the proposal not been executed.</summary>
public sealed record ProposalReport
{
    /// <summary>The most gas that a transaction may have on Ethereum, from Osaka on (EIP-7825).</summary>
    public const long TransactionGasCap = 1 << 24;

    internal ProposalReport()
    {
    }

    /// <summary>The heading.</summary>
    public string Title { get; internal init; } = "";

    /// <summary>The protocol's name.</summary>
    public string Protocol { get; internal init; } = "";

    /// <summary>The fork that it ran on, if any.</summary>
    public ForkPoint? Fork { get; internal init; }

    /// <summary>The calls, decoded.</summary>
    public IReadOnlyList<string> Calls { get; internal init; } = [];

    /// <summary>Why governance did not execute it, with the call trace; null if it did. Nothing else is then checked.</summary>
    public string? Failure { get; internal init; }

    /// <summary>Governance's transactions in order. The last is the execution, or the one that failed.</summary>
    public IReadOnlyList<GovernanceGas> Transactions { get; internal init; } = [];

    /// <summary>The events of the execution, decoded.</summary>
    public IReadOnlyList<string> Events { get; internal init; } = [];

    /// <summary>Every price and yearly rate, and every parameter that the protocol has, changed or not.</summary>
    public IReadOnlyList<ValueChange> Parameters { get; internal init; } = [];

    /// <summary>The getters of the contracts that the execution reached, where their answer changed.</summary>
    public IReadOnlyList<ValueChange> Getters { get; internal init; } = [];

    /// <summary>How many accounts were checked.</summary>
    public int AccountsChecked { get; internal init; }

    /// <summary>How many of those could be liquidated without the proposal too.</summary>
    public int AlreadyLiquidatable { get; internal init; }

    /// <summary>The accounts that the proposal made liquidatable.</summary>
    public IReadOnlyList<EndangeredAccount> BecameLiquidatable { get; internal init; } = [];

    /// <summary>Each action on each market, those that the proposal lists included.</summary>
    public IReadOnlyList<SmokeTest> SmokeTests { get; internal init; } = [];

    /// <summary>What a reviewer must look at.</summary>
    public IReadOnlyList<ProposalFinding> Findings { get; internal init; } = [];

    /// <summary>Whether it executed, and every finding was accepted.</summary>
    public bool Passed => Failure is null && Findings.All(finding => finding.IsAccepted);

    /// <summary>The report, for a pull request or a forum. Text from files and contracts stays text.</summary>
    public string ToMarkdown() => ProposalMarkdown.Of(this);

    /// <inheritdoc cref="ToMarkdown"/>
    public override string ToString() => ToMarkdown();
}

/// <summary>Something that a proposal breaks or endangers.</summary>
/// <param name="Id">A name that is the same on every run, such as <c>liquidatable:alice</c> or <c>borrow:USDC</c>.</param>
/// <param name="Text">What is wrong, in one line.</param>
/// <param name="IsAccepted">Whether <see cref="ProposalReviewOptions.Accepted"/> lists it.</param>
public sealed record ProposalFinding(string Id, string Text, bool IsAccepted = false);

/// <summary>One of governance's transactions.</summary>
/// <param name="Name">Its contract and function.</param>
/// <param name="GasUsed">The gas charged.</param>
/// <param name="GasNeeded">A gas limit that is enough, within about 2% of the least; null if it fails with any.</param>
public sealed record GovernanceGas(string Name, long GasUsed, long? GasNeeded);

/// <summary>A value without the proposal and with it, as text.</summary>
/// <param name="Name">Such as <c>WETH collateralFactor</c>.</param>
/// <param name="Before">Null where there was none, or it could not be read.</param>
/// <param name="After">Null likewise.</param>
public sealed record ValueChange(string Name, string? Before, string? After)
{
    /// <summary>Whether the two differ.</summary>
    public bool Changed => Before != After;
}

/// <summary>An account that a proposal made liquidatable.</summary>
/// <param name="Name">Its label, or its address.</param>
/// <param name="Position">Its standing after the proposal.</param>
public sealed record EndangeredAccount(string Name, Position Position);

/// <summary>What is tried on each market.</summary>
public enum SmokeAction
{
    /// <summary>Lending the asset.</summary>
    Supply,

    /// <summary>Borrowing it.</summary>
    Borrow,

    /// <summary>Repaying that loan in full.</summary>
    Repay,

    /// <summary>Liquidating a loan of it.</summary>
    Liquidate,

    /// <summary>Liquidating a loan that it backs.</summary>
    Seize,
}

/// <summary>How an action ended.</summary>
public enum SmokeStatus
{
    /// <summary>It went through, and had its effect.</summary>
    Works,

    /// <summary>It was refused, or had no effect.</summary>
    Fails,

    /// <summary>The protocol has no such action, or its set-up was not possible.</summary>
    NotTried,
}

/// <summary>How an action ended, and why if it did not work.</summary>
public sealed record SmokeOutcome(SmokeStatus Status, string? Reason = null);

/// <summary>One action on one market.</summary>
/// <param name="Asset">The market's asset.</param>
/// <param name="Action">The action.</param>
/// <param name="Before">Null for a market that the proposal lists.</param>
/// <param name="After">The outcome after the proposal.</param>
public sealed record SmokeTest(Asset Asset, SmokeAction Action, SmokeOutcome? Before, SmokeOutcome After)
{
    /// <summary>Whether it fails now, and did not before.</summary>
    public bool Broke => After.Status == SmokeStatus.Fails && Before?.Status != SmokeStatus.Fails;
}
