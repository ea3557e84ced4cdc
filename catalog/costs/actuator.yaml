# An ESTIMATE to rank by, on the scale of index.yaml. It is no price, and no figure is a maker's.
# An actuator includes its screw and bearings, which the index of a plain guide doesn't.
format_version: 1

actuator:
  unit: 60                              # housings, bearings and assembly
  block: {base: 15, per_kn: 1}          # one block, by its dynamic rating
  rail_per_m: {base: 60, per_kg: 6}     # one metre of outer rail and screw, by the rail's mass
  series: {KR: 1.0}                     # multiplies all. A series that isn't listed has 1.
  accuracy: {H: 0.15, P: 0.5}           # as a share of the whole. A class that isn't listed adds nothing.
