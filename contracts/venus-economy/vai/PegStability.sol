// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {TextGuard} from "../../common/legacy/TextGuard.sol";
import {WAD, WadMath} from "../../common/math/WadMath.sol";
import {TokenMoves} from "../../venus-isolated/markets/TokenMoves.sol";
import {PegSettings} from "./PegSettings.sol";
import {VAI as VAIToken} from "./VAI.sol";

/// @title Swaps VAI at one dollar for another stablecoin
/// @notice The stablecoin counts as at most a dollar on its way in, and as at least one on its way out.
contract PegStability is PegSettings, TextGuard {
    using TokenMoves for address;
    using WadMath for uint256;

    /// @notice One, with 18 decimals.
    uint256 public constant MANTISSA_ONE = WAD;

    /// @notice The oracle's price of the stablecoin at its peg.
    uint256 public immutable ONE_DOLLAR;
    /// @notice The stablecoin.
    address public immutable STABLE_TOKEN_ADDRESS;
    /// @notice VAI, of which this module must be a ward.
    VAIToken public immutable VAI;
    /// @notice The VAI that is out through this module.
    uint256 public vaiMinted;

    /// @notice VAI was minted for the stablecoin.
    event StableForVAISwapped(uint256 stableIn, uint256 vaiOut, uint256 fee);
    /// @notice VAI was burnt for the stablecoin.
    event VAIForStableSwapped(uint256 vaiBurnt, uint256 stableOut, uint256 vaiFee);

    error AmountTooSmall();
    error NotEnoughVAI();
    error Paused();
    error TooManyDecimals();
    error VAIMintCapReached();
    error VAIMintedUnderflow();
    error VAITransferFail();
    error ZeroAmount();

    /// @notice Creates the code for a proxy.
    constructor(address stableTokenAddress_, address vaiAddress_) {
        (STABLE_TOKEN_ADDRESS, VAI) = (_nonzero(stableTokenAddress_), VAIToken(_nonzero(vaiAddress_)));
        uint256 decimals = IERC20Metadata(stableTokenAddress_).decimals();
        require(decimals <= 18, TooManyDecimals());
        ONE_DOLLAR = 10 ** (36 - decimals);
    }

    /// @notice Takes the stablecoin, and mints VAI for what arrives.
    /// @return vaiOut What the receiver got.
    function swapStableForVAI(address receiver, uint256 stableTknAmount) external nonReentrant returns (uint256 vaiOut) {
        _checkSwap(receiver, stableTknAmount);
        uint256 received = STABLE_TOKEN_ADDRESS.pull(msg.sender, stableTknAmount);
        oracle.updateAssetPrice(STABLE_TOKEN_ADDRESS);
        (uint256 minted, uint256 fee) = _quoteIn(received);
        vaiMinted += minted;
        vaiOut = minted - fee;
        VAI.mint(receiver, vaiOut);
        if (fee != 0) VAI.mint(venusTreasury, fee);
        emit StableForVAISwapped(received, vaiOut, fee);
    }

    /// @notice Pays an amount of the stablecoin for the caller's VAI.
    /// @return burnt The VAI taken, without the fee.
    function swapVAIForStable(address receiver, uint256 stableTknAmount) external nonReentrant returns (uint256 burnt) {
        _checkSwap(receiver, stableTknAmount);
        oracle.updateAssetPrice(STABLE_TOKEN_ADDRESS);
        uint256 fee;
        (burnt, fee) = _quoteOut(stableTknAmount);
        require(burnt + fee <= VAI.balanceOf(msg.sender), NotEnoughVAI());
        require(burnt <= vaiMinted, VAIMintedUnderflow());
        vaiMinted -= burnt;
        require(fee == 0 || VAI.transferFrom(msg.sender, venusTreasury, fee), VAITransferFail());
        VAI.burn(msg.sender, burnt);
        STABLE_TOKEN_ADDRESS.push(receiver, stableTknAmount);
        emit VAIForStableSwapped(burnt, stableTknAmount, fee);
    }

    /// @notice The VAI that an amount of the stablecoin would bring.
    function previewSwapStableForVAI(uint256 stableTknAmount) external view returns (uint256) {
        require(stableTknAmount != 0, ZeroAmount());
        (uint256 minted, uint256 fee) = _quoteIn(stableTknAmount);
        return minted - fee;
    }

    /// @notice The VAI that an amount of the stablecoin would cost, with the fee.
    function previewSwapVAIForStable(uint256 stableTknAmount) external view returns (uint256) {
        require(stableTknAmount != 0, ZeroAmount());
        (uint256 burnt, uint256 fee) = _quoteOut(stableTknAmount);
        require(burnt <= vaiMinted, VAIMintedUnderflow());
        return burnt + fee;
    }

    function _checkSwap(address receiver, uint256 stableAmount) private view {
        require(!isPaused, Paused());
        _nonzero(receiver);
        require(stableAmount != 0, ZeroAmount());
    }

    function _quoteIn(uint256 stableAmount) private view returns (uint256 minted, uint256 fee) {
        minted = stableAmount.mulWadDown(Math.min(oracle.getPrice(STABLE_TOKEN_ADDRESS), ONE_DOLLAR));
        fee = _feeDown(minted, feeIn);
        require(vaiMinted + minted <= vaiMintCap, VAIMintCapReached());
    }

    function _quoteOut(uint256 stableAmount) private view returns (uint256 burnt, uint256 fee) {
        burnt = stableAmount.mulWadDown(Math.max(oracle.getPrice(STABLE_TOKEN_ADDRESS), ONE_DOLLAR));
        fee = _feeDown(burnt, feeOut);
    }

    function _feeDown(uint256 amount, uint256 feeBps) private pure returns (uint256 fee) {
        fee = (amount * feeBps) / BASIS_POINTS_DIVISOR;
        require(fee != 0 || feeBps == 0, AmountTooSmall());
    }
}
