// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {AccessControlled} from "../../venus/access/AccessControlled.sol";
import {IResilientOracle} from "../../venus/oracles/IResilientOracle.sol";

/// @title The peg stability module's parameters
/// @notice Every setter is guarded.
abstract contract PegSettings is AccessControlled {
    /// @notice What the fees are parts of.
    uint256 public constant BASIS_POINTS_DIVISOR = 10_000;

    /// @notice Prices the stablecoin.
    IResilientOracle public oracle;
    /// @notice Who gets the fees.
    address public venusTreasury;
    /// @notice Whether swaps are refused.
    bool public isPaused;
    /// @notice The fee for getting VAI, in basis points.
    uint256 public feeIn;
    /// @notice The fee for giving it back.
    uint256 public feeOut;
    /// @notice The most VAI that may be out through this module.
    uint256 public vaiMintCap;

    /// @notice Swaps were paused.
    event PSMPaused(address indexed admin);
    /// @notice The pause ended.
    event PSMResumed(address indexed admin);
    /// @notice The fee for getting VAI changed.
    event FeeInChanged(uint256 oldFeeIn, uint256 newFeeIn);
    /// @notice The fee for giving it back changed.
    event FeeOutChanged(uint256 oldFeeOut, uint256 newFeeOut);
    /// @notice The cap changed.
    event VAIMintCapChanged(uint256 oldCap, uint256 newCap);
    /// @notice The fees' receiver changed.
    event VenusTreasuryChanged(address indexed oldTreasury, address indexed newTreasury);
    /// @notice The oracle changed.
    event OracleChanged(address indexed oldOracle, address indexed newOracle);

    error AlreadyPaused();
    error InvalidFee();
    error NotPaused();
    error ZeroAddress();

    /// @notice Makes the caller the owner.
    function initialize(address accessControlManager_, address venusTreasury_, address oracleAddress_, uint256 feeIn_, uint256 feeOut_, uint256 vaiMintCap_) external initializer(1) {
        (venusTreasury, oracle) = (_nonzero(venusTreasury_), IResilientOracle(_nonzero(oracleAddress_)));
        _initializeAccess(_nonzero(accessControlManager_));
        (feeIn, feeOut, vaiMintCap) = (_validFee(feeIn_), _validFee(feeOut_), vaiMintCap_);
    }

    /// @notice Pauses swaps.
    function pause() external {
        _checkAllowed("pause()");
        require(!isPaused, AlreadyPaused());
        isPaused = true;
        emit PSMPaused(msg.sender);
    }

    /// @notice Ends the pause.
    function resume() external {
        _checkAllowed("resume()");
        require(isPaused, NotPaused());
        isPaused = false;
        emit PSMResumed(msg.sender);
    }

    /// @notice Sets the fee for getting VAI.
    function setFeeIn(uint256 feeIn_) external {
        _checkAllowed("setFeeIn(uint256)");
        emit FeeInChanged(feeIn, _validFee(feeIn_));
        feeIn = feeIn_;
    }

    /// @notice Sets the fee for giving it back.
    function setFeeOut(uint256 feeOut_) external {
        _checkAllowed("setFeeOut(uint256)");
        emit FeeOutChanged(feeOut, _validFee(feeOut_));
        feeOut = feeOut_;
    }

    /// @notice Sets the cap.
    function setVAIMintCap(uint256 vaiMintCap_) external {
        _checkAllowed("setVAIMintCap(uint256)");
        emit VAIMintCapChanged(vaiMintCap, vaiMintCap_);
        vaiMintCap = vaiMintCap_;
    }

    /// @notice Sets who gets the fees.
    function setVenusTreasury(address venusTreasury_) external {
        _checkAllowed("setVenusTreasury(address)");
        emit VenusTreasuryChanged(venusTreasury, _nonzero(venusTreasury_));
        venusTreasury = venusTreasury_;
    }

    /// @notice Sets the oracle.
    function setOracle(address oracleAddress_) external {
        _checkAllowed("setOracle(address)");
        emit OracleChanged(address(oracle), _nonzero(oracleAddress_));
        oracle = IResilientOracle(oracleAddress_);
    }

    function _nonzero(address account) internal pure returns (address) {
        require(account != address(0), ZeroAddress());
        return account;
    }

    function _validFee(uint256 feeBps) private pure returns (uint256) {
        require(feeBps < BASIS_POINTS_DIVISOR, InvalidFee());
        return feeBps;
    }
}
