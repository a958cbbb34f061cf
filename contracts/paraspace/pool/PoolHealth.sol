// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WAD} from "../../common/math/WadMath.sol";
import {Errors} from "../Errors.sol";
import {XTokenType} from "../Types.sol";
import {ReserveSettings} from "../admin/ReserveSettings.sol";
import {HalfUp} from "../math/HalfUp.sol";
import {NToken} from "../tokens/NToken.sol";
import {IPositionManager, UniswapPosition} from "../uniswap/IPositionManager.sol";
import {PoolInterest} from "./PoolInterest.sol";

/// @title What an account's collateral and debts are worth
/// @notice NFTs have a health factor of their own, against the debt that fungible collateral could not pay.
abstract contract PoolHealth is PoolInterest {
    using HalfUp for uint256;

    /// Values are in wei of ether. The ratios are sums of value times basis points until they are averaged.
    struct Account {
        uint256 collateral;
        uint256 nftCollateral;
        uint256 debt;
        uint256 payableDebt;
        uint256 ltv;
        uint256 threshold;
        uint256 nftThreshold;
        uint256 health;
        uint256 nftHealth;
        bool hasZeroLtv;
    }

    function _account(address user) internal view returns (Account memory account) {
        uint256 flags = _users[user].data;
        for (uint256 id = 0; flags != 0; (id, flags) = (id + 1, flags >> 2)) {
            address asset = flags & 3 == 0 ? address(0) : _assets[id];
            if (asset == address(0)) continue;
            bool counts = flags & 2 != 0 && _setting(asset, ReserveSettings.THRESHOLD) != 0;
            if (!_isNft(asset)) _addTokens(account, asset, user, counts, flags & 1 != 0);
            else if (counts) _addNfts(account, asset, user);
        }
        if (account.collateral != 0) {
            account.ltv /= account.collateral;
            account.threshold /= account.collateral;
        }
        if (account.nftCollateral != 0) account.nftThreshold /= account.nftCollateral;
        account.health = _healthOf(account.collateral, account.threshold, account.debt);
        uint256 uncovered = Math.saturatingSub(account.debt, account.payableDebt);
        account.nftHealth = _healthOf(account.nftCollateral, account.nftThreshold, uncovered);
    }

    /// Collateral that lends nothing must leave before any other.
    function _checkExit(address asset, address user, uint256[] memory tokenIds) internal view {
        if (!_hasDebt(user)) return;
        Account memory account = _account(user);
        require(account.health >= WAD, Errors.HEALTH_FACTOR_LOWER_THAN_LIQUIDATION_THRESHOLD);
        for (uint256 i = 0; account.hasZeroLtv && i < tokenIds.length; ++i) {
            (uint256 ltv, ) = _ratios(asset, tokenIds[i]);
            require(ltv == 0, Errors.LTV_VALIDATION_FAILED);
        }
    }

    /// The id matters only for an NFT.
    function _checkExit(address asset, address user, uint256 tokenId) internal view {
        uint256[] memory tokenIds = new uint256[](1);
        tokenIds[0] = tokenId;
        _checkExit(asset, user, tokenIds);
    }

    function _checkHealthAboveOne(address user) internal view {
        require(_account(user).health > WAD, Errors.HEALTH_FACTOR_LOWER_THAN_LIQUIDATION_THRESHOLD);
    }

    function _ratios(address asset, uint256 tokenId) internal view returns (uint256 ltv, uint256 threshold) {
        (ltv, threshold) = (_setting(asset, ReserveSettings.LTV), _setting(asset, ReserveSettings.THRESHOLD));
        if (!_isNft(asset) || !_isUniswap(asset)) return (ltv, threshold);
        UniswapPosition memory position = IPositionManager(asset).positions(tokenId);
        address[2] memory tokens = [position.token0, position.token1];
        for (uint256 i = 0; i < 2; ++i) {
            ltv = Math.min(ltv, _setting(tokens[i], ReserveSettings.LTV));
            threshold = Math.min(threshold, _setting(tokens[i], ReserveSettings.THRESHOLD));
        }
    }

    function _isUniswap(address asset) internal view returns (bool) {
        return _nToken(asset).getXTokenType() == XTokenType.NTokenUniswapV3;
    }

    function _addTokens(Account memory account, address asset, address user, bool counts, bool owes) private view {
        uint256 price = _price(asset);
        if (counts) {
            uint256 value = (_supplied(asset, user) * price) / _unit(asset);
            account.payableDebt += value.percentDiv(_setting(asset, ReserveSettings.BONUS));
            _addCollateral(account, asset, 0, value);
        }
        if (owes) account.debt += (_owed(asset, user) * price) / _unit(asset);
    }

    function _addNfts(Account memory account, address asset, address user) private view {
        NToken nToken = _nToken(asset);
        if (!nToken.getAtomicPricingConfig()) {
            return _addCollateral(account, asset, 0, nToken.collateralizedBalanceOf(user) * _price(asset));
        }
        for (uint256 left = nToken.balanceOf(user); left != 0; --left) {
            uint256 id = nToken.tokenOfOwnerByIndex(user, left - 1);
            if (nToken.isUsedAsCollateral(id)) _addCollateral(account, asset, id, _oracle().getTokenPrice(asset, id));
        }
    }

    function _addCollateral(Account memory account, address asset, uint256 tokenId, uint256 value) private view {
        (uint256 ltv, uint256 threshold) = _ratios(asset, tokenId);
        account.collateral += value;
        account.ltv += value * ltv;
        account.threshold += value * threshold;
        if (ltv == 0) account.hasZeroLtv = true;
        if (_isNft(asset)) {
            account.nftCollateral += value;
            account.nftThreshold += value * threshold;
        }
    }

    function _healthOf(uint256 collateral, uint256 threshold, uint256 debt) private pure returns (uint256) {
        return debt == 0 ? type(uint256).max : collateral.percentMul(threshold).wadDiv(debt);
    }
}
