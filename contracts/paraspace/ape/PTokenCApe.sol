// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {XTokenType} from "../Types.sol";
import {RAY} from "../math/HalfUp.sol";
import {IPool} from "../tokens/IPool.sol";
import {PToken} from "../tokens/PToken.sol";
import {AutoCompoundApe} from "./AutoCompoundApe.sol";

/// @title A claim on lent cAPE
/// @notice It grows with cAPE's own yield, besides interest.
contract PTokenCApe is PToken {
    /// @notice Binds the code to a pool.
    constructor(IPool pool) PToken(pool) {}

    /// @inheritdoc PToken
    function getXTokenType() external pure override returns (XTokenType) {
        return XTokenType.PTokenAToken;
    }

    function _rebase() internal view override returns (uint256) {
        return AutoCompoundApe(UNDERLYING_ASSET_ADDRESS).getPooledApeByShares(RAY);
    }
}
