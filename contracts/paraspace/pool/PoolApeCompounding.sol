// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WAD} from "../../common/math/WadMath.sol";
import {Errors} from "../Errors.sol";
import {SAPE} from "../Types.sol";
import {BASIS, HalfUp} from "../math/HalfUp.sol";
import {PairNft} from "../staking/StakingTypes.sol";
import {IUniswapRouter} from "../uniswap/IUniswapRouter.sol";
import {PoolApes} from "./PoolApes.sol";

/// @title The pool's part that puts staking rewards to work
/// @notice Anyone may call it, for a fee. Rewards repay cAPE debt, and the rest is supplied as cAPE or as USDC.
contract PoolApeCompounding is PoolApes {
    using HalfUp for uint256;

    uint24 private constant SWAP_FEE = 3000;
    uint256 private constant LEAST_OF_ORACLE_PRICE = 9500;

    /// @notice Compounds the rewards of users' apes.
    function claimApeAndCompound(
        address nftAsset,
        address[] memory users,
        uint256[][] calldata tokenIds
    ) external nonReentrant {
        _checkLive(SAPE);
        require(users.length == tokenIds.length, Errors.INCONSISTENT_PARAMS_LENGTH);
        uint256[] memory claimed = new uint256[](users.length);
        for (uint256 i = 0; i < users.length; ++i) {
            uint256 before = _coinsHeld();
            _claimApes(nftAsset, tokenIds[i], users[i], address(this));
            claimed[i] = _coinsHeld() - before;
        }
        _compound(users, claimed);
    }

    /// @notice Compounds the rewards of users' pairs.
    function claimPairedApeAndCompound(
        address nftAsset,
        address[] memory users,
        PairNft[][] calldata nftPairs
    ) external nonReentrant {
        require(users.length == nftPairs.length, Errors.INCONSISTENT_PARAMS_LENGTH);
        uint256[] memory claimed = new uint256[](users.length);
        for (uint256 i = 0; i < users.length; ++i) {
            uint256 before = _coinsHeld();
            _claimPairs(nftAsset, nftPairs[i], users[i], address(this));
            claimed[i] = _coinsHeld() - before;
        }
        _compound(users, claimed);
    }

    function _compound(address[] memory users, uint256[] memory amounts) private {
        uint256[] memory sold = new uint256[](users.length);
        uint256 total;
        uint256 totalSold;
        for (uint256 i = 0; i < users.length; ++i) {
            amounts[i] = amounts[i].percentMul(BASIS - _compoundFee);
            sold[i] = amounts[i].percentMul(_compoundStrategies[users[i]].swapPercent);
            total += amounts[i];
            totalSold += sold[i];
        }
        if (total != totalSold) _cApe().deposit(address(this), total - totalSold);
        uint256 fee = total.percentDiv(BASIS - _compoundFee).percentMul(_compoundFee);
        if (fee != 0) _cApe().deposit(msg.sender, fee);

        address usdc = _provider.getAddress("USDC");
        uint256 bought = totalSold == 0 ? 0 : _swap(totalSold, usdc);
        for (uint256 i = 0; i < users.length; ++i) {
            if (sold[i] != 0) _supplyAsCollateral(usdc, users[i], (bought * sold[i]) / totalSold);
            _repayThenSupplyCApe(users[i], amounts[i] - sold[i]);
        }
    }

    function _swap(uint256 amount, address usdc) private returns (uint256) {
        IUniswapRouter router = IUniswapRouter(_provider.getAddress("SWAP_ROUTER"));
        require(address(router) != address(0), "no swap router is set");
        IUniswapRouter.Swap memory swap;
        (swap.tokenIn, swap.tokenOut, swap.fee) = (address(_apeCoin()), usdc, SWAP_FEE);
        (swap.recipient, swap.deadline, swap.amountIn) = (address(this), block.timestamp, amount);
        uint256 fair = (amount * _price(swap.tokenIn) * _unit(usdc)) / (_price(usdc) * WAD);
        swap.amountOutMinimum = fair.percentMul(LEAST_OF_ORACLE_PRICE);
        return router.exactInputSingle(swap);
    }

    function _coinsHeld() private view returns (uint256) {
        return _apeCoin().balanceOf(address(this));
    }
}
