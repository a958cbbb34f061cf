// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {ERC721Holder} from "@openzeppelin/contracts/token/ERC721/utils/ERC721Holder.sol";
import {EnumerableSet} from "@openzeppelin/contracts/utils/structs/EnumerableSet.sol";
import {Errors} from "../Errors.sol";
import {IWrappedLp} from "../wrapper/IWrappedLp.sol";
import {PositionDebts} from "./PositionDebts.sol";

/// @title Positions, and the collateral that they hold
/// @notice Collateral is sent here first, and then credited by the core.
contract PosManager is PositionDebts, ERC721Holder {
    using EnumerableSet for EnumerableSet.AddressSet;
    using EnumerableSet for EnumerableSet.UintSet;
    using SafeERC20 for IERC20;

    struct Collateral {
        EnumerableSet.AddressSet pools;
        EnumerableSet.AddressSet wrappers;
        mapping(address wLp => EnumerableSet.UintSet tokenIds) wrapped;
    }

    /// @notice A position's inTokens of a pool.
    mapping(uint256 posId => mapping(address pool => uint256 shares)) public getCollAmt;

    /// @notice How many wrapped LP tokens a position holds.
    mapping(uint256 posId => uint8 count) public getPosCollWLpCount;

    /// @notice Whether a wrapped LP token backs a position.
    mapping(address wLp => mapping(uint256 tokenId => bool)) public isCollateralized;

    /// @notice What was harvested for a position as its LP tokens were unwrapped.
    mapping(uint256 posId => mapping(address token => uint256 amount)) public pendingRewards;

    mapping(uint256 posId => Collateral collateral) private _collaterals;
    mapping(address pool => uint256 shares) private _recordedBalances;

    /// @notice Credits the inTokens that have come in since the last record. Core only.
    function addCollateral(uint256 posId, address pool) external onlyCore returns (uint256 shares) {
        uint256 balance = IERC20(pool).balanceOf(address(this));
        shares = balance - _recordedBalances[pool];
        require(shares != 0, Errors.ZERO_VALUE);
        _recordedBalances[pool] = balance;
        getCollAmt[posId][pool] += shares;
        if (_collaterals[posId].pools.add(pool)) _requireRoom(posId);
    }

    /// @notice Sends inTokens out. Any that had come in and were not credited yet are lost. Core only.
    function removeCollateralTo(uint256 posId, address pool, uint256 shares, address to) external onlyCore returns (uint256) {
        require(shares != 0, Errors.ZERO_VALUE);
        getCollAmt[posId][pool] -= shares;
        if (getCollAmt[posId][pool] == 0) _collaterals[posId].pools.remove(pool);
        IERC20(pool).safeTransfer(to, shares);
        _recordedBalances[pool] = IERC20(pool).balanceOf(address(this));
        return shares;
    }

    /// @notice Credits a wrapped LP token that has come in. Core only.
    function addCollateralWLp(uint256 posId, address wLp, uint256 tokenId) external onlyCore returns (uint256 amount) {
        require(IWrappedLp(wLp).ownerOf(tokenId) == address(this), Errors.NOT_OWNER);
        require(!isCollateralized[wLp][tokenId], Errors.ALREADY_COLLATERALIZED);
        amount = IWrappedLp(wLp).balanceOfLp(tokenId);
        require(amount != 0, Errors.ZERO_VALUE);

        isCollateralized[wLp][tokenId] = true;
        _collaterals[posId].wrappers.add(wLp);
        _collaterals[posId].wrapped[wLp].add(tokenId);
        ++getPosCollWLpCount[posId];
        _requireRoom(posId);
    }

    /// @notice Unwraps LP tokens to a receiver, and keeps their rewards for the position. Core only.
    function removeCollateralWLpTo(uint256 posId, address wLp, uint256 tokenId, uint256 amount, address to) external onlyCore returns (uint256) {
        _requireHeld(posId, wLp, tokenId);
        if (IWrappedLp(wLp).balanceOfLp(tokenId) - amount == 0) {
            Collateral storage collateral = _collaterals[posId];
            isCollateralized[wLp][tokenId] = false;
            collateral.wrapped[wLp].remove(tokenId);
            if (collateral.wrapped[wLp].length() == 0) collateral.wrappers.remove(wLp);
            --getPosCollWLpCount[posId];
        }

        (address[] memory tokens, uint256[] memory rewards) = IWrappedLp(wLp).harvest(tokenId, address(this));
        for (uint256 i = 0; i < tokens.length; ++i) pendingRewards[posId][tokens[i]] += rewards[i];
        IWrappedLp(wLp).unwrap(tokenId, amount, to);
        return amount;
    }

    /// @notice Pays out the rewards of one of a position's wrapped LP tokens.
    function harvestTo(
        uint256 posId,
        address wLp,
        uint256 tokenId,
        address to
    ) external nonReentrant onlyAuthorized(posId) returns (address[] memory tokens, uint256[] memory amts) {
        _requireHeld(posId, wLp, tokenId);
        return IWrappedLp(wLp).harvest(tokenId, to);
    }

    /// @notice Pays out a position's pending rewards.
    function claimPendingRewards(
        uint256 posId,
        address[] calldata tokens,
        address to
    ) external nonReentrant onlyAuthorized(posId) returns (uint256[] memory amts) {
        amts = new uint256[](tokens.length);
        for (uint256 i = 0; i < tokens.length; ++i) {
            (amts[i], pendingRewards[posId][tokens[i]]) = (pendingRewards[posId][tokens[i]], 0);
            if (amts[i] > 0) IERC20(tokens[i]).safeTransfer(to, amts[i]);
        }
    }

    /// @notice Reads all of a position's collateral: pools with their inTokens, and wrappers with their ids and LP amounts.
    function getPosCollInfo(
        uint256 posId
    )
        external
        view
        returns (address[] memory pools, uint256[] memory amts, address[] memory wLps, uint256[][] memory ids, uint256[][] memory wLpAmts)
    {
        (pools, wLps) = (_collaterals[posId].pools.values(), _collaterals[posId].wrappers.values());
        (amts, ids, wLpAmts) = (new uint256[](pools.length), new uint256[][](wLps.length), new uint256[][](wLps.length));
        for (uint256 i = 0; i < pools.length; ++i) amts[i] = getCollAmt[posId][pools[i]];
        for (uint256 i = 0; i < wLps.length; ++i) {
            ids[i] = _collaterals[posId].wrapped[wLps[i]].values();
            wLpAmts[i] = new uint256[](ids[i].length);
            for (uint256 j = 0; j < ids[i].length; ++j) wLpAmts[i][j] = IWrappedLp(wLps[i]).balanceOfLp(ids[i][j]);
        }
    }

    /// @notice Reads the LP amount in one wrapped token; 0 if the position does not hold it.
    function getCollWLpAmt(uint256 posId, address wLp, uint256 tokenId) external view returns (uint256) {
        return _collaterals[posId].wrapped[wLp].contains(tokenId) ? IWrappedLp(wLp).balanceOfLp(tokenId) : 0;
    }

    /// @notice Reads how many pools and wrapped LP tokens a position holds.
    function getPosCollCount(uint256 posId) public view returns (uint8) {
        return uint8(_collaterals[posId].pools.length()) + getPosCollWLpCount[posId];
    }

    function _requireRoom(uint256 posId) private view {
        require(getPosCollCount(posId) <= maxCollCount, Errors.TOO_MANY_COLLATERALS);
    }

    function _requireHeld(uint256 posId, address wLp, uint256 tokenId) private view {
        require(_collaterals[posId].wrapped[wLp].contains(tokenId), Errors.NOT_CONTAINED);
    }
}
