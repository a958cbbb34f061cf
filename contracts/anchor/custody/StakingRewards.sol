// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {TestToken} from "../../common/tokens/TestToken.sol";

/// @title What a staked token earns its holder
/// @notice The income comes from outside Anchor, so it is minted. A holder earns on the balance of its last checkpoint.
contract StakingRewards {
    struct Holder {
        uint256 balance;
        uint256 sinceBlock;
        uint256 earnedE36;
    }

    uint256 private constant E36 = 1e36;

    /// @notice The staked token.
    IERC20 public immutable token;
    /// @notice The stablecoin.
    TestToken public immutable stable;
    /// @notice The stablecoin's units that one unit of the token earns in a block, with 36 decimals.
    uint256 public immutable ratePerBlockE36;

    mapping(address holder => Holder) private _holders;

    /// @notice Creates the contract.
    constructor(IERC20 token_, TestToken stable_, uint256 ratePerBlockE36_) {
        (token, stable, ratePerBlockE36) = (token_, stable_, ratePerBlockE36_);
    }

    /// @notice Pays the caller what it has earned.
    function claimRewards() external {
        checkpoint();
        uint256 amount = accruedRewards(msg.sender);
        _holders[msg.sender].earnedE36 %= E36;
        stable.mint(msg.sender, amount);
    }

    /// @notice Notes the caller's balance, which a plain ERC-20 token does not report by itself.
    function checkpoint() public {
        _holders[msg.sender] = Holder(token.balanceOf(msg.sender), block.number, _earnedE36(msg.sender));
    }

    /// @notice Gives what a holder has earned.
    function accruedRewards(address holder) public view returns (uint256) {
        return _earnedE36(holder) / E36;
    }

    function _earnedE36(address account) private view returns (uint256) {
        Holder memory holder = _holders[account];
        return holder.earnedE36 + holder.balance * (block.number - holder.sinceBlock) * ratePerBlockE36;
    }
}
