// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {EnumerableSet} from "@openzeppelin/contracts/utils/structs/EnumerableSet.sol";
import {WAD, WadMath} from "../../common/math/WadMath.sol";
import {Unauthorized} from "../platform/Owned.sol";
import {requireOr} from "../platform/Refusals.sol";
import {StableHolder} from "../platform/StableHolder.sol";
import {Treasury} from "../platform/Treasury.sol";
import {OverseerCollateral} from "./OverseerCollateral.sol";
import {OverseerSettings} from "./OverseerSettings.sol";

/// @title Anchor's overseer
/// @notice Its own balance is the yield reserve. Each epoch that takes in staking rewards, and tops the depositors' rate up.
contract Overseer is OverseerCollateral {
    using WadMath for uint256;
    using EnumerableSet for EnumerableSet.AddressSet;

    struct EpochState {
        uint256 depositRate;
        uint256 prevAterraSupply;
        uint256 prevExchangeRate;
        uint256 prevInterestBuffer;
        uint256 lastExecutedHeight;
    }

    EpochState private _epoch = EpochState(0, 0, WAD, 0, block.number);

    /// @notice An epoch's payments were made. The rate is without the subsidy, and the subsidy without its tax.
    event EpochOperations(uint256 depositRate, uint256 exchangeRate, uint256 aterraSupply, uint256 distributedInterest, uint256 ancPurchaseAmount);
    /// @notice An epoch was recorded. The rate is with the subsidy.
    event UpdateEpochState(uint256 depositRate, uint256 aterraSupply, uint256 exchangeRate, uint256 interestBuffer);

    /// @notice Creates the overseer.
    constructor(Treasury treasury_, Config memory config_) StableHolder(treasury_) OverseerSettings(config_) {}

    /// @notice Ends an epoch: buys ANC, pays the subsidy, and collects staking rewards. Anybody may call.
    function executeEpochOperations() external {
        uint256 lastHeight = _epoch.lastExecutedHeight;
        requireOr(block.number >= lastHeight + _config.epochPeriod, "An epoch has not passed yet; last executed height: ", lastHeight);
        (uint256 depositRate, uint256 exchangeRate, uint256 supply) = _measure(0);

        uint256 purchase = (_cash() - _epoch.prevInterestBuffer).mulWadDown(_config.ancPurchaseFactor);
        _payLessTax(_config.collectorContract, purchase);
        uint256 subsidy = _payLessTax(address(_config.marketContract), _subsidyAt(depositRate));
        emit EpochOperations(depositRate, exchangeRate, supply, subsidy, purchase);

        // Noted before the rewards come in, so that the next epoch sees them as growth.
        uint256 buffer = _cash();
        for (uint256 i = 0; i < _tokens.length(); ++i) _termsOf(_tokens.at(i)).custodyContract.distributeRewards();
        this.updateEpochState(buffer, subsidy);
    }

    /// @notice Records the epoch, and has the market end it too. The overseer itself only.
    function updateEpochState(uint256 interestBuffer, uint256 distributedInterest) external {
        require(msg.sender == address(this), Unauthorized());
        (uint256 depositRate, uint256 exchangeRate, uint256 supply) = _measure(distributedInterest);
        _epoch = EpochState(depositRate, supply, exchangeRate, interestBuffer, block.number);
        emit UpdateEpochState(depositRate, supply, exchangeRate, interestBuffer);
        _config.marketContract.executeEpochOperations(depositRate, _config.targetDepositRate, _config.thresholdDepositRate, distributedInterest);
    }

    /// @notice Gives what the last epoch recorded.
    function epochState() external view returns (EpochState memory) {
        return _epoch;
    }

    function _measure(uint256 subsidy) private view returns (uint256 depositRate, uint256 exchangeRate, uint256 supply) {
        (exchangeRate, supply) = _config.marketContract.epochState(block.number, subsidy);
        depositRate = (exchangeRate.divWadDown(_epoch.prevExchangeRate) - WAD) / (block.number - _epoch.lastExecutedHeight);
    }

    // It aims at the threshold, not at the target.
    function _subsidyAt(uint256 depositRate) private view returns (uint256) {
        uint256 depositBlocks = _epoch.prevAterraSupply.mulWadDown(_epoch.prevExchangeRate) * (block.number - _epoch.lastExecutedHeight);
        uint256 missing = depositBlocks.mulWadDown(Math.saturatingSub(_config.thresholdDepositRate, depositRate));
        return Math.min(missing, _cash().mulWadDown(_config.bufferDistributionFactor));
    }
}
