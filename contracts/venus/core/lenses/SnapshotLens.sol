// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WadMath} from "../../../common/math/WadMath.sol";
import {Comptroller} from "../comptroller/Comptroller.sol";
import {WeightFunction} from "../comptroller/ComptrollerTypes.sol";
import {VToken} from "../markets/VToken.sol";
import {Underlyings} from "./Underlyings.sol";

/// @title Reads an account's positions with their dollar values
/// @notice It accrues interest, and is meant to be simulated.
contract SnapshotLens {
    using WadMath for uint256;

    struct AccountSnapshot {
        address account;
        string assetName;
        address vTokenAddress;
        address underlyingAssetAddress;
        uint256 supply;
        uint256 supplyInUsd;
        uint256 collateral;
        uint256 borrows;
        uint256 borrowsInUsd;
        uint256 spotPrice;
        uint256 boundedCollateralPrice;
        uint256 boundedDebtPrice;
        uint256 accruedInterest;
        uint256 vTokenDecimals;
        uint256 underlyingDecimals;
        uint256 exchangeRate;
        bool isACollateral;
    }

    /// @notice An account's position in each market, unlisted ones too.
    function getAccountSnapshot(address account, Comptroller comptrollerAddress) external returns (AccountSnapshot[] memory all) {
        address[] memory markets = comptrollerAddress.getAllMarkets();
        all = new AccountSnapshot[](markets.length);
        for (uint256 i = 0; i < markets.length; ++i) all[i] = getAccountSnapshot(account, comptrollerAddress, VToken(markets[i]));
    }

    /// @notice An account's position in one market. Despite its name, `accruedInterest` is the borrow index.
    function getAccountSnapshot(address account, Comptroller comptrollerAddress, VToken vToken) public returns (AccountSnapshot memory data) {
        address market = address(vToken);
        (uint256 code, uint256 shares, uint256 debtAssets, uint256 exchangeRateWad) = vToken.getAccountSnapshot(account);
        require(code == 0, "Snapshot Error");
        (data.account, data.assetName, data.vTokenAddress, data.borrows) = (account, vToken.name(), market, debtAssets);

        data.spotPrice = comptrollerAddress.oracle().getUnderlyingPrice(market);
        (data.boundedCollateralPrice, data.boundedDebtPrice) = comptrollerAddress.deviationBoundedOracle().getBoundedPricesView(market);
        uint256 factorWad = comptrollerAddress.getEffectiveLtvFactor(account, market, WeightFunction.USE_COLLATERAL_FACTOR);
        data.collateral = factorWad.mulWadDown(exchangeRateWad).mulWadDown(data.boundedCollateralPrice).mulWadDown(shares);

        data.supply = vToken.balanceOfUnderlying(account);
        (data.supplyInUsd, data.borrowsInUsd) = (data.spotPrice.mulWadDown(data.supply), data.boundedDebtPrice.mulWadDown(debtAssets));
        (data.accruedInterest, data.exchangeRate) = (vToken.borrowIndex(), vToken.exchangeRateStored());
        (data.vTokenDecimals, data.underlyingAssetAddress) = (vToken.decimals(), Underlyings.assetOf(vToken));
        data.underlyingDecimals = Underlyings.decimalsOf(data.underlyingAssetAddress);
        data.isACollateral = isACollateral(account, market, comptrollerAddress);
    }

    /// @notice Whether an account has entered a market that is still listed.
    function isACollateral(address account, address asset, Comptroller comptrollerAddress) public view returns (bool) {
        return comptrollerAddress.checkMembership(account, asset) && comptrollerAddress.isMarketListed(asset);
    }
}
