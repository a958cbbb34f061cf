// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Math} from "@openzeppelin/contracts/utils/math/Math.sol";
import {AssetTransfers} from "../../common/market/AssetTransfers.sol";
import {CEther} from "../markets/CEther.sol";

/// @title Repays an ether debt to the wei
/// @notice A debt grows every block and CEther refuses too much, so this takes more and gives change.
contract Maximillion {
    /// @notice The market that `repayBehalf` repays.
    CEther public immutable cEther;

    /// @notice Creates the helper.
    /// @param cEther_ The ether market.
    constructor(CEther cEther_) {
        cEther = cEther_;
    }

    /// @notice Repays a debt with the ether sent, and returns what is left.
    /// @param borrower The borrower.
    function repayBehalf(address borrower) external payable {
        repayBehalfExplicit(borrower, cEther);
    }

    /// @notice Repays a debt in any ether market with the ether sent, and returns what is left.
    /// @param borrower The borrower.
    /// @param cEther_ The market.
    function repayBehalfExplicit(address borrower, CEther cEther_) public payable {
        uint256 repaidAssets = Math.min(msg.value, cEther_.borrowBalanceCurrent(borrower));
        cEther_.repayBorrowBehalf{value: repaidAssets}(borrower);
        if (repaidAssets != msg.value) AssetTransfers.pushEther(msg.sender, msg.value - repaidAssets);
    }
}
