// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {Errors} from "../Errors.sol";
import {LendingPool} from "../pool/LendingPool.sol";
import {PoolConfig} from "../risk/Config.sol";
import {CorePositions} from "./CorePositions.sol";

/// @title Supplying, borrowing and repaying
/// @notice Tokens to mint with, and inTokens to burn, are sent to the pool first, in the same multicall.
abstract contract CoreLending is CorePositions {
    using SafeERC20 for IERC20;

    /// @notice A position borrowed.
    event Borrow(address indexed pool, uint256 indexed posId, address indexed to, uint256 borrowAmt, uint256 shares);

    /// @notice A position's debt was repaid.
    event Repay(address indexed pool, uint256 indexed posId, address indexed repayer, uint256 shares, uint256 amtToRepay);

    /// @notice Mints inTokens for the tokens that were sent to a pool.
    function mintTo(address _pool, address _to) external nonReentrant returns (uint256 shares) {
        PoolConfig memory settings = config.getPoolConfig(_pool);
        require(settings.canMint, Errors.MINT_PAUSED);
        shares = LendingPool(_pool).mint(_to);
        require(LendingPool(_pool).totalAssets() <= settings.supplyCap, Errors.SUPPLY_CAP);
    }

    /// @notice Pays for the inTokens that were sent to their pool.
    function burnTo(address _pool, address _to) external nonReentrant returns (uint256 amt) {
        require(config.getPoolConfig(_pool).canBurn, Errors.BURN_PAUSED);
        return LendingPool(_pool).burn(_to);
    }

    /// @notice Borrows for a position, which lowers its health.
    function borrow(address _pool, uint256 _amt, uint256 _posId, address _to) external nonReentrant returns (uint256 shares) {
        uint16 mode = _authorizedMode(_posId);
        PoolConfig memory settings = config.getPoolConfig(_pool);
        require(settings.canBorrow && config.getModeStatus(mode).canBorrow, Errors.BORROW_PAUSED);
        require(config.isAllowedForBorrow(mode, _pool), Errors.INVALID_MODE);
        shares = LendingPool(_pool).debtAmtToShareCurrent(_amt);
        require(shares != 0, Errors.ZERO_VALUE);
        require(LendingPool(_pool).totalDebt() + _amt <= settings.borrowCap, Errors.BORROW_CAP);

        POS_MANAGER.updatePosDebtShares(_posId, _pool, SafeCast.toInt256(shares));
        LendingPool(_pool).borrow(_to, _amt);
        riskManager.updateModeDebtShares(mode, _pool, SafeCast.toInt256(shares));
        emit Borrow(_pool, _posId, _to, _amt, shares);
        _checkHealth(_posId);
    }

    /// @notice Repays up to so many debt shares from the caller's tokens, which raises the position's health.
    function repay(address _pool, uint256 _shares, uint256 _posId) external nonReentrant returns (uint256 amt) {
        return _repay(_authorizedMode(_posId), _posId, _pool, _shares);
    }

    function _repay(uint16 mode, uint256 posId, address pool, uint256 shares) internal returns (uint256 amount) {
        require(config.getPoolConfig(pool).canRepay && config.getModeStatus(mode).canRepay, Errors.REPAY_PAUSED);
        shares = Math.min(shares, POS_MANAGER.getPosDebtShares(posId, pool));
        IERC20(_tokenOf(pool)).safeTransferFrom(msg.sender, pool, LendingPool(pool).debtShareToAmtCurrent(shares));

        POS_MANAGER.updatePosDebtShares(posId, pool, -SafeCast.toInt256(shares));
        amount = LendingPool(pool).repay(shares);
        riskManager.updateModeDebtShares(mode, pool, -SafeCast.toInt256(shares));
        emit Repay(pool, posId, msg.sender, shares, amount);
    }
}
