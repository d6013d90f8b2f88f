# How many trucks serve 98% of customers, today and with a quarter more demand?
version: 1
policies: [drrobust, lookahead]
trucks: [0, 1, 2, 3, 4, 5]
demand: [1, 1.25]
days: 10
target: 98
