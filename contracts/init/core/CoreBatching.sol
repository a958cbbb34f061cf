// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {EnumerableSet} from "@openzeppelin/contracts/utils/structs/EnumerableSet.sol";
import {TextGuard} from "../../common/legacy/TextGuard.sol";
import {WAD} from "../../common/math/WadMath.sol";
import {Forwarding} from "../../common/proxy/Forwarding.sol";
import {Errors, isStrictlyAscending} from "../Errors.sol";
import {CoreHealth} from "./CoreHealth.sol";
import {ICoreCallee} from "./ICoreCallee.sol";

/// @title Multicall with health checked at its end, and what goes with it
/// @notice A position may be unhealthy in the middle of a multicall.
abstract contract CoreBatching is CoreHealth, TextGuard {
    using EnumerableSet for EnumerableSet.UintSet;
    using SafeERC20 for IERC20;

    // A selector, an offset and a length.
    uint256 private constant SHORTEST_REVERT_STRING = 68;

    bool private transient _isInMulticall;
    EnumerableSet.UintSet private _awaitingCheck;

    /// @notice Makes calls of the core as the caller. A failure that has no text becomes "MC".
    function multicall(bytes[] calldata data) external payable returns (bytes[] memory results) {
        require(!_isInMulticall, Errors.IN_MULTICALL);
        _isInMulticall = true;
        results = new bytes[](data.length);
        for (uint256 i = 0; i < data.length; ++i) {
            // solhint-disable-next-line avoid-low-level-calls
            (bool success, bytes memory answer) = address(this).delegatecall(data[i]);
            require(success || answer.length >= SHORTEST_REVERT_STRING, "MC");
            results[i] = Forwarding.unwrap(success, answer);
        }

        uint256[] memory posIds = _awaitingCheck.values();
        _awaitingCheck.clear();
        for (uint256 i = 0; i < posIds.length; ++i) _requireHealthy(posIds[i]);
        _isInMulticall = false;
    }

    /// @notice Calls `coreCallback` on a contract, with the caller and the data.
    function callback(address _to, uint256 _value, bytes calldata _data) external payable returns (bytes memory result) {
        require(_to != address(this), Errors.INVALID_CALLBACK);
        return ICoreCallee(_to).coreCallback{value: _value}(msg.sender, _data);
    }

    /// @notice Moves the caller's tokens.
    function transferToken(address _token, address _to, uint256 _amt) external nonReentrant {
        IERC20(_token).safeTransferFrom(msg.sender, _to, _amt);
    }

    /// @notice Lends the tokens of pools, in ascending order, for the caller's `flashCallback`. There is no fee.
    function flash(address[] calldata _pools, uint256[] calldata _amts, bytes calldata _data) external nonReentrant {
        require(_pools.length == _amts.length && isStrictlyAscending(_pools), Errors.INVALID_FLASH);
        require(!_isInMulticall, Errors.IN_MULTICALL);
        uint256[] memory balances = new uint256[](_pools.length);
        for (uint256 i = 0; i < _pools.length; ++i) balances[i] = _lendBriefly(_pools[i], _amts[i]);

        ICoreCallee(msg.sender).flashCallback(_pools, _amts, _data);
        for (uint256 i = 0; i < _pools.length; ++i) {
            require(IERC20(_tokenOf(_pools[i])).balanceOf(_pools[i]) >= balances[i], Errors.UNDERPAID);
        }
    }

    function _checkHealth(uint256 posId) internal {
        if (_isInMulticall) _awaitingCheck.add(posId);
        else _requireHealthy(posId);
    }

    function _lendBriefly(address pool, uint256 amount) private returns (uint256 balanceBefore) {
        require(config.getPoolConfig(pool).canFlash, Errors.FLASH_PAUSED);
        IERC20 token = IERC20(_tokenOf(pool));
        balanceBefore = token.balanceOf(pool);
        token.safeTransferFrom(pool, msg.sender, amount);
    }

    function _requireHealthy(uint256 posId) private {
        require(getPosHealthCurrent_e18(posId) >= WAD, Errors.UNHEALTHY);
    }
}
