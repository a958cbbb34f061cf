// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {ERC20Permit} from "@openzeppelin/contracts/token/ERC20/extensions/ERC20Permit.sol";
import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {TextERC20} from "../../common/legacy/TextERC20.sol";
import {Funds} from "../base/Funds.sol";
import {NATIVE, PRICE_ONE, YEAR} from "../base/Units.sol";
import {ILiquidity} from "../liquidity/ILiquidity.sol";
import {ILiquidityUser} from "../liquidity/ILiquidityUser.sol";
import {LiquidityReader} from "../liquidity/LiquidityReader.sol";
import {IPermit2, PERMIT2} from "./IPermit2.sol";
import {LendingErrors} from "./LendingErrors.sol";
import {LendingFactory} from "./LendingFactory.sol";
import {LendingRewardsRateModel} from "./LendingRewardsRateModel.sol";

/// @title An fToken's price, and its dealings with the Liquidity layer
/// @notice The price grows with the layer's supply price and with rewards, which are unfunded until the rebalancer pays.
abstract contract FTokenCore is TextERC20, ERC20Permit, ILiquidityUser {
    // 100% for a rewards rate.
    uint256 private constant RATE_ONE = 1e14;

    address internal immutable LIQUIDITY;
    LendingFactory internal immutable FACTORY;
    address internal immutable ASSET;
    // The asset as the Liquidity layer knows it.
    address internal immutable TOKEN;
    uint8 private immutable DECIMALS;

    uint64 private _storedPrice = uint64(PRICE_ONE);
    uint64 private _storedLiquidityPrice;
    uint40 private _storedAt;
    bool private _rewardsActive;
    bool private _entered;
    LendingRewardsRateModel private _rewards;
    address private _rebalancer;

    /// @notice Assets were lent.
    event Deposit(address indexed sender, address indexed owner, uint256 assets, uint256 shares);
    /// @notice Assets were taken back.
    event Withdraw(address indexed sender, address indexed receiver, address indexed owner, uint256 assets, uint256 shares);
    /// @notice The price was stored.
    event LogUpdateRates(uint256 tokenExchangePrice, uint256 liquidityExchangePrice);
    /// @notice The rewards model changed.
    event LogUpdateRewards(address indexed rewardsRateModel);
    /// @notice The rebalancer changed.
    event LogUpdateRebalancer(address indexed rebalancer);
    /// @notice Rewards were funded.
    event LogRebalance(uint256 assets);
    /// @notice Stray funds went to the Liquidity layer.
    event LogRescueFunds(address indexed token);

    modifier guarded() {
        LendingErrors.ensure(!_entered, LendingErrors.REENTERED);
        _entered = true;
        _;
        _entered = false;
    }

    modifier onlyAuths() {
        LendingErrors.ensure(FACTORY.isAuth(msg.sender), LendingErrors.UNAUTHORIZED);
        _;
    }

    constructor(address liquidity, LendingFactory factory, address asset_, address token)
        ERC20(string.concat("Fluid ", IERC20Metadata(asset_).name()), string.concat("f", IERC20Metadata(asset_).symbol()))
        ERC20Permit(string.concat("Fluid ", IERC20Metadata(asset_).name()))
    {
        (LIQUIDITY, FACTORY, ASSET, TOKEN, DECIMALS) = (liquidity, factory, asset_, token, Funds.decimals(token));
        _storedLiquidityPrice = uint64(LiquidityReader.priceOf(liquidity, token, false));
        _storedAt = uint40(block.timestamp);
    }

    /// @notice Sets the rewards model, or none.
    function updateRewards(LendingRewardsRateModel rewardsRateModel) external onlyAuths {
        updateRates();
        (_rewards, _rewardsActive) = (rewardsRateModel, address(rewardsRateModel) != address(0));
        emit LogUpdateRewards(address(rewardsRateModel));
    }

    /// @notice Sets who funds the rewards.
    function updateRebalancer(address newRebalancer) external onlyAuths {
        LendingErrors.ensure(newRebalancer != address(0), LendingErrors.BAD_ARGUMENT);
        _rebalancer = newRebalancer;
        emit LogUpdateRebalancer(newRebalancer);
    }

    /// @notice Sends what the contract holds of a token to the Liquidity layer.
    function rescueFunds(address token) external onlyAuths guarded {
        Funds.pay(token, LIQUIDITY, Funds.balanceOf(token, address(this)));
        emit LogRescueFunds(token);
    }

    /// @notice Supplies, from the rebalancer, what the holders are owed beyond the balance at the Liquidity layer.
    function rebalance() external payable guarded returns (uint256 assets) {
        LendingErrors.ensure(msg.sender == _rebalancer, LendingErrors.NOT_REBALANCER);
        LendingErrors.ensure(TOKEN == NATIVE || msg.value == 0, LendingErrors.BAD_ARGUMENT);
        assets = totalAssets() - _liquidityBalance();
        if (TOKEN == NATIVE) assets = Math.min(assets, msg.value);
        _supply(assets, false);
        updateRates();
        if (TOKEN == NATIVE) Funds.refund(msg.value - assets);
        emit LogRebalance(assets);
    }

    /// @inheritdoc ILiquidityUser
    function liquidityCallback(address token, uint256 amount, bytes calldata data) external {
        LendingErrors.ensure(msg.sender == LIQUIDITY && token == TOKEN && _entered, LendingErrors.UNAUTHORIZED);
        (bool throughPermit2, address payer) = abi.decode(data, (bool, address));
        if (throughPermit2) IPermit2(PERMIT2).transferFrom(payer, LIQUIDITY, uint160(amount), token);
        else Funds.pull(token, payer, LIQUIDITY, amount);
    }

    /// @notice The token's settings, its balance at the Liquidity layer, and both prices now.
    function getData()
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
        (liquidity, lendingFactory, lendingRewardsRateModel) = (LIQUIDITY, address(FACTORY), address(_rewards));
        (permit2, rebalancer, liquidityBalance) = (PERMIT2, _rebalancer, _liquidityBalance());
        (tokenExchangePrice, liquidityExchangePrice, rewardsActive) = _pricesNow();
    }

    /// @notice Stores the price. Open to all.
    function updateRates() public returns (uint256 tokenExchangePrice, uint256 liquidityExchangePrice) {
        (tokenExchangePrice, liquidityExchangePrice, _rewardsActive) = _pricesNow();
        (_storedPrice, _storedLiquidityPrice) = (SafeCast.toUint64(tokenExchangePrice), uint64(liquidityExchangePrice));
        _storedAt = uint40(block.timestamp);
        emit LogUpdateRates(tokenExchangePrice, liquidityExchangePrice);
    }

    /// @inheritdoc TextERC20
    function transfer(address to, uint256 amount) public override(ERC20, TextERC20) returns (bool) {
        return super.transfer(to, amount);
    }

    /// @inheritdoc TextERC20
    function transferFrom(address from, address to, uint256 amount) public override(ERC20, TextERC20) returns (bool) {
        return super.transferFrom(from, to, amount);
    }

    /// @notice The asset's decimals.
    function decimals() public view override returns (uint8) {
        return DECIMALS;
    }

    /// @notice What all shares are worth.
    function totalAssets() public view returns (uint256) {
        return _price() * totalSupply() / PRICE_ONE;
    }

    function _approve(address holder, address spender, uint256 amount, bool announce) internal override(ERC20, TextERC20) {
        super._approve(holder, spender, amount, announce);
    }

    function _deposit(uint256 assets, address receiver, bool throughPermit2) internal guarded returns (uint256 shares) {
        LendingErrors.ensure(receiver != address(0), LendingErrors.BAD_ARGUMENT);
        shares = assets * PRICE_ONE / _priceForChange();
        LendingErrors.ensure(shares > 0, LendingErrors.NO_SHARES);
        _supply(assets, throughPermit2);
        _issue(receiver, shares);
        emit Deposit(msg.sender, receiver, assets, shares);
    }

    /// The Liquidity layer pays the payee, which is the receiver unless ether must be wrapped first.
    function _withdraw(uint256 assets, address receiver, address owner, address payee) internal guarded returns (uint256 shares) {
        LendingErrors.ensure(receiver != address(0), LendingErrors.BAD_ARGUMENT);
        shares = Math.ceilDiv(assets * PRICE_ONE, _priceForChange());
        _destroy(owner, shares);
        ILiquidity(LIQUIDITY).operate(TOKEN, -SafeCast.toInt256(assets), 0, payee, address(0), "");
        if (msg.sender != owner && allowance(owner, msg.sender) != type(uint256).max) {
            require(allowance(owner, msg.sender) >= shares, "ERC20: insufficient allowance");
            _approve(owner, msg.sender, allowance(owner, msg.sender) - shares);
        }
        emit Withdraw(msg.sender, receiver, owner, assets, shares);
    }

    function _price() internal view returns (uint256 price) {
        (price,,) = _pricesNow();
    }

    function _supply(uint256 assets, bool throughPermit2) private {
        ILiquidity(LIQUIDITY).operate{value: TOKEN == NATIVE ? assets : 0}(
            TOKEN, SafeCast.toInt256(assets), 0, address(0), address(0), abi.encode(throughPermit2, msg.sender)
        );
    }

    /// The rewards rate depends on the supply, so while there is one the price is stored before the supply changes.
    function _priceForChange() private returns (uint256 price) {
        if (_rewardsActive) (price,) = updateRates();
        else price = _price();
    }

    function _pricesNow() private view returns (uint256 price, uint256 liquidityPrice, bool rewardsActive) {
        liquidityPrice = LiquidityReader.priceOf(LIQUIDITY, TOKEN, false);
        uint256 growth = (liquidityPrice - _storedLiquidityPrice) * RATE_ONE / _storedLiquidityPrice;
        if (_rewardsActive) {
            (uint256 rate, bool ended, uint256 start) = _rewards.getRate(_storedPrice * totalSupply() / PRICE_ONE);
            rewardsActive = !ended;
            growth += rate * Math.saturatingSub(block.timestamp, Math.max(_storedAt, start)) / YEAR;
        }
        price = _storedPrice + _storedPrice * growth / RATE_ONE;
    }

    function _liquidityBalance() private view returns (uint256) {
        return LiquidityReader.balanceNow(LIQUIDITY, address(this), TOKEN, false);
    }
}
