// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Ownable} from "@openzeppelin/contracts/access/Ownable.sol";
import {Creation} from "../base/Creation.sol";
import {NumberingFactory} from "../base/NumberingFactory.sol";
import {DexErrors, FluidDexFactoryError} from "./DexErrors.sol";

/// @title The factory of pools
/// @notice It also says who administers them.
contract DexFactory is NumberingFactory {
    /// @notice The contract that gets the tokens which a new pool borrows for its seed.
    address public immutable SEED_DEBT_RECEIVER;

    /// @notice A pool was made.
    event LogDexDeployed(address indexed dex, uint256 indexed dexId);
    /// @notice An account may administer one pool, or no longer.
    event LogSetDexAuth(address indexed dexAuth, bool indexed allowed, address indexed dex);
    /// @notice A deployment logic may be used, or no longer.
    event LogSetDexDeploymentLogic(address indexed dexDeploymentLogic, bool indexed allowed);

    /// @notice Creates the factory.
    constructor(address owner_, address seedDebtReceiver) Ownable(owner_) {
        SEED_DEBT_RECEIVER = seedDebtReceiver;
    }

    /// @notice Lets an account administer one pool, or stops it.
    function setDexAuth(address dex, address dexAuth, bool allowed) external onlyOwner {
        _auths[dex][dexAuth] = allowed;
        emit LogSetDexAuth(dexAuth, allowed, dex);
    }

    /// @notice Approves a deployment logic, or withdraws that.
    function setDexDeploymentLogic(address deploymentLogic, bool allowed) external onlyOwner {
        _logics[deploymentLogic] = allowed;
        emit LogSetDexDeploymentLogic(deploymentLogic, allowed);
    }

    /// @notice Makes the pool whose code the logic gives for this call data.
    function deployDex(address dexDeploymentLogic, bytes calldata dexDeploymentData) external returns (address dex) {
        require(isDeployer(msg.sender) && _logics[dexDeploymentLogic], FluidDexFactoryError(DexErrors.FACTORY_UNAUTHORIZED));
        dex = _deployNext(dexDeploymentLogic, dexDeploymentData);
        emit LogDexDeployed(dex, _count);
    }

    /// @notice The number of pools, whose ids start at 1.
    function totalDexes() external view returns (uint256) {
        return _count;
    }

    /// @notice Whether the factory made this contract.
    function isDex(address dex) external view returns (bool) {
        return _children[dex];
    }

    /// @notice Whether an account may administer this pool.
    function isDexAuth(address dex, address dexAuth) external view returns (bool) {
        return _auths[dex][dexAuth] || dexAuth == owner();
    }

    /// @notice Where the pool with an id is, or will be.
    function getDexAddress(uint256 dexId) external view returns (address dex) {
        return Creation.addressAt(address(this), dexId);
    }
}
