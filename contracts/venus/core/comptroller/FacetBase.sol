// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ComptrollerStorage} from "./ComptrollerStorage.sol";
import {Action, Code, WeightFunction} from "./ComptrollerTypes.sol";

/// @title The checks that facets share
/// @notice Access, pauses, listing, entry and liquidity.
abstract contract FacetBase is ComptrollerStorage {
    /// @notice The pool that every account starts in.
    uint96 public constant corePoolId = 0;

    /// @notice An account's shares in a market now count as collateral.
    event MarketEntered(address indexed vToken, address indexed account);

    error ArrayLengthMismatch();
    error EmptyPoolLabel();
    error InactivePool(uint96 poolId);
    error InvalidOperationForCorePool();
    error NotAnApprovedDelegate();
    error PoolDoesNotExist(uint96 poolId);

    /// @notice Whether an action is paused in a market.
    function actionPaused(address market, Action action) external view returns (bool) {
        return _isPaused[market][action];
    }

    /// @notice The reward token.
    function getXVSAddress() external view returns (address) {
        return _xvs;
    }

    /// @notice The key of a market in a pool.
    function getPoolMarketIndex(uint96 poolId, address vToken) external pure returns (bytes32) {
        return bytes32((uint256(poolId) << 160) | uint160(vToken));
    }

    function _enter(address vToken, address account) internal {
        _requireUnpaused(vToken, Action.ENTER_MARKET);
        _requireListed(vToken);
        if (_isMember[vToken][account]) return;
        _isMember[vToken][account] = true;
        accountAssets[account].push(vToken);
        emit MarketEntered(vToken, account);
    }

    /// Whether the account's debts stay covered without these shares.
    function _checkRelease(address vToken, address account, uint256 shares) internal returns (uint256 code) {
        _requireListed(vToken);
        return _isMember[vToken][account] ? _checkCovered(account, vToken, shares, 0) : Code.NO_ERROR;
    }

    function _checkCovered(address account, address vToken, uint256 shares, uint256 loanAssets) internal returns (uint256) {
        (uint256 code, uint256 shortfallUsd) = _freshShortfall(account, vToken, shares, loanAssets);
        return code == Code.NO_ERROR && shortfallUsd != 0 ? Code.INSUFFICIENT_LIQUIDITY : code;
    }

    /// By collateral factors, after the bounded oracle has seen the prices.
    function _freshShortfall(address account, address vToken, uint256 shares, uint256 loanAssets) internal returns (uint256 code, uint256 shortfallUsd) {
        address[] storage entered = accountAssets[account];
        for (uint256 i = 0; i < entered.length; ++i) {
            if (_isListed(entered[i])) deviationBoundedOracle.updateProtectionState(entered[i]);
        }
        (code, , shortfallUsd) = _liquidity(account, vToken, shares, loanAssets, WeightFunction.USE_COLLATERAL_FACTOR);
    }

    function _liquidity(address account, address vToken, uint256 shares, uint256 loanAssets, WeightFunction weight)
        internal
        view
        returns (uint256 code, uint256 liquidityUsd, uint256 shortfallUsd)
    {
        return comptrollerLens.getHypotheticalAccountLiquidity(address(this), account, vToken, shares, loanAssets, weight);
    }

    function _isListed(address vToken) internal view returns (bool) {
        return _terms[corePoolId][vToken].isListed;
    }

    function _requireListed(address vToken) internal view {
        require(_isListed(vToken), "market not listed");
    }

    function _requirePool(uint96 poolId) internal view {
        require(poolId <= lastPoolId, PoolDoesNotExist(poolId));
    }

    function _requireRunning() internal view {
        require(!protocolPaused, "protocol is paused");
    }

    function _requireUnpaused(address vToken, Action action) internal view {
        require(!_isPaused[vToken][action], "action is paused");
    }

    function _requireAdmin() internal view {
        require(msg.sender == admin, "only admin can");
    }

    function _requireAllowed(string memory signature) internal view {
        require(_accessControl.isAllowedToCall(msg.sender, signature), "access denied");
    }

    function _requireDelegateOf(address account) internal view {
        require(msg.sender == account || approvedDelegates[account][msg.sender], NotAnApprovedDelegate());
    }
}
