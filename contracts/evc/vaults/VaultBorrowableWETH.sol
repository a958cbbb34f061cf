// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {Address} from "@openzeppelin/contracts/utils/Address.sol";
import {WrappedEtherToken} from "../../common/tokens/WrappedEtherToken.sol";
import {EthereumVaultConnector} from "../connector/EthereumVaultConnector.sol";
import {IIRM} from "./IIRM.sol";
import {IPriceOracle} from "./IPriceOracle.sol";
import {VaultRegularBorrowable} from "./VaultRegularBorrowable.sol";

/// @title A lending vault for wrapped ether
/// @notice It wraps and unwraps for its depositors.
contract VaultBorrowableWETH is VaultRegularBorrowable {
    /// @notice Creates the vault, owned by the deployer.
    constructor(
        EthereumVaultConnector evc,
        IERC20Metadata asset_,
        IIRM irm_,
        IPriceOracle oracle_,
        address referenceAsset_,
        string memory name_,
        string memory symbol_
    ) VaultRegularBorrowable(evc, asset_, irm_, oracle_, referenceAsset_, name_, symbol_) {}

    /// @notice Takes what the token unwraps.
    receive() external payable {
        require(msg.sender == address(asset), NotAuthorized());
    }

    /// @notice Deposits the ether that is sent.
    function depositETH(address receiver) external payable callThroughEVC nonReentrant returns (uint256 shares) {
        shares = _startDeposit(msg.value);
        WrappedEtherToken(payable(address(asset))).deposit{value: msg.value}();
        _credit(receiver, msg.value, shares);
    }

    /// @notice Sells shares for ether.
    function redeemToETH(uint256 shares, address receiver, address holder) external callThroughEVC nonReentrant returns (uint256 assets) {
        assets = _redeem(shares, receiver, holder);
        WrappedEtherToken(payable(address(asset))).withdraw(assets);
        Address.sendValue(payable(receiver), assets);
    }
}
