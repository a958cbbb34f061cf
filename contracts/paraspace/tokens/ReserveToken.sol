// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Errors} from "../Errors.sol";
import {IPool} from "./IPool.sol";

/// @title What all tokens of a reserve have
/// @notice The code is bound to a pool, and each clone of it to an asset.
abstract contract ReserveToken {
    /// @notice The pool.
    IPool public immutable POOL;

    /* solhint-disable var-name-mixedcase */
    /// @notice The reserve's asset.
    address public UNDERLYING_ASSET_ADDRESS;
    /* solhint-enable var-name-mixedcase */

    /// @notice What pays rewards; zero if nothing does.
    address public getIncentivesController;

    string internal _tokenName;
    string internal _tokenSymbol;

    modifier onlyPool() {
        _checkPool();
        _;
    }

    modifier onlyPoolAdmin() {
        _checkPoolAdmin();
        _;
    }

    constructor(IPool pool) {
        POOL = pool;
    }

    /// @notice Names what pays rewards. Pool admin only.
    function setIncentivesController(address controller) external onlyPoolAdmin {
        getIncentivesController = controller;
    }

    function _bind(IPool pool, address asset, address controller) internal virtual {
        require(UNDERLYING_ASSET_ADDRESS == address(0), "Contract instance has already been initialized");
        require(address(pool) == address(POOL), Errors.POOL_ADDRESSES_DO_NOT_MATCH);
        (UNDERLYING_ASSET_ADDRESS, getIncentivesController) = (asset, controller);
    }

    function _checkPool() private view {
        require(msg.sender == address(POOL), Errors.CALLER_MUST_BE_POOL);
    }

    function _checkPoolAdmin() private view {
        require(POOL.ADDRESSES_PROVIDER().getACLManager().isPoolAdmin(msg.sender), Errors.CALLER_NOT_POOL_ADMIN);
    }
}
