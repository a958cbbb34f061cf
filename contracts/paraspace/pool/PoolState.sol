// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TextGuard} from "../../common/legacy/TextGuard.sol";
import {Errors} from "../Errors.sol";
import {ApeCompoundStrategy, AssetType, ReserveData, SAPE, UserConfigurationMap, XTokenType} from "../Types.sol";
import {PoolAddressesProvider} from "../admin/PoolAddressesProvider.sol";
import {ReserveSettings} from "../admin/ReserveSettings.sol";
import {ParaSpaceOracle} from "../oracle/ParaSpaceOracle.sol";
import {NToken} from "../tokens/NToken.sol";
import {PToken} from "../tokens/PToken.sol";
import {VariableDebtToken} from "../tokens/VariableDebtToken.sol";
import {PoolEvents} from "./PoolEvents.sol";

/// @title The storage that the pool's parts share, and its flags
/// @notice No part may add storage of its own.
abstract contract PoolState is PoolEvents, TextGuard {
    PoolAddressesProvider internal _provider;
    uint64 internal _recoveryHealth;
    uint16 internal _compoundFee;
    address[] internal _assets;
    mapping(address asset => ReserveData reserve) internal _reserves;
    mapping(address user => UserConfigurationMap flags) internal _users;
    mapping(address user => ApeCompoundStrategy strategy) internal _compoundStrategies;

    function _setCollateral(address asset, address user, bool enabled) internal {
        if (_isCollateral(asset, user) == enabled) return;
        _users[user].data ^= 2 << (2 * _reserves[asset].id);
        if (enabled) emit ReserveUsedAsCollateralEnabled(asset, user);
        else emit ReserveUsedAsCollateralDisabled(asset, user);
    }

    function _setBorrowing(address asset, address user, bool borrowing) internal {
        uint256 bit = 1 << (2 * _reserves[asset].id);
        _users[user].data = borrowing ? _users[user].data | bit : _users[user].data & ~bit;
    }

    function _isCollateral(address asset, address user) internal view returns (bool) {
        return (_users[user].data >> (2 * _reserves[asset].id)) & 2 != 0;
    }

    function _hasDebt(address user) internal view returns (bool) {
        return _users[user].data & (type(uint256).max / 3) != 0;
    }

    function _setting(address asset, uint256 field) internal view returns (uint256) {
        return ReserveSettings.get(_reserves[asset].configuration.data, field);
    }

    function _unit(address asset) internal view returns (uint256) {
        return 10 ** _setting(asset, ReserveSettings.DECIMALS);
    }

    function _isNft(address asset) internal view returns (bool) {
        return _setting(asset, ReserveSettings.ASSET_TYPE) == uint256(AssetType.ERC721);
    }

    function _pToken(address asset) internal view returns (PToken) {
        return PToken(_reserves[asset].xTokenAddress);
    }

    function _nToken(address asset) internal view returns (NToken) {
        return NToken(_reserves[asset].xTokenAddress);
    }

    function _debtToken(address asset) internal view returns (VariableDebtToken) {
        return VariableDebtToken(_reserves[asset].variableDebtTokenAddress);
    }

    function _oracle() internal view returns (ParaSpaceOracle) {
        return ParaSpaceOracle(_provider.getPriceOracle());
    }

    function _price(address asset) internal view returns (uint256) {
        return _oracle().getAssetPrice(asset);
    }

    function _isStakingApe(address asset) internal view returns (bool) {
        XTokenType kind = _nToken(asset).getXTokenType();
        return kind == XTokenType.NTokenBAYC || kind == XTokenType.NTokenMAYC;
    }

    function _checkType(address asset, AssetType wanted) internal view {
        require(_setting(asset, ReserveSettings.ASSET_TYPE) == uint256(wanted), Errors.INVALID_ASSET_TYPE);
    }

    function _checkActive(address asset) internal view {
        require(_setting(asset, ReserveSettings.ACTIVE) != 0, Errors.RESERVE_INACTIVE);
    }

    function _checkNotPaused(address asset) internal view {
        require(_setting(asset, ReserveSettings.PAUSED) == 0, Errors.RESERVE_PAUSED);
    }

    function _checkLive(address asset) internal view {
        _checkActive(asset);
        _checkNotPaused(asset);
    }

    function _checkLive(address asset, AssetType wanted) internal view {
        _checkType(asset, wanted);
        _checkLive(asset);
    }

    function _checkOpen(address asset, AssetType wanted) internal view {
        _checkLive(asset, wanted);
        require(_setting(asset, ReserveSettings.FROZEN) == 0, Errors.RESERVE_FROZEN);
    }

    function _checkNotSApe(address asset) internal pure {
        require(asset != SAPE, Errors.SAPE_NOT_ALLOWED);
    }

    function _checkOwner(address asset, uint256 tokenId, address user) internal view {
        require(_nToken(asset).ownerOf(tokenId) == user, Errors.NOT_THE_OWNER);
    }

    function _checkXToken(address asset) internal view {
        require(msg.sender == _reserves[asset].xTokenAddress, Errors.CALLER_NOT_XTOKEN);
    }
}
