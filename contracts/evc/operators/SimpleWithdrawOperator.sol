// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC4626} from "@openzeppelin/contracts/interfaces/IERC4626.sol";
import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {EthereumVaultConnector} from "../connector/EthereumVaultConnector.sol";

/// @title Lets anybody pull an account's deposit out of a busy vault
/// @notice The account makes this its operator, and pays 1% to whoever does the watching.
contract SimpleWithdrawOperator {
    using SafeERC20 for IERC20;

    /// @notice The connector.
    EthereumVaultConnector public immutable evc;

    /// @notice Creates the operator.
    constructor(EthereumVaultConnector evc_) {
        evc = evc_;
    }

    /// @notice Withdraws all that the vault can pay, to the account's owner.
    function withdrawOnBehalf(IERC4626 vault, address onBehalfOfAccount) external {
        uint256 assets = vault.maxWithdraw(onBehalfOfAccount);
        if (assets == 0) return;
        // solhint-disable-next-line avoid-low-level-calls, no-unchecked-calls
        evc.call(address(vault), onBehalfOfAccount, 0, abi.encodeCall(IERC4626.withdraw, (assets, address(this), onBehalfOfAccount)));

        IERC20 token = IERC20(vault.asset());
        token.safeTransfer(msg.sender, assets / 100);
        // Nobody has the key to a sub-account, so plain tokens would be lost there.
        token.safeTransfer(evc.getAccountOwner(onBehalfOfAccount), token.balanceOf(address(this)));
    }
}
