// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {TextERC20} from "../../common/legacy/TextERC20.sol";
import {WadMath} from "../../common/math/WadMath.sol";
import {Comptroller} from "../comptroller/Comptroller.sol";
import {Action} from "../comptroller/ComptrollerMarkets.sol";
import {TokenMoves} from "../markets/TokenMoves.sol";
import {VToken} from "../markets/VToken.sol";

/// @title What a vault's shares are worth
/// @notice The ERC-4626 views, at the market's stored rate. Rewards do not count.
abstract contract VaultShares is TextERC20 {
    /// @notice The market that is wrapped.
    VToken public vToken;
    /// @notice Its pool.
    Comptroller public comptroller;
    /// @notice Its asset.
    address public asset;

    /// The shares that nobody holds, which blunt a gift to an empty vault.
    uint256 internal _virtualShares;

    /// @notice The shares that a deposit gives at most.
    function previewDeposit(uint256 assets) external view returns (uint256) {
        return convertToShares(assets);
    }

    /// @notice The shares that a withdrawal takes, before the market rounds.
    function previewWithdraw(uint256 assets) external view returns (uint256) {
        return Math.mulDiv(assets, _allShares(), totalAssets() + 1, Math.Rounding.Ceil);
    }

    /// @notice The assets that a redemption gives at most.
    function previewRedeem(uint256 shares) external view returns (uint256) {
        return convertToAssets(shares);
    }

    /// @notice The name.
    function name() public view override returns (string memory) {
        return string.concat("ERC4626-Wrapped Venus ", IERC20Metadata(asset).name());
    }

    /// @notice The symbol.
    function symbol() public view override returns (string memory) {
        return string.concat("v4626", IERC20Metadata(asset).symbol());
    }

    /// @notice What the vault's vTokens are worth.
    function totalAssets() public view returns (uint256) {
        return WadMath.mulWadDown(_vTokensHeld(), vToken.exchangeRateStored());
    }

    /// @notice Shares for assets, rounded down.
    function convertToShares(uint256 assets) public view returns (uint256) {
        return Math.mulDiv(assets, _allShares(), totalAssets() + 1);
    }

    /// @notice Assets for shares, rounded down.
    function convertToAssets(uint256 shares) public view returns (uint256) {
        return Math.mulDiv(shares, totalAssets() + 1, _allShares());
    }

    /// @notice The assets that a mint takes.
    function previewMint(uint256 shares) public view returns (uint256) {
        return Math.mulDiv(shares, totalAssets() + 1, _allShares(), Math.Rounding.Ceil);
    }

    /// @notice The room under the supply cap; zero while minting is paused.
    function maxDeposit(address) public view returns (uint256) {
        if (comptroller.actionPaused(address(vToken), Action.MINT)) return 0;
        uint256 supplied = WadMath.mulWadDown(vToken.totalSupply(), vToken.exchangeRateStored());
        return Math.saturatingSub(comptroller.supplyCaps(address(vToken)), supplied);
    }

    /// @notice That room in shares, or the largest number if they would not fit.
    function maxMint(address receiver) public view returns (uint256) {
        uint256 room = maxDeposit(receiver);
        (uint256 high, ) = Math.mul512(room, _allShares());
        return high > totalAssets() ? type(uint256).max : convertToShares(room);
    }

    /// @notice What a holder's shares are worth, as far as the market can pay.
    function maxWithdraw(address holder) public view returns (uint256) {
        return Math.min(_payableAssets(), convertToAssets(balanceOf(holder)));
    }

    /// @notice A holder's shares, as far as the market can pay.
    function maxRedeem(address holder) public view returns (uint256) {
        return Math.min(convertToShares(_payableAssets()), balanceOf(holder));
    }

    function _allShares() internal view returns (uint256) {
        return totalSupply() + _virtualShares;
    }

    function _vTokensHeld() internal view returns (uint256) {
        return TokenMoves.held(address(vToken));
    }

    function _payableAssets() private view returns (uint256) {
        return comptroller.actionPaused(address(vToken), Action.REDEEM) ? 0 : Math.saturatingSub(vToken.getCash(), vToken.totalReserves());
    }
}
