// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WAD} from "../../common/math/WadMath.sol";
import {Checks} from "../../venus/access/Checks.sol";
import {IResilientOracle} from "../../venus/oracles/IResilientOracle.sol";
import {RewardsDistributor} from "../rewards/RewardsDistributor.sol";
import {ComptrollerMarkets} from "./ComptrollerMarkets.sol";
import {IPrime} from "./IPrime.sol";

/// @title A pool's own settings
/// @notice Risk parameters are guarded, and addresses are the owner's.
abstract contract ComptrollerSettings is ComptrollerMarkets {
    struct RewardSpeeds {
        address rewardToken;
        uint256 supplySpeed;
        uint256 borrowSpeed;
    }

    /// @notice Marks the contract as a Comptroller.
    bool public constant isComptroller = true;

    /// @notice The part of a debt that one liquidation may repay, scaled by 1e18.
    uint256 public closeFactorMantissa;
    /// @notice The collateral seized for each dollar repaid, scaled by 1e18.
    uint256 public liquidationIncentiveMantissa;
    /// @notice The dollars of collateral, scaled by 1e18, at or below which an account is liquidated whole or healed.
    uint256 public minLiquidatableCollateral;
    /// @notice Prime, or zero.
    IPrime public prime;

    /// @notice The close factor changed.
    event NewCloseFactor(uint256 oldCloseFactorMantissa, uint256 newCloseFactorMantissa);
    /// @notice The incentive changed.
    event NewLiquidationIncentive(uint256 oldLiquidationIncentiveMantissa, uint256 newLiquidationIncentiveMantissa);
    /// @notice The minimum changed.
    event NewMinLiquidatableCollateral(uint256 oldMinLiquidatableCollateral, uint256 newMinLiquidatableCollateral);
    /// @notice The oracle changed.
    event NewPriceOracle(address oldPriceOracle, address newPriceOracle);
    /// @notice Prime changed.
    event NewPrimeToken(address oldPrimeToken, address newPrimeToken);
    /// @notice A distributor was added.
    event NewRewardsDistributor(address indexed rewardsDistributor, address indexed rewardToken);

    /// @notice Sets a proxy up, and makes the caller the owner.
    function initialize(uint256 loopLimit, address accessControlManager_) external initializer(1) {
        _initializeAccess(accessControlManager_);
        _raiseLoopLimit(loopLimit);
    }

    /// @notice Sets the close factor, from 5% to 90%. Guarded.
    function setCloseFactor(uint256 newCloseFactorMantissa) external {
        _checkAllowed("setCloseFactor(uint256)");
        require(newCloseFactorMantissa <= 0.9e18, "Close factor greater than maximum close factor");
        require(newCloseFactorMantissa >= 0.05e18, "Close factor smaller than minimum close factor");
        emit NewCloseFactor(closeFactorMantissa, newCloseFactorMantissa);
        closeFactorMantissa = newCloseFactorMantissa;
    }

    /// @notice Sets the incentive, which is one or more. Guarded.
    function setLiquidationIncentive(uint256 incentiveMantissa) external {
        require(incentiveMantissa >= WAD, "liquidation incentive should be greater than 1e18");
        _checkAllowed("setLiquidationIncentive(uint256)");
        emit NewLiquidationIncentive(liquidationIncentiveMantissa, incentiveMantissa);
        liquidationIncentiveMantissa = incentiveMantissa;
    }

    /// @notice Sets the minimum. Guarded.
    function setMinLiquidatableCollateral(uint256 newMinLiquidatableCollateral) external {
        _checkAllowed("setMinLiquidatableCollateral(uint256)");
        emit NewMinLiquidatableCollateral(minLiquidatableCollateral, newMinLiquidatableCollateral);
        minLiquidatableCollateral = newMinLiquidatableCollateral;
    }

    /// @notice Changes the oracle. Owner only.
    function setPriceOracle(address newOracle) external onlyOwner {
        emit NewPriceOracle(address(oracle), Checks.nonzero(newOracle));
        oracle = IResilientOracle(newOracle);
    }

    /// @notice Changes Prime. Owner only.
    function setPrimeToken(address newPrime) external onlyOwner {
        emit NewPrimeToken(address(prime), Checks.nonzero(newPrime));
        prime = IPrime(newPrime);
    }

    /// @notice Raises the limit on loops. Owner only.
    function setMaxLoopsLimit(uint256 limit) external onlyOwner {
        _raiseLoopLimit(limit);
    }

    /// @notice Adds a distributor, and starts its indexes. Owner only.
    function addRewardsDistributor(RewardsDistributor distributor) external onlyOwner {
        for (uint256 i = 0; i < _distributors.length; ++i) require(address(_distributors[i]) != address(distributor), "already exists");
        _distributors.push(distributor);
        _checkLoops(_distributors.length);
        for (uint256 i = 0; i < allMarkets.length; ++i) distributor.initializeMarket(address(allMarkets[i]));
        emit NewRewardsDistributor(address(distributor), distributor.rewardToken());
    }

    /// @notice The distributors, in the order in which they are called.
    function getRewardDistributors() external view returns (RewardsDistributor[] memory) {
        return _distributors;
    }

    /// @notice Each distributor's speeds in a market.
    function getRewardsByMarket(address vToken) external view returns (RewardSpeeds[] memory speeds) {
        speeds = new RewardSpeeds[](_distributors.length);
        for (uint256 i = 0; i < speeds.length; ++i) {
            RewardsDistributor each = _distributors[i];
            speeds[i] = RewardSpeeds(each.rewardToken(), each.rewardTokenSupplySpeeds(vToken), each.rewardTokenBorrowSpeeds(vToken));
        }
    }
}
