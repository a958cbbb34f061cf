// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {RATIO_ONE} from "../pair/PairMath.sol";
import {IRateCalculator} from "./IRateCalculator.sol";

/// @title Two straight lines over utilisation
/// @notice Its settings are the rates at no, vertex and full utilisation, and the vertex's utilisation.
contract LinearInterestRate is IRateCalculator {
    struct Curve {
        uint256 minRate;
        uint256 vertexRate;
        uint256 maxRate;
        uint256 vertexUtilization;
    }

    uint256 private constant MAX_RATE = 146_248_508_681;

    /// @inheritdoc IRateCalculator
    function name() external pure returns (string memory) {
        return "Linear Interest Rate";
    }

    /// @inheritdoc IRateCalculator
    function getConstants() external pure returns (bytes memory) {
        return abi.encode(0, MAX_RATE, RATIO_ONE, RATIO_ONE);
    }

    /// @inheritdoc IRateCalculator
    function requireValidInitData(bytes calldata initData) external pure {
        _validCurve(initData);
    }

    /// @inheritdoc IRateCalculator
    function getNewRate(bytes calldata data, bytes calldata initData) external pure returns (uint64) {
        Curve memory curve = _validCurve(initData);
        (, , uint256 utilization, ) = abi.decode(data, (uint64, uint256, uint256, uint256));
        uint256 vertex = curve.vertexUtilization;
        return
            utilization < vertex
                ? _alongDown(curve.minRate, curve.vertexRate, utilization, vertex)
                : _alongDown(curve.vertexRate, curve.maxRate, utilization - vertex, RATIO_ONE - vertex);
    }

    function _alongDown(uint256 fromRate, uint256 toRate, uint256 distance, uint256 span) private pure returns (uint64) {
        uint256 slope = ((toRate - fromRate) * RATIO_ONE) / span;
        return uint64(fromRate + (distance * slope) / RATIO_ONE);
    }

    function _validCurve(bytes calldata initData) private pure returns (Curve memory curve) {
        curve = abi.decode(initData, (Curve));
        require(
            curve.minRate < MAX_RATE && curve.minRate <= curve.vertexRate,
            "LinearInterestRate: _minInterest < MAX_INT && _minInterest <= _vertexInterest && _minInterest >= MIN_INT"
        );
        require(
            curve.maxRate <= MAX_RATE && curve.vertexRate <= curve.maxRate && curve.maxRate > 0,
            "LinearInterestRate: _maxInterest <= MAX_INT && _vertexInterest <= _maxInterest && _maxInterest > MIN_INT"
        );
        require(
            curve.vertexUtilization < RATIO_ONE && curve.vertexUtilization > 0,
            "LinearInterestRate: _vertexUtilization < MAX_VERTEX_UTIL && _vertexUtilization > 0"
        );
    }
}
