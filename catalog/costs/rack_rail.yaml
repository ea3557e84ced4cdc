# An ESTIMATE to rank by, on the scale of index.yaml. None of these figures comes from a maker.
format_version: 1

rack_rail:
  block:      {base: 10, per_kg: 12}    # one block, by its mass
  rail_per_m: {base: 8,  per_kg: 3}     # one metre of plain rail, by its mass
  rack_per_m: {base: 24, per_kg: 4}     # one metre of rack rail, by its mass
  pinion:     {base: 4, per_mm: 0.15, boring: 2}   # by its pitch diameter

  # Multiplies blocks and rails. A series that isn't listed has 1.
  series: {GSR-R: 1.0}

  # As in index.yaml.
  surcharges:
    seal: {UU: 0, SS: 0.03, DD: 0.12, ZZ: 0.10, KK: 0.19}
    material: {F: 0.4}
    rail_material: {F: 0.4}
    accuracy: {H: 0.15}
  rail_type_surcharges: {special: 0.1, jointed: 0.25}
