using System.Numerics;
using System.Runtime.ExceptionServices;
using LendEmu.Evm;
using Nethereum.EVM.BlockchainState;

namespace LendEmu.Chain;

/// <summary>Our state, as Nethereum.EVM reads one.</summary>
internal sealed class NethereumStateSource(IStateReader state) : INodeDataService
{
    private ExceptionDispatchInfo? _failedRead;

    /// <summary>A contract that is sending. Nethereum's check of the sender gets no answer, which it does not remember.</summary>
    public Address? HiddenOnce { get; set; }

    /// <summary>Nethereum turns any exception into a failed call, which would pass a broken read off as a result.</summary>
    public void ThrowIfReadFailed() => _failedRead?.Throw();

    public Task<BigInteger> GetBalanceAsync(byte[] address) => Read(() => (BigInteger)AccountAt(address).Balance);

    public Task<byte[]?> GetCodeAsync(byte[] address)
    {
        bool hidden = HiddenOnce == AddressOf(address);
        HiddenOnce = hidden ? null : HiddenOnce;
        return Read(() => hidden ? null : AccountAt(address).Code.Bytes.ToArray());
    }

    public Task<BigInteger> GetTransactionCount(byte[] address) => Read(() => (BigInteger)AccountAt(address).Nonce);

    public Task<byte[]> GetStorageAtAsync(byte[] address, BigInteger position) =>
        Read(() => new Bytes32(state.GetStorage(AddressOf(address), (UInt256)position)).ToArray());

    public Task<byte[]> GetBlockHashAsync(BigInteger blockNumber) => Read(() => state.GetBlockHash((ulong)blockNumber).ToArray());

    public Task<BigInteger> GetBalanceAsync(string address) => GetBalanceAsync(Bytes.Parse(address).ToArray());

    public Task<byte[]?> GetCodeAsync(string address) => GetCodeAsync(Bytes.Parse(address).ToArray());

    public Task<BigInteger> GetTransactionCount(string address) => GetTransactionCount(Bytes.Parse(address).ToArray());

    public Task<byte[]> GetStorageAtAsync(string address, BigInteger position) => GetStorageAtAsync(Bytes.Parse(address).ToArray(), position);

    private static Address AddressOf(byte[] bytes) => Address.FromWord(UInt256.FromBigEndian(bytes));

    private Account AccountAt(byte[] address) => state.GetAccount(AddressOf(address)) ?? Account.Empty;

    private Task<T> Read<T>(Func<T> read)
    {
        try
        {
            return Task.FromResult(read());
        }
        catch (Exception error)
        {
            _failedRead ??= ExceptionDispatchInfo.Capture(error);
            throw;
        }
    }
}
