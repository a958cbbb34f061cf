// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WAD, WadMath} from "../../../common/math/WadMath.sol";
import {AccessControlled} from "../../access/AccessControlled.sol";
import {Checks} from "../../access/Checks.sol";
import {IOracle} from "../IOracle.sol";

/// @title Frax's two prices of sfrxETH
/// @notice Both are in sfrxETH a dollar.
interface IFraxDualOracle {
    /// @notice The lower and the higher price.
    function getPrices() external view returns (bool isBadData, uint256 priceLow, uint256 priceHigh);
}

/// @title The price of sfrxETH
/// @notice The mean of Frax's two prices, if they are close enough.
contract SFrxETHOracle is AccessControlled, IOracle {
    /// @notice Frax's oracle.
    IFraxDualOracle public immutable SFRXETH_FRAX_ORACLE;
    /// @notice The token that is priced.
    address public immutable SFRXETH;

    /// @notice The greatest ratio of the two prices, scaled by 1e18.
    uint256 public maxAllowedPriceDifference;

    /// @notice The greatest ratio changed.
    event MaxAllowedPriceDifferenceUpdated(uint256 oldMaxAllowedPriceDifference, uint256 newMaxAllowedPriceDifference);

    error BadPriceData();
    error InvalidTokenAddress();
    error PriceDifferenceExceeded();

    /// @notice Creates the code for a proxy.
    constructor(address fraxOracle, address sfrxETH) {
        SFRXETH_FRAX_ORACLE = IFraxDualOracle(Checks.nonzero(fraxOracle));
        SFRXETH = Checks.nonzero(sfrxETH);
    }

    /// @notice Makes the caller the owner.
    function initialize(address accessControlManager_, uint256 maxRatioWad) external initializer(1) {
        maxAllowedPriceDifference = Checks.nonzero(maxRatioWad);
        _initializeAccess(accessControlManager_);
    }

    /// @notice Changes the greatest ratio. Guarded.
    function setMaxAllowedPriceDifference(uint256 maxRatioWad) external {
        _checkAllowed("setMaxAllowedPriceDifference(uint256)");
        emit MaxAllowedPriceDifferenceUpdated(maxAllowedPriceDifference, Checks.nonzero(maxRatioWad));
        maxAllowedPriceDifference = maxRatioWad;
    }

    /// @inheritdoc IOracle
    function getPrice(address asset) external view returns (uint256) {
        require(asset == SFRXETH, InvalidTokenAddress());
        (bool isBadData, uint256 fewestPerDollar, uint256 mostPerDollar) = SFRXETH_FRAX_ORACLE.getPrices();
        require(!isBadData, BadPriceData());
        (uint256 highWad, uint256 lowWad) = (WAD ** 2 / fewestPerDollar, WAD ** 2 / mostPerDollar);
        require(WadMath.divWadDown(Checks.nonzero(highWad), Checks.nonzero(lowWad)) <= maxAllowedPriceDifference, PriceDifferenceExceeded());
        return (highWad + lowWad) / 2;
    }
}
