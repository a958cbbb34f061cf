// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {TextOwnable} from "../../common/legacy/TextOwnable.sol";
import {RiskParameterUpdate} from "./IRiskSteward.sol";

/// @title Where a risk manager publishes recommendations
/// @notice It stands in for the Chaos Labs oracle, and accepts any update type.
contract RiskOracle is TextOwnable {
    /// @notice The latest update; the first is 1.
    uint256 public updateCounter;
    /// @notice Whether an account may publish.
    mapping(address sender => bool) public isAuthorized;

    mapping(uint256 updateId => RiskParameterUpdate) private _updates;
    mapping(address market => mapping(string updateType => uint256 updateId)) private _latest;

    /// @notice A recommendation was published.
    event ParameterUpdated(uint256 indexed updateId, address indexed market, string updateType, bytes newValue);
    /// @notice An account may publish, or no longer.
    event AuthorizationChanged(address indexed sender, bool isAuthorized);

    error SenderNotAuthorized();
    error UpdateNotFound();

    /// @notice Lets an account publish, or stops it. Owner only.
    function setAuthorized(address sender, bool authorized) external onlyOwner {
        isAuthorized[sender] = authorized;
        emit AuthorizationChanged(sender, authorized);
    }

    /// @notice Publishes a recommendation.
    function publishRiskParameterUpdate(string memory referenceId, bytes memory newValue, string memory updateType, address market, bytes memory additionalData) external {
        require(isAuthorized[msg.sender], SenderNotAuthorized());
        uint256 id = ++updateCounter;
        bytes memory previous = _updates[_latest[market][updateType]].newValue;
        _updates[id] = RiskParameterUpdate(block.timestamp, newValue, referenceId, previous, updateType, id, market, additionalData);
        _latest[market][updateType] = id;
        emit ParameterUpdated(id, market, updateType, newValue);
    }

    /// @notice The latest update of one type for one market.
    function getLatestUpdateByParameterAndMarket(string calldata updateType, address market) external view returns (RiskParameterUpdate memory) {
        return getUpdateById(_latest[market][updateType]);
    }

    /// @notice An update.
    function getUpdateById(uint256 updateId) public view returns (RiskParameterUpdate memory) {
        require(updateId != 0 && updateId <= updateCounter, UpdateNotFound());
        return _updates[updateId];
    }
}
