// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {TextGuard} from "../../common/legacy/TextGuard.sol";
import {TextOwnable} from "../../common/legacy/TextOwnable.sol";
import {ApeCoinStaking} from "../staking/ApeCoinStaking.sol";

/// @title A contract that stakes APE of its own
/// @notice It works once it has been initialized.
abstract contract StakingClient is TextOwnable, TextGuard {
    /// @notice The coin.
    IERC20 public immutable apeCoin;

    /// @notice The staking contract.
    ApeCoinStaking public immutable apeStaking;

    bool private _initialized;

    /// @notice The contract was initialized.
    event Initialized(uint8 version);

    /// @notice Tokens were sent away.
    event RescueERC20(address indexed token, address indexed to, uint256 amount);

    constructor(ApeCoinStaking staking) {
        (apeStaking, apeCoin) = (staking, staking.apeCoin());
    }

    /// @notice Gives the allowances that staking needs, once.
    function initialize() public virtual {
        require(!_initialized, "Initializable: contract is already initialized");
        _initialized = true;
        apeCoin.approve(address(apeStaking), type(uint256).max);
        emit Initialized(1);
    }

    /// @notice Sends tokens away. Owner only.
    function rescueERC20(address token, address to, uint256 amount) public virtual onlyOwner {
        SafeERC20.safeTransfer(IERC20(token), to, amount);
        emit RescueERC20(token, to, amount);
    }

    function _coinsHeld() internal view returns (uint256) {
        return apeCoin.balanceOf(address(this));
    }
}
