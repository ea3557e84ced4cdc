# The rail: its length, joints and holes.
format_version: 1
kind: profile_rail
rules:
  - id: rail-shorter-than-blocks
    severity: error
    forbid: {blocks_length_mm: {above: rail_length_mm}}
    detail: "The blocks are {blocks_length_mm} mm long, on a rail of {rail_length_mm} mm."
    reason: The blocks must fit on their rail.
    fix: Use a longer rail or fewer blocks.
    source: "{seal_source}"
    field: choices.rail_length_mm

  - id: rail-too-few-holes
    severity: error
    forbid: {holes: {below: 2}}
    detail: "A rail of {rail_length_mm} mm has room for fewer than two bolts."
    reason: A rail needs two bolts to hold its line.
    fix: Use a longer rail.
    source: Ours. No maker lists a rail with fewer.
    field: choices.rail_length_mm

  - id: end-distances-dont-fit
    severity: error
    require: {ends_fit: true}
    detail: "The end distances don't suit a rail of {rail_length_mm} mm."
    reason: The ends and a whole number of hole pitches must add up to the length, with room for each bolt.
    fix: Change an end distance, or the length.
    source: "{rail_source}"

  - id: rail-too-short
    severity: error
    forbid: {rail_needed_mm: {above: rail_length_mm}}
    detail: "The rail is {rail_length_mm} mm long, and the axis needs {rail_needed_mm} mm."
    reason: The rail must carry the blocks, with their seals, over the whole stroke.
    fix: "Use a rail of at least {rail_needed_mm} mm."
    source: "{seal_source}"
    field: choices.rail_length_mm

  - id: block-length-unprinted
    severity: error
    when: {has_application: true, seal_listed: true}
    require: {block_length_printed: true}
    detail: "{model} with {lubrication} and {seal} can be ordered, but its length isn't printed."
    reason: Without the length of the block, the rail and the spacing can't be confirmed.
    fix: Ask the maker for the length, or use another seal or lubrication.
    source: "{seal_source}"

  - id: rail-needs-joint
    severity: error
    when: {joints_offered: true, jointed: false}
    forbid: {rail_length_mm: {above: longest_rail_mm}}
    detail: "The rail is {rail_length_mm} mm long, and one piece has at most {longest_rail_mm} mm."
    reason: A longer rail is made of jointed pieces.
    fix: >-
      Add the joint symbol (THK's T after the accuracy class and any Z, IKO's /A), or shorten the
      rail.
    source: "{rail_source}"

  - id: joint-not-offered
    severity: error
    when: {joints_offered: false}
    forbid:
      any:
        - {jointed: true}
        - {rail_length_mm: {above: longest_rail_mm}}
    detail: "The rail of {model} comes in one piece, of at most {longest_rail_mm} mm."
    reason: We hold no jointed rail of this model that can be ordered by code.
    fix: Use a one-piece rail or another series, or ask the maker.
    source: "{options_source}"
    field: motion.stroke_mm

  - id: rail-holes-not-offered
    severity: error
    when: {not: {rail_holes: normal}}
    require: {holes_as_standard: true}
    detail: "{model} has no {rail_holes} rail."
    reason: Only some sizes have a second hole pattern with a symbol of its own.
    fix: "Leave out {rail_holes}."
    source: "{code_source}"

  - id: rail-holes-not-standard
    severity: warning
    when: {rail_holes: normal, rail_fixing: normal}
    require: {holes_as_standard: true}
    detail: "The standard rail of {model} has the symbol {standard_holes}."
    reason: Without it the code asks for other bolt holes, for smaller bolts.
    fix: "Add {standard_holes} after the rail length, or confirm the holes with the maker."
    source: "{code_source}"

  - id: jointed-rail
    severity: warning
    when: {rail_type: jointed, joints_offered: true}
    detail: "The rail of {rail_length_mm} mm is jointed; one piece has at most {longest_rail_mm} mm."
    reason: Order it by its total length, and agree where the joints fall.
    source: "{rail_source}"

  - id: special-rail-length
    severity: info
    when: {rail_type: special, rail_held: true, rail_length_mm: {at_most: longest_rail_mm}}
    detail: "{rail_length_mm} mm is a special length."
    reason: It can be ordered, but it isn't in the list of standard lengths.
    source: "{rail_source}"

  - id: end-distance-not-standard
    severity: info
    when: {end_distance_mm: {at_most: longest_end_mm}, not: {end_distance_mm: {equals: standard_end_mm}}}
    detail: "An end is {end_distance_mm} mm from its hole, not {standard_end_mm} mm."
    reason: The length is off the hole pitch, so state the end distances with the order.
    source: "{rail_source}"

  - id: end-distance-long
    severity: warning
    when: {end_distance_mm: {above: longest_end_mm}}
    detail: "An end is {end_distance_mm} mm from its hole, not {standard_end_mm} mm."
    reason: An end that reaches further past its last bolt is less stable, which can cost accuracy.
    fix: Use a length on the hole pitch, or state the end distances with the order.
    source: "{rail_source}. Where it prints no longest end, the standard one is our bound."

  - id: longest-rail-by-accuracy
    severity: info
    when: {maker: THK, accuracy_level: {above: 0}, rail_type: special}
    detail: "The rail is {rail_length_mm} mm long in class {accuracy}."
    reason: >-
      The longest one-piece rail varies with the accuracy class, and the catalogue doesn't say how.
      Confirm the length.
    source: "{rail_source}"

  - id: hrw35-stainless-length
    severity: warning
    when: {series: HRW, size: 35, rail_material: M, rail_length_mm: {above: 1200}}
    reason: >-
      No longest length is printed for the stainless HRW35 rail. That of HRW27 is 1200 mm, so this
      one may need a joint.
    fix: Confirm the length with the maker.
    source: "{rail_source}"

  - id: jointed-rail-very-long
    severity: warning
    when: {rail_held: true, rail_length_mm: {above: 14000}}
    detail: "The rail is {rail_length_mm} mm long."
    reason: >-
      THK grinds jointed rails together up to 14 m. No catalogue says how a longer one is made, or
      how straight it runs.
    fix: Confirm the length with the maker.
    source: >-
      THK Linear Guides, 2012, running parallelism and jointed rails. To hold other makers to it is
      our decision.
