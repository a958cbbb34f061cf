// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

// Rates and indexes have 27 decimals.
uint256 constant RAY = 1e27;
uint256 constant BASIS_POINTS = 10_000;
// The two collateral ratios are over this.
uint256 constant PER_MILLE = 1_000;

// The native coin, an ERC-20 token, or one id of an ERC-1155 token.
enum TokenKind {
    Mav,
    Fa12,
    Fa2
}

struct Token {
    TokenKind kind;
    address tokenContractAddress;
    uint256 tokenId;
}

// In the order of their error numbers: 848 to 861, then 864 to 866.
enum Entrypoint {
    SetLoanToken,
    AddLiquidity,
    RemoveLiquidity,
    SetCollateralToken,
    RegisterVaultCreation,
    CloseVault,
    RegisterDeposit,
    RegisterWithdrawal,
    MarkForLiquidation,
    LiquidateVault,
    Borrow,
    Repay,
    VaultDepositStakedToken,
    VaultWithdrawStakedToken,
    VaultDeposit,
    VaultWithdraw,
    VaultOnLiquidate
}

enum ConfigAction {
    CollateralRatio,
    LiquidationRatio,
    LiquidationFeePercent,
    AdminLiquidationFee,
    MinimumLoanFeePercent,
    MinLoanFeeTreasuryShare,
    InterestTreasuryShare,
    LastCompletedDataMaxDelay,
    MaxVaultLiqPercent,
    LiquidationDelayInMins,
    LiquidationMaxDuration
}

struct Config {
    uint256 collateralRatio;
    uint256 liquidationRatio;
    uint256 liquidationFeePercent;
    uint256 adminLiquidationFeePercent;
    uint256 minimumLoanFeePercent;
    uint256 minimumLoanFeeTreasuryShare;
    uint256 interestTreasuryShare;
    uint256 decimals;
    uint256 interestRateDecimals;
    uint256 maxDecimalsForCalculation;
    uint256 lastCompletedDataMaxDelay;
    uint256 maxVaultLiquidationPercent;
    uint256 liquidationDelayInMins;
    uint256 liquidationMaxDuration;
}

// What an update may change of a loan token, but for its pause.
struct LoanTerms {
    address oracleAddress;
    uint256 reserveRatio;
    uint256 optimalUtilisationRate;
    uint256 baseInterestRate;
    uint256 maxInterestRate;
    uint256 interestRateBelowOptimalUtilisation;
    uint256 interestRateAboveOptimalUtilisation;
    uint256 minRepaymentAmount;
}

// The total borrowed is principal only.
struct Pool {
    uint256 rawMTokensTotalSupply;
    uint256 tokenPoolTotal;
    uint256 totalBorrowed;
    uint256 totalRemaining;
    uint256 utilisationRate;
    uint256 currentInterestRate;
    uint256 lastUpdatedBlockLevel;
    uint256 tokenRewardIndex;
    uint256 borrowIndex;
}

struct LoanTokenRecord {
    string tokenName;
    Token token;
    uint256 tokenDecimals;
    address mTokenAddress;
    LoanTerms terms;
    Pool pool;
    bool isPaused;
}

// No staking contract is the zero address, and no cap is 0.
struct CollateralTokenRecord {
    string tokenName;
    Token token;
    uint256 tokenDecimals;
    address oracleAddress;
    bool isProtected;
    bool isScaledToken;
    bool isStakedToken;
    address stakingContractAddress;
    uint256 maxDepositAmount;
    uint256 totalDeposited;
    bool isPaused;
}

struct CreateLoanToken {
    string tokenName;
    uint256 tokenDecimals;
    address mTokenAddress;
    LoanTerms terms;
    Token token;
}

struct UpdateLoanToken {
    string tokenName;
    LoanTerms terms;
    bool isPaused;
}

struct CreateCollateralToken {
    string tokenName;
    uint256 tokenDecimals;
    address oracleAddress;
    bool isProtected;
    bool isScaledToken;
    bool isStakedToken;
    address stakingContractAddress;
    uint256 maxDepositAmount;
    Token token;
}

struct UpdateCollateralToken {
    string tokenName;
    address oracleAddress;
    bool isPaused;
    address stakingContractAddress;
    uint256 maxDepositAmount;
}

struct VaultHandle {
    uint256 id;
    address owner;
}

struct Balance {
    string tokenName;
    uint256 amount;
}

// The balances are in the byte order of their names.
struct VaultRecord {
    address payable vaultAddress;
    Balance[] collateralBalanceLedger;
    string loanToken;
    uint256 loanOutstandingTotal;
    uint256 loanPrincipalTotal;
    uint256 loanInterestTotal;
    uint256 loanDecimals;
    uint256 borrowIndex;
    uint256 lastUpdatedBlockLevel;
    uint256 lastUpdatedTimestamp;
    uint256 markedForLiquidationLevel;
    uint256 liquidationEndLevel;
}
