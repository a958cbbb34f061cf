// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WAD} from "../../../common/math/WadMath.sol";
import {AccessControlled} from "../../access/AccessControlled.sol";
import {Checks} from "../../access/Checks.sol";
import {IProtocolShareReserve} from "../../income/IProtocolShareReserve.sol";

/// @title The Liquidator's settings
/// @notice Each setter is guarded by the access control manager, unless it says otherwise.
abstract contract LiquidatorRules is AccessControlled {
    /// @notice The protocol's part of a liquidator's bonus, scaled by 1e18.
    uint256 public treasuryPercentMantissa;
    /// @notice Who gets that part.
    IProtocolShareReserve public protocolShareReserve;
    /// @notice Whether only a borrower's allowlist may liquidate him.
    mapping(address borrower => bool) public liquidationRestricted;
    /// @notice The allowlists.
    mapping(address borrower => mapping(address liquidator => bool)) public allowedLiquidatorsByAccount;
    /// @notice Whether VAI debt must be liquidated first.
    bool public forceVAILiquidate;
    /// @notice The VAI debt from which that rule holds.
    uint256 public minLiquidatableVAI;

    uint256 internal _pendingRedeemChunkLength;

    /// @notice The protocol's part changed.
    event NewLiquidationTreasuryPercent(uint256 oldPercent, uint256 newPercent);
    /// @notice Its receiver changed.
    event NewProtocolShareReserve(address indexed oldProtocolShareReserve, address indexed newProtocolShareReserves);
    /// @notice A borrower's allowlist came into force.
    event LiquidationRestricted(address indexed borrower);
    /// @notice Anyone may liquidate the borrower again.
    event LiquidationRestrictionsDisabled(address indexed borrower);
    /// @notice A liquidator joined an allowlist.
    event AllowlistEntryAdded(address indexed borrower, address indexed liquidator);
    /// @notice A liquidator left an allowlist.
    event AllowlistEntryRemoved(address indexed borrower, address indexed liquidator);
    /// @notice The VAI-first rule was switched off.
    event ForceVAILiquidationPaused(address indexed sender);
    /// @notice The VAI-first rule was switched on.
    event ForceVAILiquidationResumed(address indexed sender);
    /// @notice The rule's threshold changed.
    event NewMinLiquidatableVAI(uint256 oldMinLiquidatableVAI, uint256 newMinLiquidatableVAI);
    /// @notice The number of retries per call changed.
    event NewPendingRedeemChunkLength(uint256 oldPendingRedeemChunkLength, uint256 newPendingRedeemChunkLength);

    error AllowlistEntryNotFound(address borrower, address liquidator);
    error AlreadyAllowed(address borrower, address liquidator);
    error AlreadyRestricted(address borrower);
    error NoRestrictionsExist(address borrower);
    error TreasuryPercentTooHigh(uint256 maxTreasuryPercentMantissa, uint256 treasuryPercentMantissa_);

    /// @notice Makes the caller the owner.
    function initialize(uint256 treasuryPercentMantissa_, address accessControlManager_, address protocolShareReserve_) external initializer(2) {
        _initializeAccess(accessControlManager_);
        treasuryPercentMantissa = _checkedPercent(treasuryPercentMantissa_);
        _useReserve(protocolShareReserve_);
    }

    /// @notice Sets the protocol's part of the bonus, at most one.
    function setTreasuryPercent(uint256 newTreasuryPercentMantissa) external {
        _checkAllowed("setTreasuryPercent(uint256)");
        emit NewLiquidationTreasuryPercent(treasuryPercentMantissa, _checkedPercent(newTreasuryPercentMantissa));
        treasuryPercentMantissa = newTreasuryPercentMantissa;
    }

    /// @notice Sets the receiver of the protocol's part. Owner only.
    function setProtocolShareReserve(address protocolShareReserve_) external onlyOwner {
        _useReserve(protocolShareReserve_);
    }

    /// @notice Lets only a borrower's allowlist liquidate him.
    function restrictLiquidation(address borrower) external {
        _checkAllowed("restrictLiquidation(address)");
        require(!liquidationRestricted[borrower], AlreadyRestricted(borrower));
        liquidationRestricted[borrower] = true;
        emit LiquidationRestricted(borrower);
    }

    /// @notice Lets anyone liquidate a borrower again. His allowlist is kept.
    function unrestrictLiquidation(address borrower) external {
        _checkAllowed("unrestrictLiquidation(address)");
        require(liquidationRestricted[borrower], NoRestrictionsExist(borrower));
        liquidationRestricted[borrower] = false;
        emit LiquidationRestrictionsDisabled(borrower);
    }

    /// @notice Adds a liquidator to a borrower's allowlist.
    function addToAllowlist(address borrower, address liquidator) external {
        _checkAllowed("addToAllowlist(address,address)");
        require(!allowedLiquidatorsByAccount[borrower][liquidator], AlreadyAllowed(borrower, liquidator));
        allowedLiquidatorsByAccount[borrower][liquidator] = true;
        emit AllowlistEntryAdded(borrower, liquidator);
    }

    /// @notice Takes a liquidator off a borrower's allowlist.
    function removeFromAllowlist(address borrower, address liquidator) external {
        _checkAllowed("removeFromAllowlist(address,address)");
        require(allowedLiquidatorsByAccount[borrower][liquidator], AllowlistEntryNotFound(borrower, liquidator));
        allowedLiquidatorsByAccount[borrower][liquidator] = false;
        emit AllowlistEntryRemoved(borrower, liquidator);
    }

    /// @notice Switches the VAI-first rule off.
    function pauseForceVAILiquidate() external {
        _checkAllowed("pauseForceVAILiquidate()");
        require(forceVAILiquidate, "Force Liquidation of VAI is already Paused");
        forceVAILiquidate = false;
        emit ForceVAILiquidationPaused(msg.sender);
    }

    /// @notice Switches the VAI-first rule on.
    function resumeForceVAILiquidate() external {
        _checkAllowed("resumeForceVAILiquidate()");
        require(!forceVAILiquidate, "Force Liquidation of VAI is already resumed");
        forceVAILiquidate = true;
        emit ForceVAILiquidationResumed(msg.sender);
    }

    /// @notice Sets the VAI debt from which VAI must be liquidated first.
    function setMinLiquidatableVAI(uint256 minLiquidatableVAI_) external {
        _checkAllowed("setMinLiquidatableVAI(uint256)");
        emit NewMinLiquidatableVAI(minLiquidatableVAI, minLiquidatableVAI_);
        minLiquidatableVAI = minLiquidatableVAI_;
    }

    /// @notice Sets how many pending redemptions each call retries.
    function setPendingRedeemChunkLength(uint256 newLength_) external {
        _checkAllowed("setPendingRedeemChunkLength(uint256)");
        require(newLength_ != 0, "Invalid chunk size");
        emit NewPendingRedeemChunkLength(_pendingRedeemChunkLength, newLength_);
        _pendingRedeemChunkLength = newLength_;
    }

    function _useReserve(address reserve) private {
        emit NewProtocolShareReserve(address(protocolShareReserve), Checks.nonzero(reserve));
        protocolShareReserve = IProtocolShareReserve(reserve);
    }

    function _checkedPercent(uint256 percentWad) private pure returns (uint256) {
        require(percentWad <= WAD, TreasuryPercentTooHigh(WAD, percentWad));
        return percentWad;
    }
}
