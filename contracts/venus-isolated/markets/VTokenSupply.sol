// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WadMath} from "../../common/math/WadMath.sol";
import {Checks} from "../../venus/access/Checks.sol";
import {VTokenSettings} from "./VTokenSettings.sol";

/// @title The suppliers' side of a market
/// @notice Shares are minted, redeemed and moved, each with the Comptroller's leave.
abstract contract VTokenSupply is VTokenSettings {
    using WadMath for uint256;

    /// @notice Assets were supplied.
    event Mint(address indexed minter, uint256 mintAmount, uint256 mintTokens, uint256 accountBalance);
    /// @notice Assets were taken back.
    event Redeem(address indexed redeemer, uint256 redeemAmount, uint256 redeemTokens, uint256 accountBalance);

    error DelegateNotApproved();
    error RedeemTransferOutNotPossible();
    error TransferNotAllowed();

    /// @notice Supplies assets.
    function mint(uint256 mintAmount) external nonReentrant returns (uint256) {
        return _mint(msg.sender, mintAmount);
    }

    /// @notice Supplies the caller's assets for another account.
    function mintBehalf(address minter, uint256 mintAmount) external nonReentrant returns (uint256) {
        return _mint(Checks.nonzero(minter), mintAmount);
    }

    /// @notice Redeems shares.
    function redeem(uint256 redeemTokens) external nonReentrant returns (uint256) {
        accrueInterest();
        return _redeem(msg.sender, redeemTokens);
    }

    /// @notice Redeems another account's shares, and pays the caller, who must be its delegate.
    function redeemBehalf(address redeemer, uint256 redeemTokens) external nonReentrant returns (uint256) {
        _checkDelegateOf(redeemer);
        accrueInterest();
        return _redeem(redeemer, redeemTokens);
    }

    /// @notice Redeems the shares that an amount takes, and pays all that they are worth.
    function redeemUnderlying(uint256 redeemAmount) external nonReentrant returns (uint256) {
        accrueInterest();
        return _redeem(msg.sender, _sharesFor(redeemAmount));
    }

    /// @notice The same for another account, paying the caller, who must be its delegate.
    function redeemUnderlyingBehalf(address redeemer, uint256 redeemAmount) external nonReentrant returns (uint256) {
        _checkDelegateOf(redeemer);
        accrueInterest();
        return _redeem(redeemer, _sharesFor(redeemAmount));
    }

    /// @notice Moves shares.
    function transfer(address dst, uint256 amount) external nonReentrant returns (bool) {
        return _transfer(msg.sender, dst, amount);
    }

    /// @notice Moves shares, within an allowance.
    function transferFrom(address src, address dst, uint256 amount) external nonReentrant returns (bool) {
        return _transfer(src, dst, amount);
    }

    /// @notice Sets an allowance.
    function approve(address spender, uint256 amount) external override returns (bool) {
        return _approve(spender, amount);
    }

    /// @notice Raises an allowance.
    function increaseAllowance(address spender, uint256 addedValue) external returns (bool) {
        return _approve(spender, allowance[msg.sender][spender] + addedValue);
    }

    /// @notice Lowers an allowance.
    function decreaseAllowance(address spender, uint256 subtractedValue) external returns (bool) {
        uint256 allowed = allowance[msg.sender][Checks.nonzero(spender)];
        require(allowed >= subtractedValue, "decreased allowance below zero");
        return _approve(spender, allowed - subtractedValue);
    }

    function _checkDelegateOf(address account) internal view {
        require(comptroller.approvedDelegates(account, msg.sender), DelegateNotApproved());
    }

    /// Panics when the reserves exceed the cash.
    function _freeCash() internal view returns (uint256) {
        return _cash() - totalReserves;
    }

    function _mint(address minter, uint256 offeredAssets) private returns (uint256) {
        accrueInterest();
        comptroller.preMintHook(address(this), minter, offeredAssets);
        uint256 rateWad = exchangeRateStored();
        uint256 assets = _pullAssets(msg.sender, offeredAssets);
        uint256 shares = assets.divWadDown(rateWad);
        _issueShares(minter, shares);
        emit Mint(minter, assets, shares, balanceOf[minter]);
        emit Transfer(address(0), minter, shares);
        comptroller.mintVerify(address(this), minter, assets, shares);
        return NO_ERROR;
    }

    function _redeem(address redeemer, uint256 shares) private returns (uint256) {
        uint256 assets = exchangeRateStored().mulWadDown(shares);
        require(assets != 0, "redeemAmount is zero");
        comptroller.preRedeemHook(address(this), redeemer, shares);
        require(assets <= _freeCash(), RedeemTransferOutNotPossible());
        _burnShares(redeemer, shares);
        _pushAssets(msg.sender, assets);
        emit Transfer(redeemer, address(this), shares);
        emit Redeem(redeemer, assets, shares, balanceOf[redeemer]);
        comptroller.redeemVerify(address(this), redeemer, assets, shares);
        return NO_ERROR;
    }

    function _transfer(address from, address to, uint256 shares) private returns (bool) {
        comptroller.preTransferHook(address(this), from, to, shares);
        require(from != to, TransferNotAllowed());
        _spendAllowance(from, shares);
        _moveShares(from, to, shares);
        comptroller.transferVerify(address(this), from, to, shares);
        return true;
    }

    function _approve(address spender, uint256 shares) private returns (bool) {
        allowance[msg.sender][Checks.nonzero(spender)] = shares;
        emit Approval(msg.sender, spender, shares);
        return true;
    }

    /// Rounds up, unless the shares rounded down are worth nothing.
    function _sharesFor(uint256 assets) private view returns (uint256) {
        uint256 rateWad = exchangeRateStored();
        uint256 shares = assets.divWadDown(rateWad);
        uint256 worth = rateWad.mulWadDown(shares);
        return worth == 0 || worth == assets ? shares : shares + 1;
    }
}
