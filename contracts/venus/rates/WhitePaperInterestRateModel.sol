// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {RateCurves} from "../../common/rates/RateCurves.sol";
import {SlopedRateModel} from "./SlopedRateModel.sol";

/// @title A straight rate
/// @notice For the core pool.
contract WhitePaperInterestRateModel is SlopedRateModel {
    /// @notice The model was created.
    event NewInterestParams(uint256 baseRatePerBlock, uint256 multiplierPerBlock);

    /// @notice Creates the model from yearly figures.
    constructor(uint256 baseRatePerYear, uint256 multiplierPerYear, uint256 blocksPerYear_)
        SlopedRateModel(baseRatePerYear, multiplierPerYear, blocksPerYear_)
    {
        emit NewInterestParams(baseRatePerBlock, multiplierPerBlock);
    }

    function _borrowRateAt(uint256 utilizationWad) internal view override returns (uint256) {
        return RateCurves.linearDown(utilizationWad, baseRatePerBlock, multiplierPerBlock);
    }
}
