namespace LendEmu.Testing;

/// <summary>What a proposal's review looks at, and what it lets pass.</summary>
public sealed record ProposalReviewOptions
{
    /// <summary>The report's heading. Default: the scenario's name, or "Proposal".</summary>
    public string? Title { get; init; }

    /// <summary>Accounts to check, besides the chain's own and those in the protocol's borrow events.</summary>
    public IReadOnlyList<Address> Accounts { get; init; } = [];

    /// <summary>The first block whose borrow events are searched for accounts. Default: the first local block, so none of a fork's upstream.</summary>
    public ulong? BorrowersFromBlock { get; init; }

    /// <summary>The size of a smoke test's loan, in dollars. Twenty times as much is supplied and pledged. Default: 100.</summary>
    public decimal SmokeLoanDollars { get; init; } = 100;

    /// <summary>The <see cref="ProposalFinding.Id"/> of each finding that is intended, such as <c>borrow:USDC</c> for a pause.</summary>
    public IReadOnlyList<string> Accepted { get; init; } = [];
}
