# What HIWIN's series share. Model-transcribed from the sources named. The catalogue has no
# contact factors and no reliability factors.
format_version: 1
maker: HIWIN
since: 0.2.0
like: THK   # for the factors that our source lacks. An answer says so where it uses one.
cut_to_length: true
preload_estimate: null

life:
  # For balls. A roller series states its own.
  source: HIWIN Linear Guideway, G99TE20-1808, section 1-4-3
  distance_km: 50
  exponent: 3

load_factors:
  # HIWIN's four rows in their order: no impacts, small impacts, normal load, impacts and
  # vibration. Their speeds are printed as 15, 60 and 120 m/min.
  source: HIWIN Linear Guideway, G99TE20-1808, table 1-2
  bands:
    - {vibration: none,   up_to_m_s: 0.25, low: 1.0, high: 1.2}
    - {vibration: light,  up_to_m_s: 1,    low: 1.2, high: 1.5}
    - {vibration: medium, up_to_m_s: 2,    low: 1.5, high: 2.0}
    - {vibration: strong, up_to_m_s: null, low: 2.0, high: 3.5}

least_static_safety:
  source: HIWIN Linear Guideway, G99TE20-1808, table 1-1 (the upper ends of 1 to 3, and 3 to 5)
  calm: 3
  with_vibration: 5

friction:
  source: HIWIN Linear Guideway, G99TE20-1808, section 1-6 (0.004 for balls, 0.003 for rollers)
  coefficient: 0.004

# The levels are ours. ZF and Z1 are classes of the miniatures. Z1 is only 2 % of C, but asks the
# same of the mounting surfaces as C1 of THK's miniatures.
preload_levels: {ZF: 0, Z0: 0, Z1: 1, ZA: 1, ZB: 2}
accuracy_levels: {C: 0, H: 1, P: 2, SP: 3, UP: 4}
symbols: {stainless: M, tapped_rail: T, joint: null, rails: "II", standard_seal: SS}

seals:
  # The length tables head the standard seal SS, but no order code has that symbol. SH to ZW are
  # HG's seals against fine dust.
  source: HIWIN Linear Guideway, G99TE20-1808, order codes and section 2-1-8
  parts:
    normal: [end, side]
    ZZ:     [end, side, metal_scraper]
    DD:     [end, side, double]
    KK:     [end, side, double, metal_scraper]
    SH:     [end, side, top]
    ZH:     [end, side, top, metal_scraper]
    DH:     [end, side, top, double]
    KH:     [end, side, top, double, metal_scraper]
    SW:     [end, side, top]
    ZW:     [end, side, top, metal_scraper]

running_parallelism_um:
  # A row holds for rails up to its length in mm.
  standard:
    # EG, WE, QH, QE, QW and CG print the same figures. So do RG and QR, which have no class C.
    source: HIWIN Linear Guideway, G99TE20-1808, table 2-1-11
    classes: [C, H, P, SP, UP]
    rows:
      100:  [12, 7,  3,  2,  2]
      200:  [14, 9,  4,  2,  2]
      300:  [15, 10, 5,  3,  2]
      500:  [17, 12, 6,  3,  2]
      700:  [20, 13, 7,  4,  2]
      900:  [22, 15, 8,  5,  3]
      1100: [24, 16, 9,  6,  3]
      1500: [26, 18, 11, 7,  4]
      1900: [28, 20, 13, 8,  4]
      2500: [31, 22, 15, 10, 5]
      3100: [33, 25, 18, 11, 6]
      3600: [36, 27, 20, 14, 7]
      4000: [37, 28, 21, 15, 7]
  MG:
    # A last row without an upper length (31, 22, 16) is left out: no rail in one piece is so long.
    source: HIWIN Linear Guideway, G99TE20-1808, table 2-4-5
    classes: [C, H, P]
    rows:
      50:   [12, 6,  2]
      80:   [13, 7,  3]
      125:  [14, 8,  3.5]
      200:  [15, 9,  4]
      250:  [16, 10, 5]
      315:  [17, 11, 5]
      400:  [18, 11, 6]
      500:  [19, 12, 6]
      630:  [20, 13, 7]
      800:  [22, 14, 8]
      1000: [23, 16, 9]
      1200: [25, 18, 11]
      1300: [25, 18, 11]
      1400: [26, 19, 12]
      1500: [27, 19, 12]
      1600: [28, 20, 13]
      1700: [29, 20, 14]
      1800: [30, 21, 14]
      1900: [30, 21, 15]
      2000: [31, 22, 15]

lubricants:
  source: HIWIN Linear Guideway, G99TE20-1808, sections 1-7 and 2-15-3
  filled: false
  standard: G05   # the grease for general use; guides come with rust-proofing oil and must be greased
  products:
    G01: {min_c: -15, max_c: 115}
    G02: {min_c: -30, max_c: 140}
    G03: {min_c: -45, max_c: 125}
    G04: {min_c: -35, max_c: 120}
    G05: {min_c: -15, max_c: 120}
    G06: {min_c: -45, max_c: 130}
    G07: {min_c: -50, max_c: 80}
  # The first that applies, and stands the temperatures, is taken. The order is ours, and so is
  # the bound of a short stroke.
  advice:
    - use: G03
      when: {clean_room: true, top_speed_m_s: {above: 1}}
      reason: It sheds few particles, as a clean room requires, and is made for high speeds.
    - use: G02
      when: {clean_room: true}
      reason: It sheds few particles, as a clean room requires.
    - use: G03
      when: {clean_room: true}
      reason: It sheds few particles, as a clean room requires.
    - use: G06
      when: {stroke_in_blocks: {at_most: 2}}
      reason: It resists the wear that short strokes cause.
    - use: G04
      when: {top_speed_m_s: {above: 1}}
      reason: It is made for high speeds. Above 1 m/s HIWIN generally advises oil instead of grease.
    # These three are reached only where the better grease is ruled out.
    - use: G05
      when: {clean_room: true}
      reason: &second_best It is the grease for general use, but this duty calls for a special one.
    - {use: G05, when: {stroke_in_blocks: {at_most: 2}}, reason: *second_best}
    - {use: G05, when: {top_speed_m_s: {above: 1}}, reason: *second_best}
    - use: G05
      reason: It is the grease for general use.
    - use: G07
      when: {coldest_c: {below: -15}}
      reason: It is too cold for the general grease.
    - use: G06
      when: {coldest_c: {below: -15}}
      reason: The general grease doesn't stand these temperatures.
  interval: {km: 100, caged_km: 100, months: 6}   # 3 to 6 months; no longer one is printed for a cage

bolts:
  source: HIWIN Linear Guideway, G99TE20-1808, dimension tables, and tables 2-1-24 and 2-4-12
  by_hole_mm: {2.4: M2, 3: M2.5, 3.5: M3, 4.5: M4, 6: M5, 7: M6, 9: M8, 14: M12, 16: M14, 18: M16}
  caps: {}   # the standard caps come with the rail, and have no order code
  torque_nm:
    # Printed in N·cm, for iron, casting and aluminium.
    M2:   {steel: 0.57,   cast_iron: 0.392, aluminium: 0.294}
    M2.5: {steel: 1.18,   cast_iron: 0.784, aluminium: 0.588}
    M3:   {steel: 1.86,   cast_iron: 1.27,  aluminium: 0.98}
    M4:   {steel: 3.92,   cast_iron: 2.74,  aluminium: 2.06}
    M5:   {steel: 8.83,   cast_iron: 5.88,  aluminium: 4.41}
    M6:   {steel: 13.73,  cast_iron: 9.21,  aluminium: 6.86}
    M8:   {steel: 30.41,  cast_iron: 20.1,  aluminium: 14.7}
    M12:  {steel: 117.72, cast_iron: 78.4,  aluminium: 58.8}
    M14:  {steel: 156.96, cast_iron: 105,   aluminium: 78.4}
    M16:  {steel: 196.2,  cast_iron: 131,   aluminium: 98}

differences:
  - item: Parts of the seal ZH
    printed: {caption: a spacer and no scraper, table 2-1-19: as long as ZZ}
    used: with a scraper
    why: It shares its length with ZZ, as SH, DH and KH do with the seals that they are named after.

not_held:
  # PGH is HG with a magnetic scale. KK is the actuator. MGN12-1H is a shop's name for a copy.
  # EGW-CC and SC are from the model's own knowledge.
  # LG and AG came before HG and EG: HIWIN Linear Guideway Technical Information, G99TE04-0202.
  series: [PGH, KK, LGH, LGW, LGR, AGH, AGW, AGR]
  models: ["MG[NW]*-O", "Q[EW]*E2*", "MG[NW][235][CH]*", "MG[NW]R[235]R*", "MG[NW]*[HN]C*", "*[+/]RC*", "*[+/]SE*", "*R[0-9]*[0-9]E[CHPSUZ]*",
           "[EQ][GE]*[0-9]U[0-9]*", "*[0-9][CHS][ABC]E[0-9Z]*", "[EQ][GE]W[1-3][05][CS]C*", "MG[NW]*-[1-4][CH]*"]
