namespace LendEmu.Chain.Tests;

public class GasEstimationTests
{
    [Test]
    public void A_transfer_needs_21000_whatever_its_nonce()
    {
        using var chain = new DevChain();
        Assert.That(chain.EstimateGas(new() { From = chain.Accounts[0], To = chain.Accounts[1], Nonce = 7 }), Is.EqualTo(21_000));
    }

    [Test]
    public void Work_that_is_done_once_a_block_is_counted()
    {
        // Returns early if slot 0 holds the time; else stores the time there and at the slot of that number.
        using var chain = new DevChain();
        Address accrue = chain.Install("425f5414600e57425f55424255005b");
        chain.Poke(accrue);
        Assert.That(SendWithEstimate(chain, accrue).Receipt.GasUsed, Is.GreaterThan(21_000 + 22_100));
    }

    [Test]
    public void The_estimate_is_for_the_time_of_the_next_block()
    {
        using var chain = new DevChain(new() { Timestamp = 0 });
        Address claim = chain.Install("6063421160" + "0a57" + "5f5ffd" + "5b");
        Assert.That(() => SendWithEstimate(chain, claim), Throws.TypeOf<ExecutionFailedException>());
        chain.SetNextTimestamp(100);
        Assert.That(SendWithEstimate(chain, claim).Receipt.BlockNumber, Is.EqualTo(1));
    }

    [Test]
    public void Gas_kept_back_by_nested_calls_is_allowed_for()
    {
        // Memory of 640 KB costs about 880,000 gas. Each caller fails unless its callee succeeds.
        using var chain = new DevChain();
        Address target = chain.Install("620a000051");
        for (int depth = 0; depth < 5; depth++)
        {
            target = chain.Install($"5f5f5f5f5f73{target.ToHex()[2..]}5af1602057fe5b");
        }

        var (estimate, receipt) = SendWithEstimate(chain, target);
        Assert.That((double)estimate / receipt.GasUsed, Is.InRange(1.07, Math.Pow(64.0 / 63, 5) * 1.03));
    }

    [Test]
    public void A_refund_does_not_lower_the_estimate()
    {
        using var chain = new DevChain();
        Address clear = chain.Install("5f5f55");
        chain.SetStorage(clear, 0, 1);
        var (estimate, receipt) = SendWithEstimate(chain, clear);
        Assert.That((estimate, receipt.GasUsed), Is.EqualTo((21_000L + 4 + 5000, 21_000L + 4 + 5000 - 4800)));
    }

    private static (long Estimate, Receipt Receipt) SendWithEstimate(DevChain chain, Address contract)
    {
        var request = new TransactionRequest { From = chain.Accounts[0], To = contract };
        long estimate = chain.EstimateGas(request);
        Receipt receipt = chain.Send(request with { Gas = estimate });
        Assert.That(receipt.Status, Is.EqualTo(ExecutionStatus.Success));
        return (estimate, receipt);
    }
}
