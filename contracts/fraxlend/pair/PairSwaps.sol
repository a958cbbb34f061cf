// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {ISwapRouter} from "../../common/swap/ISwapRouter.sol";
import {PairBorrowing} from "./PairBorrowing.sol";

/// @title Borrowing and repaying through a swap
/// @notice Solvency is checked only at the end, so the bought collateral counts.
abstract contract PairSwaps is PairBorrowing {
    using SafeERC20 for IERC20Metadata;

    /// @notice Whether the pair may swap through a router.
    mapping(address swapper => bool isApproved) public swappers;

    /// @notice A router was approved, or no longer is.
    event SetSwapper(address _swapper, bool _approval);

    /// @notice A loan was spent on collateral.
    event LeveragedPosition(
        address indexed _borrower,
        address _swapperAddress,
        uint256 _borrowAmount,
        uint256 _borrowShares,
        uint256 _initialCollateralAmount,
        uint256 _amountCollateralOut
    );

    /// @notice Collateral was sold to repay.
    event RepayAssetWithCollateral(
        address indexed _borrower,
        address _swapperAddress,
        uint256 _collateralToSwap,
        uint256 _amountAssetOut,
        uint256 _sharesRepaid
    );

    error BadSwapper();
    error InvalidPath(address _expected, address _actual);
    error SlippageTooHigh(uint256 _minOut, uint256 _actual);

    /// @notice Approves a router, or takes that back. Owner only.
    function setSwapper(address _swapper, bool _approval) external onlyOwner {
        swappers[_swapper] = _approval;
        emit SetSwapper(_swapper, _approval);
    }

    /// @notice Borrows, swaps the loan along a path from the asset to the collateral, and pledges what that buys.
    function leveragedPosition(
        address _swapperAddress,
        uint256 _borrowAmount,
        uint256 _initialCollateralAmount,
        uint256 _amountCollateralOutMin,
        address[] memory _path
    ) external beforeMaturity whenNotPaused nonReentrant endsSolvent returns (uint256 _totalCollateralBalance) {
        _requireBorrower();
        _startSwap(_swapperAddress, _path, asset, collateralContract);
        if (_initialCollateralAmount > 0) _creditCollateral(msg.sender, _initialCollateralAmount, msg.sender);

        uint256 shares = _lend(_borrowAmount, address(this));
        uint256 bought = _swap(_swapperAddress, _borrowAmount, _amountCollateralOutMin, _path);
        _creditCollateral(address(this), bought, msg.sender);
        emit LeveragedPosition(msg.sender, _swapperAddress, _borrowAmount, shares, _initialCollateralAmount, bought);
        return _initialCollateralAmount + bought;
    }

    /// @notice Swaps collateral along a path to the asset, and repays with it. Buying more than is owed panics.
    function repayAssetWithCollateral(
        address _swapperAddress,
        uint256 _collateralToSwap,
        uint256 _amountAssetOutMin,
        address[] calldata _path
    ) external nonReentrant endsSolvent returns (uint256 _amountAssetOut) {
        _startSwap(_swapperAddress, _path, collateralContract, asset);
        _releaseCollateral(_collateralToSwap, address(this), msg.sender);

        _amountAssetOut = _swap(_swapperAddress, _collateralToSwap, _amountAssetOutMin, _path);
        uint256 shares = totalBorrow.toShares(_amountAssetOut, false);
        _settle(_amountAssetOut, shares, address(this), msg.sender);
        emit RepayAssetWithCollateral(msg.sender, _swapperAddress, _collateralToSwap, _amountAssetOut, shares);
    }

    function _startSwap(address swapper, address[] memory path, IERC20Metadata sold, IERC20Metadata bought) private {
        _accrue();
        _freshExchangeRate();
        require(swappers[swapper], BadSwapper());
        require(path[0] == address(sold), InvalidPath(address(sold), path[0]));
        require(path[path.length - 1] == address(bought), InvalidPath(address(bought), path[path.length - 1]));
    }

    /// The router's own account of the swap is not trusted.
    function _swap(address swapper, uint256 amountIn, uint256 minOut, address[] memory path) private returns (uint256 out) {
        IERC20Metadata bought = IERC20Metadata(path[path.length - 1]);
        IERC20Metadata(path[0]).forceApprove(swapper, amountIn);
        uint256 before = bought.balanceOf(address(this));
        ISwapRouter(swapper).swapExactTokensForTokens(amountIn, minOut, path, address(this), block.timestamp);
        out = bought.balanceOf(address(this)) - before;
        require(out >= minOut, SlippageTooHigh(minOut, out));
    }
}
