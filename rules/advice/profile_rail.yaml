# What makes one valid guide fit better than another. The figures of a use are in catalog/uses/.
# The guide that breaks the least weight fits best. Among equals it is the cheapest, after each
# broken rule's worth_percent is added to its cost. Weights and worths are ours.
format_version: 1
kind: profile_rail

rules:
  - id: advice-reserve-life
    severity: info
    when: {life_reserve: {at_least: 1, below: 1.5}}
    detail: "With its preload, the life is {life_reserve:down} times what is required."
    reason: A seventh more load than was thought takes a third off the life, so keep half as much again.
    source: Ours
    weight: 20

  - id: advice-reserve-missing
    severity: info
    when: {life_reserve: {below: 1}, life_km: {at_least: required_distance_km}}
    reason: With its preload, the guide has no reserve of life.
    source: Ours
    weight: 20

  - id: advice-reserve-safety
    severity: info
    when: {safety_reserve: {at_least: 1, below: 1.2}}
    detail: "Static safety is {static_safety:down}, where {required_static_safety} is required."
    reason: Keep a fifth in hand for loads that nobody thought of.
    source: Ours
    weight: 10

  - id: advice-load-heavy
    severity: info
    when: {use: none, load_ratio: {below: 4}, safety_reserve: {at_least: 1}}
    detail: "The dynamic rating for 100 km is {load_ratio:down} times the highest load."
    reason: Rexroth starts no kind of machine below 5. Below 4, a guide is worked unusually hard.
    source: Rexroth Roller Rail Systems, 2014, first choice of size. The bound of 4 is ours.
    weight: 10

  - id: advice-load-ratio
    severity: info
    forbid: {load_ratio: {below: advised_load_ratio}}
    detail: "The dynamic rating for 100 km is {load_ratio:down} times the highest load, and {advised_load_ratio} is advised."
    reason: Each kind of machine has a usual ratio of rating to load.
    fix: Use a larger size or a longer block.
    source: "{advised_load_ratio_source}"
    weight: 12

  - id: advice-preload-low
    severity: info
    forbid: {preload_level: {below: advised_preload_level}}
    detail: "Preload {preload} is of level {preload_level}, and level {advised_preload_level} is advised."
    reason: Each kind of machine has a usual preload.
    fix: "{series}{size} has {preload_choices}."
    source: "{advised_preload_level_source}"
    weight: 15

  - id: advice-preload-high
    severity: info
    forbid: {preload_level: {above: advised_preload_level}}
    detail: "Preload {preload} is of level {preload_level}, where level {advised_preload_level} is advised."
    reason: More preload than the machine needs adds drag, and calls for truer mounting faces.
    source: Ours
    worth_percent: 30

  - id: advice-preload-small-size
    severity: info
    when: {preload_stated: false, preload_level: {above: 1}, size_mm: {below: 20}}
    reason: Below size 20, HIWIN advises at most a medium preload.
    source: HIWIN Linear Guideway, G99TE20-1808, preload classes
    weight: 16

  - id: advice-accuracy
    severity: info
    forbid: {accuracy_level: {below: advised_accuracy_level}}
    detail: "Class {accuracy} is of level {accuracy_level}, and level {advised_accuracy_level} is advised."
    reason: Each kind of machine has a usual accuracy class. Level 1 is H, 2 is P and 3 is SP.
    source: "{advised_accuracy_level_source}"
    weight: 15

  - id: advice-stiffness
    severity: info
    when: {advised_deflection_um: {above: 0}}
    forbid: {most_deflection_um: {above: advised_deflection_um}}
    detail: "It may give way by up to {most_deflection_um:up} µm, and {advised_deflection_um} µm are advised."
    reason: Such a machine is sized by how far its tool gives way.
    fix: Use more preload, a larger size or wider spacings, or state the deflection that you accept.
    source: "{advised_deflection_um_source}"
    worth_percent: 80

  - id: advice-stiffness-far
    severity: info
    when: {advised_deflection_um: {above: 0}}
    forbid: {most_deflection_um: {above: far_deflection_um}}
    reason: The deflection may be more than twice what is advised.
    source: "{advised_deflection_um_source}"
    worth_percent: 80

  - id: advice-size
    severity: info
    forbid: {size_mm: {below: advised_least_size}}
    detail: "Size {advised_least_size} and up is usual."
    reason: Smaller guides are delicate to mount and easily damaged in such a machine.
    source: "{advised_least_size_source}"
    weight: 10

  # Fatigue alone would put half a tonne on size 15. Miniatures are told apart by their height,
  # since wide ones are named by their width: size 9 is 10 mm high, and size 12 is 13 mm.
  - id: advice-size-for-mass
    severity: info
    when:
      size_stated: false
      any:
        - {moving_mass_kg: {above: 0.5}, height_mm: {below: 10}}
        - {moving_mass_kg: {above: 4}, height_mm: {below: 13}}
        - {moving_mass_kg: {above: 10}, miniature: true}
        - {moving_mass_kg: {above: 100}, size_mm: {below: 20}}
        - {moving_mass_kg: {above: 300}, size_mm: {below: 25}}
        - {moving_mass_kg: {above: 1000}, size_mm: {below: 30}}
        - {moving_mass_kg: {above: 2500}, size_mm: {below: 35}}
        - {moving_mass_kg: {above: 5000}, size_mm: {below: 45}}
    detail: "Size {size} is unusually small under {moving_mass_kg} kg."
    reason: The guide and its bolts must also survive assembly, a knock and a crash of that mass.
    source: Ours, from public machines and the makers' examples
    weight: 10

  - id: advice-size-for-cutting
    severity: info
    when:
      size_stated: false
      use: [router, machining_centre, lathe, grinder]
      any:
        - {moving_mass_kg: {above: 30}, size_mm: {below: 20}}
        - {moving_mass_kg: {above: 120}, size_mm: {below: 25}}
        - {moving_mass_kg: {above: 280}, size_mm: {below: 30}}
        - {moving_mass_kg: {above: 600}, size_mm: {below: 35}}
        - {moving_mass_kg: {above: 1500}, size_mm: {below: 45}}
        - {moving_mass_kg: {above: 5000}, size_mm: {below: 55}}
    detail: "Size {size} is unusually small for a machine that cuts and moves {moving_mass_kg} kg."
    reason: Chatter and crashes decide the size of such a guide, and no stated load shows them.
    source: Ours, from public machines and the makers' examples
    weight: 10

  - id: advice-size-for-stroke
    severity: info
    when:
      size_stated: false
      any:
        - {stroke_mm: {above: 500}, height_mm: {below: 13}}
        - {stroke_mm: {above: 1200}, miniature: true}
        - {stroke_mm: {above: 2500}, size_mm: {below: 20}}
    detail: "Size {size} is unusually slender for a stroke of {stroke_mm} mm."
    reason: A long, thin rail bends in handling, and follows every error of its bed.
    source: Ours
    weight: 9

  - id: advice-size-tiny
    severity: info
    when: {size_stated: false, has_application: true, height_mm: {below: 8}}
    reason: Below size 7, guides are delicate and seldom stocked.
    source: Ours
    worth_percent: 30

  # It outweighs the preload, whose share of the rating varies with the size.
  - id: advice-size-large
    severity: info
    when: {size_stated: false, size_mm: {above: 20}, blocks_mass_percent: {above: 4}, load_ratio: {above: 30}}
    detail: "The dynamic rating for 100 km is {load_ratio:down} times the highest load."
    reason: The guide is out of proportion to its load and to the mass that it carries.
    source: Ours
    weight: 17

  - id: advice-rollers
    severity: info
    when:
      rolling_element: roller
      load_ratio: {above: 15}
      not: {use: [machining_centre, lathe, grinder]}
    reason: Rollers cost more and call for truer mounting faces, and balls carry so light a load.
    source: Ours
    weight: 16

  - id: advice-directions
    severity: info
    when: {advised_four_way: true, four_way: false}
    detail: "{series} is a radial type."
    reason: The loads of such a machine come from every side, which calls for a four-way block.
    source: "{advised_four_way_source}"
    weight: 10

  - id: advice-directions-of-load
    severity: info
    when:
      four_way: false
      any: [{mounting: [wall, inverted, vertical]}, {moment_on_blocks: true}, {forces_vary: true}]
    detail: "{series} is a radial type."
    reason: A radial type is made to be pressed onto its rail, and is weaker and softer in other directions.
    source: Ours
    worth_percent: 30

  - id: advice-lubrication
    severity: info
    when: {has_application: true, can_be_lubricated: false, rail_held: true}
    reason: The block has no nipple, hole or lubricator, so it can only be greased by way of its rail.
    source: Ours
    weight: 14

  - id: advice-mass
    severity: info
    when:
      any: [{top_acceleration_m_s2: {at_least: 5}}, {advised_light: true}, {blocks_mass_percent: {above: 100}}]
      height_mm: {above: 10}
      blocks_mass_percent: {above: 10}
    detail: "The blocks add {blocks_mass_percent:down} % to the moving mass."
    reason: Where an axis is quick or light, the drive has to accelerate the blocks too.
    fix: Use a smaller size or a miniature.
    source: Ours
    weight: 8

  - id: advice-mass-of-blocks
    severity: info
    when: {miniature: false, moving_mass_kg: {at_most: 10}, blocks_mass_percent: {above: 8}}
    reason: A miniature is more in proportion to so light a load.
    source: Ours
    worth_percent: 20

  - id: advice-shape
    severity: info
    when: {has_application: true, any: [{side_mounted: true}, {two_bolts: true, miniature: false}], outline_printed: true}
    reason: A block that is short and held by two bolts, or bolted from its side, is for tight spaces.
    source: Ours
    worth_percent: 25

  # It outweighs the blocks' mass, which would otherwise lead to the shortest block of all.
  - id: advice-shape-for-moments
    severity: info
    when: {two_bolts: true, miniature: false, outline_printed: true, moment_on_blocks: true}
    reason: Two bolts in a row hold a block badly against a moment.
    source: Ours
    weight: 9

  - id: advice-supply
    severity: info
    when:
      has_application: true
      series: [CG, GSR, HRW, LWLF, MLF, NR, NRS, QE, QH, QR, QW, SHW, SRN, WE]
    detail: "{series} is a series for special cases."
    reason: The standard sizes are stocked more widely, and have a second source.
    source: Ours, from public parts lists
    worth_percent: 25

  - id: advice-series-compact
    severity: info
    when: {advised_four_way: true, series: [EG, ME, MSB, QE]}
    detail: "{series} is a compact series."
    reason: Such machines are usually built on the standard series, which is stronger and has larger bolts.
    source: Ours, from public parts lists
    worth_percent: 20
