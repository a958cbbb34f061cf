// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Forwarding} from "../../common/proxy/Forwarding.sol";
import {GovernorBravoDelegate} from "../governance/GovernorBravoDelegate.sol";
import {GovernorBravoVoting} from "../governance/GovernorBravoVoting.sol";
import {IGovernorAlpha} from "./IGovernorAlpha.sol";

/// @title Many reads of proposals in one call
/// @notice Serves GovernorBravo and its predecessor GovernorAlpha.
abstract contract GovernorLens {
    struct GovReceipt {
        uint256 proposalId;
        bool hasVoted;
        bool support;
        uint96 votes;
    }

    struct GovBravoReceipt {
        uint256 proposalId;
        bool hasVoted;
        uint8 support;
        uint96 votes;
    }

    struct GovProposal {
        uint256 proposalId;
        address proposer;
        uint256 eta;
        address[] targets;
        uint256[] values;
        string[] signatures;
        bytes[] calldatas;
        uint256 startBlock;
        uint256 endBlock;
        uint256 forVotes;
        uint256 againstVotes;
        bool canceled;
        bool executed;
    }

    struct GovBravoProposal {
        uint256 proposalId;
        address proposer;
        uint256 eta;
        address[] targets;
        uint256[] values;
        string[] signatures;
        bytes[] calldatas;
        uint256 startBlock;
        uint256 endBlock;
        uint256 forVotes;
        uint256 againstVotes;
        uint256 abstainVotes;
        bool canceled;
        bool executed;
    }

    /// @notice Reads how an account voted in a GovernorAlpha.
    /// @param governor The governor.
    /// @param voter The account.
    /// @param proposalIds The proposals.
    /// @return list One entry per proposal.
    function getGovReceipts(
        IGovernorAlpha governor,
        address voter,
        uint256[] calldata proposalIds
    ) external view returns (GovReceipt[] memory list) {
        list = new GovReceipt[](proposalIds.length);
        for (uint256 i = 0; i < list.length; ++i) {
            IGovernorAlpha.Ballot memory ballot = governor.getReceipt(proposalIds[i], voter);
            list[i] = GovReceipt(proposalIds[i], ballot.hasVoted, ballot.support, ballot.votes);
        }
    }

    /// @notice Reads how an account voted in a GovernorBravo.
    /// @param governor The governor.
    /// @param voter The account.
    /// @param proposalIds The proposals.
    /// @return list One entry per proposal.
    function getGovBravoReceipts(
        GovernorBravoDelegate governor,
        address voter,
        uint256[] calldata proposalIds
    ) external view returns (GovBravoReceipt[] memory list) {
        list = new GovBravoReceipt[](proposalIds.length);
        for (uint256 i = 0; i < list.length; ++i) {
            GovernorBravoVoting.Ballot memory ballot = governor.getReceipt(proposalIds[i], voter);
            list[i] = GovBravoReceipt(proposalIds[i], ballot.hasVoted, ballot.support, ballot.votes);
        }
    }

    /// @notice Reads proposals of a GovernorAlpha.
    /// @param governor The governor.
    /// @param proposalIds The proposals.
    /// @return list One entry per proposal.
    function getGovProposals(
        IGovernorAlpha governor,
        uint256[] calldata proposalIds
    ) external view returns (GovProposal[] memory list) {
        list = new GovProposal[](proposalIds.length);
        for (uint256 i = 0; i < list.length; ++i) _fillAlpha(list[i], governor, proposalIds[i]);
    }

    /// @notice Reads proposals of a GovernorBravo.
    /// @param governor The governor.
    /// @param proposalIds The proposals.
    /// @return list One entry per proposal.
    function getGovBravoProposals(
        GovernorBravoDelegate governor,
        uint256[] calldata proposalIds
    ) external view returns (GovBravoProposal[] memory list) {
        list = new GovBravoProposal[](proposalIds.length);
        for (uint256 i = 0; i < list.length; ++i) _fillBravo(list[i], governor, proposalIds[i]);
    }

    function _fillAlpha(GovProposal memory entry, IGovernorAlpha governor, uint256 id) private view {
        IGovernorAlpha.Proposal memory record = governor.proposals(id);
        (entry.proposalId, entry.proposer, entry.eta) = (id, record.proposer, record.eta);
        (entry.startBlock, entry.endBlock) = (record.startBlock, record.endBlock);
        (entry.forVotes, entry.againstVotes) = (record.forVotes, record.againstVotes);
        (entry.canceled, entry.executed) = (record.canceled, record.executed);
        (entry.targets, entry.values, entry.signatures, entry.calldatas) = GovernorBravoDelegate(address(governor))
            .getActions(id);
    }

    function _fillBravo(GovBravoProposal memory entry, GovernorBravoDelegate governor, uint256 id) private view {
        GovernorBravoVoting.Proposal memory record = _readBravo(governor, id);
        (entry.proposalId, entry.proposer, entry.eta) = (id, record.proposer, record.eta);
        (entry.startBlock, entry.endBlock) = (record.startBlock, record.endBlock);
        (entry.forVotes, entry.againstVotes) = (record.forVotes, record.againstVotes);
        (entry.abstainVotes, entry.canceled, entry.executed) = (record.abstainVotes, record.canceled, record.executed);
        (entry.targets, entry.values, entry.signatures, entry.calldatas) = governor.getActions(id);
    }

    /// The getter's ten results are decoded as one struct, which spares the stack.
    function _readBravo(
        GovernorBravoDelegate governor,
        uint256 id
    ) private view returns (GovernorBravoVoting.Proposal memory) {
        (bool success, bytes memory answer) = address(governor).staticcall(abi.encodeCall(governor.proposals, (id)));
        return abi.decode(Forwarding.unwrap(success, answer), (GovernorBravoVoting.Proposal));
    }
}
