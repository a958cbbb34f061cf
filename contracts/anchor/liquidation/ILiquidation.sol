// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";

struct TokenAmount {
    address token;
    uint256 amount;
}

/// @title A way to sell collateral
/// @notice Anchor had two: one bid for each liquidator, and later a queue.
interface ILiquidation {
    /// @notice Sells the caller's tokens to bids, and pays for them.
    function executeBid(IERC20 token, uint256 amount, address liquidator, address feeAddress, address repayAddress) external;

    /// @notice Says how much of each collateral to sell. Those with none are left out.
    function liquidationAmount(
        uint256 borrowAmount,
        uint256 borrowLimit,
        TokenAmount[] calldata collaterals,
        uint256[] calldata collateralPrices
    ) external view returns (TokenAmount[] memory);
}

function withoutZeros(TokenAmount[] memory amounts) pure returns (TokenAmount[] memory kept) {
    uint256 count = 0;
    for (uint256 i = 0; i < amounts.length; ++i) {
        if (amounts[i].amount == 0) continue;
        amounts[count] = amounts[i];
        ++count;
    }
    kept = new TokenAmount[](count);
    for (uint256 i = 0; i < count; ++i) kept[i] = amounts[i];
}
