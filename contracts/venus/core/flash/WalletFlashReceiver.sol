// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {IHasUnderlying} from "../../oracles/OracleAssets.sol";
import {FlashLoanReceiverBase} from "./FlashLoanReceiverBase.sol";

/// @title A flash loan receiver for accounts that have no contract
/// @notice It hands the initiator what is not repaid, and takes from his wallet what the loan does not cover.
contract WalletFlashReceiver is FlashLoanReceiverBase {
    using SafeERC20 for IERC20;

    error NotTheComptroller();

    /// @notice Names the lender.
    constructor(address comptroller) FlashLoanReceiverBase(comptroller) {}

    /// @notice Repays at most the amounts in `param`, an encoded uint256[].
    function executeOperation(address[] memory vTokens, uint256[] memory amounts, uint256[] memory premiums, address initiator, address, bytes memory param)
        external
        returns (bool success, uint256[] memory repayAmounts)
    {
        require(msg.sender == COMPTROLLER, NotTheComptroller());
        repayAmounts = abi.decode(param, (uint256[]));
        for (uint256 i = 0; i < vTokens.length; ++i) _prepare(vTokens[i], initiator, Math.min(repayAmounts[i], amounts[i] + premiums[i]));
        success = true;
    }

    function _prepare(address vToken, address initiator, uint256 repaidAssets) private {
        IERC20 token = IERC20(IHasUnderlying(vToken).underlying());
        uint256 held = token.balanceOf(address(this));
        if (held > repaidAssets) token.safeTransfer(initiator, held - repaidAssets);
        if (held < repaidAssets) token.safeTransferFrom(initiator, address(this), repaidAssets - held);
        token.forceApprove(vToken, repaidAssets);
    }
}
