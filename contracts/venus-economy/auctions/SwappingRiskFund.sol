// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {WadMath} from "../../common/math/WadMath.sol";
import {ISwapRouter} from "../../common/swap/ISwapRouter.sol";
import {TokenMoves} from "../../venus-isolated/markets/TokenMoves.sol";
import {Checks} from "../../venus/access/Checks.sol";
import {LoopLimited} from "../../venus/access/LoopLimited.sol";
import {IResilientOracle} from "../../venus/oracles/IResilientOracle.sol";
import {CorePoolAware} from "../income/CorePoolAware.sol";
import {IMarket, IPool} from "../Peers.sol";
import {AuctionedFund} from "./AuctionedFund.sol";
import {ReserveHelpers} from "./ReserveHelpers.sol";

/// @title The risk fund from before the converters
/// @notice It takes income in any asset, and sells that at an exchange for the base asset, which Shortfall auctions.
contract SwappingRiskFund is AuctionedFund, ReserveHelpers, LoopLimited {
    using TokenMoves for address;
    using WadMath for uint256;

    /// @notice The exchange.
    address public pancakeSwapRouter;
    /// @notice The least dollars, with 18 decimals, that a swap must ask for.
    uint256 public minAmountToConvert;

    /// @notice The exchange changed.
    event PancakeSwapRouterUpdated(address indexed oldPancakeSwapRouter, address indexed newPancakeSwapRouter);
    /// @notice The least size of a swap changed.
    event MinAmountToConvertUpdated(uint256 oldMinAmountToConvert, uint256 newMinAmountToConvert);
    /// @notice Markets' reserves were sold, for so much of the base asset.
    event SwappedPoolsAssets(address[] markets, uint256[] amountsOutMin, uint256 totalAmount);

    error ApproveFailed();

    /// @notice Creates the code for a proxy.
    constructor(address corePoolComptroller_, address vbnb_, address nativeWrapped_) CorePoolAware(corePoolComptroller_, vbnb_, nativeWrapped_) {}

    /// @notice Makes the caller the owner.
    function initialize(address pancakeSwapRouter_, uint256 minAmountToConvert_, address convertibleBaseAsset_, address accessControlManager_, uint256 loopsLimit_) external initializer(1) {
        (pancakeSwapRouter, convertibleBaseAsset) = (Checks.nonzero(pancakeSwapRouter_), Checks.nonzero(convertibleBaseAsset_));
        minAmountToConvert = _validMinimum(minAmountToConvert_);
        require(loopsLimit_ != 0, "Risk Fund: Loops limit can not be zero");
        _initializeAccess(accessControlManager_);
        _raiseLoopLimit(loopsLimit_);
    }

    /// @notice Sets the base asset. What pools have of the old one is income again. Guarded.
    function setConvertibleBaseAsset(address convertibleBaseAsset_) external {
        _checkAllowed("setConvertibleBaseAsset(address)");
        require(convertibleBaseAsset_ != address(0), "Risk Fund: new convertible base asset address invalid");
        _setBaseAsset(convertibleBaseAsset_);
    }

    /// @notice Sets the least size of a swap. Guarded.
    function setMinAmountToConvert(uint256 minAmountToConvert_) external {
        _checkAllowed("setMinAmountToConvert(uint256)");
        emit MinAmountToConvertUpdated(minAmountToConvert, _validMinimum(minAmountToConvert_));
        minAmountToConvert = minAmountToConvert_;
    }

    /// @notice Sets the exchange. Owner only.
    function setPancakeSwapRouter(address pancakeSwapRouter_) external onlyOwner {
        emit PancakeSwapRouterUpdated(pancakeSwapRouter, Checks.nonzero(pancakeSwapRouter_));
        pancakeSwapRouter = pancakeSwapRouter_;
    }

    /// @notice Raises the most markets in one call. Owner only.
    function setMaxLoopsLimit(uint256 limit) external onlyOwner {
        _raiseLoopLimit(limit);
    }

    /// @notice Sells all that each market's pool has of its asset. Guarded.
    /// @param amountsOutMin The least of the base asset for each.
    /// @param paths The tokens from each market's asset to the base asset.
    /// @return totalAmount The proceeds.
    function swapPoolsAssets(
        address[] calldata markets,
        uint256[] calldata amountsOutMin,
        address[][] calldata paths,
        uint256 deadline
    ) external nonReentrant returns (uint256 totalAmount) {
        _checkAllowed("swapPoolsAssets(address[],uint256[],address[][],uint256)");
        require(block.timestamp <= deadline, "Risk fund: deadline passed");
        Checks.nonzero(address(poolRegistry));
        require(markets.length == amountsOutMin.length, "Risk fund: markets and amountsOutMin are unequal lengths");
        require(markets.length == paths.length, "Risk fund: markets and paths are unequal lengths");
        _checkLoops(markets.length);
        for (uint256 i = 0; i < markets.length; ++i) totalAmount += _sell(IMarket(markets[i]), amountsOutMin[i], paths[i]);
        emit SwappedPoolsAssets(markets, amountsOutMin, totalAmount);
    }

    /// @notice Pays an auction's prize to Shortfall. Shortfall only.
    function transferReserveForAuction(address comptroller, uint256 amount) external nonReentrant returns (uint256) {
        require(msg.sender == shortfall, "Risk fund: Only callable by Shortfall contract");
        require(amount <= _poolReserves[comptroller][convertibleBaseAsset], "Risk Fund: Insufficient pool reserve.");
        _debit(comptroller, convertibleBaseAsset, amount);
        emit TransferredReserveForAuction(comptroller, amount);
        convertibleBaseAsset.push(msg.sender, amount);
        return amount;
    }

    /// @notice A pool's savings in the base asset.
    function getPoolsBaseAssetReserves(address comptroller) external view returns (uint256) {
        require(IPool(comptroller).isComptroller(), "Risk Fund: Comptroller address invalid");
        return _poolReserves[comptroller][convertibleBaseAsset];
    }

    function _sell(IMarket market, uint256 leastOut, address[] calldata path) private returns (uint256 proceeds) {
        address pool = market.comptroller();
        require(poolRegistry.getPoolByComptroller(pool).comptroller == pool, "comptroller doesn't exist pool registry");
        require(IPool(pool).isMarketListed(address(market)), "market is not listed");
        require(leastOut != 0, "RiskFund: amountOutMin must be greater than 0 to swap vToken");
        address asset = market.underlying();
        uint256 amount = _poolReserves[pool][asset];
        if (amount == 0) return 0;

        IResilientOracle oracle = IPool(pool).oracle();
        oracle.updateAssetPrice(convertibleBaseAsset);
        require(oracle.getPrice(convertibleBaseAsset).mulWadDown(leastOut) >= minAmountToConvert, "RiskFund: minAmountToConvert violated");
        _debit(pool, asset, amount);
        proceeds = asset == convertibleBaseAsset ? amount : _swap(asset, amount, leastOut, path);
        _credit(pool, convertibleBaseAsset, proceeds);
    }

    function _swap(address asset, uint256 amount, uint256 leastOut, address[] calldata path) private returns (uint256) {
        require(path[0] == asset, "RiskFund: swap path must start with the underlying asset");
        require(path[path.length - 1] == convertibleBaseAsset, "RiskFund: finally path must be convertible base asset");
        // Some tokens change an allowance only from zero.
        _approveRouter(asset, 0);
        _approveRouter(asset, amount);
        return ISwapRouter(pancakeSwapRouter).swapExactTokensForTokens(amount, leastOut, path, address(this), block.timestamp)[path.length - 1];
    }

    function _approveRouter(address token, uint256 amount) private {
        // solhint-disable-next-line avoid-low-level-calls
        (bool success, bytes memory answer) = token.call(abi.encodeCall(IERC20.approve, (pancakeSwapRouter, amount)));
        require(success && (answer.length == 0 || abi.decode(answer, (bool))), ApproveFailed());
    }

    function _validMinimum(uint256 dollarsWad) private pure returns (uint256) {
        require(dollarsWad != 0, "Risk Fund: Invalid min amount to convert");
        return dollarsWad;
    }
}
