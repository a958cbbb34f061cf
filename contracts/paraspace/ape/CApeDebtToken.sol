// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {RAY} from "../math/HalfUp.sol";
import {IPool} from "../tokens/IPool.sol";
import {VariableDebtToken} from "../tokens/VariableDebtToken.sol";
import {AutoCompoundApe} from "./AutoCompoundApe.sol";

/// @title A debt in cAPE
/// @notice It grows with cAPE's own yield, besides interest.
contract CApeDebtToken is VariableDebtToken {
    /// @notice Binds the code to a pool.
    constructor(IPool pool) VariableDebtToken(pool) {}

    function _rebase() internal view override returns (uint256) {
        return AutoCompoundApe(UNDERLYING_ASSET_ADDRESS).getPooledApeByShares(RAY);
    }
}
