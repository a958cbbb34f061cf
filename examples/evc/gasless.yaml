name: A relayer sends a signed batch for a tip, but not before its time
protocol: evc
assets:
  USDC: { decimals: 6, borrowable: true }
accounts:
  alice: [1000 USDC]
  bob: []
steps:
  - batch: { by: alice, relayer: bob, tip: 1 USDC, items: [deposit: 1000 USDC] }
  - expect: { account: bob, wallet: 1 USDC }
  # 1 January 2100, in Unix time.
  - batch: { by: alice, relayer: bob, items: [notBefore: 4102444800, withdraw: all USDC], reverts: ConditionNotMet }
  - wait: 100 years
  - batch: { by: alice, relayer: bob, items: [notBefore: 4102444800, withdraw: all USDC] }
  - expect: { account: alice, wallet: 999 USDC }
