namespace LendEmu;

/// <summary>The Ethereum upgrades that changed how transactions run, in order.</summary>
public enum Hardfork
{
    /// <summary>The launch rules, 2015.</summary>
    Frontier,

    /// <summary>Block 1,150,000: DELEGATECALL.</summary>
    Homestead,

    /// <summary>Block 2,463,000: dearer state access, and calls keep back 1/64 of their gas.</summary>
    TangerineWhistle,

    /// <summary>Block 2,675,000: empty accounts are cleared, and code has a size limit.</summary>
    SpuriousDragon,

    /// <summary>Block 4,370,000: REVERT, STATICCALL and return data.</summary>
    Byzantium,

    /// <summary>Block 7,280,000: shifts and CREATE2. Constantinople as it went live, without EIP-1283.</summary>
    Petersburg,

    /// <summary>Block 9,069,000: net metering of storage, CHAINID.</summary>
    Istanbul,

    /// <summary>Block 12,244,000: warm and cold access, access lists.</summary>
    Berlin,

    /// <summary>Block 12,965,000: the base fee, smaller refunds.</summary>
    London,

    /// <summary>Block 15,537,394: proof of stake, PREVRANDAO.</summary>
    Paris,

    /// <summary>April 2023: PUSH0 and withdrawals.</summary>
    Shanghai,

    /// <summary>March 2024: blobs, transient storage, MCOPY.</summary>
    Cancun,

    /// <summary>May 2025: delegated accounts, BLS12-381, a floor price for calldata.</summary>
    Prague,

    /// <summary>December 2025: CLZ, P-256, and a cap of 2^24 gas per transaction.</summary>
    Osaka,
}
