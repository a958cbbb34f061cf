// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IPriceFeed} from "../../../common/feeds/IPriceFeed.sol";
import {ChainlinkOracle} from "./ChainlinkOracle.sol";

/// @title Chainlink-style feeds on a rollup
/// @notice It gives no price while the sequencer is down, or has only just come back.
contract SequencerChainlinkOracle is ChainlinkOracle {
    /// @notice The seconds for which the sequencer must have been up.
    uint256 public constant GRACE_PERIOD_TIME = 1 hours;

    /// @notice The uptime feed, which answers 0 for up.
    IPriceFeed public immutable sequencer;

    /// @notice Creates the code for a proxy.
    constructor(address sequencer_) {
        require(sequencer_ != address(0), "zero address");
        sequencer = IPriceFeed(sequencer_);
    }

    /// @inheritdoc ChainlinkOracle
    function getPrice(address asset) public view override returns (uint256) {
        (, int256 status, uint256 since, , ) = sequencer.latestRoundData();
        require(block.timestamp - since > GRACE_PERIOD_TIME && status != 1, "L2 sequencer unavailable");
        return super.getPrice(asset);
    }
}
