// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TokenMoves} from "../../venus-isolated/markets/TokenMoves.sol";
import {Checks} from "../../venus/access/Checks.sol";
import {IStakingVault} from "../Peers.sol";
import {Sweepable} from "./Sweepable.sol";

/// @title Holds the XVS that income has bought
/// @notice Governance passes it on to the vault's store.
contract XVSVaultTreasury is Sweepable {
    /// @notice The token.
    address public immutable XVS_ADDRESS;
    /// @notice The vault.
    IStakingVault public xvsVault;

    /// @notice The vault changed.
    event XVSVaultUpdated(address indexed oldXVSVault, address indexed newXVSVault);
    /// @notice The store was paid.
    event FundsTransferredToXVSStore(address indexed xvsStore, uint256 amountMantissa);

    error InsufficientBalance();

    /// @notice Creates the code for a proxy.
    constructor(address xvsAddress_) {
        XVS_ADDRESS = Checks.nonzero(xvsAddress_);
    }

    /// @notice Makes the caller the owner.
    function initialize(address accessControlManager_, address xvsVault_) external initializer(1) {
        _initializeAccess(accessControlManager_);
        setXVSVault(xvsVault_);
    }

    /// @notice Pays XVS to the vault's store. Guarded.
    function fundXVSVault(uint256 amountMantissa) external nonReentrant {
        _checkAllowed("fundXVSVault(uint256)");
        require(Checks.nonzero(amountMantissa) <= TokenMoves.held(XVS_ADDRESS), InsufficientBalance());
        address store = Checks.nonzero(xvsVault.xvsStore());
        TokenMoves.push(XVS_ADDRESS, store, amountMantissa);
        emit FundsTransferredToXVSStore(store, amountMantissa);
    }

    /// @notice Sets the vault. Owner only.
    function setXVSVault(address xvsVault_) public onlyOwner {
        emit XVSVaultUpdated(address(xvsVault), Checks.nonzero(xvsVault_));
        xvsVault = IStakingVault(xvsVault_);
    }
}
