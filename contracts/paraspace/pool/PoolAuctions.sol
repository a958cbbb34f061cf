// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {WAD} from "../../common/math/WadMath.sol";
import {Errors} from "../Errors.sol";
import {AssetType, AuctionData} from "../Types.sol";
import {ReserveSettings} from "../admin/ReserveSettings.sol";
import {BASIS, HalfUp} from "../math/HalfUp.sol";
import {DefaultReserveAuctionStrategy} from "../strategies/DefaultReserveAuctionStrategy.sol";
import {NToken} from "../tokens/NToken.sol";
import {PoolSeizure} from "./PoolSeizure.sol";

/// @title The pool's part that sells NFTs
/// @notice A sale repays no debt: its price becomes the borrower's WETH collateral.
contract PoolAuctions is PoolSeizure {
    using HalfUp for uint256;

    struct Sale {
        address collection;
        uint256 tokenId;
        address borrower;
        address weth;
        bool byAuction;
        uint256 proceeds;
        uint256 fee;
    }

    modifier onlyEOA() {
        // solhint-disable-next-line avoid-tx-origin
        require(msg.sender == tx.origin, Errors.CALLER_NOT_EOA);
        _;
    }

    /// @notice Starts the auction of an NFT whose owner's NFT health factor is under 1.
    function startAuction(address user, address collateralAsset, uint256 collateralTokenId) external nonReentrant {
        NToken nToken = _checkAuctionable(user, collateralAsset, collateralTokenId);
        require(_reserves[collateralAsset].auctionStrategyAddress != address(0), Errors.AUCTION_NOT_ENABLED);
        nToken.startAuction(collateralTokenId);
        require(_account(user).nftHealth < WAD, Errors.ERC721_HEALTH_FACTOR_NOT_BELOW_THRESHOLD);
        _checkSeizable(collateralAsset, user, nToken.isUsedAsCollateral(collateralTokenId));
        emit AuctionStarted(user, collateralAsset, collateralTokenId);
    }

    /// @notice Ends the auction of an NFT whose owner has recovered.
    function endAuction(address user, address collateralAsset, uint256 collateralTokenId) external onlyEOA nonReentrant {
        _checkAuctionable(user, collateralAsset, collateralTokenId).endAuction(collateralTokenId);
        _checkRecovered(user);
        emit AuctionEnded(user, collateralAsset, collateralTokenId);
    }

    /// @notice Voids all auctions of a user who has recovered.
    function setAuctionValidityTime(address user) external onlyEOA nonReentrant {
        require(user != address(0), Errors.ZERO_ADDRESS_NOT_VALID);
        _checkRecovered(user);
        _users[user].auctionValidityTime = block.timestamp;
    }

    /// @notice Buys an NFT in auction, or at a discount if its collection has none, for WETH or ether.
    function liquidateERC721(
        address collateralAsset,
        address borrower,
        uint256 collateralTokenId,
        uint256 maxLiquidationAmount,
        bool receiveNToken
    ) external payable nonReentrant {
        require(msg.sender != borrower, Errors.LIQUIDATOR_CAN_NOT_BE_SELF);
        _checkType(collateralAsset, AssetType.ERC721);
        Sale memory sale;
        (sale.collection, sale.tokenId, sale.borrower) = (collateralAsset, collateralTokenId, borrower);
        _priceSale(sale);
        _checkSale(sale, maxLiquidationAmount);
        _sell(sale, receiveNToken);
    }

    /// @notice A token's auction and its curve, by the nToken's address.
    function getAuctionData(address ntokenAsset, uint256 tokenId) external view returns (AuctionData memory data) {
        address asset = NToken(ntokenAsset).UNDERLYING_ASSET_ADDRESS();
        require(_reserves[asset].xTokenAddress != address(0), Errors.ASSET_NOT_LISTED);
        DefaultReserveAuctionStrategy curve = DefaultReserveAuctionStrategy(_reserves[asset].auctionStrategyAddress);
        if (address(curve) == address(0)) return data;
        (data.asset, data.tokenId) = (asset, tokenId);
        data.startTime = NToken(ntokenAsset).getAuctionData(tokenId).startTime;
        data.currentPriceMultiplier = curve.calculateAuctionPriceMultiplier(data.startTime, block.timestamp);
        data.maxPriceMultiplier = curve.getMaxPriceMultiplier();
        data.minExpPriceMultiplier = curve.getMinExpPriceMultiplier();
        data.minPriceMultiplier = curve.getMinPriceMultiplier();
        data.stepLinear = curve.getStepLinear();
        data.stepExp = curve.getStepExp();
        data.tickLength = curve.getTickLength();
    }

    function _sell(Sale memory sale, bool receiveNToken) private {
        NToken nToken = _nToken(sale.collection);
        if (sale.byAuction) {
            nToken.endAuction(sale.tokenId);
            emit AuctionEnded(sale.borrower, sale.collection, sale.tokenId);
        }
        uint256 payment = sale.proceeds + sale.fee;
        address payer = _payerOf(payment);
        _supply(sale.weth, sale.proceeds, payer, sale.borrower, 0);
        _setCollateral(sale.weth, sale.borrower, true);
        if (sale.fee != 0) _collect(sale.weth, payer, _pToken(sale.weth).RESERVE_TREASURY_ADDRESS(), sale.fee);

        if (nToken.collateralizedBalanceOf(sale.borrower) == 1) _setCollateral(sale.collection, sale.borrower, false);
        if (receiveNToken) {
            nToken.transferOnLiquidation(sale.borrower, msg.sender, sale.tokenId);
        } else {
            uint256[] memory tokenIds = new uint256[](1);
            tokenIds[0] = sale.tokenId;
            nToken.burn(sale.borrower, msg.sender, tokenIds);
        }
        _refundAbove(payment);
        emit LiquidateERC721(sale.collection, sale.weth, sale.borrower, payment, sale.tokenId, msg.sender, receiveNToken);
    }

    function _priceSale(Sale memory sale) private view {
        NToken nToken = _nToken(sale.collection);
        DefaultReserveAuctionStrategy curve = DefaultReserveAuctionStrategy(
            _reserves[sale.collection].auctionStrategyAddress
        );
        (sale.weth, sale.byAuction) = (_provider.getWETH(), address(curve) != address(0));
        uint256 price = nToken.getAtomicPricingConfig()
            ? _oracle().getTokenPrice(sale.collection, sale.tokenId)
            : _price(sale.collection);
        if (sale.byAuction && nToken.isAuctioned(sale.tokenId)) {
            uint256 start = nToken.getAuctionData(sale.tokenId).startTime;
            price = price.wadMul(curve.calculateAuctionPriceMultiplier(start, block.timestamp));
        }
        uint256 worth = (price * _unit(sale.weth)) / _price(sale.weth);
        sale.proceeds = worth.percentDiv(sale.byAuction ? BASIS : _setting(sale.collection, ReserveSettings.BONUS));
        sale.fee = (worth - sale.proceeds).percentMul(_setting(sale.collection, ReserveSettings.PROTOCOL_FEE));
    }

    function _checkSale(Sale memory sale, uint256 offer) private view {
        Account memory account = _account(sale.borrower);
        NToken nToken = _nToken(sale.collection);
        _checkLiquidationAllowed(sale.collection, sale.weth, account.nftHealth);
        require(
            account.nftHealth < (sale.byAuction ? _recoveryHealth : WAD),
            Errors.ERC721_HEALTH_FACTOR_NOT_BELOW_THRESHOLD
        );
        require(!sale.byAuction || nToken.isAuctioned(sale.tokenId), Errors.AUCTION_NOT_STARTED);
        require(
            offer >= sale.proceeds + sale.fee && (msg.value == 0 || msg.value >= offer),
            Errors.LIQUIDATION_AMOUNT_NOT_ENOUGH
        );
        _checkSeizable(sale.collection, sale.borrower, nToken.isUsedAsCollateral(sale.tokenId));
        require(account.debt != 0, Errors.GLOBAL_DEBT_IS_ZERO);
    }

    function _checkAuctionable(address user, address asset, uint256 tokenId) private view returns (NToken) {
        _checkType(asset, AssetType.ERC721);
        _checkOwner(asset, tokenId, user);
        _checkLive(asset);
        return _nToken(asset);
    }

    function _checkRecovered(address user) private view {
        require(_account(user).nftHealth >= _recoveryHealth, Errors.ERC721_HEALTH_FACTOR_NOT_ABOVE_THRESHOLD);
    }
}
