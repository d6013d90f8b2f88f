# How many customers does it cost to drive less?
version: 1
policies: [lookahead]
km-price: [0, 0.1, 0.25, 0.5, 1, 2, 4]
