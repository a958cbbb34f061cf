// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {ERC20} from "@openzeppelin/contracts/token/ERC20/ERC20.sol";
import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {TextGuard} from "../../common/legacy/TextGuard.sol";
import {WadMath} from "../../common/math/WadMath.sol";
import {Checks} from "../../venus/access/Checks.sol";
import {IProtocolShareReserve} from "../../venus/income/IProtocolShareReserve.sol";
import {TokenMoves} from "../markets/TokenMoves.sol";
import {VToken} from "../markets/VToken.sol";
import {RewardsDistributor} from "../rewards/RewardsDistributor.sol";
import {RewardRouting} from "./RewardRouting.sol";
import {VaultShares} from "./VaultShares.sol";

/// @title An ERC-4626 vault over one market
/// @notice Shares follow the vTokens that really arrive or leave, so they can differ from a preview by the market's rounding.
contract VenusERC4626 is VaultShares, RewardRouting, TextGuard {
    /// @notice Assets came in.
    event Deposit(address indexed sender, address indexed owner, uint256 assets, uint256 shares);
    /// @notice Assets went out.
    event Withdraw(address indexed sender, address indexed receiver, address indexed owner, uint256 assets, uint256 shares);
    /// @notice One distributor's rewards were passed on.
    event ClaimRewards(uint256 amount, address indexed rewardToken);
    /// @notice A token went to the owner.
    event SweepToken(address indexed token, address indexed receiver, uint256 amount);

    error ERC4626__DepositMoreThanMax();
    error ERC4626__MintMoreThanMax();
    error ERC4626__RedeemMoreThanMax();
    error ERC4626__WithdrawMoreThanMax();
    error ERC4626__ZeroAmount(string operation);
    error VenusERC4626__VenusError(uint256 errorCode);

    /// @notice Creates the code for a beacon.
    constructor() ERC20("", "") {}

    /// @notice Names the market. It is all that a vault's address depends on.
    function initialize(VToken vToken_) external initializer(1) {
        vToken = VToken(Checks.nonzero(address(vToken_)));
        comptroller = vToken_.comptroller();
        asset = vToken_.underlying();
        _virtualShares = 10 ** (18 - IERC20Metadata(asset).decimals());
    }

    /// @notice Completes the set-up.
    function initialize2(address accessControlManager_, address rewardRecipient_, uint256 loopsLimit_, address vaultOwner_) external initializer(2) {
        _initializeRouting(accessControlManager_, rewardRecipient_, loopsLimit_);
        _setOwner(Checks.nonzero(vaultOwner_));
    }

    /// @notice Supplies assets for shares.
    function deposit(uint256 assets, address receiver) external nonReentrant returns (uint256 shares) {
        _begin(receiver, assets, "deposit");
        require(assets <= maxDeposit(receiver), ERC4626__DepositMoreThanMax());
        return _supply(assets, receiver, "deposit");
    }

    /// @notice Supplies what these shares cost. It may give slightly fewer.
    function mint(uint256 shares, address receiver) external nonReentrant returns (uint256 assets) {
        _begin(receiver, shares, "mint");
        require(shares <= maxMint(receiver), ERC4626__MintMoreThanMax());
        assets = previewMint(shares);
        _supply(assets, receiver, "mint");
    }

    /// @notice Takes assets out. It may pay slightly more.
    function withdraw(uint256 assets, address receiver, address holder) external nonReentrant returns (uint256 shares) {
        Checks.nonzero(holder);
        _begin(receiver, assets, "withdraw");
        require(assets <= maxWithdraw(holder), ERC4626__WithdrawMoreThanMax());
        uint256 vTokensBefore = _vTokensHeld();
        assets = _collect(vToken.redeemUnderlying, assets);
        shares = Math.mulDiv(_nonzero(vTokensBefore - _vTokensHeld(), "withdraw"), _allShares(), vTokensBefore, Math.Rounding.Ceil);
        _payOut(receiver, holder, assets, shares);
    }

    /// @notice Redeems shares.
    function redeem(uint256 shares, address receiver, address holder) external nonReentrant returns (uint256 assets) {
        Checks.nonzero(holder);
        _begin(receiver, shares, "redeem");
        require(shares <= maxRedeem(holder), ERC4626__RedeemMoreThanMax());
        assets = _collect(vToken.redeem, _nonzero(Math.mulDiv(shares, _vTokensHeld(), _allShares()), "redeem"));
        _payOut(receiver, holder, _nonzero(assets, "redeem"), shares);
    }

    /// @notice Claims from each distributor, and sends the recipient all that the vault has of each reward token.
    function claimRewards() external nonReentrant {
        RewardsDistributor[] memory distributors = comptroller.getRewardDistributors();
        _checkLoops(distributors.length);
        VToken[] memory market = new VToken[](1);
        market[0] = vToken;
        for (uint256 i = 0; i < distributors.length; ++i) {
            distributors[i].claimRewardToken(address(this), market);
            address token = distributors[i].rewardToken();
            uint256 amount = TokenMoves.held(token);
            if (amount != 0) _passOn(token, amount);
            emit ClaimRewards(amount, token);
        }
    }

    /// @notice Sends the owner all that the vault has of a token, whichever it is. Owner only.
    function sweepToken(address token) external onlyOwner {
        uint256 amount = TokenMoves.held(token);
        if (amount == 0) return;
        TokenMoves.push(token, msg.sender, amount);
        emit SweepToken(token, msg.sender, amount);
    }

    function _begin(address receiver, uint256 amount, string memory operation) private {
        Checks.nonzero(receiver);
        vToken.accrueInterest();
        _nonzero(amount, operation);
    }

    function _supply(uint256 offeredAssets, address receiver, string memory operation) private returns (uint256 shares) {
        uint256 vTokensBefore = _vTokensHeld();
        uint256 assets = TokenMoves.pull(asset, msg.sender, offeredAssets);
        SafeERC20.forceApprove(IERC20(asset), address(vToken), assets);
        _checkCode(vToken.mint(assets));
        uint256 gainedAssets = WadMath.mulWadDown(_vTokensHeld() - vTokensBefore, vToken.exchangeRateStored());
        shares = _nonzero(Math.mulDiv(gainedAssets, _allShares(), totalAssets() + 1 - gainedAssets), operation);
        _issue(receiver, shares);
        emit Deposit(msg.sender, receiver, assets, shares);
    }

    function _collect(function(uint256) external returns (uint256) redeemFromMarket, uint256 amount) private returns (uint256 assets) {
        uint256 heldBefore = TokenMoves.held(asset);
        _checkCode(redeemFromMarket(amount));
        return TokenMoves.held(asset) - heldBefore;
    }

    function _payOut(address receiver, address holder, uint256 assets, uint256 shares) private {
        uint256 allowed = allowance(holder, msg.sender);
        if (msg.sender != holder && allowed != type(uint256).max) {
            require(allowed >= shares, "ERC20: insufficient allowance");
            _approve(holder, msg.sender, allowed - shares);
        }
        _destroy(holder, shares);
        TokenMoves.push(asset, receiver, assets);
        emit Withdraw(msg.sender, receiver, holder, assets, shares);
    }

    /// The recipient need not be a protocol share reserve, or a contract at all.
    function _passOn(address token, uint256 amount) private {
        TokenMoves.push(token, rewardRecipient, amount);
        if (rewardRecipient.code.length == 0) return;
        IProtocolShareReserve.IncomeType kind = IProtocolShareReserve.IncomeType.ERC4626_WRAPPER_REWARDS;
        // solhint-disable-next-line no-empty-blocks
        try IProtocolShareReserve(rewardRecipient).updateAssetsState(address(comptroller), token, kind) {} catch {}
    }

    function _checkCode(uint256 code) private pure {
        require(code == 0, VenusERC4626__VenusError(code));
    }

    function _nonzero(uint256 amount, string memory operation) private pure returns (uint256) {
        require(amount != 0, ERC4626__ZeroAmount(operation));
        return amount;
    }
}
