// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {EthereumVaultConnector} from "../connector/EthereumVaultConnector.sol";
import {RAY, RayMath} from "./RayMath.sol";
import {VaultSimple} from "./VaultSimple.sol";

/// @title A vault that lends without interest
/// @notice Its only collateral is its own shares, at 90%.
contract VaultSimpleBorrowable is VaultSimple {
    using RayMath for uint256;
    using SafeERC20 for IERC20Metadata;

    /// @notice The most that may be owed; 0 for no cap.
    uint256 public borrowCap;
    /// @notice All debt, as it would have been when the vault began.
    uint256 public totalDebtUnits;
    /// @notice An account's part of that.
    mapping(address account => uint256) public debtUnitsOf;

    uint256 private transient _debtBefore;

    /// @notice The caller's debt grew.
    event Borrow(address indexed caller, address indexed receiver, uint256 assets);
    /// @notice A debt shrank.
    event Repay(address indexed caller, address indexed debtor, uint256 assets);
    /// @notice The cap changed.
    event BorrowCapSet(uint256 newBorrowCap);

    /// @notice The debt grew, and is above its cap.
    error BorrowCapExceeded();
    /// @notice The account's debt is worth more than its collateral counts for.
    error AccountUnhealthy();
    /// @notice The account still owes something.
    error OutstandingDebt();

    /// @notice Creates the vault, owned by the deployer.
    constructor(
        EthereumVaultConnector evc,
        IERC20Metadata asset_,
        string memory name_,
        string memory symbol_
    ) VaultSimple(evc, asset_, name_, symbol_) {}

    /// @notice Sets the cap. Owner only.
    function setBorrowCap(uint256 newBorrowCap) external onlyOwner {
        borrowCap = newBorrowCap;
        emit BorrowCapSet(newBorrowCap);
    }

    /// @notice Ends the vault's power over the caller, who must owe nothing.
    function disableController() external override nonReentrant {
        require(debtOf(_caller()) == 0, OutstandingDebt());
        EVC.disableController(_caller());
    }

    /// @notice Lends to the caller, whose controller this vault must be.
    function borrow(uint256 assets, address receiver) external callThroughEVC nonReentrant {
        address borrower = _borrowingCaller();
        _ensureSnapshot();
        require(assets != 0, "ZERO_ASSETS");
        _addDebt(borrower, receiver, assets);
        totalAssets -= assets;
        asset.safeTransfer(receiver, assets);
    }

    /// @notice Pays a debt from the caller's wallet. Too much is an arithmetic panic.
    function repay(uint256 assets, address debtor) external callThroughEVC nonReentrant {
        _requireControlOf(debtor);
        _ensureSnapshot();
        require(assets != 0, "ZERO_ASSETS");
        asset.safeTransferFrom(_caller(), address(this), assets);
        totalAssets += assets;
        _removeDebt(_caller(), debtor, assets);
        EVC.requireVaultStatusCheck();
    }

    /// @notice Takes over another's debt. No tokens move.
    function pullDebt(address from, uint256 assets) external callThroughEVC nonReentrant returns (bool) {
        address taker = _borrowingCaller();
        _requireControlOf(from);
        _ensureSnapshot();
        require(assets != 0, "ZERO_AMOUNT");
        require(taker != from, "SELF_DEBT_PULL");
        _moveDebt(from, taker, assets);
        return true;
    }

    /// @notice Values an account's debt, and its collateral after the factors.
    function getAccountLiabilityStatus(address account) public view returns (uint256 liabilityValue, uint256 collateralValue) {
        return _value(account, EVC.getCollaterals(account));
    }

    /// @notice Reads an account's debt, with interest up to now.
    function debtOf(address account) public view returns (uint256) {
        return debtUnitsOf[account].mulHalfUp(interestAccumulator());
    }

    /// @notice Reads all debt, with interest up to now.
    function totalBorrowed() public view returns (uint256) {
        return totalDebtUnits.mulHalfUp(interestAccumulator());
    }

    /// @notice Reads what a unit of debt has grown to, with 27 decimals.
    function interestAccumulator() public view virtual returns (uint256) {
        return RAY;
    }

    function _moveDebt(address from, address taker, uint256 assets) internal {
        _removeDebt(taker, from, assets);
        _addDebt(taker, taker, assets);
    }

    function _takeSnapshot() internal virtual override {
        super._takeSnapshot();
        _debtBefore = totalBorrowed();
    }

    function _checkVault() internal virtual override {
        uint256 debt = totalBorrowed();
        require(!_breaks(supplyCap, _cashBefore + _debtBefore, totalAssets + debt), SupplyCapExceeded());
        require(!_breaks(borrowCap, _debtBefore, debt), BorrowCapExceeded());
    }

    function _checkAccount(address account, address[] memory collaterals) internal view override {
        if (debtOf(account) == 0) return;
        (uint256 liabilityValue, uint256 collateralValue) = _value(account, collaterals);
        require(liabilityValue <= collateralValue, AccountUnhealthy());
    }

    function _value(
        address account,
        address[] memory collaterals
    ) internal view virtual returns (uint256 liabilityValue, uint256 collateralValue) {
        liabilityValue = debtOf(account);
        for (uint256 i = 0; i < collaterals.length; ++i) {
            if (collaterals[i] == address(this)) collateralValue = (previewRedeem(balanceOf[account]) * 9) / 10;
        }
    }

    function _backing() internal view override returns (uint256 assets) {
        return totalAssets + totalBorrowed();
    }

    function _addDebt(address borrower, address receiver, uint256 assets) private {
        uint256 units = assets.divHalfUp(interestAccumulator());
        debtUnitsOf[borrower] += units;
        totalDebtUnits += units;
        emit Borrow(borrower, receiver, assets);
        EVC.requireAccountAndVaultStatusCheck(borrower);
    }

    function _removeDebt(address payer, address debtor, uint256 assets) private {
        uint256 units = assets.divHalfUp(interestAccumulator());
        debtUnitsOf[debtor] -= units;
        totalDebtUnits = Math.saturatingSub(totalDebtUnits, units);
        emit Repay(payer, debtor, assets);
    }
}
