# A made-up maker, to show the format. What it leaves out is as in THK's file.
format_version: 1
maker: Acme
like: THK
life: {source: Acme's catalogue, distance_km: 100, exponent: 3}
