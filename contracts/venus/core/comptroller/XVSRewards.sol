// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WadMath} from "../../../common/math/WadMath.sol";
import {RewardIndex, RewardIndexes} from "../../../common/rewards/RewardIndexes.sol";
import {VToken} from "../markets/VToken.sol";
import {FacetBase} from "./FacetBase.sol";
import {IVAIVault} from "./Peers.sol";

/// @title Credits XVS to suppliers and borrowers, and feeds the VAI vault
/// @notice An index must be advanced before an account is credited from it.
abstract contract XVSRewards is FacetBase {
    using RewardIndexes for RewardIndex;
    using WadMath for uint256;

    /// @notice Where each reward index starts.
    uint224 public constant venusInitialIndex = RewardIndexes.INITIAL_INDEX;

    /// @notice A supplier was credited.
    event DistributedSupplierVenus(address indexed vToken, address indexed supplier, uint256 venusDelta, uint256 venusSupplyIndex);
    /// @notice A borrower was credited.
    event DistributedBorrowerVenus(address indexed vToken, address indexed borrower, uint256 venusDelta, uint256 venusBorrowIndex);
    /// @notice XVS was sent to the VAI vault.
    event DistributedVAIVaultVenus(uint256 amount);

    function _advanceSupplyIndex(address vToken) internal {
        (RewardIndex storage state, uint256 speed) = (venusSupplyState[vToken], venusSupplySpeeds[vToken]);
        state.advance(speed, state.isOwed(speed) ? VToken(vToken).totalSupply() : 0);
    }

    function _advanceBorrowIndex(address vToken) internal returns (uint256 borrowIndexWad) {
        borrowIndexWad = VToken(vToken).borrowIndex();
        (RewardIndex storage state, uint256 speed) = (venusBorrowState[vToken], venusBorrowSpeeds[vToken]);
        state.advance(speed, state.isOwed(speed) ? VToken(vToken).totalBorrows().divWadDown(borrowIndexWad) : 0);
    }

    function _creditSupplier(address vToken, address supplier) internal {
        _feedVAIVault();
        uint256 index = venusSupplyState[vToken].index;
        uint256 earned = RewardIndexes.earnedDown(index, venusSupplierIndex[vToken][supplier], VToken(vToken).balanceOf(supplier));
        venusSupplierIndex[vToken][supplier] = index;
        venusAccrued[supplier] += earned;
        emit DistributedSupplierVenus(vToken, supplier, earned, index);
    }

    function _creditBorrower(address vToken, address borrower, uint256 borrowIndexWad) internal {
        _feedVAIVault();
        uint256 index = venusBorrowState[vToken].index;
        uint256 weight = VToken(vToken).borrowBalanceStored(borrower).divWadDown(borrowIndexWad);
        uint256 earned = RewardIndexes.earnedDown(index, venusBorrowerIndex[vToken][borrower], weight);
        venusBorrowerIndex[vToken][borrower] = index;
        venusAccrued[borrower] += earned;
        emit DistributedBorrowerVenus(vToken, borrower, earned, index);
    }

    /// What the balance cannot cover is forgone.
    function _feedVAIVault() internal {
        if (vaiVaultAddress == address(0) || releaseStartBlock == 0 || block.number < releaseStartBlock) return;
        uint256 held = IERC20(_xvs).balanceOf(address(this));
        if (held == 0) return;
        uint256 amount = Math.min(held, venusVAIVaultRate * (block.number - releaseStartBlock));
        if (amount < minReleaseAmount) return;

        releaseStartBlock = block.number;
        SafeERC20.safeTransfer(IERC20(_xvs), vaiVaultAddress, amount);
        emit DistributedVAIVaultVenus(amount);
        IVAIVault(vaiVaultAddress).updatePendingRewards();
    }
}
