// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {SafeCast} from "@openzeppelin/contracts/utils/math/SafeCast.sol";
import {Errors} from "../Errors.sol";
import {ModeStatus} from "../risk/Config.sol";
import {IWrappedLp} from "../wrapper/IWrappedLp.sol";
import {CoreBatching} from "./CoreBatching.sol";

/// @title Positions, their modes and their collateral
/// @notice Collateral is sent to the position manager before it is credited here.
abstract contract CorePositions is CoreBatching {
    /// @notice A position was made.
    event CreatePosition(address indexed owner, uint256 indexed posId, uint16 mode, address viewer);

    /// @notice A position changed its mode.
    event SetPositionMode(uint256 indexed posId, uint16 mode);

    /// @notice inTokens became collateral.
    event Collateralize(uint256 indexed posId, address indexed pool, uint256 amt);

    /// @notice inTokens left a position.
    event Decollateralize(uint256 indexed posId, address indexed pool, address indexed to, uint256 amt);

    /// @notice A wrapped LP token became collateral.
    event CollateralizeWLp(uint256 indexed posId, address indexed wLp, uint256 indexed tokenId, uint256 amt);

    /// @notice LP tokens left a position.
    event DecollateralizeWLp(uint256 indexed posId, address indexed wLp, uint256 indexed tokenId, address to, uint256 amt);

    /// @notice Makes a position for the caller, in any mode but 0.
    function createPos(uint16 _mode, address _viewer) external nonReentrant returns (uint256 posId) {
        require(_mode != 0, Errors.INVALID_MODE);
        posId = POS_MANAGER.createPos(msg.sender, _mode, _viewer);
        emit CreatePosition(msg.sender, posId, _mode, _viewer);
    }

    /// @notice Moves a position, with all that it holds and owes, to another mode.
    function setPosMode(uint256 _posId, uint16 _mode) external nonReentrant {
        uint16 oldMode = _authorizedMode(_posId);
        (ModeStatus memory left, ModeStatus memory entered) = (config.getModeStatus(oldMode), config.getModeStatus(_mode));
        if (POS_MANAGER.getPosCollCount(_posId) > 0) {
            require(entered.canCollateralize, Errors.COLLATERALIZE_PAUSED);
            require(left.canDecollateralize, Errors.DECOLLATERALIZE_PAUSED);
        }
        _requireCollateralFits(_posId, _mode);
        require(entered.canBorrow, Errors.BORROW_PAUSED);
        require(left.canRepay && entered.canRepay, Errors.REPAY_PAUSED);

        (address[] memory pools, uint256[] memory shares) = POS_MANAGER.getPosBorrInfo(_posId);
        for (uint256 i = 0; i < pools.length; ++i) {
            require(config.isAllowedForBorrow(_mode, pools[i]), Errors.INVALID_MODE);
            riskManager.updateModeDebtShares(oldMode, pools[i], -SafeCast.toInt256(shares[i]));
            riskManager.updateModeDebtShares(_mode, pools[i], SafeCast.toInt256(shares[i]));
        }
        POS_MANAGER.updatePosMode(_posId, _mode);
        emit SetPositionMode(_posId, _mode);
        _checkHealth(_posId);
    }

    /// @notice Credits a position with the inTokens that were sent to the position manager.
    function collateralize(uint256 _posId, address _pool) external nonReentrant {
        _requireCollateral(_modeThatTakes(_posId), _pool);
        emit Collateralize(_posId, _pool, POS_MANAGER.addCollateral(_posId, _pool));
    }

    /// @notice Sends a position's inTokens to a receiver.
    function decollateralize(uint256 _posId, address _pool, uint256 _shares, address _to) external nonReentrant {
        _requireRelease(_posId);
        emit Decollateralize(_posId, _pool, _to, POS_MANAGER.removeCollateralTo(_posId, _pool, _shares, _to));
        _checkHealth(_posId);
    }

    /// @notice Credits a position with a wrapped LP token that was sent to the position manager.
    function collateralizeWLp(uint256 _posId, address _wLp, uint256 _tokenId) external nonReentrant {
        uint16 mode = _modeThatTakes(_posId);
        _requireListed(_wLp);
        _requireCollateral(mode, IWrappedLp(_wLp).lp(_tokenId));
        uint256 amount = POS_MANAGER.addCollateralWLp(_posId, _wLp, _tokenId);
        _requireFewWrapped(_posId, mode);
        emit CollateralizeWLp(_posId, _wLp, _tokenId, amount);
    }

    /// @notice Unwraps a position's LP tokens to a receiver.
    function decollateralizeWLp(uint256 _posId, address _wLp, uint256 _tokenId, uint256 _amt, address _to) external nonReentrant {
        _requireRelease(_posId);
        _requireListed(_wLp);
        POS_MANAGER.removeCollateralWLpTo(_posId, _wLp, _tokenId, _amt, _to);
        emit DecollateralizeWLp(_posId, _wLp, _tokenId, _to, _amt);
        _checkHealth(_posId);
    }

    function _authorizedMode(uint256 posId) internal view returns (uint16) {
        require(POS_MANAGER.isAuthorized(msg.sender, posId), Errors.UNAUTHORIZED);
        return POS_MANAGER.getPosMode(posId);
    }

    function _requireListed(address wLp) internal view {
        require(config.whitelistedWLps(wLp), Errors.NOT_WHITELISTED);
    }

    function _modeThatTakes(uint256 posId) private view returns (uint16 mode) {
        mode = _authorizedMode(posId);
        require(config.getModeStatus(mode).canCollateralize, Errors.COLLATERALIZE_PAUSED);
    }

    function _requireRelease(uint256 posId) private view {
        require(config.getModeStatus(_authorizedMode(posId)).canDecollateralize, Errors.DECOLLATERALIZE_PAUSED);
    }

    function _requireCollateralFits(uint256 posId, uint16 mode) private view {
        (address[] memory pools, , address[] memory wLps, uint256[][] memory ids, ) = POS_MANAGER.getPosCollInfo(posId);
        for (uint256 i = 0; i < pools.length; ++i) _requireCollateral(mode, pools[i]);
        for (uint256 i = 0; i < wLps.length; ++i) {
            _requireListed(wLps[i]);
            for (uint256 j = 0; j < ids[i].length; ++j) _requireCollateral(mode, IWrappedLp(wLps[i]).lp(ids[i][j]));
        }
        _requireFewWrapped(posId, mode);
    }

    function _requireCollateral(uint16 mode, address pool) private view {
        require(config.isAllowedForCollateral(mode, pool), Errors.INVALID_MODE);
    }

    function _requireFewWrapped(uint256 posId, uint16 mode) private view {
        require(POS_MANAGER.getPosCollWLpCount(posId) <= config.getModeMaxCollWLpCount(mode), Errors.TOO_MANY_COLLATERALS);
    }
}
