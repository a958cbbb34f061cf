// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Arrays} from "@openzeppelin/contracts/utils/Arrays.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {EnumerableSet} from "@openzeppelin/contracts/utils/structs/EnumerableSet.sol";
import {TextOwnable} from "../../common/legacy/TextOwnable.sol";

/// @title Floor prices, as the median of what feeders report
/// @notice Prices are in wei of ether, and ages in blocks.
contract NFTFloorOracle is TextOwnable {
    using EnumerableSet for EnumerableSet.AddressSet;

    struct Price {
        uint256 twap;
        uint256 updatedAt;
    }

    uint256 private constant QUORUM = 3;
    uint256 private constant MAX_AGE = 1800;
    uint256 private constant REFUSED_PERCENT = 300;

    /// @notice A collection's floor and its block, however old.
    mapping(address asset => Price floor) public assetPriceMap;

    mapping(address asset => mapping(address feeder => Price report)) private _reports;
    EnumerableSet.AddressSet private _feeders;

    /// @notice A collection has a new floor.
    event AssetDataSet(address indexed asset, uint256 twap, uint256 updatedAt);

    /// @notice Lets accounts report. Owner only.
    function addFeeders(address[] calldata feeders) external onlyOwner {
        for (uint256 i = 0; i < feeders.length; ++i) _feeders.add(feeders[i]);
    }

    /// @notice Stops an account from reporting, and its reports from counting. Owner only.
    function removeFeeder(address feeder) external onlyOwner {
        _feeders.remove(feeder);
    }

    /// @notice Sets a floor at once, with no quorum and no limit. Owner only.
    function setEmergencyPrice(address asset, uint256 twap) external onlyOwner {
        _publish(asset, twap);
    }

    /// @notice Reports a floor. A collection's first is final; later ones count once three are fresh.
    function setPrice(address asset, uint256 twap) external {
        require(_feeders.contains(msg.sender), "NFTOracle: not a feeder");
        require(twap != 0, "NFTOracle: price should be more than 0");
        uint256 current = assetPriceMap[asset].twap;
        _reports[asset][msg.sender] = Price(twap, block.number);
        if (current == 0) return _publish(asset, twap);
        require(
            (100 * Math.max(twap, current)) / Math.min(twap, current) < REFUSED_PERCENT,
            "NFTOracle: invalid price data"
        );

        // Stale reports stay zero, so they sort to the front.
        uint256[] memory prices = new uint256[](_feeders.length());
        uint256 fresh;
        for (uint256 i = 0; i < prices.length; ++i) {
            Price storage report = _reports[asset][_feeders.at(i)];
            if (report.twap != 0 && block.number - report.updatedAt <= MAX_AGE) {
                prices[i] = report.twap;
                ++fresh;
            }
        }
        if (fresh >= QUORUM) _publish(asset, Arrays.sort(prices)[prices.length - fresh + fresh / 2]);
    }

    /// @notice A collection's floor, if it is fresh.
    function getPrice(address asset) external view returns (uint256) {
        require(block.number - assetPriceMap[asset].updatedAt <= MAX_AGE, "NFTOracle: asset price expired");
        return assetPriceMap[asset].twap;
    }

    function _publish(address asset, uint256 twap) private {
        assetPriceMap[asset] = Price(twap, block.number);
        emit AssetDataSet(asset, twap, block.number);
    }
}
