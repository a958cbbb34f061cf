// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {WadMath} from "../../../common/math/WadMath.sol";
import {Checks} from "../../access/Checks.sol";
import {CorrelatedTokenOracle, GrowthCap} from "./CorrelatedTokenOracle.sol";
import {IRateSources} from "./IRateSources.sol";

/// @title The price of a Pendle principal token
/// @notice By Pendle's time-weighted rate to the asset or to its standardized-yield token.
contract PendleOracle is CorrelatedTokenOracle {
    enum RateKind {
        PT_TO_ASSET,
        PT_TO_SY
    }

    struct ConstructorParams {
        address market;
        address ptOracle;
        RateKind rateKind;
        address ptToken;
        address underlyingToken;
        address resilientOracle;
        uint32 twapDuration;
        uint256 annualGrowthRate;
        uint256 snapshotInterval;
        uint256 initialSnapshotMaxExchangeRate;
        uint256 initialSnapshotTimestamp;
        address accessControlManager;
        uint256 snapshotGap;
    }

    /// @notice Pendle's oracle.
    IRateSources public immutable PT_ORACLE;
    /// @notice Which rate is used.
    RateKind public immutable RATE_KIND;
    /// @notice Pendle's market.
    address public immutable MARKET;
    /// @notice The seconds that the rate is averaged over.
    uint32 public immutable TWAP_DURATION;
    /// @notice The underlying token's decimals.
    uint8 public immutable UNDERLYING_DECIMALS;

    error InvalidDuration();

    /// @notice Creates the oracle. The market must have observations for the whole duration.
    constructor(ConstructorParams memory params)
        CorrelatedTokenOracle(params.ptToken, params.underlyingToken, params.resilientOracle, _capOf(params))
    {
        MARKET = Checks.nonzero(params.market);
        PT_ORACLE = IRateSources(Checks.nonzero(params.ptOracle));
        TWAP_DURATION = uint32(Checks.nonzero(params.twapDuration));
        RATE_KIND = params.rateKind;
        UNDERLYING_DECIMALS = IERC20Metadata(params.underlyingToken).decimals();
        (bool needsMoreSlots, , bool isOldEnough) = PT_ORACLE.getOracleState(MARKET, TWAP_DURATION);
        require(!needsMoreSlots && isOldEnough, InvalidDuration());
    }

    /// @inheritdoc CorrelatedTokenOracle
    function getUnderlyingAmount() public view override returns (uint256) {
        uint256 rateWad = RATE_KIND == RateKind.PT_TO_SY
            ? PT_ORACLE.getPtToSyRate(MARKET, TWAP_DURATION)
            : PT_ORACLE.getPtToAssetRate(MARKET, TWAP_DURATION);
        return WadMath.mulWadDown(10 ** UNDERLYING_DECIMALS, rateWad);
    }

    function _capOf(ConstructorParams memory params) private pure returns (GrowthCap memory) {
        return GrowthCap(
            params.annualGrowthRate,
            params.snapshotInterval,
            params.initialSnapshotMaxExchangeRate,
            params.initialSnapshotTimestamp,
            params.accessControlManager,
            params.snapshotGap
        );
    }
}
