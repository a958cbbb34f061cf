// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// The rewards paid so far per unit of weight, scaled by 1e36, and the block up to which they are counted.
struct RewardIndex {
    uint224 index;
    uint32 block;
}

/// @title Spreads a reward per block over changing balances
/// @notice An index grows by reward per weight; an account earns its weight times the growth since it last looked.
library RewardIndexes {
    uint224 internal constant INITIAL_INDEX = 1e36;
    uint256 private constant SCALE = 1e36;

    function start(RewardIndex storage self) internal {
        if (self.index == 0) self.index = INITIAL_INDEX;
        self.block = _blockNumber();
    }

    /// Tells whether `advance` needs the total weight, which costs a call to read.
    function isOwed(RewardIndex storage self, uint256 rewardPerBlock) internal view returns (bool) {
        return rewardPerBlock != 0 && self.block != block.number;
    }

    /// With no weight, the rewards of the gap are never paid.
    function advance(RewardIndex storage self, uint256 rewardPerBlock, uint256 totalWeight) internal {
        uint32 blockNumber = _blockNumber();
        if (totalWeight != 0) {
            uint256 index = self.index + (uint256(blockNumber - self.block) * rewardPerBlock * SCALE) / totalWeight;
            require(index <= type(uint224).max, "new index exceeds 224 bits");
            self.index = uint224(index);
        }
        self.block = blockNumber;
    }

    /// An account that never looked counts from the initial index.
    function earnedDown(uint256 index, uint256 accountIndex, uint256 weight) internal pure returns (uint256) {
        if (accountIndex == 0 && index >= INITIAL_INDEX) accountIndex = INITIAL_INDEX;
        return (weight * (index - accountIndex)) / SCALE;
    }

    function _blockNumber() private view returns (uint32) {
        require(block.number <= type(uint32).max, "block number exceeds 32 bits");
        return uint32(block.number);
    }
}
