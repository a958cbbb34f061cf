// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

import {Forwarding} from "../../../common/proxy/Forwarding.sol";
import {ComptrollerStorage} from "./ComptrollerStorage.sol";
import {Unitroller} from "./Unitroller.sol";

/// @title The Unitroller's logic: a router to facets
/// @notice Follows EIP-2535.
contract Diamond is ComptrollerStorage {
    enum FacetCutAction {
        Add,
        Replace,
        Remove
    }

    struct FacetCut {
        address facetAddress;
        FacetCutAction action;
        bytes4[] functionSelectors;
    }

    struct Facet {
        address facetAddress;
        bytes4[] functionSelectors;
    }

    /// @notice Routes changed.
    event DiamondCut(FacetCut[] _diamondCut);

    /* solhint-disable no-complex-fallback */
    /// @notice Passes the call to the facet that has its selector.
    fallback(bytes calldata data) external returns (bytes memory answer) {
        address facet = _routes[msg.sig].facetAddress;
        require(facet != address(0), "Diamond: Function does not exist");
        return Forwarding.delegate(facet, data);
    }

    /// @notice Takes over as a Unitroller's logic. For its admin only.
    function _become(Unitroller unitroller) external {
        require(msg.sender == unitroller.admin(), "only unitroller admin can");
        require(unitroller._acceptImplementation() == 0, "not authorized");
    }

    /// @notice Adds, replaces and removes routes. Admin only.
    function diamondCut(FacetCut[] memory diamondCut_) external {
        require(msg.sender == admin, "only unitroller admin can");
        for (uint256 i = 0; i < diamondCut_.length; ++i) _cut(diamondCut_[i]);
        emit DiamondCut(diamondCut_);
    }

    /// @notice The selectors that go to a facet.
    function facetFunctionSelectors(address facet) external view returns (bytes4[] memory) {
        return _facetSelectors[facet].selectors;
    }

    /// @notice A facet's place in `facetAddresses`.
    function facetPosition(address facet) external view returns (uint256) {
        return _facetSelectors[facet].position;
    }

    /// @notice Every facet that has a selector.
    function facetAddresses() external view returns (address[] memory) {
        return _facets;
    }

    /// @notice A selector's facet, and its place among that facet's selectors.
    function facetAddress(bytes4 functionSelector) external view returns (FacetAddressAndPosition memory) {
        return _routes[functionSelector];
    }

    /// @notice Every facet with its selectors.
    function facets() external view returns (Facet[] memory all) {
        all = new Facet[](_facets.length);
        for (uint256 i = 0; i < all.length; ++i) all[i] = Facet(_facets[i], _facetSelectors[_facets[i]].selectors);
    }

    function _cut(FacetCut memory cut) private {
        address facet = cut.facetAddress;
        require(cut.functionSelectors.length != 0, "LibDiamondCut: No selectors in facet to cut");
        if (cut.action == FacetCutAction.Remove) {
            require(facet == address(0), "LibDiamondCut: Remove facet address must be address(0)");
        } else {
            require(facet != address(0), "LibDiamondCut: Add facet can't be address(0)");
            if (_facetSelectors[facet].selectors.length == 0) _addFacet(facet);
        }

        for (uint256 i = 0; i < cut.functionSelectors.length; ++i) {
            bytes4 selector = cut.functionSelectors[i];
            address current = _routes[selector].facetAddress;
            if (cut.action == FacetCutAction.Add) {
                require(current == address(0), "LibDiamondCut: Can't add function that already exists");
            } else {
                require(current != facet || facet == address(0), "LibDiamondCut: Can't replace function with same function");
                _removeRoute(selector, current);
            }
            if (facet != address(0)) {
                _routes[selector] = FacetAddressAndPosition(facet, uint96(_facetSelectors[facet].selectors.length));
                _facetSelectors[facet].selectors.push(selector);
            }
        }
    }

    function _addFacet(address facet) private {
        require(facet.code.length != 0, "Diamond: New facet has no code");
        _facetSelectors[facet].position = _facets.length;
        _facets.push(facet);
    }

    /// The last selector fills the gap, and so does the last facet when one is left empty.
    function _removeRoute(bytes4 selector, address facet) private {
        require(facet != address(0), "LibDiamondCut: Can't remove function that doesn't exist");
        bytes4[] storage selectors = _facetSelectors[facet].selectors;
        (bytes4 last, uint96 gap) = (selectors[selectors.length - 1], _routes[selector].functionSelectorPosition);
        selectors[gap] = last;
        _routes[last].functionSelectorPosition = gap;
        selectors.pop();
        delete _routes[selector];
        if (selectors.length != 0) return;

        (address lastFacet, uint256 place) = (_facets[_facets.length - 1], _facetSelectors[facet].position);
        _facets[place] = lastFacet;
        _facetSelectors[lastFacet].position = place;
        _facets.pop();
        delete _facetSelectors[facet];
    }
}
