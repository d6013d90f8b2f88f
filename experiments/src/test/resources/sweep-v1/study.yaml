version: 1
policies: [static]
trucks: [2]
demand: 1
seeds: [7]
days: [2021-03-02, 2021-03-04]
target: 95
