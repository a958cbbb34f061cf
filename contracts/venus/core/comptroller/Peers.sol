// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @title What the core pool asks of the VAI controller
/// @notice It stands in for a market wherever VAI is the debt.
interface IVAIController {
    /// @notice Repays VAI debt for collateral.
    function liquidateVAI(address borrower, uint256 repayAmount, address vTokenCollateral) external returns (uint256 errorCode, uint256 repaid);

    /// @notice Books the stability fee.
    function accrueVAIInterest() external;

    /// @notice An account's VAI debt, with interest.
    function getVAIRepayAmount(address account) external view returns (uint256);

    /// @notice The token.
    function getVAIAddress() external view returns (address);
}

/// @title What the core pool asks of the VAI vault
/// @notice XVS is sent first, and then it is told.
interface IVAIVault {
    /// @notice Books the XVS that has arrived.
    function updatePendingRewards() external;
}

/// @title What the core pool asks of Prime
/// @notice It is told after each change of a position.
interface IPrime {
    /// @notice Books a user's boosted yield, and scores his position anew.
    function accrueInterestAndUpdateScore(address user, address market) external;
}

/// @title The prices that limit new debt
/// @notice They may be more cautious than the spot price, which alone decides liquidations.
interface IBoundedOracle {
    /// @notice Lets the oracle note a market's price before it is read.
    function updateProtectionState(address vToken) external;

    /// @notice A market's price as collateral and as debt.
    function getBoundedPricesView(address vToken) external view returns (uint256 collateralPrice, uint256 debtPrice);
}
