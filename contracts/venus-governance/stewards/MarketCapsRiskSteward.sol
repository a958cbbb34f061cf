// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {AccessControlled} from "../../venus/access/AccessControlled.sol";
import {Checks} from "../../venus/access/Checks.sol";
import {ICappedPool} from "./ICappedPool.sol";
import {IRiskSteward, RiskParameterUpdate, UnsupportedUpdateType} from "./IRiskSteward.sol";

/// @title Moves supply and borrow caps, within a bound
/// @notice It needs the access control manager's permission for both cap setters.
contract MarketCapsRiskSteward is IRiskSteward, AccessControlled {
    /// @notice The only caller of `processUpdate`.
    address public immutable RISK_STEWARD_RECEIVER;

    /// @notice The largest change, in basis points of the cap as it is.
    uint256 public maxDeltaBps;

    /// @notice The bound changed.
    event MaxDeltaBpsUpdated(uint256 oldMaxDeltaBps, uint256 newMaxDeltaBps);
    /// @notice A supply cap changed.
    event SupplyCapUpdated(address indexed market, uint256 newSupplyCap);
    /// @notice A borrow cap changed.
    event BorrowCapUpdated(address indexed market, uint256 newBorrowCap);

    error OnlyRiskStewardReceiver();
    error InvalidMaxDeltaBps();
    error InvalidUintLength();
    error UpdateNotInRange();

    /// @notice Binds the code to a receiver.
    constructor(address riskStewardReceiver) {
        RISK_STEWARD_RECEIVER = Checks.nonzero(riskStewardReceiver);
    }

    /// @notice Makes the caller the owner.
    function initialize(address accessControlManager_, uint256 maxDeltaBps_) external initializer(1) {
        _initializeAccess(accessControlManager_);
        _setBound(maxDeltaBps_);
    }

    /// @notice Changes the bound. Guarded.
    function setMaxDeltaBps(uint256 maxDeltaBps_) external {
        _checkAllowed("setMaxDeltaBps(uint256)");
        _setBound(maxDeltaBps_);
    }

    /// @inheritdoc IRiskSteward
    function processUpdate(RiskParameterUpdate calldata update) external {
        require(msg.sender == RISK_STEWARD_RECEIVER, OnlyRiskStewardReceiver());
        bool isSupply = keccak256(bytes(update.updateType)) == keccak256("supplyCap");
        require(isSupply || keccak256(bytes(update.updateType)) == keccak256("borrowCap"), UnsupportedUpdateType());
        require(update.newValue.length <= 32, InvalidUintLength());

        (address[] memory markets, uint256[] memory caps) = (new address[](1), new uint256[](1));
        (markets[0], caps[0]) = (update.market, uint256(bytes32(update.newValue)) >> (256 - 8 * update.newValue.length));
        ICappedPool pool = ICappedPool(update.market).comptroller();
        _checkChange(isSupply ? pool.supplyCaps(update.market) : pool.borrowCaps(update.market), caps[0]);
        if (isSupply) {
            pool.setMarketSupplyCaps(markets, caps);
            emit SupplyCapUpdated(update.market, caps[0]);
        } else {
            pool.setMarketBorrowCaps(markets, caps);
            emit BorrowCapUpdated(update.market, caps[0]);
        }
    }

    function _setBound(uint256 bps) private {
        require(bps != 0, InvalidMaxDeltaBps());
        emit MaxDeltaBpsUpdated(maxDeltaBps, bps);
        maxDeltaBps = bps;
    }

    function _checkChange(uint256 oldCap, uint256 newCap) private view {
        require(Math.max(oldCap, newCap) - Math.min(oldCap, newCap) <= Math.mulDiv(maxDeltaBps, oldCap, 10_000), UpdateNotInRange());
    }
}
