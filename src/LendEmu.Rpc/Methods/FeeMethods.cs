using System.Text.Json;
using System.Text.Json.Nodes;
using LendEmu.Chain;
using LendEmu.Evm;
using static LendEmu.Chain.JsonFields;
using static LendEmu.Chain.JsonWriting;

namespace LendEmu.Rpc;

/// <summary>The methods that clients choose their fees by.</summary>
internal sealed class FeeMethods(DevNode node)
{
    private const ulong MaxHistoryBlocks = 1024;
    private const int MaxPercentiles = 100;

    public void AddTo(MethodTable methods)
    {
        methods.Add("eth_gasPrice", _ => Quantity(node.NextBaseFee + node.SuggestedTip));
        methods.Add("eth_maxPriorityFeePerGas", _ => Quantity(node.SuggestedTip));
        methods.Add("eth_baseFee", _ => Quantity(node.NextBaseFee));
        methods.Add("eth_blobBaseFee", _ => Quantity(node.Chain.Head.NextContext().BlobBaseFee));
        methods.Add("eth_feeHistory", FeeHistory);
    }

    /// <summary>The tip at which a share of the block's gas, cheapest first, has been used.</summary>
    private static UInt256 TipAt(Block block, double percentile)
    {
        long gas = 0;
        foreach (Receipt receipt in block.Receipts.OrderBy(receipt => receipt.GasPrice))
        {
            if ((gas += receipt.GasUsed) >= block.GasUsed * percentile / 100)
            {
                return UInt256.Max(receipt.GasPrice, block.BaseFee) - block.BaseFee;
            }
        }

        return 0;
    }

    private static double[] ReadPercentiles(JsonElement json)
    {
        double[] percentiles = [.. json.Items().Select(item => item.ValueKind == JsonValueKind.Number ? item.GetDouble() : double.NaN)];
        return percentiles.Length <= MaxPercentiles && percentiles.All(value => value is >= 0 and <= 100) && percentiles.SequenceEqual(percentiles.Order())
            ? percentiles
            : throw new FormatException($"Percentiles are at most {MaxPercentiles} rising numbers from 0 to 100.");
    }

    private JsonObject FeeHistory(RpcParams arguments)
    {
        DevChain chain = node.Chain;
        ulong newest = arguments.Get(1, chain.ReadBlockTag).Number ?? chain.LatestBlock.Number;
        ulong count = Math.Min(Math.Min(arguments.Get(0, AsUInt64), MaxHistoryBlocks), checked(newest + 1));
        double[] percentiles = arguments.GetOr(2, ReadPercentiles, []);
        _ = chain.GetBlock(newest) ?? throw new FormatException($"Block {newest} does not exist.");

        // A chain that was loaded from a pruned dump lacks its oldest blocks.
        Block[] blocks = [.. Enumerable.Range(0, (int)count).Select(index => chain.GetBlock(newest + 1 - count + (ulong)index)).OfType<Block>()];
        BlockContext[] withNext = [.. blocks.Select(block => block.Context), chain.GetBlock(newest + 1)?.Context ?? chain.Head.NextContext()];
        var history = new JsonObject
        {
            ["oldestBlock"] = Quantity(newest + 1 - (ulong)blocks.Length),
            ["baseFeePerGas"] = Array(withNext, block => Quantity(block.BaseFee)),
            ["gasUsedRatio"] = Array(blocks, block => (double)block.GasUsed / block.GasLimit),
            ["baseFeePerBlobGas"] = Array(withNext, block => Quantity(block.Blobs is null ? 0 : block.BlobBaseFee)),
            ["blobGasUsedRatio"] = Array(blocks, block => block.Context.Blobs is { } blobs ? (double)block.BlobGasUsed / blobs.Max / GasCosts.PerBlob : 0),
        };
        if (percentiles.Length > 0)
        {
            history["reward"] = Array(blocks, block => Array(percentiles, percentile => Quantity(TipAt(block, percentile))));
        }

        return history;
    }
}
