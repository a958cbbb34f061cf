// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {TextGuard} from "../../../common/legacy/TextGuard.sol";
import {IInterestRateModel} from "../../../common/rates/IInterestRateModel.sol";
import {WrappedEtherToken} from "../../../common/tokens/WrappedEtherToken.sol";
import {AccessControlled} from "../../access/AccessControlled.sol";
import {IProtocolShareReserve} from "../../income/IProtocolShareReserve.sol";
import {VToken} from "./VToken.sol";

/// @title The admin of vBNB
/// @notice Lets anyone move its reserves to the protocol share reserve, and passes the owner's other calls on.
contract VBNBAdmin is AccessControlled, TextGuard {
    /// @notice The market.
    VToken public immutable vBNB;
    /// @notice The token in which reserves are paid.
    WrappedEtherToken public immutable WBNB;
    /// @notice Who gets the reserves.
    IProtocolShareReserve public protocolShareReserve;

    /// @notice The receiver of reserves changed.
    event ProtocolShareReserveUpdated(address indexed oldProtocolShareReserve, address indexed newProtocolShareReserve);
    /// @notice Reserves were moved.
    event ReservesReduced(uint256 reduceAmount);

    /// @notice Creates the code for a proxy.
    constructor(VToken market, WrappedEtherToken wrapped) {
        require(address(wrapped) != address(0), "WBNB address invalid");
        require(address(market) != address(0), "vBNB address invalid");
        (vBNB, WBNB) = (market, wrapped);
    }

    /// @notice Takes vBNB's payments, and no others.
    receive() external payable {
        require(msg.sender == address(vBNB), "only vBNB can send BNB to this contract");
    }

    /* solhint-disable no-complex-fallback, avoid-low-level-calls */
    /// @notice Passes the call to vBNB. Owner only.
    fallback(bytes calldata data) external payable onlyOwner returns (bytes memory) {
        (bool success, bytes memory answer) = address(vBNB).call{value: msg.value}(data);
        require(success, "call failed");
        return answer;
    }

    /// @notice Makes the caller the owner.
    function initialize(IProtocolShareReserve protocolShareReserve_, address accessControlManager_) external initializer(1) {
        require(address(protocolShareReserve_) != address(0), "PSR address invalid");
        protocolShareReserve = protocolShareReserve_;
        _initializeAccess(accessControlManager_);
    }

    /// @notice Sets the receiver of reserves. Owner only.
    function setProtocolShareReserve(IProtocolShareReserve protocolShareReserve_) external onlyOwner {
        require(address(protocolShareReserve_) != address(0), "PSR address invalid");
        emit ProtocolShareReserveUpdated(address(protocolShareReserve), address(protocolShareReserve_));
        protocolShareReserve = protocolShareReserve_;
    }

    /// @notice Draws reserves, and sends them on wrapped, with whatever else is here. Open to all.
    function reduceReserves(uint256 reduceAmount) external nonReentrant {
        require(vBNB._reduceReserves(reduceAmount) == 0, "reduceReserves failed");
        WBNB.deposit{value: address(this).balance}();
        SafeERC20.safeTransfer(IERC20(WBNB), address(protocolShareReserve), WBNB.balanceOf(address(this)));
        protocolShareReserve.updateAssetsState(address(vBNB.comptroller()), address(WBNB), IProtocolShareReserve.IncomeType.SPREAD);
        emit ReservesReduced(reduceAmount);
    }

    /// @notice Replaces vBNB's rate model. Guarded.
    function setInterestRateModel(IInterestRateModel newInterestRateModel) external returns (uint256 errorCode) {
        _checkAllowed("setInterestRateModel(address)");
        return vBNB._setInterestRateModel(newInterestRateModel);
    }
}
