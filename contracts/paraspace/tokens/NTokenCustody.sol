// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {IERC1155} from "@openzeppelin/contracts/token/ERC1155/IERC1155.sol";
import {ERC1155Holder} from "@openzeppelin/contracts/token/ERC1155/utils/ERC1155Holder.sol";
import {IERC20} from "@openzeppelin/contracts/token/ERC20/IERC20.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {IERC721} from "@openzeppelin/contracts/token/ERC721/IERC721.sol";
import {ERC721Holder} from "@openzeppelin/contracts/token/ERC721/utils/ERC721Holder.sol";
import {Forwarding} from "../../common/proxy/Forwarding.sol";
import {Errors} from "../Errors.sol";
import {ReserveToken} from "./ReserveToken.sol";

/// @title What the pool admin can do with the things that an nToken holds
/// @notice Airdrops to the holder of the NFTs land here.
abstract contract NTokenCustody is ReserveToken, ERC721Holder, ERC1155Holder {
    /// @notice Tokens were sent away.
    event RescueERC20(address indexed token, address indexed to, uint256 amount);

    /// @notice NFTs were sent away.
    event RescueERC721(address indexed token, address indexed to, uint256[] ids);

    /// @notice Multi-tokens were sent away.
    event RescueERC1155(address indexed token, address indexed to, uint256[] ids, uint256[] amounts, bytes data);

    /// @notice An airdrop was called.
    event ExecuteAirdrop(address indexed airdropContract);

    /// @notice Sends tokens away.
    function rescueERC20(address token, address to, uint256 amount) external onlyPoolAdmin {
        SafeERC20.safeTransfer(IERC20(token), to, amount);
        emit RescueERC20(token, to, amount);
    }

    /// @notice Sends away NFTs of any collection but the reserve's.
    function rescueERC721(address token, address to, uint256[] calldata ids) external onlyPoolAdmin {
        require(token != UNDERLYING_ASSET_ADDRESS, Errors.UNDERLYING_ASSET_CAN_NOT_BE_TRANSFERRED);
        for (uint256 i = 0; i < ids.length; ++i) IERC721(token).safeTransferFrom(address(this), to, ids[i]);
        emit RescueERC721(token, to, ids);
    }

    /// @notice Sends multi-tokens away.
    function rescueERC1155(
        address token,
        address to,
        uint256[] memory ids,
        uint256[] memory amounts,
        bytes memory data
    ) external onlyPoolAdmin {
        IERC1155(token).safeBatchTransferFrom(address(this), to, ids, amounts, data);
        emit RescueERC1155(token, to, ids, amounts, data);
    }

    /// @notice Calls a contract as the holder of the NFTs.
    function executeAirdrop(address airdropContract, bytes calldata airdropParams) external onlyPoolAdmin {
        require(airdropContract != address(0), Errors.INVALID_AIRDROP_CONTRACT_ADDRESS);
        require(airdropParams.length >= 4, Errors.INVALID_AIRDROP_PARAMETERS);
        require(airdropContract.code.length != 0, "Address: call to non-contract");
        // solhint-disable-next-line avoid-low-level-calls
        (bool success, bytes memory answer) = airdropContract.call(airdropParams);
        require(success || answer.length != 0, Errors.CALL_AIRDROP_METHOD_FAILED);
        Forwarding.unwrap(success, answer);
        emit ExecuteAirdrop(airdropContract);
    }

    /// @notice Lets an operator move all NFTs of a collection out of here.
    function setApprovalForAllTo(address token, address to, bool approved) external onlyPoolAdmin {
        IERC721(token).setApprovalForAll(to, approved);
    }
}
