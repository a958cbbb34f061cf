// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {IAccessControlManager} from "../../access/IAccessControlManager.sol";
import {IProtocolShareReserve} from "../../income/IProtocolShareReserve.sol";
import {MarketCode as Code} from "./MarketCodes.sol";
import {VToken} from "./VToken.sol";

/// @title A token market's cash and reserves
/// @notice Cash is counted, so a gift does not move the exchange rate. Accruals sweep reserves to the protocol share reserve.
abstract contract VBep20Treasury is VToken {
    /// @notice The token that is lent.
    address public underlying;
    /// @notice The cash by the market's own count.
    uint256 public internalCash;
    /// @notice Who says what is allowed.
    IAccessControlManager public accessControlManager;
    /// @notice Who gets the reserves.
    IProtocolShareReserve public protocolShareReserve;
    /// @notice The blocks between two sweeps; at 0 every accrual sweeps.
    uint256 public reduceReservesBlockDelta;
    /// @notice The block of the last sweep.
    uint256 public reduceReservesBlockNumber;

    /// @notice The access control manager changed.
    event NewAccessControlManager(address oldAccessControlAddress, address newAccessControlAddress);
    /// @notice The receiver of reserves changed.
    event NewProtocolShareReserve(address indexed oldProtocolShareReserve, address indexed newProtocolShareReserve);
    /// @notice The gap between sweeps changed.
    event NewReduceReservesBlockDelta(uint256 oldReduceReservesBlockDelta, uint256 newReduceReservesBlockDelta);
    /// @notice The admin took tokens.
    event TokenSwept(address indexed recipient, uint256 amount);
    /// @notice The count was set to the balance.
    event CashSynced(uint256 oldInternalCash, uint256 newInternalCash);

    /// @notice Gives tokens to the reserves. Open to all.
    function _addReserves(uint256 addAmount) external nonReentrant returns (uint256 errorCode) {
        accrueInterest();
        uint256 receivedAssets = _pullAssets(msg.sender, addAmount);
        totalReserves += receivedAssets;
        emit ReservesAdded(msg.sender, receivedAssets, totalReserves);
        return Code.NO_ERROR;
    }

    /// @notice Sets the access control manager. Admin only.
    function setAccessControlManager(address newAccessControlManagerAddress) external returns (uint256 errorCode) {
        _requireAdminNames(newAccessControlManagerAddress);
        emit NewAccessControlManager(address(accessControlManager), newAccessControlManagerAddress);
        accessControlManager = IAccessControlManager(newAccessControlManagerAddress);
        return Code.NO_ERROR;
    }

    /// @notice Sets the receiver of reserves. Admin only.
    function setProtocolShareReserve(address protocolShareReserve_) external {
        _requireAdminNames(protocolShareReserve_);
        emit NewProtocolShareReserve(address(protocolShareReserve), protocolShareReserve_);
        protocolShareReserve = IProtocolShareReserve(protocolShareReserve_);
    }

    /// @notice Sets the blocks between two sweeps. Guarded.
    function setReduceReservesBlockDelta(uint256 newReduceReservesBlockDelta_) external {
        require(newReduceReservesBlockDelta_ != 0, "Invalid Input");
        _mayCall("setReduceReservesBlockDelta(uint256)");
        emit NewReduceReservesBlockDelta(reduceReservesBlockDelta, newReduceReservesBlockDelta_);
        reduceReservesBlockDelta = newReduceReservesBlockDelta_;
    }

    /// @notice Sends tokens to the admin, and counts all that is left as cash. Admin only.
    function sweepTokenAndSync(uint256 transferAmount) external {
        require(msg.sender == admin);
        if (transferAmount != 0) {
            SafeERC20.safeTransfer(IERC20(underlying), msg.sender, transferAmount);
            emit TokenSwept(msg.sender, transferAmount);
        }
        uint256 held = IERC20(underlying).balanceOf(address(this));
        emit CashSynced(internalCash, held);
        internalCash = held;
    }

    function _afterAccrual(uint256 cash, uint256 interestAssets) internal override {
        if (block.number - reduceReservesBlockNumber >= reduceReservesBlockDelta) {
            reduceReservesBlockNumber = block.number;
            uint256 assets = Math.min(internalCash, totalReserves);
            if (assets != 0) _payReserves(assets);
        }
        super._afterAccrual(cash, interestAssets);
    }

    function _payReserves(uint256 assets) internal override {
        totalReserves -= assets;
        _payIncome(assets, IProtocolShareReserve.IncomeType.SPREAD);
        emit ReservesReduced(address(protocolShareReserve), assets, totalReserves);
    }

    function _payIncome(uint256 assets, IProtocolShareReserve.IncomeType kind) internal {
        _pushAssets(address(protocolShareReserve), assets);
        protocolShareReserve.updateAssetsState(address(comptroller), underlying, kind);
    }

    function _pullAssets(address from, uint256 assets) internal override returns (uint256 receivedAssets) {
        IERC20 token = IERC20(underlying);
        uint256 heldBefore = token.balanceOf(address(this));
        SafeERC20.safeTransferFrom(token, from, address(this), assets);
        receivedAssets = token.balanceOf(address(this)) - heldBefore;
        internalCash += receivedAssets;
    }

    function _pushAssets(address to, uint256 assets) internal override {
        internalCash -= assets;
        SafeERC20.safeTransfer(IERC20(underlying), to, assets);
    }

    function _cash() internal view override returns (uint256) {
        return internalCash;
    }

    function _skipsReduction(uint256 assets) internal view override returns (bool) {
        return assets == 0 || reduceReservesBlockNumber == block.number;
    }

    function _isAdmin() internal view override returns (bool) {
        require(msg.sender == admin, "Unauthorized");
        return true;
    }

    function _mayCall(string memory signature) internal view override returns (bool) {
        require(accessControlManager.isAllowedToCall(msg.sender, signature), "access denied");
        return true;
    }

    function _requireAdminNames(address account) private view {
        _isAdmin();
        require(account != address(0), "zero address");
    }
}
