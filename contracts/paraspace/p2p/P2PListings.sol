// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {EIP712} from "@openzeppelin/contracts/utils/cryptography/EIP712.sol";
import {SignatureChecker} from "@openzeppelin/contracts/utils/cryptography/SignatureChecker.sol";
import {StakingClient} from "../ape/StakingClient.sol";

/// @title Signed offers of an ape, a BAKC or coins, for a share of the rewards
/// @notice An offer needs no signature when its offerer or the matching operator brings it.
abstract contract P2PListings is StakingClient, EIP712 {
    enum StakingType {
        BAYCStaking,
        MAYCStaking,
        BAKCPairStaking
    }

    enum ListingOrderStatus {
        Pending,
        Matched,
        Cancelled
    }

    struct ListingOrder {
        StakingType stakingType;
        address offerer;
        address token;
        uint32 tokenId;
        uint32 share;
        uint256 startTime;
        uint256 endTime;
        uint8 v;
        bytes32 r;
        bytes32 s;
    }

    bytes32 private constant LISTING_TYPEHASH =
        keccak256(
            "ListingOrder(uint8 stakingType,address offerer,address token,uint256 tokenId,uint256 share,"
            "uint256 startTime,uint256 endTime)"
        );

    /// @notice A listing's status.
    mapping(bytes32 orderHash => ListingOrderStatus status) public listingOrderStatus;

    /// @notice Who may match without signatures, and break any match up.
    address public matchingOperator;

    /// @notice A listing was cancelled.
    event OrderCancelled(bytes32 orderHash, address indexed offerer);

    /// @notice There is a new operator.
    event MatchingOperatorUpdated(address oldOperator, address newOperator);

    constructor() EIP712("ParaSpace", "1") {}

    /// @notice Cancels the caller's listing. A match of it goes on.
    function cancelListing(ListingOrder calldata listingOrder) external nonReentrant {
        require(msg.sender == listingOrder.offerer, "not order offerer");
        bytes32 orderHash = _uncancelledHash(listingOrder);
        listingOrderStatus[orderHash] = ListingOrderStatus.Cancelled;
        emit OrderCancelled(orderHash, msg.sender);
    }

    /// @notice Names the operator. Owner only.
    function setMatchingOperator(address operator) external onlyOwner {
        require(operator != address(0), "zero address");
        if (operator != matchingOperator) emit MatchingOperatorUpdated(matchingOperator, operator);
        matchingOperator = operator;
    }

    /// @notice Whether a listing's hash was signed by an account, or is vouched for by a contract.
    function validateOrderSignature(
        address signer,
        bytes32 orderHash,
        uint8 v,
        bytes32 r,
        bytes32 s
    ) public view returns (bool) {
        return SignatureChecker.isValidSignatureNow(signer, _hashTypedDataV4(orderHash), abi.encodePacked(r, s, v));
    }

    /// @notice A listing's struct hash.
    function getListingOrderHash(ListingOrder calldata order) public pure returns (bytes32) {
        bytes memory offer = abi.encode(LISTING_TYPEHASH, order.stakingType, order.offerer, order.token, order.tokenId);
        return keccak256(bytes.concat(offer, abi.encode(order.share, order.startTime, order.endTime)));
    }

    function _checkListing(ListingOrder calldata order) internal view returns (bytes32 orderHash) {
        require(order.startTime <= block.timestamp, "ape order not start");
        require(order.endTime >= block.timestamp, "ape offer expired");
        orderHash = _uncancelledHash(order);
        if (msg.sender == order.offerer || msg.sender == matchingOperator) return orderHash;
        require(validateOrderSignature(order.offerer, orderHash, order.v, order.r, order.s), "invalid signature");
    }

    function _uncancelledHash(ListingOrder calldata order) private view returns (bytes32 orderHash) {
        orderHash = getListingOrderHash(order);
        require(listingOrderStatus[orderHash] != ListingOrderStatus.Cancelled, "order already cancelled");
    }
}
