name: Inspection head that swings through a quarter circle
kind: curved_rail
layout:
  radius_mm: 1000           # the centre lies towards +y
  blocks_per_rail: 2
  block_spacing_mm: 250     # along the rail
masses:
  - {name: table, mass_kg: 40, at_mm: {z: 30}}
  - {name: camera and lights, mass_kg: 25, at_mm: {y: 20, z: 150}}
motion:
  angle_deg: 90
  speed_m_s: 0.8            # along the rail
  acceleration_m_s2: 2
  cycles_per_min: 6
requirements:
  life_h: 20000
  end_margin_mm: 20
environment:
  contamination: dust
