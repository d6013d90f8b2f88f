# What does a reward buy, beside a truck? One customer in five will walk for one.
version: 1
policies: [lookahead]
crew: street
trucks: [0, 1]
behaviour: "impatient=4,reward=1"
reward-budget: [0, 25, 100]
days: 5
