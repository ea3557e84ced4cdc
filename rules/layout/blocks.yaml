# Whether the blocks fit the layout, on any rail, and how much a code says.
format_version: 1
kind: [profile_rail, rack_rail, curved_rail]
rules:
  - id: block-count-differs
    severity: error
    require: {blocks_per_rail: {equals: layout_blocks_per_rail}}
    when: {names_rail: true}
    detail: >-
      Blocks per rail: {blocks_per_rail} in the code, {layout_blocks_per_rail} in the layout.
    reason: The sizing is that of the layout, and holds only if the set has its blocks.
    fix: Change the count in the code, or layout.blocks_per_rail.
    source: "{code_source}"

  - id: blocks-overlap
    severity: error
    forbid: {spacing_in_blocks: {at_most: 1}}
    detail: "The blocks are {block_length_mm} mm long, at a spacing of {block_spacing_mm} mm."
    reason: Blocks with a spacing need a gap between them.
    fix: "Widen the spacing, use shorter blocks, or set blocks_touching: true."
    source: "{seal_source}"
    field: layout.block_spacing_mm

  - id: blocks-nearly-touch
    severity: warning
    when: {spacing_in_blocks: {above: 1, below: 1.1}}
    detail: "The blocks are {block_length_mm} mm long, at a spacing of {block_spacing_mm} mm."
    reason: >-
      They are rated as spaced blocks. THK lowers the ratings of blocks that are close together, and
      doesn't say from what gap.
    fix: "Compare with blocks_touching: true."
    source: >-
      THK Caged Ball LM Guides, 2011, contact factor. The gap of a tenth of a block is ours, and so
      is its use for other makers.

  - id: block-spacing-short
    severity: warning
    when: {block_spacing_mm: {below: 50}, moving_mass_kg: {above: 10}}
    detail: "{moving_mass_kg} kg ride on blocks that are {block_spacing_mm} mm apart."
    reason: The spacing is from centre to centre, and one so short rules out most blocks for that mass.
    fix: If it is the gap between the blocks, add a block's length.
    source: Our own bounds
    worth_percent: 0

  - id: code-without-rail
    severity: info
    when: {names_rail: false}
    reason: The code names no rail. Whatever it leaves out is not checked.
    source: "{code_source}"

  - id: code-without-count
    severity: warning
    when: {names_rail: true, names_block: true, names_block_count: false}
    reason: The code doesn't say how many blocks are on the rail.
    fix: Add the number of blocks.
    source: "{code_source}"
