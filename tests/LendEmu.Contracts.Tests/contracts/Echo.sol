// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice Hands back what it is given, so that Solidity's coder checks ours.
contract Echo {
    struct Item {
        string name;
        uint256 amount;
    }

    struct Basket {
        uint256 id;
        Item[] items;
    }

    struct Owned {
        address owner;
        string name;
    }

    struct Point {
        int24 x;
        uint8[2] tags;
    }

    function basketOf(Basket calldata value) external pure returns (Basket memory) {
        return value;
    }

    function items() external pure returns (Item[] memory list) {
        list = new Item[](1);
        list[0] = Item("a", 7);
    }

    function asStruct(address owner) external pure returns (Owned memory) {
        return Owned(owner, "x");
    }

    function asPair(address who) external pure returns (address owner, string memory name) {
        return (who, "x");
    }

    function numbers(uint8 a, uint24 b, uint96 c, int8 d, int64 e, int256 f)
        external
        pure
        returns (uint8, uint24, uint96, int8, int64, int256)
    {
        return (a, b, c, d, e, f);
    }

    function blobs(bytes4 tag, bytes32 word, bytes calldata data) external pure returns (bytes4, bytes32, bytes memory) {
        return (tag, word, data);
    }

    function grid(Point[2][] calldata rows, string[2] calldata names)
        external
        pure
        returns (Point[2][] memory, string[2] memory)
    {
        return (rows, names);
    }

    function claim() external pure returns (bytes4) {
        return msg.sig;
    }

    function claim(uint256) external pure returns (bytes4) {
        return msg.sig;
    }

    function claim(address) external pure returns (bytes4) {
        return msg.sig;
    }

    function keywords(address operator, uint256 params, bool lock) external pure returns (bool) {
        return lock && params == uint160(operator);
    }
}
