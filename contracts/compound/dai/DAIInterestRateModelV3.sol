// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WadMath} from "../../common/math/WadMath.sol";
import {JumpRateModelV2} from "../rates/JumpRateModelV2.sol";
import {MakerJug} from "./MakerJug.sol";
import {MakerPot} from "./MakerPot.sol";
import {RAY} from "./RayMath.sol";

/// @title The DAI market's rates, tied to Maker's
/// @notice The curve starts from the savings rate and passes just above the stability fee at the kink.
contract DAIInterestRateModelV3 is JumpRateModelV2 {
    using WadMath for uint256;

    /// @notice The part of interest that suppliers are assumed to get, scaled by 1e18.
    uint256 public constant assumedOneMinusReserveFactorMantissa = 0.95e18;

    uint256 private constant SECONDS_PER_BLOCK = 15;

    MakerPot private immutable POT;
    MakerJug private immutable JUG;

    /// @notice By how much the rate per block at the kink exceeds the stability fee, scaled by 1e18.
    uint256 public gapPerBlock = 0.04e18 / blocksPerYear;

    /// @notice Creates the model from Maker's current rates.
    /// @param jumpMultiplierPerYear The slope of the yearly rate above the kink, scaled by 1e18.
    /// @param kink_ The utilisation at the kink, scaled by 1e18.
    /// @param pot_ The source of the savings rate.
    /// @param jug_ The source of the stability fee.
    /// @param owner_ The account that may change the curve.
    constructor(
        uint256 jumpMultiplierPerYear,
        uint256 kink_,
        MakerPot pot_,
        MakerJug jug_,
        address owner_
    ) JumpRateModelV2(0, 0, jumpMultiplierPerYear, kink_, owner_) {
        (POT, JUG) = (pot_, jug_);
        poke();
    }

    /// @notice Changes the curve without accruing any market. Owner only.
    /// @param baseRatePerYear Not looked at: the base follows the savings rate.
    /// @param gapPerYear By how much the yearly rate at the kink exceeds the stability fee.
    /// @param jumpMultiplierPerYear The slope of the yearly rate above the kink.
    /// @param kink_ The utilisation at the kink.
    function updateJumpRateModel(
        uint256 baseRatePerYear,
        uint256 gapPerYear,
        uint256 jumpMultiplierPerYear,
        uint256 kink_
    ) external override {
        (baseRatePerYear);
        _checkOwner();
        gapPerBlock = gapPerYear / blocksPerYear;
        _setCurvePerYear(0, 0, jumpMultiplierPerYear, kink_);
        poke();
    }

    /// @notice Fits the curve to Maker's current rates. Open to all.
    function poke() public {
        (uint256 dutyRay, ) = JUG.ilks("ETH-A");
        uint256 feeWad = _perBlockDown(dutyRay + JUG.base());
        uint256 baseWad = dsrPerBlock().divWadDown(assumedOneMinusReserveFactorMantissa);
        uint256 slopeWad = (Math.saturatingSub(feeWad, baseWad) + gapPerBlock).divWadDown(kink);
        _setCurvePerBlock(baseWad, slopeWad, jumpMultiplierPerBlock, kink);
    }

    /// @notice Gives the rate that suppliers earn from borrowers, plus the savings rate on the cash.
    /// @param cash The market's cash.
    /// @param borrows The market's sum of debts.
    /// @param reserves The market's reserves.
    /// @param reserveFactorMantissa The part of interest that goes to the reserves, scaled by 1e18.
    /// @return rateMantissa The rate per block, scaled by 1e18.
    function getSupplyRate(
        uint256 cash,
        uint256 borrows,
        uint256 reserves,
        uint256 reserveFactorMantissa
    ) public view override returns (uint256 rateMantissa) {
        rateMantissa = super.getSupplyRate(cash, borrows, reserves, reserveFactorMantissa);
        uint256 suppliedAssets = cash + borrows - reserves;
        if (suppliedAssets != 0) rateMantissa += (cash * dsrPerBlock()) / suppliedAssets;
    }

    /// @notice Reads Maker's savings rate.
    /// @return rateMantissa The rate per block of 15 seconds, scaled by 1e18.
    function dsrPerBlock() public view returns (uint256 rateMantissa) {
        return _perBlockDown(POT.dsr());
    }

    function _perBlockDown(uint256 factorPerSecondRay) private pure returns (uint256) {
        return ((factorPerSecondRay - RAY) / 1e9) * SECONDS_PER_BLOCK;
    }
}
