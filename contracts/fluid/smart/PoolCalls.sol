// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {LowLevelCall} from "@openzeppelin/contracts/utils/LowLevelCall.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SignedMath} from "@openzeppelin/contracts/utils/math/SignedMath.sol";
import {NATIVE} from "../base/Units.sol";
import {FluidDexT1} from "../dex/FluidDexT1.sol";
import {VaultErrors} from "../vault/VaultErrors.sol";
import {VaultSide} from "../vault/VaultStorage.sol";

/// @title A smart side's signed changes as calls to its pool
/// @notice A change is its shares, then its two tokens. Positive is a deposit or a loan. Each call fills in what it has found out.
library PoolCalls {
    /// The shares come in as their limit.
    function imperfect(VaultSide memory side, bool isDebt, int256[3] memory change, address to) internal {
        bool grows = change[0] > 0;
        bool isValid = change[0] == 0
            ? change[1] == 0 && change[2] == 0
            : (change[1] != 0 || change[2] != 0) && (grows ? change[1] >= 0 && change[2] >= 0 : change[1] <= 0 && change[2] <= 0);
        VaultErrors.ensure(isValid, VaultErrors.BAD_SIGNS);
        if (change[0] == 0) return;

        uint256[3] memory size = _sizes(change);
        FluidDexT1 pool = FluidDexT1(payable(side.venue));
        if (!isDebt && grows) change[0] = int256(pool.deposit{value: _ether(side, size[1], size[2])}(size[1], size[2], size[0], false));
        else if (!isDebt) change[0] = -int256(pool.withdraw(size[1], size[2], size[0], to));
        else if (grows) change[0] = int256(pool.borrow(size[1], size[2], size[0], to));
        else change[0] = -int256(payback(side, size[1], size[2], size[0]));
    }

    function payback(VaultSide memory side, uint256 amount0, uint256 amount1, uint256 minShares) internal returns (uint256 shares) {
        return FluidDexT1(payable(side.venue)).payback{value: _ether(side, amount0, amount1)}(amount0, amount1, minShares, false);
    }

    /// The tokens come in as their limits.
    function perfect(VaultSide memory side, bool isDebt, int256[3] memory change, address to) internal {
        (uint256 value, bytes memory call) = perfectCall(side, isDebt, change, to);
        if (!LowLevelCall.callNoReturn(side.venue, value, call)) LowLevelCall.bubbleRevert();
        bytes memory answer = LowLevelCall.returnData();
        if (answer.length == 64) (change[1], change[2]) = abi.decode(answer, (int256, int256));
        else change[change[1] == 0 ? 2 : 1] = abi.decode(answer, (int256));
        if (change[0] < 0) (change[1], change[2]) = (-change[1], -change[2]);
    }

    /// A withdrawal or payback with one limit of zero is made in the other token alone.
    function perfectCall(VaultSide memory side, bool isDebt, int256[3] memory change, address to)
        internal
        view
        returns (uint256 value, bytes memory call)
    {
        uint256[3] memory size = _sizes(change);
        bool inOne = change[1] == 0 || change[2] == 0;
        bytes4 selector;
        if (change[0] > 0) selector = isDebt ? FluidDexT1.borrowPerfect.selector : FluidDexT1.depositPerfect.selector;
        else if (isDebt) selector = inOne ? FluidDexT1.paybackPerfectInOneToken.selector : FluidDexT1.paybackPerfect.selector;
        else selector = inOne ? FluidDexT1.withdrawPerfectInOneToken.selector : FluidDexT1.withdrawPerfect.selector;

        // Where tokens go in, the last argument is the flag for an estimate, and zero says no.
        if ((change[0] > 0) != isDebt) (value, to) = (_ether(side, size[1], size[2]), address(0));
        call = abi.encodeWithSelector(selector, size, to);
    }

    /// Of a deposit only the first limit is tested.
    function requireSigns(int256[3] memory change, bool isDeposit) internal pure {
        bool hasLimits = change[1] != 0 || change[2] != 0;
        if (change[0] > 0) VaultErrors.ensure(change[1] > 0 && (isDeposit || change[2] > 0), VaultErrors.BAD_SIGNS);
        else VaultErrors.ensure(change[1] <= 0 && change[2] <= 0 && hasLimits == (change[0] < 0), VaultErrors.BAD_SIGNS);
    }

    function _ether(VaultSide memory side, uint256 amount0, uint256 amount1) private view returns (uint256) {
        return Math.min(side.token0 == NATIVE ? amount0 : side.token1 == NATIVE ? amount1 : 0, address(this).balance);
    }

    function _sizes(int256[3] memory change) private pure returns (uint256[3] memory) {
        return [SignedMath.abs(change[0]), SignedMath.abs(change[1]), SignedMath.abs(change[2])];
    }
}
