// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TestToken} from "../../common/tokens/TestToken.sol";
import {MakerVat} from "./MakerVat.sol";
import {RAY} from "./RayMath.sol";

/// @title The door between the DAI token and Maker's ledger
/// @notice Burns tokens on the way in, and mints them on the way out.
contract MakerDaiJoin {
    /// @notice The ledger of internal DAI.
    MakerVat public immutable vat;

    /// @notice The DAI token.
    TestToken public immutable dai;

    /// @notice Creates the door.
    /// @param vat_ The ledger of internal DAI.
    /// @param dai_ The DAI token.
    constructor(MakerVat vat_, TestToken dai_) {
        (vat, dai) = (vat_, dai_);
    }

    /// @notice Turns the caller's tokens into internal DAI.
    /// @param to The receiver.
    /// @param assets The tokens.
    function join(address to, uint256 assets) external {
        vat.issue(to, assets * RAY);
        dai.burnFrom(msg.sender, assets);
    }

    /// @notice Turns the caller's internal DAI into tokens.
    /// @param to The receiver.
    /// @param assets The tokens.
    function exit(address to, uint256 assets) external {
        vat.move(msg.sender, address(this), assets * RAY);
        dai.mint(to, assets);
    }
}
