// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";

/// @title The tokens behind liquidity in a price range
/// @notice A root is the square root of a price, with 96 binary places.
library RangeMath {
    uint256 private constant Q96 = 1 << 96;

    function amounts(
        uint256 liquidity,
        uint256 root,
        int24 lowerTick,
        int24 upperTick
    ) internal pure returns (uint256 amount0, uint256 amount1) {
        (uint256 lower, uint256 upper) = (rootAt(lowerTick), rootAt(upperTick));
        root = Math.min(Math.max(root, lower), upper);
        amount0 = Math.mulDiv(liquidity << 96, upper - root, upper) / root;
        amount1 = Math.mulDiv(liquidity, root - lower, Q96);
    }

    /// A large ratio gives up low digits that would not fit.
    function rootOf(uint256 numerator, uint256 denominator) internal pure returns (uint256) {
        return
            numerator / denominator < 1 << 64
                ? Math.sqrt(Math.mulDiv(numerator, 1 << 192, denominator))
                : Math.sqrt(Math.mulDiv(numerator, Q96, denominator)) << 48;
    }

    /// The root of 1.0001 to the power of the tick, rounded up.
    function rootAt(int24 tick) internal pure returns (uint256) {
        // For each bit i, 1.0001^(-2^i / 2) with 128 binary places.
        uint128[20] memory factors = [
            0xfffcb933bd6fad37aa2d162d1a594001,
            0xfff97272373d413259a46990580e213a,
            0xfff2e50f5f656932ef12357cf3c7fdcc,
            0xffe5caca7e10e4e61c3624eaa0941cd0,
            0xffcb9843d60f6159c9db58835c926644,
            0xff973b41fa98c081472e6896dfb254c0,
            0xff2ea16466c96a3843ec78b326b52861,
            0xfe5dee046a99a2a811c461f1969c3053,
            0xfcbe86c7900a88aedcffc83b479aa3a4,
            0xf987a7253ac413176f2b074cf7815e54,
            0xf3392b0822b70005940c7a398e4b70f3,
            0xe7159475a2c29b7443b29c7fa6e889d9,
            0xd097f3bdfd2022b8845ad8f792aa5825,
            0xa9f746462d870fdf8a65dc1f90e061e5,
            0x70d869a156d2a1b890bb3df62baf32f7,
            0x31be135f97d08fd981231505542fcfa6,
            0x9aa508b5b7a84e1c677de54f3e99bc9,
            0x5d6af8dedb81196699c329225ee604,
            0x2216e584f5fa1ea926041bedfe98,
            0x48a170391f7dc42444e8fa2
        ];
        uint256 distance = uint24(tick < 0 ? -tick : tick);
        uint256 product = 1 << 128;
        for (uint256 i = 0; i < factors.length; ++i) {
            if ((distance >> i) & 1 != 0) product = (product * factors[i]) >> 128;
        }
        return Math.ceilDiv(tick > 0 ? type(uint256).max / product : product, 1 << 32);
    }
}
