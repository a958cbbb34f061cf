// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {StorageSlot} from "@openzeppelin/contracts/utils/StorageSlot.sol";
import {Bits} from "../base/Bits.sol";
import {Funds} from "../base/Funds.sol";
import {Limits} from "../base/Limits.sol";
import {LiquidityErrors} from "./LiquidityErrors.sol";
import {GOVERNANCE_SLOT} from "./LiquidityProxy.sol";
import {LiquidityStorage} from "./LiquidityStorage.sol";
import {AddressBool, AddressUint256} from "./LiquidityStructs.sol";
import {TokenBooks} from "./TokenBooks.sol";

/// @title The Liquidity layer's roles, pauses and revenue
/// @notice Governance names auths, who configure, and guardians, who pause users. It has both roles itself.
abstract contract LiquidityRoles is LiquidityStorage {
    // Guardians cannot pause an established protocol.
    uint256 private constant ESTABLISHED = 1;

    /// @notice Auths were named or dismissed.
    event LogUpdateAuths(AddressBool[] authsStatus);
    /// @notice Guardians were named or dismissed.
    event LogUpdateGuardians(AddressBool[] guardiansStatus);
    /// @notice Revenue has a new receiver.
    event LogUpdateRevenueCollector(address indexed revenueCollector);
    /// @notice The layer was paused (2) or opened (1).
    event LogChangeStatus(uint256 indexed newStatus);
    /// @notice Users were put in classes.
    event LogUpdateUserClasses(AddressUint256[] userClasses);
    /// @notice A user was paused in these tokens.
    event LogPauseUser(address user, address[] supplyTokens, address[] borrowTokens);
    /// @notice A user's pause ended in these tokens.
    event LogUnpauseUser(address user, address[] supplyTokens, address[] borrowTokens);
    /// @notice Revenue was paid out.
    event LogCollectRevenue(address indexed token, uint256 indexed amount);

    modifier onlyGovernance() {
        _requireRole(0, LiquidityErrors.NOT_GOVERNANCE);
        _;
    }

    modifier onlyAuths() {
        _requireRole(_auths[msg.sender], LiquidityErrors.NOT_AUTH);
        _;
    }

    modifier onlyGuardians() {
        _requireRole(_guardians[msg.sender], LiquidityErrors.NOT_GUARDIAN);
        _;
    }

    /// @notice Names or dismisses auths.
    function updateAuths(AddressBool[] calldata authsStatus) external onlyGovernance {
        _assign(_auths, authsStatus);
        emit LogUpdateAuths(authsStatus);
    }

    /// @notice Names or dismisses guardians.
    function updateGuardians(AddressBool[] calldata guardiansStatus) external onlyGovernance {
        _assign(_guardians, guardiansStatus);
        emit LogUpdateGuardians(guardiansStatus);
    }

    /// @notice Sets the receiver of revenue.
    function updateRevenueCollector(address revenueCollector) external onlyGovernance {
        LiquidityErrors.ensure(revenueCollector != address(0), LiquidityErrors.ZERO_ADDRESS);
        _revenueCollector = revenueCollector;
        emit LogUpdateRevenueCollector(revenueCollector);
    }

    /// @notice Pauses all operations (2), or lets them go on (1).
    function changeStatus(uint256 newStatus) external onlyAuths {
        LiquidityErrors.ensure(newStatus == OPEN || newStatus == LOCKED, LiquidityErrors.BAD_SETTING);
        _status = newStatus;
        emit LogChangeStatus(newStatus);
    }

    /// @notice Puts users in class 0, or in class 1, which cannot be paused.
    function updateUserClasses(AddressUint256[] calldata userClasses) external onlyAuths {
        for (uint256 i = 0; i < userClasses.length; ++i) {
            AddressUint256 calldata entry = userClasses[i];
            LiquidityErrors.ensure(entry.value <= ESTABLISHED && entry.addr.code.length > 0, LiquidityErrors.BAD_SETTING);
            _userClasses[entry.addr] = entry.value;
        }
        emit LogUpdateUserClasses(userClasses);
    }

    /// @notice Stops a user's operations in these tokens.
    function pauseUser(address user, address[] calldata supplyTokens, address[] calldata borrowTokens) external onlyGuardians {
        LiquidityErrors.ensure(_userClasses[user] != ESTABLISHED, LiquidityErrors.USER_NOT_PAUSABLE);
        _pause(_supplies[user], supplyTokens, true);
        _pause(_debts[user], borrowTokens, true);
        emit LogPauseUser(user, supplyTokens, borrowTokens);
    }

    /// @notice Lets a user's operations in these tokens go on.
    function unpauseUser(address user, address[] calldata supplyTokens, address[] calldata borrowTokens) external onlyGuardians {
        _pause(_supplies[user], supplyTokens, false);
        _pause(_debts[user], borrowTokens, false);
        emit LogUnpauseUser(user, supplyTokens, borrowTokens);
    }

    /// @notice Pays the collector what the layer holds and is owed beyond its suppliers' claims.
    function collectRevenue(address[] calldata tokens) external onlyAuths {
        LiquidityErrors.ensure(_revenueCollector != address(0), LiquidityErrors.NO_REVENUE_COLLECTOR);
        for (uint256 i = 0; i < tokens.length; ++i) {
            address token = tokens[i];
            uint256 amount = TokenBooks.revenue(TokenBooks.accrued(_states[token]), _totals[token], Funds.balanceOf(token, address(this)));
            if (amount > 0) Funds.pay(token, _revenueCollector, amount);
            emit LogCollectRevenue(token, amount);
        }
    }

    function _assign(mapping(address account => uint256 has) storage role, AddressBool[] calldata entries) private {
        for (uint256 i = 0; i < entries.length; ++i) {
            LiquidityErrors.ensure(entries[i].addr != address(0), LiquidityErrors.ZERO_ADDRESS);
            role[entries[i].addr] = entries[i].value ? 1 : 0;
        }
    }

    function _pause(mapping(address token => uint256 word) storage accounts, address[] calldata tokens, bool paused) private {
        for (uint256 i = 0; i < tokens.length; ++i) {
            uint256 word = accounts[tokens[i]];
            if (paused) LiquidityErrors.ensure(word != 0, LiquidityErrors.USER_UNKNOWN);
            else LiquidityErrors.ensure(Bits.has(word, Limits.PAUSED_BIT), LiquidityErrors.USER_NOT_PAUSED);
            accounts[tokens[i]] = Bits.flag(word, Limits.PAUSED_BIT, paused);
        }
    }

    function _requireRole(uint256 hasRole, uint256 errorId) private view {
        LiquidityErrors.ensure(hasRole == 1 || msg.sender == StorageSlot.getAddressSlot(GOVERNANCE_SLOT).value, errorId);
    }
}
