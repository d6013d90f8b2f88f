# How many swap vans, and which stations should charge?
version: 1
policies: [static]
ebikes: true
crew: street
swap-vans: [0, 1, 2, 3]
charging: [none, "busiest:5", "busiest:15"]
