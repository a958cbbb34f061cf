// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WAD} from "../../common/math/WadMath.sol";
import {HalfUp} from "./HalfUp.sol";

/// @title Logarithm and exponential with 18 decimals
/// @notice Both go through base 2, one binary digit at a time. Auction prices depend on every rounding here.
library Exponentials {
    uint256 private constant LOG2_E = 1442695040888963407;

    // For i from 1 to 64, the fraction of 2^(2^-i) in 64 bits, rounded to nearest.
    bytes private constant ROOTS_OF_TWO =
        hex"6a09e667f3bcc909_306fe0a31b7152df_172b83c7d517adce_0b5586cf9890f62a"
        hex"059b0d31585743ae_02c9a3e778060ee7_0163da9fb33356d8_00b1afa5abcbed61"
        hex"0058c86da1c09ea2_002c605e2e8cec50_00162f3904051fa1_000b175effdc76ba"
        hex"00058ba01fb9f96d_0002c5cc37da9492_000162e525ee0547_0000b17255775c04"
        hex"000058b91b5bc9ae_00002c5c89d5ec6d_0000162e43f4f831_00000b1721bcfc9a"
        hex"0000058b90cf1e6e_000002c5c863b73f_00000162e430e5a2_000000b172183551"
        hex"00000058b90c0b49_0000002c5c8601cc_000000162e42fff0_0000000b17217fbb"
        hex"000000058b90bfce_00000002c5c85fe3_0000000162e42ff1_00000000b17217f8"
        hex"0000000058b90bfc_000000002c5c85fe_00000000162e42ff_000000000b17217f"
        hex"00000000058b90c0_0000000002c5c860_000000000162e430_0000000000b17218"
        hex"000000000058b90c_00000000002c5c86_0000000000162e43_00000000000b1721"
        hex"0000000000058b91_000000000002c5c8_00000000000162e4_000000000000b172"
        hex"00000000000058b9_0000000000002c5d_000000000000162e_0000000000000b17"
        hex"000000000000058c_00000000000002c6_0000000000000163_00000000000000b1"
        hex"0000000000000059_000000000000002c_0000000000000016_000000000000000b"
        hex"0000000000000006_0000000000000003_0000000000000001_0000000000000001";

    /// For x of 1 or more.
    function ln(uint256 x) internal pure returns (uint256) {
        uint256 whole = Math.log2(x / WAD);
        uint256 log2 = whole * WAD;
        uint256 rest = x >> whole;
        for (uint256 digit = WAD / 2; digit != 0; digit /= 2) {
            rest = (rest * rest) / WAD;
            if (rest >= 2 * WAD) (log2, rest) = (log2 + digit, rest / 2);
        }
        return (log2 * WAD) / LOG2_E;
    }

    function exp(uint256 x) internal pure returns (uint256) {
        uint256 power = (HalfUp.wadMul(x, LOG2_E) << 64) / WAD;
        bytes memory roots = ROOTS_OF_TWO;
        uint256 product = 1 << 191;
        for (uint256 i = 0; i < 64; ++i) {
            if ((power >> (63 - i)) & 1 == 0) continue;
            uint256 fraction;
            // solhint-disable-next-line no-inline-assembly
            assembly ("memory-safe") {
                fraction := shr(192, mload(add(add(roots, 32), mul(i, 8))))
            }
            product = (product * ((1 << 64) + fraction)) >> 64;
        }
        return (product * WAD) >> (191 - (power >> 64));
    }
}
