// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {Strings} from "@openzeppelin/contracts/utils/Strings.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {SignedMath} from "@openzeppelin/contracts/utils/math/SignedMath.sol";
import {TextERC20} from "../../common/legacy/TextERC20.sol";
import {Forwarding} from "../../common/proxy/Forwarding.sol";
import {Funds} from "../base/Funds.sol";
import {Lossy} from "../base/Lossy.sol";
import {Slots} from "../base/Slots.sol";
import {DEAD, NATIVE, PPM, WAD, YEAR} from "../base/Units.sol";
import {DexFactory} from "../dex/DexFactory.sol";
import {DexConstants} from "../dex/DexStructs.sol";
import {DexWords} from "../dex/DexWords.sol";
import {FluidDexT1} from "../dex/FluidDexT1.sol";
import {IDexQuotes} from "../dex/IDexQuotes.sol";
import {IDexUser} from "../dex/IDexUser.sol";
import {SmartLendingFactory} from "./SmartLendingFactory.sol";

/// @title A smart lending's price and settings
/// @notice Its price, in the pool's shares for 10^18 tokens, moves only by the fee or reward. Interest and trading fees are in the shares.
abstract contract SmartLendingCore is TextERC20, IDexUser, IDexQuotes {
    uint256 private constant REENTERED = 54001;
    uint256 private constant UNAUTHORIZED = 54002;
    uint256 private constant RATE_OUT_OF_RANGE = 54004;

    /// @notice The Liquidity layer.
    address public immutable LIQUIDITY;
    /// @notice The factory of pools.
    address public immutable DEX_FACTORY;
    /// @notice The factory that made this.
    SmartLendingFactory public immutable SMART_LENDING_FACTORY;
    /// @notice The pool.
    FluidDexT1 public immutable DEX;
    /// @notice The pool's first token.
    address public immutable TOKEN0;
    /// @notice The pool's second token.
    address public immutable TOKEN1;
    /// @notice Whether one of them is ether.
    bool public immutable IS_NATIVE_PAIR;

    /// @notice When the price last moved, or the rate was set.
    uint40 public lastTimestamp;
    /// @notice The yearly rate, with 10^6 for 100%: a reward above 0, and a fee below.
    int32 public feeOrReward;
    /// @notice The stored price.
    uint184 public exchangePrice = uint184(WAD);
    /// @notice Who funds the reward and takes the fee.
    address public rebalancer;
    /// @notice Who pays the pool during a call; the dead address between calls.
    address public dexFromAddress = DEAD;

    /// @notice The rate changed.
    event LogFeeOrRewardSet(int256 feeOrReward);
    /// @notice The rebalancer changed.
    event LogRebalancerSet(address rebalancer);

    error FluidSmartLendingError(uint256 errorId);

    modifier entered() {
        _ensure(dexFromAddress == DEAD, REENTERED);
        dexFromAddress = msg.sender;
        updateExchangePrice();
        _;
        dexFromAddress = DEAD;
    }

    modifier onlyAuths() {
        _ensure(SMART_LENDING_FACTORY.isSmartLendingAuth(address(this), msg.sender), UNAUTHORIZED);
        _;
    }

    constructor(uint256 dexId, address liquidity, address dexFactory, SmartLendingFactory factory)
        ERC20(string.concat("Fluid Smart Lending ", Strings.toString(dexId)), string.concat("fSL", Strings.toString(dexId)))
    {
        (LIQUIDITY, DEX_FACTORY, SMART_LENDING_FACTORY) = (liquidity, dexFactory, factory);
        DEX = FluidDexT1(payable(DexFactory(dexFactory).getDexAddress(dexId)));
        DexConstants memory pool = DEX.constantsView();
        (TOKEN0, TOKEN1, IS_NATIVE_PAIR) = (pool.token0, pool.token1, pool.token0 == NATIVE || pool.token1 == NATIVE);
        lastTimestamp = uint40(block.timestamp);
    }

    /// @notice Accepts the ether that the pool returns.
    receive() external payable {}

    /// @notice Sets the yearly rate, at most 100% either way.
    function setFeeOrReward(int256 rate) external onlyAuths {
        _ensure(SignedMath.abs(rate) <= PPM, RATE_OUT_OF_RANGE);
        updateExchangePrice();
        (feeOrReward, lastTimestamp) = (int32(rate), uint40(block.timestamp));
        emit LogFeeOrRewardSet(rate);
    }

    /// @notice Sets who funds the reward and takes the fee.
    function setRebalancer(address newRebalancer) external onlyAuths {
        rebalancer = newRebalancer;
        emit LogRebalancerSet(newRebalancer);
    }

    /// @notice Runs any code as this contract, for the factory's owner.
    function spell(address target, bytes calldata data) external returns (bytes memory response) {
        _ensure(msg.sender == SMART_LENDING_FACTORY.owner(), UNAUTHORIZED);
        return Forwarding.delegate(target, data);
    }

    /// @inheritdoc IDexUser
    function dexCallback(address token, uint256 amount) external {
        _ensure(msg.sender == address(DEX), UNAUTHORIZED);
        Funds.pull(token, dexFromAddress, LIQUIDITY, amount);
    }

    /// @notice Stores the price, so that the rate compounds from here. Open to all.
    function updateExchangePrice() public {
        if (feeOrReward == 0) return;
        (exchangePrice,) = getUpdateExchangePrice();
        lastTimestamp = uint40(block.timestamp);
    }

    /// @notice The price now.
    function getUpdateExchangePrice() public view returns (uint184 price, bool rewardsOrFeeActive) {
        uint184 change = SafeCast.toUint184(exchangePrice * SignedMath.abs(feeOrReward) * (block.timestamp - lastTimestamp) / (PPM * YEAR));
        return (feeOrReward < 0 ? exchangePrice - change : exchangePrice + change, feeOrReward != 0);
    }

    /// @notice The shares held, less those owed at the stored price: fees above 0, and unfunded rewards below.
    function rebalanceDiff() public view returns (int256) {
        uint256 held = Lossy.getAmount(Slots.read(address(DEX), DexWords.accountSlot(address(this), false)), 1);
        return int256(held) - int256(totalSupply() * exchangePrice / WAD);
    }

    function _ensure(bool holds, uint256 errorId) internal pure {
        require(holds, FluidSmartLendingError(errorId));
    }
}
