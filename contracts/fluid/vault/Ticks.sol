// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SignedMath} from "@openzeppelin/contracts/utils/math/SignedMath.sol";
import {RATIO_ONE, RAY} from "../base/Units.sol";

// Below every tick.
int256 constant NO_TICK = type(int256).min;

/// @title Ratios of raw debt to raw collateral
/// @notice Tick t stands for 1.0015^t. Results depend on the order and rounding of these steps.
library Ticks {
    int256 internal constant MAX_TICK = 32767;
    uint256 internal constant MIN_RATIO = 37075072;
    uint256 internal constant MAX_RATIO = 169307877264527972847801929085841449095838922544595;
    // A tick is divided into so many partials.
    uint256 internal constant PARTIALS = (1 << 30) - 1;
    uint256 private constant POWER_ONE = 1e26;

    function ratioAt(int256 tick) internal pure returns (uint256) {
        uint256 distance = SignedMath.abs(tick);
        require(distance <= uint256(MAX_TICK));
        uint128[15] memory inverses = _inversePowers();
        uint256 factor = 1 << 128;
        unchecked {
            for (uint256 bit = 0; bit < 15; ++bit) {
                if ((distance >> bit) & 1 == 1) factor = (factor * inverses[bit]) >> 128;
            }
        }
        return tick < 0 ? factor >> 32 : Math.ceilDiv(type(uint256).max / factor, 1 << 32);
    }

    /// The ratio so many partials up from the tick below.
    function ratioAt(int256 tick, uint256 partials) internal pure returns (uint256) {
        uint256 upper = ratioAt(tick);
        uint256 lower = upper * 10000 / 10015;
        return lower + (upper - lower) * partials / PARTIALS;
    }

    /// The highest tick at or under the ratio, and its ratio, which may differ a little from ratioAt's.
    function tickAt(uint256 ratio) internal pure returns (int256 tick, uint256 floorRatio) {
        require(ratio >= MIN_RATIO && ratio <= MAX_RATIO);
        uint128[15] memory powers = _powers();
        unchecked {
            uint256 rest = ratio >= RATIO_ONE ? ratio * POWER_ONE / RATIO_ONE : RATIO_ONE * POWER_ONE / ratio;
            for (uint256 bit = 15; bit > 0; --bit) {
                if (rest < powers[bit - 1]) continue;
                tick |= int256(1 << (bit - 1));
                rest = rest * POWER_ONE / powers[bit - 1];
            }
            return ratio >= RATIO_ONE ? (tick, ratio * POWER_ONE / rest) : (-tick - 1, ratio * rest / powers[0]);
        }
    }

    function oneTickUp(uint256 ratio) internal pure returns (uint256) {
        return ratio * 10015 / 10000;
    }

    /// The ratio at which debt is so many thousandths of the collateral's worth.
    function limitRatio(uint256 rawPrice, uint256 thousandths) internal pure returns (uint256) {
        return (rawPrice * RATIO_ONE / RAY) * thousandths / 1000;
    }

    /// 2^128 / 1.0015^(2^k)
    function _inversePowers() private pure returns (uint128[15] memory) {
        return [
            uint128(0xff9dd7de423466c20352b1246ce4856f),
            0xff3bd55f4488ad277531fa1c725a66d0,
            0xfe78410fd6498b73cb96a6917f853259,
            0xfcf2d9987c9be178ad5bfeffaa123273,
            0xf9ef02c4529258b057769680fc6601b3,
            0xf402d288133a85a17784a411f7aba082,
            0xe895615b5beb6386553757b0352bda90,
            0xd34f17a00ffa00a8309940a15930391a,
            0xae6b7961714e20548d88ea5123f9a0ff,
            0x76d6461f27082d74e0feed3b388c0ca1,
            0x372a3bfe0745d8b6b19d985d9a8b85bb,
            0x0be32cbee48979763cf7247dd7bb539d,
            0x8d4f70c9ff4924dac37612d1e2921e,
            0x4e009ae5519380809a02ca7aec77,
            0x17c45e641b6e95dee056ff10
        ];
    }

    /// 10^26 * 1.0015^(2^k)
    function _powers() private pure returns (uint128[15] memory) {
        return [
            uint128(100150000000000000000000000),
            100300225000000000000000000,
            100601351350506250000000000,
            101206318935480056907421313,
            102427189924701091191840928,
            104913292358707887270979600,
            110067989135437147685980801,
            121149622323187099817270416,
            146772309890508740607270615,
            215421109505955298802281577,
            464062544207767844008185025,
            2153540449365864845468344760,
            46377364670549310883002866649,
            21508599537851153911767490449162,
            4626198540796508716348404308345255985
        ];
    }
}
