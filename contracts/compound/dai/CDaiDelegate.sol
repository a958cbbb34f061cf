// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {CErc20Delegate} from "../markets/CErc20Delegate.sol";
import {MakerDaiJoin} from "./MakerDaiJoin.sol";
import {MakerPot} from "./MakerPot.sol";
import {MakerVat} from "./MakerVat.sol";
import {RAY} from "./RayMath.sol";

/// @title The code of a DAI market that saves its cash with Maker
/// @notice Its settings are the ABI encoding of the DaiJoin's and the Pot's addresses.
contract CDaiDelegate is CErc20Delegate {
    /// @notice The door between the token and Maker's ledger.
    MakerDaiJoin public daiJoinAddress;

    /// @notice The savings account.
    MakerPot public potAddress;

    /// @notice Maker's ledger.
    MakerVat public vatAddress;

    /// @notice Books Maker's interest on the cash, then the market's on the debts.
    /// @return errorCode Always 0.
    function accrueInterest() public override returns (uint256 errorCode) {
        potAddress.drip();
        return super.accrueInterest();
    }

    function _takeOver(bytes calldata settings) internal override {
        (MakerDaiJoin door, MakerPot pot) = abi.decode(settings, (MakerDaiJoin, MakerPot));
        require(address(door.dai()) == underlying, "DAI must be the same as underlying");
        (daiJoinAddress, potAddress, vatAddress) = (door, pot, door.vat());

        IERC20(underlying).approve(address(door), type(uint256).max);
        vatAddress.hope(address(pot));
        vatAddress.hope(address(door));
        pot.drip();
        _saveIdleDai();
    }

    function _stepDown() internal override {
        potAddress.drip();
        potAddress.exit(potAddress.pie(address(this)));
        daiJoinAddress.exit(address(this), vatAddress.dai(address(this)) / RAY);
    }

    function _pullAssets(address from, uint256 assets) internal override returns (uint256 receivedAssets) {
        receivedAssets = super._pullAssets(from, assets);
        _saveIdleDai();
    }

    /// Sells one share more than the rounded-down need, so the last share can never be paid out.
    function _pushAssets(address to, uint256 assets) internal override {
        potAddress.exit((assets * RAY) / potAddress.chi() + 1);
        daiJoinAddress.exit(to, assets);
    }

    function _cash() internal view override returns (uint256) {
        return (potAddress.chi() * potAddress.pie(address(this))) / RAY;
    }

    /// Also sweeps up gifts, and the dust that earlier rounding left in the ledger.
    function _saveIdleDai() private {
        daiJoinAddress.join(address(this), IERC20(underlying).balanceOf(address(this)));
        potAddress.join(vatAddress.dai(address(this)) / potAddress.chi());
    }
}
