// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {StorageSlot} from "@openzeppelin/contracts/utils/StorageSlot.sol";
import {Forwarding} from "../../common/proxy/Forwarding.sol";
import {OpenStorage} from "../base/OpenStorage.sol";

// EIP-1967's slot for the admin, who is the Liquidity layer's governance.
bytes32 constant GOVERNANCE_SLOT = bytes32(uint256(keccak256("eip1967.proxy.admin")) - 1);

/// @title The Liquidity layer's address
/// @notice Holds all tokens, and runs each call in the module that was registered for its selector.
contract LiquidityProxy is OpenStorage {
    struct Routes {
        mapping(bytes4 selector => address module) moduleOf;
        mapping(address module => bytes4[] selectors) selectorsOf;
    }

    bytes32 private constant DUMMY_SLOT = bytes32(uint256(keccak256("eip1967.proxy.implementation")) - 1);
    bytes32 private constant ROUTES_SLOT = keccak256("lendemu.fluid.routes");
    uint256 private constant NO_SUCH_MODULE = 50001;

    /// @notice Governance changed hands.
    event LogSetAdmin(address indexed oldAdmin, address indexed newAdmin);
    /// @notice The contract that explorers show changed.
    event LogSetDummyImplementation(address indexed oldDummyImplementation, address indexed newDummyImplementation);
    /// @notice A module was added.
    event LogSetImplementation(address indexed implementation, bytes4[] sigs);
    /// @notice A module was removed.
    event LogRemoveImplementation(address indexed implementation);

    error FluidInfiniteProxyError(uint256 errorId);

    modifier onlyAdmin() {
        require(msg.sender == getAdmin(), "only-admin");
        _;
    }

    /// @notice Creates the proxy with no modules.
    constructor(address admin, address dummyImplementation) {
        _setAdmin(admin);
        _setDummy(dummyImplementation);
    }

    /// @notice Accepts ether.
    receive() external payable {}

    /* solhint-disable no-complex-fallback */
    /// @notice Runs the module's function.
    fallback(bytes calldata data) external payable returns (bytes memory) {
        address module = _routes().moduleOf[msg.sig];
        require(module != address(0), FluidInfiniteProxyError(NO_SUCH_MODULE));
        return Forwarding.delegate(module, data);
    }

    /// @notice Hands governance over.
    function setAdmin(address newAdmin) external onlyAdmin {
        _setAdmin(newAdmin);
    }

    /// @notice Sets the contract that explorers show. It never runs.
    function setDummyImplementation(address newDummyImplementation) external onlyAdmin {
        _setDummy(newDummyImplementation);
    }

    /// @notice Adds a module, for selectors that no other has.
    function addImplementation(address implementation, bytes4[] calldata sigs) external onlyAdmin {
        Routes storage routes = _routes();
        require(sigs.length > 0, "no-sigs");
        require(routes.selectorsOf[implementation].length == 0, "implementation-already-exist");
        for (uint256 i = 0; i < sigs.length; ++i) {
            require(routes.moduleOf[sigs[i]] == address(0), "sig-already-exist");
            routes.moduleOf[sigs[i]] = implementation;
        }
        routes.selectorsOf[implementation] = sigs;
        emit LogSetImplementation(implementation, sigs);
    }

    /// @notice Removes a module with all its selectors.
    function removeImplementation(address implementation) external onlyAdmin {
        bytes4[] memory selectors = _routes().selectorsOf[implementation];
        require(selectors.length > 0, "implementation-not-exist");
        for (uint256 i = 0; i < selectors.length; ++i) delete _routes().moduleOf[selectors[i]];
        delete _routes().selectorsOf[implementation];
        emit LogRemoveImplementation(implementation);
    }

    /// @notice A module's selectors.
    function getImplementationSigs(address implementation) external view returns (bytes4[] memory) {
        return _routes().selectorsOf[implementation];
    }

    /// @notice A selector's module.
    function getSigsImplementation(bytes4 sig) external view returns (address) {
        return _routes().moduleOf[sig];
    }

    /// @notice Governance.
    function getAdmin() public view returns (address) {
        return StorageSlot.getAddressSlot(GOVERNANCE_SLOT).value;
    }

    /// @notice The contract that explorers show.
    function getDummyImplementation() public view returns (address) {
        return StorageSlot.getAddressSlot(DUMMY_SLOT).value;
    }

    function _setAdmin(address admin) private {
        emit LogSetAdmin(getAdmin(), admin);
        StorageSlot.getAddressSlot(GOVERNANCE_SLOT).value = admin;
    }

    function _setDummy(address dummy) private {
        emit LogSetDummyImplementation(getDummyImplementation(), dummy);
        StorageSlot.getAddressSlot(DUMMY_SLOT).value = dummy;
    }

    function _routes() private pure returns (Routes storage routes) {
        bytes32 slot = ROUTES_SLOT;
        // solhint-disable-next-line no-inline-assembly
        assembly ("memory-safe") {
            routes.slot := slot
        }
    }
}
