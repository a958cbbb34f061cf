name: The glass is broken at once, and governance opens one entry point again
protocol: maven
assets:
  USDT: { decimals: 6, borrowable: true }
accounts:
  bob: [1000 USDT]
steps:
  - supply: { by: bob, amount: 500 USDT }
  - send: { by: deployer, contract: Governance, function: breakGlass }
  - withdraw: { by: bob, amount: all USDT, reverts: "850" }
  - govern: { calls: [{ contract: LendingController, function: togglePauseEntrypoint, args: [2, false] }] }
  - withdraw: { by: bob, amount: all USDT }
  - supply: { by: bob, amount: 500 USDT, reverts: "849" }
