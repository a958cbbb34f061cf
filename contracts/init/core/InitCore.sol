// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {WAD, WadMath} from "../../common/math/WadMath.sol";
import {AccessControlManager} from "../access/AccessControlManager.sol";
import {UnderAccessControl} from "../access/UnderAccessControl.sol";
import {Errors} from "../Errors.sol";
import {LendingPool} from "../pool/LendingPool.sol";
import {PosManager} from "../positions/PosManager.sol";
import {IWrappedLp} from "../wrapper/IWrappedLp.sol";
import {CoreLending} from "./CoreLending.sol";
import {CoreModules} from "./CoreModules.sol";

/// @title INIT's only entry point for users. This part liquidates
/// @notice There is no close factor. Collateral that runs out does not lower the payment, and bad debt is never written off.
contract InitCore is CoreLending {
    using WadMath for uint256;

    struct Liquidation {
        uint256 posId;
        uint16 mode;
        uint256 healthBefore;
        address repaidPool;
        uint256 repaid;
    }

    /// @notice inTokens were seized.
    event Liquidate(uint256 indexed posId, address indexed liquidator, address poolOut, uint256 shares);

    /// @notice LP tokens were seized.
    event LiquidateWLp(uint256 indexed posId, address indexed liquidator, address wLpOut, uint256 tokenId, uint256 amt);

    /// @notice Creates the code for the proxy.
    constructor(PosManager posManager, AccessControlManager acm) CoreModules(posManager) UnderAccessControl(acm) {}

    /// @notice Repays debt shares of an unhealthy position, for its inTokens of a pool.
    function liquidate(
        uint256 _posId,
        address _poolToRepay,
        uint256 _repayShares,
        address _poolOut,
        uint256 _minShares
    ) external nonReentrant returns (uint256 shares) {
        Liquidation memory liquidation = _start(_posId, _poolToRepay, _repayShares);
        require(config.isAllowedForCollateral(liquidation.mode, _poolOut), Errors.NOT_WHITELISTED);

        shares = LendingPool(_poolOut).toShares(_rewardValue(liquidation, _tokenOf(_poolOut)) / _priceOf(_poolOut));
        shares = Math.min(shares, POS_MANAGER.getCollAmt(_posId, _poolOut));
        require(shares >= _minShares, Errors.SLIPPAGE);
        if (shares > 0) POS_MANAGER.removeCollateralTo(_posId, _poolOut, shares, msg.sender);
        _finish(liquidation);
        emit Liquidate(_posId, msg.sender, _poolOut, shares);
    }

    /// @notice Repays debt shares of an unhealthy position, for the LP tokens in one of its wrapped ones.
    function liquidateWLp(
        uint256 _posId,
        address _poolToRepay,
        uint256 _repayShares,
        address _wLp,
        uint256 _tokenId,
        uint256 _minlpOut
    ) external nonReentrant returns (uint256 lpAmtOut) {
        Liquidation memory liquidation = _start(_posId, _poolToRepay, _repayShares);
        _requireListed(_wLp);

        lpAmtOut = _seizeLp(liquidation, IWrappedLp(_wLp), _tokenId);
        require(lpAmtOut >= _minlpOut, Errors.SLIPPAGE);
        _finish(liquidation);
        emit LiquidateWLp(_posId, msg.sender, _wLp, _tokenId, lpAmtOut);
    }

    function _start(uint256 posId, address pool, uint256 shares) private returns (Liquidation memory liquidation) {
        liquidation = Liquidation(posId, POS_MANAGER.getPosMode(posId), getPosHealthCurrent_e18(posId), pool, 0);
        require(liquidation.healthBefore < WAD, Errors.HEALTHY);
        liquidation.repaid = _repay(liquidation.mode, posId, pool, shares);
    }

    function _seizeLp(Liquidation memory liquidation, IWrappedLp wLp, uint256 tokenId) private returns (uint256 amount) {
        amount = _rewardValue(liquidation, wLp.lp(tokenId)) / wLp.calculatePrice_e36(tokenId, address(oracle));
        amount = Math.min(amount, POS_MANAGER.getCollWLpAmt(liquidation.posId, address(wLp), tokenId));
        if (amount > 0) POS_MANAGER.removeCollateralWLpTo(liquidation.posId, address(wLp), tokenId, amount, msg.sender);
    }

    /// Health need not improve, but it must not end up too good.
    function _finish(Liquidation memory liquidation) private {
        uint256 limit = config.getMaxHealthAfterLiq_e18(liquidation.mode);
        if (liquidation.healthBefore == 0 || limit == type(uint64).max) return;
        require(getPosHealthCurrent_e18(liquidation.posId) <= limit, Errors.TOO_HEALTHY_AFTER);
    }

    function _rewardValue(Liquidation memory liquidation, address seizedToken) private view returns (uint256 valueE36) {
        address repaidToken = _tokenOf(liquidation.repaidPool);
        uint256 multiplier = liqIncentiveCalculator.getLiqIncentiveMultiplier_e18(liquidation.mode, liquidation.healthBefore, repaidToken, seizedToken);
        return liquidation.repaid.mulWadDown(multiplier) * oracle.getPrice_e36(repaidToken);
    }
}
