// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WadMath} from "../../common/math/WadMath.sol";
import {orElse} from "../platform/Optional.sol";
import {Owned} from "../platform/Owned.sol";

/// @title The ANC that borrowers get each block
/// @notice It rises while depositors earn too little, and falls while they earn nearly the target.
contract DistributionModel is Owned {
    using WadMath for uint256;

    struct Config {
        uint256 emissionCap;
        uint256 emissionFloor;
        uint256 incrementMultiplier;
        uint256 decrementMultiplier;
    }

    /// @notice The bounds and the steps, all decimals.
    Config public config;

    /// @notice Creates the model.
    constructor(address owner_, Config memory config_) Owned(owner_) {
        config = config_;
    }

    /// @notice Changes what is given. Owner only.
    function updateConfig(address newOwner, Config calldata update) external {
        _updateOwner(newOwner);
        config = Config(
            orElse(update.emissionCap, config.emissionCap),
            orElse(update.emissionFloor, config.emissionFloor),
            orElse(update.incrementMultiplier, config.incrementMultiplier),
            orElse(update.decrementMultiplier, config.decrementMultiplier)
        );
    }

    /// @notice Gives the next epoch's emission.
    function ancEmissionRate(
        uint256 depositRate,
        uint256 targetDepositRate,
        uint256 thresholdDepositRate,
        uint256 currentEmissionRate
    ) external view returns (uint256 emissionRate) {
        uint256 middle = (thresholdDepositRate + targetDepositRate) / 2;
        emissionRate = currentEmissionRate;
        if (depositRate < (middle + thresholdDepositRate) / 2) emissionRate = emissionRate.mulWadDown(config.incrementMultiplier);
        else if (depositRate > (middle + targetDepositRate) / 2) emissionRate = emissionRate.mulWadDown(config.decrementMultiplier);
        return emissionRate > config.emissionCap ? config.emissionCap : Math.max(emissionRate, config.emissionFloor);
    }
}
