# THK KR, model-transcribed from the German edition, whose table numbers these are.
# The order key, strokes, dimensions and masses are from THK's General Catalog of 2006.
# A row's key lists what it holds for: sizes ("30H 33"), size/lead ("33/06") or size/block ("33/A").
# With "from 400", it holds from that outer rail up to the next row. null is a dash or not defined.
format_version: 1
kind: actuator
maker: THK
series: KR
title: Compact actuator with a ball guide and a ball screw in one U-shaped rail

code:
  source: THK General Catalog, 2006, pages B-290 and B-308. The form by stroke is inferred from real codes.
  plain_options: 0-0000
  options: {motors: "01", covers: "012", sensors: "012456789ABCDE"}

method:
  source: THK LM Guide Actuator KR, life and worked example
  safety_source: >-
    THK LM Guide Actuator KR, static safety factor (1 to 3.5, or 2 to 5 with vibration); the figure
    within those ranges is from THK's web selection guide, LM Guide
  friction: 0.005
  elastic_modulus_n_mm2: 206000
  density_kg_mm3: 0.00000785
  permissible_stress_n_mm2: 147
  buckling: {mounting: 4, safety: 0.5}             # fixed at both ends
  critical_speed: {mounting: 3.927, safety: 0.8}   # fixed and supported
  max_dn: 50000
  precision_max_dn: 70000

efficiency:
  source: Oriental Motor, formulas for load torque, ball screw drive (0.85 to 0.95)
  value: 0.85

temperature:
  source: THK LM Guide Actuator KR, catalogue 209-8E, precautions on use
  min_c: 0
  max_c: 40

blocks:
  source: THK LM Guide Actuator KR, types, and table 7
  columns: [length, count, fc]
  rows:
    A: [long,  1, 1]
    B: [long,  2, 0.81]
    C: [short, 1, 1]
    D: [short, 2, 0.81]

sizes:
  source: THK LM Guide Actuator KR, tables 1, 2 and 6
  columns: [Ix, Iy, kg_per_100_mm, resistance_n, grease, nipple]
  rows:
    15:  [908,    14200,   0.104, 0.9,  AFF,    null]
    20:  [6100,   62000,   0.26,  1.2,  AFA,    PB107]
    26:  [17000,  150000,  0.39,  1.4,  AFA,    PB107]
    30H: [27000,  280000,  0.5,   3.5,  AFB-LF, PB107]
    33:  [62000,  380000,  0.66,  3.4,  AFB-LF, PB107]
    45H: [84000,  890000,  0.9,   5.1,  AFB-LF, A-M6F]
    46:  [240000, 1500000, 1.26,  5,    AFB-LF, A-M6F]
    55:  [220000, 2300000, 1.5,   8.8,  AFB-LF, A-M6F]
    65:  [460000, 5900000, 2.31,  10.1, AFB-LF, A-M6F]

ratings:   # N: one long block, one short block, and the fixed bearing
  source: THK LM Guide Actuator KR, table 3
  columns: [C, C0, short_C, short_C0, bearing_Ca, bearing_P0a]
  rows:
    15:     [1930,  3450,  null,  null,  590,   290]
    20:     [3590,  6300,  null,  null,  1000,  1240]
    26:     [7240,  12150, null,  null,  1380,  1760]
    30H 33: [11600, 20200, 4900,  10000, 1790,  2590]
    45H:    [23300, 39200, 11900, 19600, 6660,  3240]
    46:     [27400, 45500, 14000, 22700, 6660,  3240]
    55:     [38100, 61900, null,  null,  7600,  3990]
    65:     [50900, 80900, null,  null,  13700, 5830]

screws:   # N and mm. P_ is the precision class.
  source: THK LM Guide Actuator KR, table 3
  columns: [Ca, C0a, P_Ca, P_C0a, diameter, root_diameter, ball_circle]
  rows:
    15/01:        [340,  660,   340,  660,   5,  4.5,  5.15]
    15/02:        [230,  410,   230,  410,   5,  4.5,  5.15]
    20/01:        [660,  1170,  660,  1170,  6,  5.3,  6.15]
    20/06:        [860,  1450,  1060, 1600,  6,  5.0,  6.3]
    26/02:        [2350, 4020,  2350, 4020,  8,  6.6,  8.3]
    26/06:        [1950, 3510,  2390, 3900,  8,  6.7,  8.4]
    30H/06 33/06: [2840, 4900,  2250, 2740,  10, 7.8,  10.5]
    30H/10 33/10: [1760, 2840,  1370, 1570,  10, 7.8,  10.5]
    45H/10 46/10: [3140, 6760,  2940, 3720,  15, 12.5, 15.75]
    45H/20 46/20: [3040, 7150,  3430, 5290,  15, 12.5, 15.75]
    55/20:        [3620, 9290,  3980, 6850,  20, 17.5, 20.75]
    65/25:        [5680, 14500, 5950, 10700, 25, 22,   26]

moments:   # permissible static moments in N·m, and equivalent factors in 1/mm
  source: THK LM Guide Actuator KR, tables 4 and 9
  columns: [MA, MB, MC, KA, KB, KC]
  rows:
    15/A:  [12.1, 12.1, 38,   0.32,   0.32,   0.0909]
    15/B:  [70.3, 70.3, 76,   0.0596, 0.0596, 0.0909]
    20/A:  [31,   31,   83,   0.24,   0.24,   0.0769]
    20/B:  [176,  176,  165,  0.0426, 0.0426, 0.0769]
    26/A:  [84,   84,   208,  0.173,  0.173,  0.0588]
    26/B:  [480,  480,  416,  0.0306, 0.0306, 0.0588]
    30H/A: [166,  166,  428,  0.151,  0.151,  0.0478]
    30H/B: [908,  908,  857,  0.0276, 0.0276, 0.0478]
    30H/C: [44,   44,   214,  0.277,  0.277,  0.0478]
    30H/D: [319,  319,  427,  0.0399, 0.0399, 0.0478]
    33/A:  [166,  166,  428,  0.151,  0.151,  0.0493]
    33/B:  [908,  908,  857,  0.0257, 0.0257, 0.0493]
    33/C:  [44,   44,   214,  0.277,  0.277,  0.0493]
    33/D:  [319,  319,  427,  0.0355, 0.0355, 0.0493]
    45H/A: [486,  486,  925,  0.0983, 0.0983, 0.0345]
    45H/B: [2732, 2732, 1850, 0.0187, 0.0187, 0.0345]
    45H/C: [130,  130,  463,  0.183,  0.183,  0.0345]
    45H/D: [994,  994,  925,  0.0281, 0.0281, 0.0345]
    46/A:  [547,  547,  1400, 0.101,  0.101,  0.0338]
    46/B:  [2940, 2940, 2800, 0.0178, 0.0178, 0.0338]
    46/C:  [149,  149,  700,  0.185,  0.185,  0.0338]
    46/D:  [1010, 1010, 1400, 0.025,  0.025,  0.0338]
    55/A:  [870,  870,  2280, 0.0863, 0.0863, 0.0283]
    55/B:  [4890, 4890, 4570, 0.0153, 0.0153, 0.0283]
    65/A:  [1300, 1300, 3920, 0.0755, 0.0755, 0.0214]
    65/B:  [7230, 7230, 7840, 0.0135, 0.0135, 0.0214]

rails:   # mm: the standard outer rails, and the longest that is made
  source: THK LM Guide Actuator KR, tables 5 and 11
  columns: [lengths, longest, P_longest]
  rows:
    15:     [[75, 100, 125, 150, 175, 200],       250,  250]
    20:     [[100, 150, 200],                     250,  250]
    26:     [[150, 200, 250, 300],                350,  350]
    30H 33: [[150, 200, 300, 400, 500, 600],      700,  600]
    45H 46: [[340, 440, 540, 640, 740, 840, 940], 1200, 800]
    55:     [[980, 1080, 1180, 1280, 1380],       2000, 1180]
    65:     [[980, 1180, 1380, 1680],             2000, 1380]

speeds:   # mm/s
  source: THK LM Guide Actuator KR, table 5
  columns: [P_long, long, P_short, short]
  rows:
    15/01 20/01:           [100,  100,  null, null]
    15/02 26/02:           [200,  200,  null, null]
    20/06:                 [600,  600,  null, null]
    26/06:                 [600,  590,  null, null]
    30H/06 33/06:          [600,  470,  600,  470]
    30H/06 33/06 from 500: [590,  470,  530,  470]
    30H/06 33/06 from 600: [395,  395,  360,  360]
    30H/10 33/10:          [1000, 790,  1000, 790]
    30H/10 33/10 from 500: [980,  790,  880,  790]
    30H/10 33/10 from 600: [650,  650,  600,  600]
    45H/10 46/10:          [740,  520,  740,  520]
    45H/10 from 740:       [730,  520,  640,  520]
    45H/10 from 840:       [null, 520,  null, 490]
    45H/10 from 940:       [null, 430,  null, 380]
    46/10 from 740:        [730,  520,  650,  520]
    46/10 from 840:        [null, 520,  null, 490]
    46/10 from 940:        [null, 430,  null, 390]
    45H/20 46/20:          [1480, 1050, 1480, 1050]
    45H/20 from 740:       [1430, 1050, 1280, 1050]
    45H/20 from 840:       [null, 1050, null, 980]
    45H/20 from 940:       [null, 840,  null, 770]
    46/20 from 740:        [1440, 1050, 1300, 1050]
    46/20 from 840:        [null, 1050, null, 990]
    46/20 from 940:        [null, 850,  null, 780]
    55/20:                 [1120, 800,  null, null]
    55/20 from 1080:       [900,  800,  null, null]
    55/20 from 1180:       [740,  740,  null, null]
    55/20 from 1280:       [null, 620,  null, null]
    55/20 from 1380:       [null, 530,  null, null]
    65/25:                 [1120, 800,  null, null]
    65/25 from 1380:       [840,  800,  null, null]
    65/25 from 1680:       [null, 550,  null, null]

accuracy:   # µm, and the starting torque in N·cm. A size without a row lacks the class.
  normal:
    source: THK LM Guide Actuator KR, table 10
    columns: [repeatability, positioning, parallelism, backlash, starting_torque]
    rows:
      20:           [10, null, null, 20, 0.5]
      26:           [10, null, null, 20, 1.5]
      30H 33:       [10, null, null, 20, 7]
      45H 46:       [10, null, null, 20, 10]
      55 65:        [10, null, null, 50, 12]
      65 from 1680: [12, null, null, 50, 15]
  H:
    source: THK LM Guide Actuator KR, table 11
    columns: [repeatability, positioning, parallelism, backlash, starting_torque]
    rows:
      15:              [4, 40,  20, 10, 0.4]
      20:              [5, 60,  25, 10, 0.5]
      26:              [5, 60,  25, 10, 1.5]
      30H 33:          [5, 60,  25, 20, 7]
      30H 33 from 400: [5, 100, 35, 20, 7]
      45H 46:          [5, 100, 35, 20, 10]
      45H from 640:    [5, 120, 40, 20, 10]
      45H from 940:    [5, 180, 50, 20, 10]
      46 from 540:     [5, 120, 40, 20, 10]
      46 from 840:     [5, 180, 50, 20, 10]
      55:              [5, 180, 50, 50, 12]
      55 from 1080:    [5, 250, 50, 50, 12]
      65:              [8, 180, 50, 50, 12]
      65 from 1180:    [8, 280, 55, 50, 12]
      65 from 1680:    [8, 280, 55, 50, 15]
  P:
    source: THK LM Guide Actuator KR, table 12
    columns: [repeatability, positioning, parallelism, backlash, starting_torque]
    rows:
      15:              [3, 20, 10, 2, 0.8]
      20:              [3, 20, 10, 3, 1.2]
      26:              [3, 20, 10, 3, 4]
      30H 33:          [3, 20, 10, 3, 15]
      30H 33 from 300: [3, 25, 15, 3, 15]
      45H:             [3, 25, 15, 3, 15]
      45H from 440:    [3, 30, 20, 3, 15]
      46:              [3, 30, 20, 3, 15]
      46 from 540:     [3, 30, 20, 3, 17]
      55:              [5, 40, 30, 3, 17]
      55 from 1080:    [5, 40, 30, 3, 20]
      65:              [5, 35, 25, 5, 20]
      65 from 1380:    [5, 40, 30, 5, 22]

input_torques:   # N·m: the most that the screw's end may be driven with
  source: THK General Catalog, 2006, page B-313
  rows: {15/01: 0.051, 15/02: 0.103}

# mm. The overall length is the outer rail plus `ends`. The height is that of the motor's housing,
# which stands above the block. The pitch and the hole are the outer rail's, and the thread the block's.
outlines:
  source: THK General Catalog, 2006, pages B-264 to B-289, read from the drawings' figures without the drawings
  columns: [ends, height, width, block_height, cover_height, cover_width, pitch, hole, thread]
  rows:
    15:  [54,    22.8, 30,  15, 25,   44,  50,  3.4, M3 depth 4]
    20:  [59,    30,   40,  20, 32,   52,  60,  3.4, M3 depth 4.5]
    26:  [70,    38.5, 50,  26, 40,   62,  80,  4.5, M4 depth 6.5]
    30H: [70,    43,   60,  30, 45,   80,  100, 5.5, M5 depth 8]
    33:  [70,    44.5, 60,  33, 48.2, 86,  100, 5.5, M5 depth 8]
    45H: [100,   63,   80,  45, 67,   104, 100, 6.6, M6 depth 9]
    46:  [100.5, 64,   86,  46, 68,   112, 100, 6.6, M6 depth 12]
    55:  [109,   72,   100, 55, 80,   124, 150, 9,   M8 depth 15]
    65:  [118,   83,   130, 65, 92,   170, 150, 11,  M10 depth 20]

# mm and kg. Each printed stroke is the outer rail less `lost`. The length and the masses are those of
# one block, and of the sub table that it carries under a cover.
travel:
  source: THK General Catalog, 2006, pages B-264 to B-290
  columns: [lost, shortest_rail, block_length, block_kg, sub_table_kg]
  rows:
    15/A:  [43.6,  75,  33,   0.042, 0.022]
    15/B:  [76.6,  125, 33,   0.042, 0.022]
    20/A:  [58.5,  100, 46,   0.075, 0.045]
    20/B:  [104.5, 150, 46,   0.075, 0.045]
    26/A:  [81,    150, 64,   0.18,  0.085]
    26/B:  [145,   200, 64,   0.18,  0.085]
    30H/A: [91.2,  150, 74.4, 0.3,   0.13]
    30H/B: [165.6, 300, 74.4, 0.3,   0.13]
    30H/C: [65.7,  150, 48.9, 0.17,  0.07]
    30H/D: [114.6, 150, 48.9, 0.17,  0.07]
    33/A:  [88.5,  150, 76,   0.35,  0.13]
    33/B:  [164.5, 300, 76,   0.35,  0.13]
    33/C:  [63,    150, 50.5, 0.23,  0.07]
    33/D:  [113.5, 150, 50.5, 0.23,  0.07]
    45H/A: [127,   340, 108,  0.95,  0.36]
    45H/B: [235,   340, 108,  0.95,  0.36]
    45H/C: [89.5,  340, 70.5, 0.53,  0.19]
    45H/D: [160,   340, 70.5, 0.53,  0.19]
    46/A:  [132,   340, 110,  1.2,   0.29]
    46/B:  [242,   340, 110,  1.2,   0.29]
    46/C:  [94.5,  340, 72.5, 0.8,   0.19]
    46/D:  [167,   340, 72.5, 0.8,   0.19]
    55/A:  [154,   980, 128,  1.7,   1.8]
    55/B:  [282,   980, 128,  1.7,   1.8]
    65/A:  [170,   980, 145,  3,     3.7]
    65/B:  [315,   980, 145,  3,     3.7]

units:   # by size/rail: the holes in each of two rows, and the mass in kg with blocks A, B, C and D
  source: THK General Catalog, 2006, pages B-264 to B-289
  columns: [holes, kg, cover_kg]
  rows:
    15/75:   [2,  [0.19],                     [0.23]]
    15/100:  [2,  [0.22],                     [0.26]]
    15/125:  [3,  [0.25, 0.292],              [0.3, 0.364]]
    15/150:  [3,  [0.28, 0.322],              [0.33, 0.394]]
    15/175:  [4,  [0.31, 0.352],              [0.36, 0.424]]
    15/200:  [4,  [0.34, 0.382],              [0.4, 0.464]]
    20/100:  [2,  [0.45],                     [0.51]]
    20/150:  [3,  [0.58, 0.655],              [0.66, 0.78]]
    20/200:  [3,  [0.72, 0.795],              [0.8, 0.92]]
    26/150:  [2,  [0.99],                     [1.12]]
    26/200:  [3,  [1.2, 1.38],                [1.34, 1.605]]
    26/250:  [3,  [1.41, 1.59],               [1.56, 1.825]]
    26/300:  [4,  [1.62, 1.8],                [1.78, 2.045]]
    30H/150: [2,  [1.4, null, 1.3, 1.47],     [1.6, null, 1.4, 1.64]]
    30H/200: [2,  [1.6, null, 1.5, 1.67],     [1.8, null, 1.6, 1.84]]
    30H/300: [3,  [2.2, 2.5, 2.1, 2.27],      [2.4, 2.83, 2.2, 2.44]]
    30H/400: [4,  [2.7, 3, 2.6, 2.77],        [3, 3.43, 2.8, 3.04]]
    30H/500: [5,  [3.2, 3.5, 3.1, 3.27],      [3.5, 3.93, 3.3, 3.54]]
    30H/600: [6,  [3.8, 4.1, 3.7, 3.87],      [4.1, 4.53, 3.9, 4.14]]
    33/150:  [2,  [1.7, null, 1.6, 1.83],     [1.9, null, 1.7, 2]]
    33/200:  [2,  [2, null, 1.9, 2.13],       [2.2, null, 2.1, 2.4]]
    33/300:  [3,  [2.6, 2.95, 2.5, 2.73],     [2.8, 3.28, 2.7, 3]]
    33/400:  [4,  [3.2, 3.55, 3.1, 3.33],     [3.5, 3.98, 3.3, 3.6]]
    33/500:  [5,  [3.9, 4.25, 3.8, 4.03],     [4.2, 4.68, 4, 4.3]]
    33/600:  [6,  [4.5, 4.85, 4.4, 4.63],     [4.8, 5.28, 4.7, 5]]
    45H/340: [3,  [5.1, 6.05, 4.7, 5.23],     [5.7, 7.01, 5.1, 5.82]]
    45H/440: [4,  [6.1, 7.05, 5.7, 6.23],     [6.8, 8.11, 6.2, 6.92]]
    45H/540: [5,  [7.1, 8.05, 6.7, 7.23],     [7.9, 9.21, 7.3, 8.02]]
    45H/640: [6,  [8.1, 9.05, 7.7, 8.23],     [9, 10.31, 8.4, 9.12]]
    45H/740: [7,  [9.1, 10.05, 8.7, 9.23],    [10.1, 11.41, 9.5, 10.22]]
    45H/840: [8,  [10.1, 11.05, 9.7, 10.23],  [11.2, 12.51, 10.6, 11.32]]
    45H/940: [9,  [11.2, 12.15, 10.8, 11.33], [12.3, 13.61, 11.7, 12.42]]
    46/340:  [3,  [7.7, 8.9, 7.3, 8.1],       [8.3, 9.79, 7.8, 8.79]]
    46/440:  [4,  [9, 10.2, 8.6, 9.4],        [9.7, 11.19, 9.1, 10.09]]
    46/540:  [5,  [10.3, 11.5, 9.9, 10.7],    [11, 12.49, 10.5, 11.49]]
    46/640:  [6,  [11.6, 12.8, 11.2, 12],     [12.4, 13.89, 11.9, 12.89]]
    46/740:  [7,  [12.8, 14, 12.4, 13.2],     [13.7, 15.19, 13.2, 14.19]]
    46/840:  [8,  [14.1, 15.3, 13.7, 14.5],   [15, 16.49, 14.5, 15.49]]
    46/940:  [9,  [15.3, 16.5, 14.9, 15.7],   [16.3, 17.79, 15.8, 16.79]]
    55/980:  [7,  [19.9, 21.6],               [22.7, 26.2]]
    55/1080: [8,  [21.7, 23.4],               [24.6, 28.1]]
    55/1180: [8,  [23.4, 25.1],               [26.4, 29.9]]
    55/1280: [9,  [25.1, 26.8],               [28.1, 31.6]]
    55/1380: [10, [26.9, 28.6],               [30, 33.5]]
    65/980:  [7,  [31.6, 34.6],               [36.3, 43]]
    65/1180: [8,  [37, 40],                   [42, 48.7]]
    65/1380: [9,  [42.4, 45.4],               [47.6, 54.3]]
    65/1680: [11, [50.5, 53.5],               [56.1, 62.8]]

# A code by stroke names a shorter, round stroke: the outer rail less this, where a source gives it.
code_strokes:
  20/A:
    lost: 70
    source: Oriental Motor's listing of KR2001A-0030, -0080 and -0130, second-hand
  26/A:
    lost: 90
    source: Oriental Motor's listing of KR26 with strokes of 110, 160 and 210 mm, second-hand

# The screw between its mountings is this much shorter than the outer rail, in mm. KR55 is from the
# worked example. The others are OURS: the least at which the critical speed reaches table 5.
spans:
  source: THK LM Guide Actuator KR, worked example, for KR55; otherwise worked back by us from table 5
  columns: [long, short]
  rows:
    15 20 26: [0,  null]
    30H 33:   [55, 29]
    45H:      [86, 40]
    46:       [86, 45]
    55:       [80, null]
    65:       [97, null]

differences:
  - item: Stroke of KR45H with block A on 740 mm
    printed: {page B-278: 631 mm, page B-279: 613 mm}
    used: 613 mm
    why: Every other rail of the model loses 127 mm.
  - item: Rail lengths in the accuracy tables
    printed: {tables 10 to 12: lengths slid into the rows of other sizes, table 5: each size's lengths}
    used: The lengths of table 5, and of table 11 for KR15 to KR26
    why: >-
      A figure that is printed once for a size holds for that size. Where one changes within a size,
      the worse figure is used from the shortest rail that it can be read for.
  - item: Positioning and parallelism in class H of KR45H at 940 mm, and of KR46 at 840 and 940 mm
    printed: {table 11: "940 stands beside 0.1 and beside 0.18 mm; KR46 has no 840"}
    used: 180 and 50 µm
    why: Their own cells are lost, so they get the worst figures that a rail of 940 mm stands beside.
  - item: KR26 with a rail of 300 mm in the normal class
    printed: {table 10: not listed, tables 11 and 12: listed}
    used: Offered, with the figures of its size
    why: Table 10 has lost lengths of most sizes, and table 5 allows the class up to 350 mm.
  - item: KR15 in the normal class
    printed: {table 5: a longest rail shared with class H, table 10: no row}
    used: Not offered
    why: No accuracy is printed for it.
  - item: Highest DN value in class P
    printed: {worked example: "50,000, for the normal class", table 5: "speeds up to DN 69,930"}
    used: 70,000
    why: Table 5 stops just below 50,000 in the other classes, and just below 70,000 in class P.
  - item: Running resistance of KR55
    printed: {table 2: 8.8 N, worked example: 10 N}
    used: 8.8 N
    why: The table gives the highest figure for every size.
  - item: Top speed of KR55 on long rails
    printed: {table 5: 530 mm/s at 1380 mm, worked example: "1,560 /min, which is 520 mm/s"}
    used: Both, so the lower one binds
    why: The example takes the screw about 12 mm longer than the table does.
    accepts: ["actuator-speed-above-critical KR55*"]
  - item: Roll factor KC of KR45H with one block
    printed: {table 9: "0.0345, which allows 1,136 N·m on block A", table 4: 925 N·m}
    used: Table 9 for the life, and table 4 for the static safety
    why: The factor agrees with that of KR46, but a permissible moment must not be exceeded.
    accepts: ["actuator-moment-factor KR45H??[AC] MC"]
