// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {IERC20Permit} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Permit.sol";
import {NATIVE} from "../base/Units.sol";
import {FToken} from "../lending/FToken.sol";
import {FTokenNative} from "../lending/FTokenNative.sol";
import {LendingFactory} from "../lending/LendingFactory.sol";
import {LendingRewardsRateModel} from "../lending/LendingRewardsRateModel.sol";
import {LiquidityResolver} from "./LiquidityResolver.sol";
import {OverallTokenData, UserSupplyData} from "./LiquidityViews.sol";

/// @title The views of fTokens
/// @notice The supply rate has 100 for 1%, and the rewards rate 10^12.
contract LendingResolver {
    struct FTokenDetails {
        address tokenAddress;
        bool eip2612Deposits;
        bool isNativeUnderlying;
        string name;
        string symbol;
        uint256 decimals;
        address asset;
        uint256 totalAssets;
        uint256 totalSupply;
        uint256 convertToShares;
        uint256 convertToAssets;
        uint256 rewardsRate;
        uint256 supplyRate;
        int256 rebalanceDifference;
        UserSupplyData liquidityUserSupplyData;
    }

    struct UserPosition {
        uint256 fTokenShares;
        uint256 underlyingAssets;
        uint256 underlyingBalance;
        uint256 allowance;
    }

    struct FTokenDetailsUserPosition {
        FTokenDetails fTokenDetails;
        UserPosition userPosition;
    }

    /// @notice The factory of fTokens.
    LendingFactory public immutable LENDING_FACTORY;
    /// @notice The Liquidity layer's resolver.
    LiquidityResolver public immutable LIQUIDITY_RESOLVER;

    error FluidLendingResolver__AddressZero();

    /// @notice Creates the resolver.
    constructor(LendingFactory lendingFactory, LiquidityResolver liquidityResolver) {
        require(address(lendingFactory) != address(0) && address(liquidityResolver) != address(0), FluidLendingResolver__AddressZero());
        (LENDING_FACTORY, LIQUIDITY_RESOLVER) = (lendingFactory, liquidityResolver);
    }

    /// @notice Whether an account may administer fTokens.
    function isLendingFactoryAuth(address auth) external view returns (bool) {
        return LENDING_FACTORY.isAuth(auth);
    }

    /// @notice Whether an account may make fTokens.
    function isLendingFactoryDeployer(address deployer) external view returns (bool) {
        return LENDING_FACTORY.isDeployer(deployer);
    }

    /// @notice The types that the factory can make.
    function getAllFTokenTypes() external view returns (string[] memory) {
        return LENDING_FACTORY.fTokenTypes();
    }

    /// @notice Where an fToken is, or will be.
    function computeFToken(address asset, string calldata fTokenType) external view returns (address) {
        return LENDING_FACTORY.computeToken(asset, fTokenType);
    }

    /// @notice The fToken's own getData.
    function getFTokenInternalData(FToken fToken)
        external
        view
        returns (
            address liquidity,
            address lendingFactory,
            address lendingRewardsRateModel,
            address permit2,
            address rebalancer,
            bool rewardsActive,
            uint256 liquidityBalance,
            uint256 liquidityExchangePrice,
            uint256 tokenExchangePrice
        )
    {
        return fToken.getData();
    }

    /// @notice The settings of an fToken's rewards; zeros without any.
    function getFTokenRewardsRateModelConfig(FToken fToken)
        external
        view
        returns (uint256 duration, uint256 startTime, uint256 endTime, uint256 startTvl, uint256 maxRate, uint256 rewardAmount, address initiator)
    {
        (address model,) = getFTokenRewards(fToken);
        if (model != address(0)) return LendingRewardsRateModel(model).getConfig();
    }

    /// @notice The four previews of ERC-4626.
    function getPreviews(FToken fToken, uint256 assets, uint256 shares)
        external
        view
        returns (uint256 previewDeposit, uint256 previewMint, uint256 previewWithdraw, uint256 previewRedeem)
    {
        return (fToken.previewDeposit(assets), fToken.previewMint(shares), fToken.previewWithdraw(assets), fToken.previewRedeem(shares));
    }

    /// @notice Every fToken, with a user's holding.
    function getUserPositions(address user) external view returns (FTokenDetailsUserPosition[] memory positions) {
        FTokenDetails[] memory tokens = getFTokensEntireData();
        positions = new FTokenDetailsUserPosition[](tokens.length);
        for (uint256 i = 0; i < tokens.length; ++i) {
            positions[i] = FTokenDetailsUserPosition(tokens[i], getUserPosition(FToken(tokens[i].tokenAddress), user));
        }
    }

    /// @notice All fTokens, oldest first.
    function getAllFTokens() public view returns (address[] memory) {
        return LENDING_FACTORY.allTokens();
    }

    /// @notice The details of all fTokens.
    function getFTokensEntireData() public view returns (FTokenDetails[] memory details) {
        address[] memory tokens = getAllFTokens();
        details = new FTokenDetails[](tokens.length);
        for (uint256 i = 0; i < tokens.length; ++i) details[i] = getFTokenDetails(FToken(tokens[i]));
    }

    /// @notice An fToken's size and rates. The conversions are for one whole token.
    function getFTokenDetails(FToken fToken) public view returns (FTokenDetails memory details) {
        (details.tokenAddress, details.asset, details.decimals) = (address(fToken), fToken.asset(), fToken.decimals());
        (details.name, details.symbol) = (fToken.name(), fToken.symbol());
        details.eip2612Deposits = _answers(details.asset, IERC20Permit.DOMAIN_SEPARATOR.selector);
        details.isNativeUnderlying = _answers(address(fToken), FTokenNative(payable(address(fToken))).NATIVE_TOKEN_ADDRESS.selector);
        (details.totalAssets, details.totalSupply) = (fToken.totalAssets(), fToken.totalSupply());
        details.convertToShares = fToken.convertToShares(10 ** details.decimals);
        details.convertToAssets = fToken.convertToAssets(10 ** details.decimals);
        (, details.rewardsRate) = getFTokenRewards(fToken);

        OverallTokenData memory token;
        (details.liquidityUserSupplyData, token) = LIQUIDITY_RESOLVER.getUserSupplyData(address(fToken), details.isNativeUnderlying ? NATIVE : details.asset);
        details.supplyRate = token.supplyRate;
        details.rebalanceDifference = int256(details.liquidityUserSupplyData.supply) - int256(details.totalAssets);
    }

    /// @notice An fToken's rewards model, and its rate now.
    function getFTokenRewards(FToken fToken) public view returns (address rewardsRateModel, uint256 rewardsRate) {
        bool isActive;
        (,, rewardsRateModel,,, isActive,,,) = fToken.getData();
        if (isActive) (rewardsRate,,) = LendingRewardsRateModel(rewardsRateModel).getRate(fToken.totalAssets());
    }

    /// @notice A user's shares, their worth, and its wallet and allowance.
    function getUserPosition(FToken fToken, address user) public view returns (UserPosition memory userPosition) {
        (IERC20 asset, uint256 shares) = (IERC20(fToken.asset()), fToken.balanceOf(user));
        return UserPosition(shares, fToken.convertToAssets(shares), asset.balanceOf(user), asset.allowance(user, address(fToken)));
    }

    /// The gas is bounded, since wrapped ether's fallback writes, and so uses up all that it gets.
    function _answers(address target, bytes4 selector) private view returns (bool) {
        (bool success, bytes memory answer) = target.staticcall{gas: 50_000}(abi.encodeWithSelector(selector));
        return success && answer.length == 32;
    }
}
