# An ESTIMATE to rank by, on the scale of index.yaml. It is no price, and no figure is a maker's.
format_version: 1

precision_rail:
  rail:       {base: 2, per_m: 14, per_kg: 5}   # one rail, by its length and mass
  cage:       {base: 1, per_m: 10}              # per_m is multiplied by the rail's height over 8 mm
  end_piece:  {plain: 0.3, wiper: 0.8}

  # Multiplies rails and cages. A series that isn't listed has 1.
  series: {LWRB: 1.0, LWR: 1.0, LWRE: 1.2, LWRM: 1.5, LWM: 1.55, LWRPM: 2.0}

  # As a share of the rails. A symbol that isn't listed adds nothing.
  surcharges:
    anti_creep: {ACS: 0.25, ACSM: 0.1, ACSZ: 0.45}    # ACSM also pays for HV
    kinematics: {wipers: 0.05, overrunning: 0.9}     # short rails are ground to order
    material:   {HV: 0.5, HD: 0.4}
    accuracy:   {P5: 0.3, P2: 0.9}
  not_in_stock: 0.1

  kit: 0.85   # multiplies the cost of its parts
