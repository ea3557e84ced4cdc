# Which options suit the surroundings and the duty.
format_version: 1
kind: profile_rail
rules:
  - id: hrw-no-side-seals
    severity: error
    when:
      any:
        - {contamination: coolant}
        - {contamination: [dust, fine_dust, chips, hot_chips, liquids], upright: false}
    forbid: {series: HRW, size: [17, 21]}
    reason: >-
      HRW17 and 21 have no side seals with any symbol. Coolant enters there, and so does any dirt
      unless the guide lies flat.
    fix: Use SHW, or another size.
    source: THK Linear Guides, 2012, HRW seals. When side seals are required is our decision.
    field: environment.contamination

  - id: rail-holes-open
    severity: warning
    when: {contamination: [chips, hot_chips], holes_on_top: true, has_caps: false, bellows: false}
    reason: Chips gather in the rail's bolt holes and get into the block from there.
    fix: Use hole caps, a rail cover or a rail bolted from below, as far as the model has them.
    source: THK Caged Ball LM Guides, 2011, hole cap C. To hold other makers to it is our decision.

  - id: too-cold-for-lacs
    severity: error
    when: {coldest_c: {below: -20}}
    forbid: {seal_has_laminated_scraper: true}
    detail: "The axis falls to {coldest_c} °C."
    reason: The LaCS scraper works down to -20 °C.
    fix: Use a seal without HH.
    source: THK Caged Ball LM Guides, 2011, LaCS
    field: environment.temperature_min_c

  - id: too-cold
    severity: error
    forbid: {min_temperature_c: {above: coldest_c}}
    detail: "The axis falls to {coldest_c} °C, and {series} is rated down to {min_temperature_c} °C."
    reason: The series has a printed lower limit.
    fix: Keep the guide warmer, or use another series.
    source: >-
      Rexroth's web store, May 2024; HIWIN Linear Guideway, G99TE20-1808, section 1-10-6, whose
      quiet types we take to include QW and QR
    field: environment.temperature_min_c
