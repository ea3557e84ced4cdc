# An ESTIMATE to rank by, on the scale of index.yaml. None of these figures comes from a maker.
format_version: 1

curved_rail:
  block:      {base: 25, per_kg: 30}    # one block, by its mass
  rail_per_m: {base: 40, per_kg: 12}    # one metre along the arc, by its mass
  per_segment: 15
  special_segment: 0.25                 # as a share of the rail, for an angle that isn't listed

  # Multiplies blocks and metres of rail. A series that isn't listed has 1.
  series: {HCR: 1.0}

  # As in index.yaml.
  surcharges:
    seal: {UU: 0, SS: 0.03, DD: 0.12, ZZ: 0.10, KK: 0.19, LL: 0.05, RR: 0.08}
    preload: {C1: 0.05}
    accuracy: {H: 0.15}
