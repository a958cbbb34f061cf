using LendEmu.Contracts.Venus;

namespace LendEmu.Protocols.Tests.OnVenusGovernance;

/// <summary>XVS is at 5 dollars, so one transfer may be of 20,000.</summary>
public class BridgeTests : DaoFixture
{
    private XVSProxyOFTSrc Source => Remote.HomeBridge;

    private XVSProxyOFTSrc SourceViaAdmin => new(Chain, Deployed.Contracts["XVSBridgeAdmin"]);

    private XVSProxyOFTDest ViaAdmin => new(Remote.Chain, Remote.Pool.Contracts["XVSBridgeAdmin"]);

    private Bytes Path => Remote.Bridge.TrustedRemoteLookup(HomeId).Read();

    [Test]
    public void XVS_is_locked_and_minted_without_its_dust_and_comes_back()
    {
        Out((E * 100) + 19_999_999_999);
        Home.Gives(Source.OutboundAmount(), (E * 100) + 10_000_000_000);
        Home.Gives(Source.CirculatingSupply(), (E * 29_999_900) - 10_000_000_000);
        Away.Gives(Remote.Xvs.BalanceOf(Admin), (E * 100) + 10_000_000_000);

        OnBoth(dao => dao.Remotes[0].BridgeBackAsync(Admin, E * 100))[^1].Emits(new XVSProxyOFTSrc.ReceiveFromChainEvent(RemoteId, Admin, E * 100));

        Away.Gives(Remote.Bridge.CirculatingSupply(), 10_000_000_000);
        Assert.That(() => Remote.BridgeOutAsync(Admin, 9_999_999_999), NUnit.Reverts.With("OFTCore: amount too small"));
        Assert.That(ChainNetwork.AdapterParameters(300_000).ToString(), Is.EqualTo($"0x0001{new string('0', 59)}493e0"));
    }

    [Test]
    public void It_declares_the_interface_of_an_OFT()
    {
        foreach ((string id, bool expected) in new[] { ("1f7ecdf7", true), ("01ffc9a7", true), ("ffffffff", false) })
        {
            Home.Gives(Source.SupportsInterface(Bytes.Parse(id)), expected);
        }
    }

    [Test]
    public void Limits_are_in_dollars_and_the_whitelist_skips_them()
    {
        Assert.That(() => Remote.BridgeOutAsync(Admin, (E * 20_000) + 10_000_000_000), NUnit.Reverts.With("Single Transaction Limit Exceed"));
        Array.ForEach(new int[10], _ => Out(E * 20_000));
        Assert.That(() => Remote.BridgeOutAsync(Admin, E), NUnit.Reverts.With("Daily Transaction Limit Exceed"));

        Home.Send(SourceViaAdmin.SetWhitelist(Admin, true), Admin);

        Assert.That(Out(E * 50_000)[^1].Events<XVSProxyOFTDest.MessageFailedEvent>(), Has.Count.EqualTo(1), "the arrival has its own limit");
        Home.Gives(Source.ChainIdToLast24HourTransferred(RemoteId), E * 1_000_000);
    }

    [Test]
    public void A_sending_needs_its_owner_enough_gas_a_path_and_a_small_packet()
    {
        ContractCall Send(ushort chain, ulong gas = 400_000) => Source.SendFrom(Admin, chain, default, E, new(Admin, default, ChainNetwork.AdapterParameters(gas))).WithValue(E);
        Home.Send(Xvs.Approve(Source, E), Admin);
        Home.Refuses(Send(RemoteId), Bob, "ProxyOFT: owner is not send caller");
        Home.Refuses(Send(7), Admin, "LzApp: minGasLimit not set");
        Home.Refuses(Send(RemoteId, gas: 1), Admin, "LzApp: gas limit is too low");

        Home.Send(SourceViaAdmin.SetPayloadSizeLimit(RemoteId, 40), Admin);
        Home.Refuses(Send(RemoteId), Admin, "LzApp: payload size is too large");
        Home.Send(SourceViaAdmin.RemoveTrustedRemote(RemoteId), Admin);
        Home.Refuses(Send(RemoteId), Admin, "LzApp: destination chain is not a trusted source");
    }

    [Test]
    public void Amounts_fit_64_bits_in_the_shared_decimals()
    {
        UInt256 tooMuch = (UInt256.One << 64) * 10_000_000_000;
        Home.Refuses(Source.EstimateSendFee(RemoteId, default, tooMuch, false, default), Admin, "OFTCore: amountSD overflow");
        Home.Refuses(Source.FallbackDeposit(Admin, tooMuch), SourceViaAdmin, "ProxyOFT: outboundAmount overflow");
        Home.Refuses(chain => XVSProxyOFTSrc.Deploy(chain, Xvs, 19, Bob, Bob), "ProxyOFT: sharedDecimals must be <= decimals");
    }

    [TestCase(0, 0, "toUint8_outOfBounds")]
    [TestCase(0, 42, "OFTCore: invalid payload")]
    [TestCase(0, 40, "OFTCore: invalid payload")]
    [TestCase(1, 32, "toAddress_outOfBounds")]
    [TestCase(1, 40, "toUint64_outOfBounds")]
    [TestCase(1, 72, "toBytes32_outOfBounds")]
    [TestCase(1, 80, "toUint64_outOfBounds")]
    [TestCase(2, 41, "OFTCore: unknown packet type")]
    public void A_malformed_packet_is_refused(byte type, int length, string reason) =>
        Away.Refuses(Remote.Bridge.NonblockingLzReceive(HomeId, Path, 1, Enumerable.Repeat(type, length).ToArray()), Remote.Bridge, reason);

    [Test]
    public void The_zero_address_neither_holds_nor_owns_the_bridged_token()
    {
        Away.Refuses(Remote.Xvs.TransferFrom(default, Bob, 0), Bob, "ERC20: approve from the zero address");
        Away.Refuses(Remote.Xvs.Transfer(Bob, 0), default, "ERC20: transfer from the zero address");
        Away.Refuses(Remote.Xvs.TransferOwnership(default), Admin, "Ownable: new owner is the zero address");
    }

    [Test]
    public void An_arrival_over_the_mint_cap_is_retried_by_anyone_or_dropped_and_refunded()
    {
        Away.Send(Remote.Xvs.SetMintCap(Remote.Bridge, E), Admin);
        var (first, second) = (Out(E * 2)[^1].Single<XVSProxyOFTDest.MessageFailedEvent>(), Out(E * 3)[^1].Single<XVSProxyOFTDest.MessageFailedEvent>());
        Away.Refuses(Remote.Bridge.RetryMessage(HomeId, Path, 1, first.Payload), Bob, "MintLimitExceed");
        Away.Send(Remote.Xvs.SetMintCap(Remote.Bridge, E * 2), Admin);

        Away.Refuses(Remote.Bridge.RetryMessage(HomeId, Path, 1, second.Payload), Bob, "NonblockingLzApp: invalid payload");
        Away.Send(Remote.Bridge.RetryMessage(HomeId, Path, 1, first.Payload), Bob);
        Away.Send(ViaAdmin.DropFailedMessage(HomeId, Path, 2), Admin);
        Home.Send(SourceViaAdmin.FallbackWithdraw(Admin, E * 3), Admin);

        Away.Refuses(Remote.Bridge.RetryMessage(HomeId, Path, 2, second.Payload), Bob, "NonblockingLzApp: no stored message");
        Home.Gives(Source.OutboundAmount(), E * 2);
        Away.Gives(Remote.Xvs.TotalSupply(), E * 2);
    }

    [Test]
    public void Each_of_two_bridges_burns_no_more_than_it_minted()
    {
        BridgedXVS token = Remote.Xvs;
        foreach ((Address bridge, UInt256 amount) in new[] { (Alice, E * 100), (Bob, E * 50) })
        {
            Array.ForEach(["mint(address,uint256)", "burn(address,uint256)"], function => Away.Send(Remote.Pool.AccessControlManager.GiveCallPermission(token, function, bridge), Admin));
            Away.Send(token.SetMintCap(bridge, E * 150), Admin);
            Away.Send(token.Mint(Admin, amount), bridge);
        }

        Away.Send(token.Burn(Admin, E * 50), Alice);
        Away.Refuses(token.Burn(Admin, E * 100), Alice, "MintedAmountExceed");
        Away.Refuses(token.SetMintCap(Bob, E * 49), Admin, "NewCapNotGreaterThanMintedTokens");
        Away.Send(token.MigrateMinterTokens(Alice, Bob), Admin);
        Away.Send(token.Burn(Admin, E * 100), Bob);

        Away.Gives(token.MinterToMintedAmount(Alice), 0);
        Away.Gives(token.MinterToMintedAmount(Bob), 0);
    }

    [Test]
    public void A_transfer_with_a_call_reaches_a_contract_that_accepts_it()
    {
        Home.Send(Xvs.Approve(Source, E * 10), Admin);
        ContractCall To(Address recipient) => Source.SendAndCall(Admin, RemoteId, new(recipient.ToWord()), E, new([1, 2]), 100_000, new(Admin, default, ChainNetwork.AdapterParameters(900_000))).WithValue(E);
        Home.Refuses(To(Bob), Admin, "sendAndCall is disabled");
        Home.Send(SourceViaAdmin.UpdateSendAndCallEnabled(true), Admin);
        Home.Send(SourceViaAdmin.SetMinDstGas(RemoteId, 1, 300_000), Admin);

        // A timelock takes any call, and a token has no such function.
        Array.ForEach([Bob, Remote.Timelock(VenusRoute.Normal), Remote.Xvs], recipient => Home.Send(To(recipient), Admin));
        IReadOnlyList<Receipt> arrivals = Deliver();

        arrivals[0].Emits(new XVSProxyOFTDest.NonContractAddressEvent(Bob));
        Away.Gives(Remote.Xvs.BalanceOf(Remote.Timelock(VenusRoute.Normal)), E);
        Away.Send(Remote.Bridge.RetryMessage(HomeId, Path, 3, arrivals[2].Single<XVSProxyOFTDest.MessageFailedEvent>().Payload), Bob);
        Away.Gives(Remote.Xvs.TotalSupply(), E * 3);
    }

    [TestCase(1_000)]
    [TestCase(10_000, Explicit = true, Category = "VenusGovernanceLongRun")]
    public void Seeded_steps_give_the_same_as_on_the_original_bytecode_and_create_no_XVS(int steps)
    {
        var (random, failed, retried) = (new Random(9), new List<(bool AtHome, TokenBridge.MessageFailedEvent Message)>(), 0);
        Array.ForEach(People, account => Home.Send(Xvs.Transfer(account, E * 1_000_000), Admin));
        Array.ForEach(People, account => Home.Send(Xvs.Approve(Source, UInt256.MaxValue), account));
        for (int step = 0; step < steps; step++)
        {
            (bool atHome, Address by, Address other) = (random.Next(2) == 0, People[random.Next(3)], People[random.Next(3)]);
            (Twins twins, ushort to, Contract bridge, Contract admin) = atHome ? (Home, RemoteId, (Contract)Source, (Contract)SourceViaAdmin) : (Away, HomeId, Remote.Bridge, ViaAdmin);
            (TokenBridge direct, TokenBridge guarded, UInt256 amount) = (new(bridge.Connection, bridge), new(admin.Connection, admin), (UInt256)random.NextInt64(2_500_000_000_000_000) * UInt256.Pow10(random.Next(5, 8)));
            _ = random.Next(20) switch
            {
                < 10 => twins.Try(direct.SendFrom(by, to, new(other.ToWord()), amount, new(by, default, ChainNetwork.AdapterParameters(400_000))).WithValue(E / 100), by),
                10 => twins.Try(random.Next(5) == 0 ? guarded.Pause() : guarded.Unpause(), Admin),
                11 => twins.Try(guarded.SetWhitelist(other, random.Next(4) == 0), Admin),
                12 => twins.Try(random.Next(2) == 0 ? guarded.SetMaxDailyLimit(to, amount * 30) : guarded.SetMaxDailyReceiveLimit(to, amount * 30), Admin),
                13 => Away.Try(Remote.Xvs.UpdateBlacklist(other, random.Next(5) == 0), Admin),
                14 => Away.Try(Remote.Xvs.Transfer(other, amount), by),
                15 => twins.Try(direct.IsEligibleToSend(by, to, amount), by),
                _ => Retry(),
            };
            failed.AddRange(random.Next(3) > 0 ? [] : Deliver().SelectMany(receipt => receipt.Events<TokenBridge.MessageFailedEvent>()).Select(message => (message.SrcChainId == RemoteId, message)));
            twins.Skip(TimeSpan.FromMinutes(random.Next(1, 200)));
        }

        Deliver();
        UInt256 waiting = Waiting(Source, RemoteId) + Waiting(Remote.Bridge, HomeId);
        Assert.That(Source.OutboundAmount().Read(), Is.EqualTo(Remote.Xvs.TotalSupply().Read() + waiting).And.EqualTo(Xvs.BalanceOf(Source).Read()));
        Assert.That(retried, Is.Positive);

        Receipt Retry()
        {
            if (failed.Count == 0)
            {
                return null;
            }

            (bool atHome, TokenBridge.MessageFailedEvent message) = failed[random.Next(failed.Count)];
            Contract bridge = atHome ? Source : Remote.Bridge;
            Receipt receipt = (atHome ? Home : Away).Try(new TokenBridge(bridge.Connection, bridge).RetryMessage(message.SrcChainId, message.SrcAddress, message.Nonce, message.Payload), Bob);
            retried += receipt is null ? 0 : failed.RemoveAll(each => each.Message == message);
            return receipt;
        }
    }

    /// <summary>The XVS of the arrivals that failed and were not retried.</summary>
    private static UInt256 Waiting(Contract at, ushort from) => at.GetEventsAsync<TokenBridge.MessageFailedEvent>().Result.Select(past => past.Event)
        .Where(message => new TokenBridge(at.Connection, at).FailedMessages(from, message.SrcAddress, message.Nonce).Read() != default)
        .Aggregate(UInt256.Zero, (sum, message) => sum + ((UInt256)System.Buffers.Binary.BinaryPrimitives.ReadUInt64BigEndian(message.Payload.Span[33..]) * 10_000_000_000));

    private IReadOnlyList<Receipt> Out(UInt256 units) => OnBoth(dao => dao.Remotes[0].BridgeOutAsync(Admin, units));
}
