using System.Text.Json;
using LendEmu.Contracts.Venus;
using LendEmu.Testing;

namespace LendEmu.Protocols.Tests.OnVenusGovernance;

public class OmnichainTests : DaoFixture
{
    private OmnichainProposalSender Sender => Remote.Sender;

    private OmnichainGovernanceExecutor Executor => Remote.Executor;

    private OmnichainGovernanceExecutor ViaOwner => new(Remote.Chain, Remote.Pool.Contracts["OmnichainExecutorOwner"]);

    private static Bytes Gas => ChainNetwork.AdapterParameters(3_000_000);

    [Test]
    public async Task A_vip_file_is_voted_on_one_chain_and_changes_a_collateral_factor_on_another()
    {
        using var folder = new TempFolder();
        VenusIsolatedMarket weth = Remote.Pool.Market("WETH");
        Bytes payload = Payload(1, Remote.Pool.Comptroller.SetCollateralFactor(weth.VToken, Wad.Of(0.5m), Wad.Of(0.55m)));
        await File.WriteAllTextAsync(folder.PathOf("vip.json"), JsonSerializer.Serialize(new
        {
            meta = new { version = "v2", title = "VIP-1", description = "Lower WETH", forDescription = "Yes", againstDescription = "No", abstainDescription = "Either" },
            type = 1,
            targets = new[] { Sender.Address.ToString() },
            signatures = (string[])["execute(uint16,bytes,bytes,address)"],
            @params = new[] { new object[] { RemoteId, payload.ToString(), Gas.ToString(), Address.Zero.ToString() } },
            values = (string[])["500000000000000000"],
        }));
        Vip vip = await VipFile.LoadAsync(folder.PathOf("vip.json"), Deployed);

        IReadOnlyList<Receipt> passed = OnBoth(dao => dao.PassAsync(vip));
        Receipt arrived = Deliver().Single();
        Away.Refuses(Executor.Execute(1), Bob, "Timelock::executeTransaction: Transaction hasn't surpassed time lock.");
        OnBoth(dao => dao.Remotes[0].ExecuteAsync());

        Assert.That(JsonDocument.Parse(passed[0].Single<GovernorBravoDelegate.ProposalCreatedEvent>().Description).RootElement.GetProperty("title").GetString(), Is.EqualTo("VIP-1"));
        arrived.Emits(new OmnichainGovernanceExecutor.ProposalQueuedEvent(1, Remote.Chain.Chain.GetBlock(arrived.BlockNumber).Timestamp + (6 * 3_600)));
        Assert.That(await Remote.Pool.Governance.GetValueAsync(Parameter.CollateralFactor, weth), Is.EqualTo(0.5m));
        Assert.That(await Deployed.Governance.GetValueAsync(Parameter.CollateralFactor, Deployed.Market("WETH")), Is.EqualTo(0.6m));
    }

    [Test]
    public async Task A_held_message_waits_and_a_failed_one_blocks_its_path_until_it_is_retried()
    {
        Relayer relayer = Dao.Network.Relayer;
        relayer.Hold();
        await Dao.PassAsync(new(CloseFactor(0.6m)));
        await Dao.PassAsync(new(CloseFactor(0.7m)));
        Assert.That(await Remote.ExecuteAsync(), Is.Empty);

        relayer.FailNext();
        Assert.That((await relayer.ReleaseAsync()).Single().Single<MessageEndpoint.PayloadStoredEvent>().Nonce, Is.EqualTo(1));
        Assert.That(((await relayer.GetBlockingAsync()).Single().Nonce, (await relayer.GetPendingAsync()).Single().Nonce), Is.EqualTo((1UL, 2UL)));

        Assert.That(await relayer.RetryAsync(), Has.Count.EqualTo(2));
        Assert.That(await Remote.ExecuteAsync(), Has.Count.EqualTo(2));
        Remote.Pool.Comptroller.CloseFactorMantissa().Gives(Wad.Of(0.7m));
    }

    [Test]
    public void The_owner_drops_a_blocking_message()
    {
        Array.ForEach([Dao, OriginalDao], dao => dao.Network.Relayer.FailNext());
        Send(Payload(0, CloseFactor(0.6m)));
        Send(Payload(0, CloseFactor(0.7m)));
        Deliver();

        Away.Send(ViaOwner.ForceResumeReceive(HomeId, Executor.TrustedRemoteLookup(HomeId).Read()), Admin);
        Deliver();

        Away.Gives(Executor.LastProposalReceived(), 2);
        Away.Refuses(Executor.State(1), Bob, "InvalidProposalId");
    }

    [Test]
    public void The_owner_passes_on_only_registered_functions_and_needs_an_executor()
    {
        Away.Refuses(ViaOwner.Execute(1), Admin, "Function not found");
        Away.Refuses(chain => OmnichainExecutorOwner.Deploy(chain, default), "Address must not be zero");
    }

    [Test]
    public void An_underpaid_message_is_kept_for_a_retry_or_a_refund()
    {
        Bytes payload = Payload(0, CloseFactor(0.6m));
        var (first, second) = (Send(payload, 1).Single<OmnichainProposalSender.StorePayloadEvent>(), Send(payload, 2).Single<OmnichainProposalSender.StorePayloadEvent>());

        Home.Refuses(Sender.RetryExecute(1, RemoteId, first.Payload, Gas, default, 2), Admin, "OmnichainProposalSender: invalid execution params");
        Home.Send(Sender.RetryExecute(1, RemoteId, first.Payload, Gas, default, 1).WithValue(E), Admin);
        Home.Gives(Sender.ChainIdToLast24HourCommandsSent(RemoteId), 3);
        Home.Send(Sender.FallbackWithdraw(Bob, 2, RemoteId, second.Payload, Gas, 2), Dao.Timelock(VenusRoute.Normal)).Emits(new OmnichainProposalSender.FallbackWithdrawEvent(Bob, 2));

        Home.Refuses(Sender.RetryExecute(2, RemoteId, second.Payload, Gas, default, 2), Admin, "OmnichainProposalSender: no stored payload");
        Assert.That(Deliver().Single().Single<OmnichainGovernanceExecutor.ProposalQueuedEvent>().Id, Is.EqualTo(UInt256.One));
    }

    [Test]
    public void The_daily_limit_holds_on_both_chains_and_starts_anew_after_a_day()
    {
        Bytes three = Payload(2, CloseFactor(0.6m), CloseFactor(0.7m), CloseFactor(0.8m));
        Send(three);
        Home.Refuses(Sender.Execute(RemoteId, three, Gas, default).WithValue(E), Admin, "Daily Transaction Limit Exceeded");
        Home.Skip(TimeSpan.FromDays(1));
        Bytes second = Send(three).Single<OmnichainProposalSender.ExecuteRemoteProposalEvent>().Payload, path = Executor.TrustedRemoteLookup(HomeId).Read();

        // Both arrive at once, so the second is over the executor's limit.
        Assert.That(Deliver()[1].Single<OmnichainGovernanceExecutor.ReceivePayloadFailedEvent>().Nonce, Is.EqualTo(2));
        Away.Refuses(ViaOwner.RetryMessage(HomeId, path, 2, second), Admin, "call failed");
        Away.Skip(TimeSpan.FromDays(1));
        Away.Refuses(Executor.RetryMessage(HomeId, path, 2, second), Admin, "Ownable: caller is not the owner");
        Away.Refuses(ViaOwner.RetryMessage(HomeId, path, 2, second), Bob, "Unauthorized");
        Away.Send(ViaOwner.RetryMessage(HomeId, path, 2, second), Admin);
        Away.Gives(Executor.Queued(2), true);
    }

    [Test]
    public void A_vip_sends_to_a_chain_once()
    {
        ContractCall Sending(decimal factor) => Sender.Execute(RemoteId, Payload(0, CloseFactor(factor)), Gas, default).WithValue(E);

        Assert.That(() => Chain.MineTogether(() => Array.ForEach([0.6m, 0.7m], factor => Sending(factor).By(Admin))), NUnit.Reverts.With("Multiple bridging in a proposal"));
    }

    [TestCase(1_000)]
    [TestCase(10_000, Explicit = true, Category = "VenusGovernanceLongRun")]
    public void Seeded_steps_give_the_same_as_on_the_original_bytecode(int steps)
    {
        var (random, states, sent) = (new Random(5), new HashSet<byte>(), new List<Bytes>());
        Bytes path = Executor.TrustedRemoteLookup(HomeId).Read();
        for (int step = 0; step < steps; step++)
        {
            int id = Math.Max(sent.Count - random.Next(3), 1);
            Bytes payload = Payload((byte)random.Next(4), [.. Enumerable.Range(0, random.Next(4)).Select(_ => CloseFactor(random.Next(1, 11) / 10m))]);
            if (random.Next(6) == 0 && Home.Try(Sender.Execute(RemoteId, payload, Gas, default).WithValue(E / 100), Admin) is { } receipt)
            {
                sent.Add(receipt.Single<OmnichainProposalSender.ExecuteRemoteProposalEvent>().Payload);
                Deliver();
            }

            Away.Try(
                random.Next(12) switch
                {
                    < 5 => Executor.Execute(id),
                    5 => Executor.Cancel(id),
                    6 => random.Next(4) == 0 ? ViaOwner.Pause() : ViaOwner.Unpause(),
                    7 => ViaOwner.SetMaxDailyReceiveLimit(random.Next(8)),
                    8 => Executor.Proposals(id),
                    _ => ViaOwner.RetryMessage(HomeId, path, (ulong)id, sent.ElementAtOrDefault(id - 1)),
                },
                random.Next(5) == 0 ? Bob : Admin);
            _ = Away.Try(Executor.State(id), Bob) is { } answer && states.Add(Executor.State(id).Decode(answer.Output));
            (random.Next(2) == 0 ? Home : Away).Skip(TimeSpan.FromHours(random.Next(100) == 0 ? 400 : random.Next(1, 9)));
        }

        Assert.That(states, Has.Count.EqualTo(3));
    }

    private static Bytes Payload(byte route, params ContractCall[] calls) => new Nethereum.ABI.ABIEncode().GetABIEncoded(
        new("address[]", calls.Select(call => call.Target.ToString()).ToList()),
        new("uint256[]", calls.Select(_ => 0).ToList()),
        new("string[]", calls.Select(call => call.Signature).ToList()),
        new("bytes[]", calls.Select(call => call.EncodedArguments.ToArray()).ToList()),
        new Nethereum.ABI.ABIValue("uint8", route));

    private ContractCall CloseFactor(decimal value) => Remote.Pool.Comptroller.SetCloseFactor(Wad.Of(value));

    private Receipt Send(Bytes payload, UInt256? fee = null) => Home.Send(Sender.Execute(RemoteId, payload, Gas, default).WithValue(fee ?? E), Admin);
}
