// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Initializable} from "@openzeppelin/contracts/proxy/utils/Initializable.sol";
import {ERC721} from "@openzeppelin/contracts/token/ERC721/ERC721.sol";
import {ERC721Enumerable} from "@openzeppelin/contracts/token/ERC721/extensions/ERC721Enumerable.sol";
import {EnumerableSet} from "@openzeppelin/contracts/utils/structs/EnumerableSet.sol";
import {TextGuard} from "../../common/legacy/TextGuard.sol";
import {Errors} from "../Errors.sol";

/// @title Positions as NFTs, each with a mode and a viewer
/// @notice Whoever holds the NFT holds the position. The viewer only says whom a front end should show it to.
abstract contract PositionRegistry is ERC721Enumerable, Initializable, TextGuard {
    using EnumerableSet for EnumerableSet.UintSet;

    struct PosInfo {
        address viewer;
        uint16 mode;
    }

    /// @notice InitCore.
    address public core;

    /// @notice The most pools and wrapped LP tokens that a position may hold as collateral.
    uint8 public maxCollCount;

    /// @notice What an owner's next position's id is made from.
    mapping(address owner => uint256 nonce) public nextNonces;

    /// @notice A position's viewer and mode.
    mapping(uint256 posId => PosInfo info) public getPosInfo;

    mapping(address viewer => EnumerableSet.UintSet posIds) private _viewed;
    string private _positionName;
    string private _positionSymbol;

    modifier onlyCore() {
        require(msg.sender == core, Errors.NOT_CORE);
        _;
    }

    modifier onlyAuthorized(uint256 posId) {
        require(isAuthorized(msg.sender, posId), Errors.UNAUTHORIZED);
        _;
    }

    constructor() ERC721("", "") {
        _disableInitializers();
    }

    /// @notice Sets the manager up.
    function initialize(string memory name_, string memory symbol_, address core_, uint8 maxCollCount_) external initializer {
        (_positionName, _positionSymbol, core, maxCollCount) = (name_, symbol_, core_, maxCollCount_);
    }

    /// @notice Makes a position. Core only.
    function createPos(address owner, uint16 mode, address viewer) external onlyCore returns (uint256 posId) {
        posId = uint256(keccak256(abi.encodePacked(owner, nextNonces[owner])));
        ++nextNonces[owner];
        getPosInfo[posId] = PosInfo(viewer, mode);
        _viewed[viewer].add(posId);
        _mint(owner, posId);
    }

    /// @notice Records a position's mode. Core only.
    function updatePosMode(uint256 posId, uint16 mode) external onlyCore {
        getPosInfo[posId].mode = mode;
    }

    /// @notice Names another viewer.
    function setPosViewer(uint256 posId, address viewer) external nonReentrant onlyAuthorized(posId) {
        require(viewer != getPosInfo[posId].viewer, Errors.ALREADY_SET);
        _viewed[getPosInfo[posId].viewer].remove(posId);
        _viewed[viewer].add(posId);
        getPosInfo[posId].viewer = viewer;
    }

    /// @notice Reads a position's mode.
    function getPosMode(uint256 posId) external view returns (uint16) {
        return getPosInfo[posId].mode;
    }

    /// @notice Reads how many positions a viewer has.
    function getViewerPosIdsLength(address viewer) external view returns (uint256) {
        return _viewed[viewer].length();
    }

    /// @notice Reads one of them.
    function getViewerPosIdsAt(address viewer, uint256 index) external view returns (uint256) {
        return _viewed[viewer].at(index);
    }

    /// @notice Reads whether an account is a position's owner, its approved address or an operator.
    function isAuthorized(address account, uint256 posId) public view returns (bool) {
        address owner = _ownerOf(posId);
        require(owner != address(0), "ERC721: invalid token ID");
        return _isAuthorized(owner, account, posId);
    }

    /// @inheritdoc ERC721
    function name() public view override returns (string memory) {
        return _positionName;
    }

    /// @inheritdoc ERC721
    function symbol() public view override returns (string memory) {
        return _positionSymbol;
    }
}
