// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {VBep20Delegate} from "../markets/VBep20Delegate.sol";
import {Code} from "./ComptrollerTypes.sol";
import {XVSRewards} from "./XVSRewards.sol";

/// @title Claiming, granting and seizing XVS
/// @notice A facet of the Diamond. A claim that the balance cannot cover stays credited.
contract RewardFacet is XVSRewards {
    using SafeERC20 for IERC20;

    /// @notice XVS was paid by governance.
    event VenusGranted(address indexed recipient, uint256 amount);
    /// @notice A holder's credit was taken.
    event VenusSeized(address indexed holder, uint256 amount);
    /// @notice A holder was not paid, since his liquidity is not known.
    event ClaimSkipped(address indexed holder, uint256 errorCode);

    /// @notice Pays what a holder has earned in all markets.
    function claimVenus(address holder) external {
        claimVenus(_only(holder), allMarkets, true, true, false);
    }

    /// @notice Pays a holder, after crediting him in these markets.
    function claimVenus(address holder, address[] memory vTokens) external {
        claimVenus(_only(holder), vTokens, true, true, false);
    }

    /// @notice Pays holders, after crediting them on these sides of these markets.
    function claimVenus(address[] memory holders, address[] memory vTokens, bool borrowers, bool suppliers) external {
        claimVenus(holders, vTokens, borrowers, suppliers, false);
    }

    /// @notice As `claimVenus`, but a holder with a shortfall gets shares of the XVS market.
    function claimVenusAsCollateral(address holder) external {
        claimVenus(_only(holder), allMarkets, true, true, true);
    }

    /// @notice The same, for these markets.
    function claimVenusAsCollateral(address holder, address[] memory vTokens) external {
        claimVenus(_only(holder), vTokens, true, true, true);
    }

    /// @notice Pays XVS to anyone. Admin only.
    function _grantXVS(address recipient, uint256 amount) external {
        _requireAdmin();
        require(_pay(recipient, amount, false, false) == 0, "no xvs");
        emit VenusGranted(recipient, amount);
    }

    /// @notice Takes all that holders have earned, and sends it to a recipient. Guarded.
    function seizeVenus(address[] memory holders, address recipient) external returns (uint256 total) {
        _requireAllowed("seizeVenus(address[],address)");
        return _seizeRewards(holders, recipient, allMarkets);
    }

    /// @notice The same, crediting only these markets first.
    function seizeVenus(address[] memory holders, address recipient, address[] memory vTokens) external returns (uint256 total) {
        _requireAllowed("seizeVenus(address[],address,address[])");
        return _seizeRewards(holders, recipient, vTokens);
    }

    /// @notice The market that lends XVS.
    function getXVSVTokenAddress() external view returns (address) {
        return _xvsMarket;
    }

    /// @notice The claim that the others abbreviate.
    /// @param collateral Whether a holder with a shortfall gets shares of the XVS market; if not, he is refused.
    function claimVenus(address[] memory holders, address[] memory vTokens, bool borrowers, bool suppliers, bool collateral) public {
        _creditAll(holders, vTokens, borrowers, suppliers);
        for (uint256 i = 0; i < holders.length; ++i) _claim(holders[i], collateral);
    }

    function _claim(address holder, bool asCollateral) private {
        (uint256 code, uint256 shortfallUsd) = _freshShortfall(holder, address(0), 0, 0);
        if (code != Code.NO_ERROR) {
            emit ClaimSkipped(holder, code);
            return;
        }

        // Minting for the holder credits him again, so the old credit goes first.
        uint256 amount = venusAccrued[holder];
        delete venusAccrued[holder];
        uint256 unpaid = _pay(holder, amount, shortfallUsd != 0, asCollateral);
        venusAccrued[holder] += unpaid;
    }

    function _pay(address holder, uint256 amount, bool hasShortfall, bool asCollateral) private returns (uint256 unpaid) {
        require(!_isBarred(holder), "Blacklisted");
        IERC20 xvs = IERC20(_xvs);
        if (amount == 0 || amount > xvs.balanceOf(address(this))) return amount;
        if (!hasShortfall) {
            xvs.safeTransfer(holder, amount);
            return 0;
        }

        require(asCollateral, "bankrupt");
        require(_isMember[_xvsMarket][holder], "vXVS market not entered");
        xvs.forceApprove(_xvsMarket, 0);
        xvs.forceApprove(_xvsMarket, amount);
        require(VBep20Delegate(_xvsMarket).mintBehalf(holder, amount) == 0, "mint behalf error");
    }

    function _seizeRewards(address[] memory holders, address recipient, address[] memory vTokens) private returns (uint256 total) {
        _creditAll(holders, vTokens, true, true);
        for (uint256 i = 0; i < holders.length; ++i) {
            uint256 amount = venusAccrued[holders[i]];
            delete venusAccrued[holders[i]];
            total += amount;
            emit VenusSeized(holders[i], amount);
        }
        if (total != 0) {
            IERC20(_xvs).safeTransfer(recipient, total);
            emit VenusGranted(recipient, total);
        }
    }

    function _creditAll(address[] memory holders, address[] memory vTokens, bool borrowers, bool suppliers) private {
        for (uint256 i = 0; i < vTokens.length; ++i) {
            address vToken = vTokens[i];
            _requireListed(vToken);
            if (borrowers) {
                uint256 borrowIndexWad = _advanceBorrowIndex(vToken);
                for (uint256 j = 0; j < holders.length; ++j) _creditBorrower(vToken, holders[j], borrowIndexWad);
            }
            if (suppliers) {
                _advanceSupplyIndex(vToken);
                for (uint256 j = 0; j < holders.length; ++j) _creditSupplier(vToken, holders[j]);
            }
        }
    }

    /// The four accounts that mainnet's contract never pays.
    function _isBarred(address holder) private pure returns (bool) {
        return holder == 0xEF044206Db68E40520BfA82D45419d498b4bc7Bf || holder == 0x7589dD3355DAE848FDbF75044A3495351655cB1A
            || holder == 0x33df7a7F6D44307E1e5F3B15975b47515e5524c0 || holder == 0x24e77E5b74B30b026E9996e4bc3329c881e24968;
    }

    function _only(address holder) private pure returns (address[] memory holders) {
        holders = new address[](1);
        holders[0] = holder;
    }
}
