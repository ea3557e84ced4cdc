# Which blocks suit the surroundings, on any rail.
format_version: 1
kind: [profile_rail, rack_rail, curved_rail]
rules:
  - id: dust-needs-end-seals
    severity: error
    when: {contamination: dust}
    require: {any: [{seal_has_end: true}, {seal_has_light_scraper: true}]}
    reason: Dust calls for end seals or the LiCS scraper.
    fix: Use a seal with end seals.
    source: >-
      THK Caged Ball LM Guides, 2011, dust protection, advises it. To require it, and of every
      maker, is our decision.
    field: environment.contamination

  - id: dust-needs-side-seals
    severity: error
    when: {contamination: [dust, fine_dust, chips, hot_chips, liquids], upright: false, bellows: false}
    require: {seal_has_side: true}
    detail: "Seal {seal} leaves the underside of the block open."
    reason: Unless the guide lies flat, dirt also enters from the side, which calls for side seals.
    fix: Use a seal with side seals, on a model that has one.
    source: >-
      THK Caged Ball LM Guides, 2011, side seal, advises them wherever dust can enter from the side
      or from below, and names horizontal mounting too. It is our decision to require them of every
      maker, and only off the flat, where dirt falls towards the gap.
    field: environment.contamination

  - id: chips-need-heavy-seals
    severity: error
    when: {contamination: chips}
    require:
      seal_has_end: true
      any: [{seal_has_double: true}, {seal_has_metal_scraper: true}, {bellows: true}]
    detail: "Seal {seal} doesn't keep out chips."
    reason: Metal chips call for double seals, a metal scraper or bellows, over end seals.
    fix: Use a seal with double seals or a metal scraper, on a model that has one.
    source: >-
      THK Caged Ball LM Guides, 2011, double seals and bellows, and THK Linear Guides, 2012, metal
      scraper, advise it. To require it, and of every maker, is our decision.
    field: environment.contamination

  - id: hot-chips-need-metal-scraper
    severity: error
    when: {contamination: hot_chips}
    require: {seal_has_end: true, seal_has_metal_scraper: true}
    detail: "Seal {seal} has no metal scraper."
    reason: Hot chips and weld spatter call for a metal scraper in front of the seals.
    fix: Use a seal with a metal scraper, on a model that has one.
    source: >-
      THK Caged Ball LM Guides, 2011, metal scraper, advises it. To require it, and of every maker,
      is our decision.
    field: environment.contamination

  - id: fine-dirt-needs-lacs
    severity: error
    when: {contamination: [fine_dust, liquids]}
    require: {any: [{seal_has_laminated_scraper: true}, {seal_has_top: true, not: {contamination: liquids}}]}
    detail: "Seal {seal} doesn't keep them out."
    reason: >-
      Fine dust and liquids call for a laminated contact scraper, such as THK's LaCS. Against dust,
      HIWIN's seals with a top lip serve too.
    fix: >-
      Use a seal of THK that ends in HH, or against dust one of HIWIN's SH to ZW. We hold no such
      seal of other makers.
    source: >-
      THK Caged Ball LM Guides, 2011, LaCS, and HIWIN Linear Guideway, G99TE20-1808, section 2-1-8,
      advise it. To require it, and of every maker, is our decision.
    field: environment.contamination

  - id: coolant-needs-seals
    severity: error
    when: {contamination: coolant}
    require: {seal_has_end: true, seal_has_side: true}
    detail: "Seal {seal} leaves the block open."
    reason: Coolant runs into a block from every side, which calls for end and side seals.
    fix: Use a seal symbol with side seals.
    source: Ours. Against coolant THK asks for a cover or a matched lubricant, and names no seal.
    field: environment.contamination

  - id: too-hot
    severity: error
    require: {max_temperature_c: {at_least: hottest_c}}
    detail: "The axis reaches {hottest_c} °C, and {series} is rated to {max_temperature_c} °C."
    reason: >-
      The block has plastic parts with a temperature limit. Above it the guide can't be rated, and
      no life or safety shown holds.
    fix: Keep the guide cooler, or ask the maker for a high-temperature version.
    source: >-
      THK Caged Ball LM Guides, 2011, temperature factor; THK SHS brochure, precautions; HIWIN
      Linear Guideway, G99TE20-1808, section 1-10-6; IKO CAT-1578E, 2019, precautions for use;
      Rexroth's web store, May 2024. PMI's limit is our assumption.
    field: environment.temperature_max_c

  - id: at-temperature-limit
    severity: warning
    when: {max_temperature_c: {equals: hottest_c}}
    detail: "The axis reaches {hottest_c} °C."
    reason: That is the limit itself, which leaves no reserve. THK asks to be consulted there.
    source: THK SHS brochure, precautions. To hold other makers to it is our decision.

  - id: colder-than-printed
    severity: warning
    when: {coldest_c: {below: -15}}
    detail: "The axis falls to {coldest_c} °C."
    reason: >-
      That is below the range of the standard greases of THK and HIWIN, and few series have a
      printed lower limit.
    fix: Confirm the case with the maker.
    source: >-
      THK Linear Guides, 2012, greases, table 1; HIWIN Linear Guideway, G99TE20-1808, section
      2-15-3. To hold other makers to it is our decision.

  - id: overhead-needs-catch
    severity: info
    when: {mounting: inverted}
    reason: If an accident breaks an end plate, the balls can run out and a hanging block can fall.
    fix: Add a device that catches the load.
    source: THK SHS brochure, precautions. To hold other makers to it is our decision.

  - id: coolant-washes-out-grease
    severity: warning
    when: {contamination: coolant}
    reason: Coolant can wash out the lubricant, and the life assumes good lubrication.
    fix: Cover the guide, or match the lubricant to the coolant.
    source: >-
      THK Linear Guides, 2012, lubrication with coolant. To hold other makers to it is our decision.

  - id: grease-not-for-vibration
    severity: warning
    when: {vibration: [light, medium, strong], lubricant: AFB-LF}
    reason: >-
      Constant vibration calls for a special grease. With the standard one the raceways can fret,
      which the life does not count.
    fix: Allow AFC in choices.lubricant.
    source: THK Linear Guides, 2012, lubrication under special conditions
