// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IInterestRateModel} from "../../common/rates/IInterestRateModel.sol";

/// @title Draws a rate model's curve
/// @notice For the core pool's models.
contract InterestRateModelLens {
    struct SimulationResponse {
        uint256[] borrowSimulation;
        uint256[] supplySimulation;
    }

    uint256 private constant POINTS = 100;

    /// @notice The rates per block with the reference amount borrowed, and 1% to 100% of it as cash.
    function getSimulationResponse(uint256 referenceAmountInWei, IInterestRateModel interestRateModel, uint256 reserveFactorMantissa)
        external
        view
        returns (SimulationResponse memory curve)
    {
        curve = SimulationResponse(new uint256[](POINTS), new uint256[](POINTS));
        for (uint256 i = 0; i < POINTS; ++i) {
            uint256 cash = ((i + 1) * referenceAmountInWei) / POINTS;
            curve.borrowSimulation[i] = interestRateModel.getBorrowRate(cash, referenceAmountInWei, 0);
            curve.supplySimulation[i] = interestRateModel.getSupplyRate(cash, referenceAmountInWei, 0, reserveFactorMantissa);
        }
    }
}
