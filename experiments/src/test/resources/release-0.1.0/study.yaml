scenario: town
policies: [lookahead, drrobust, online]
drive-variation: [0, 0.5]
shifts: 07:00-08:20
trucks: 2
truck-capacity: "8,6"
stops: 2
tick: 20
truck-kmh: 15.5
handling-seconds: 20
stop-seconds: 45
km-price: 0.10
behaviour: "impatient=0.5,app:300+dock-wait=0.5"
solver: ojalgo
engine: agents
demand: 1.5
seeds: 3
