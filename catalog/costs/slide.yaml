# An ESTIMATE to rank by, on the scale of index.yaml. It is no price, and no figure is a maker's.
format_version: 1

slide:
  # One slide, by the box around it and by its length.
  base: 28
  per_cm3: 0.07
  per_m: 150

  # Multiplies it. A series that isn't listed has 1.
  series: {GCL: 1.1, GCLA: 1.0, LZM: 0.6}

  # As a share. A symbol that isn't listed adds nothing.
  surcharges:
    stroke_variant: {L: 0.02}
    preload: {T1: 0.05, T2: 0.1}
    accuracy: {P1: 0.3}
