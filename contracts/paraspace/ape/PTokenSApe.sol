// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {XTokenType} from "../Types.sol";
import {IPool} from "../tokens/IPool.sol";
import {PToken} from "../tokens/PToken.sol";
import {NTokenApeStaking} from "./NTokenApeStaking.sol";

/// @title Staked APE as collateral
/// @notice A balance is read from the stakes of a user's apes, so it cannot be minted, burnt or moved.
contract PTokenSApe is PToken {
    NTokenApeStaking private immutable N_BAYC;
    NTokenApeStaking private immutable N_MAYC;

    /// @notice Binds the code to a pool and to its apes.
    constructor(IPool pool, NTokenApeStaking nBayc, NTokenApeStaking nMayc) PToken(pool) {
        (N_BAYC, N_MAYC) = (nBayc, nMayc);
    }

    /// @inheritdoc PToken
    function getXTokenType() external pure override returns (XTokenType) {
        return XTokenType.PTokenSApe;
    }

    /// @notice A user's stakes.
    function scaledBalanceOf(address user) public view override returns (uint256) {
        return N_BAYC.getUserApeStakingAmount(user) + N_MAYC.getUserApeStakingAmount(user);
    }

    function _isMovable() internal pure override returns (bool) {
        return false;
    }
}
