# What tells a guide in a parts list, where the catalogue's readers can't. It holds no figures.
# Model-written, and not complete. A series of a maker that we hold is under `not_held` in its file.
format_version: 1
sources:
  - NSK's catalogues of the NH, NS, LH, LS, LU, LE, LW, PU, PE and RA series, by title and contents
  - Public parts lists of machines, for MISUMI, igus, LDO, NB, SBR, JLCMC and the look-alikes
  - The model's own knowledge, not checked against a catalogue, for the other series and the words

# `series` are the letters before the size. Those in `also` are common in other trades too, so they
# count only in a row that names the maker or a guide.
makers:
  - {names: [NSK], series: [NAH, NAS, LAH, LAS, LAU, LAE, LAW, PAU, PAE, RAA],
     also: [NH, NS, LH, LS, SH, SS, LU, LE, LW, PU, PE, RA, RB, VH, LA]}
  - {names: [Schaeffler, INA], series: [KUVE, KWVE, TKVD, KUSE, KWSE, TKSD, KUE, KWE, TKD, RUE, RWU,
     KUEM, KWEM, TKDM, KUME, KWME, TKMD], also: [TSX]}
  - {names: [MISUMI], series: [SEB, SEBL, SEBZ, SELB, SELBZ, SSEB, SSEBL, SSEBZ, SSEBV, SSEBW, SSEBWZ, SSEBWL,
     SSELB, SSELBL, SSELBZ, SSELBW, SSECB, SSEBLZ, SSXR, SSXW, SSVR, SSVW, SXR, SXW, SVRL, SXRL], also: [LX, SSE, SE]}
  - {names: [TBI], series: [TRH, TRS, TRC], also: [TR, TM]}
  - {names: [CPC, Chieftek], series: [], also: [MR, ARC, HRC, ERC, WRC]}
  - {names: [Ewellix, SKF], series: [LLT, LLTH, LLTHC, LLTHR, LLTHS, LLU, LLUHC, LLUHR, LLUHS, LLSHC, LLSHR,
     LLSWC, LLSWR, LLMHC, LLMHR, LLMHS, LLMWS, LLRHC, LLRHR, LLRHS]}
  - {names: [igus, drylin], series: [], also: [TS, TW, TWE, TK, NS, NW, NK, WS, WW, WJ, WK]}
  - {names: [Schneeberger], series: [MNN, MNNL, MNNS, MRW, BMW], also: [MN, MR, BM]}
  - {names: [NB, Nippon Bearing], series: [SEBS, SGL, SGW]}
  - {names: [NTN, SNR], series: [BGCH, BGCS, BGXH, BGXS, LGBCH, LGBCS, LGBXH, LGBXS, LGMC]}
  - {names: [SBC], series: [SBI, SBG], also: [SBS, SBM]}
  - {names: [ABBA], series: [BRH], also: [BRC, BRD]}
  - {names: [Rollon], series: [], also: [TLC, ULC, NSW, CSW]}
  - {names: [LDO], series: [SLR]}
  - {names: [JLCMC], series: [JKK]}
  - {names: [], series: [LML, SBR, TBR, SGR, SGB]}  # sold under many brands; SBR and TBR are round

# Of makers that the catalogue holds: a former name, an owner, or the name in another script.
other_names:
  Ewellix: [SKF, Schaeffler]
  HIWIN: [上银, 上銀, ハイウィン, 하이윈]
  IKO: [Nippon Thompson, 日本トムソン]
  PMI: [AMT, 银泰, 銀泰]
  Rexroth: [Bosch, Star, 力士乐]
  THK: [ТНК]

# Any case, and with a plural's ending. A * is any letters, and a space any separator or none.
words:
  guide: [linear guide*, linear rail, linear way, linear carriage, linear slide, linear block, linear motion guide,
    linear motion rail, linear profile rail, lm guide, lm block, lm rail, guideway, guide rail, guide block, guide carriage,
    profile rail, profiled rail, rail guide, rail carriage, runner block, ball slide, ball rail, roller guide, miniature guide,
    miniature rail, crossed roller guide, cross roller guide, drylin, mgn rail,
    "*linearführung*", linearfuehrung*, linearschiene, "*profilschiene*", "*schienenführung*", "*führungswagen",
    "*führungsschiene", kugelwagen, rollenwagen, lineární vedení, lineárne vedenie, lineární vozík, lineární kolejnice,
    prowadnic* liniow*, wózek liniowy, guidage linéaire, rail linéaire, rail de guidage, patin à billes, guida lineare,
    guide lineari, guía* lineal, guia* lineal, riel* lineal, guia* linear, trilho* linear, lineaire geleiding, linjärstyrning,
    lineer kızak, lineer ray, линейн* направляющ*, рельсов* направляющ*, профильн* рельс*, thanh trượt,
    直线导轨, 线性导轨, 线轨, 直線導軌, 線性滑軌, 线性滑轨, リニアガイド, lmガイド, リニアウェイ, 리니어 가이드, lm 가이드]
  # These tell of a guide only beside a code or a maker.
  rail: [rail, guide, slide, "*schiene", "*führung", kolejnice, vedení, szyna, riel, trilho, guida, рельс*, направляющ*,
    导轨, 滑軌, レール, 레일]
  block: [flange block, flanged block, bearing block, block, carriage, slider, "*wagen", vozík*, wózek, patin, chariot,
    carrello, patín, каретк*, 滑块, 滑塊, ブロック, 블록]
  # A part that is made for a guide, and named after it.
  made_for: [bracket, adapter, adaptor, plate, spacer, shim, clamp, mount, holder, cover, cap, wiper, motor flange, stop,
    stopper, endstop, jig, tool, backer, grease, oil, lubricant, screw, bolt, nut, washer, stl, 3mf, extrusion, v slot,
    "*halter", "*halterung", "*platte", "*schraube", "*kappe", "*fett", deska, držák, šroub*, 支架, 螺丝, 螺钉]
  # Things of other kinds, some of them by the makers of guides.
  other: [bearing, bushing, ballscrew, leadscrew, spline, follower, shaft, rod, coupling, relay, motor, gearbox, battery,
    cable, connector, sensor, robot, tube, din rail, "*lager", "*gewindetrieb", "*spindel", relais, ložisko, 轴承, 丝杠]
  purpose: [for, für, fuer, pro, pour, para, dla, для]
  travel: [stroke, travel, spacing, pitch, wide, width, high, height, hub, verfahrweg, zdvih, 行程]
  option: [preload, seal, vorspannung, dichtung, předpětí, précharge, precarico, precarga, 预压, 予圧]
  conjunction: [with, and, incl, including, mit, und, avec, con]

# Parts of machines whose names start like a guide's, as regular expressions in capitals.
look_alikes:
  - '[A-Z]+[ -]?(?:[0-9.,]+ ?X ?){2}[0-9]'  # steel section
  - 'KR[ -]?(?:[0-9]{2}[ -]?(?:PP|LL)|(?:16|19|22|32|35|40|47|52|62|72)\b)'  # cam follower
  - 'KR ?[0-9]{1,3} ?R[0-9]{3}'  # robot
  - 'SSR[ -]?[0-9]+ ?(?:[AD]{2}|A\b|VA)|SR[23] ?[ABDE][0-9]{3}'  # relay
  - 'SKR[ -]?[1-3](?![0-9])'  # a printer's controller
  - 'LZM[BCN][1-4]-'  # circuit breaker
  - 'LWL ?[0-9]+/[0-9]'  # optical fibre
  - 'RG[ -]?(?:58|59|174|178|213|316)'  # coaxial cable
  - 'MS[A-Z][0-9]+-[13]/[248]'  # air service unit
  - 'MSB[1-4]0[BDGJKM]\b'  # bridge rectifier
  - 'GP ?[0-9]{2}(?![0-9-])'  # gearhead
  - '(?:LB[SFGHR]T?|L[TF]R?|SL[TF])[0-9]+[A-Z0-9]*\+'  # THK's ball splines
