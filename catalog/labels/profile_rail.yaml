# Words for a buyer. A series is described by the title in its own file.
format_version: 1
kind: profile_rail
title:
  label: Profile rail
  explanation: Blocks with recirculating balls on a rail, for any stroke.
variables:
  size:
    label: Size
    question: Which size do you want?
    each: {label: "Size {value}", explanation: "A larger size carries more, and is higher and wider."}
  block:
    label: Block type
    question: Which type of block do you want?
    each:
      label: Block {value}
      explanation: Its outline and ratings are on the model's data sheet.
    values:
      C: {label: "Flanged", explanation: "A flange with tapped holes, bolted from above or below."}
      LC: {label: "Flanged, long", explanation: "Block C made longer, to carry more."}
      V: {label: "Narrow, low", explanation: "No flange, and bolted from above. In SR and GSR it is the short block."}
      LV: {label: "Narrow, low, long", explanation: "Block V made longer, to carry more."}
      R: {label: "Narrow", explanation: "No flange, and bolted from above."}
      LR: {label: "Narrow, long", explanation: "No flange, bolted from above, and long."}
      A: {label: "Flanged, tapped", explanation: "A flange with tapped holes, bolted from above."}
      LA: {label: "Flanged, tapped, long", explanation: "Block A made longer, to carry more."}
      B: {label: "Flanged, through holes", explanation: "A flange with through holes, bolted from below."}
      LB: {label: "Flanged, through holes, long", explanation: "Block B made longer, to carry more."}
      CA: {label: "Flanged, tapped (CA)", explanation: "A flange with tapped holes."}
      HA: {label: "Flanged, tapped, long (HA)", explanation: "Block CA made longer, to carry more."}
      CB: {label: "Flanged, through holes (CB)", explanation: "A flange with through holes, bolted from below."}
      HB: {label: "Flanged, through holes, long (HB)", explanation: "Block CB made longer, to carry more."}
      CR: {label: "Narrow, on a wide rail", explanation: "No flange, and bolted from above."}
      HR: {label: "Narrow, long, on a wide rail", explanation: "Block CR made longer, to carry more."}
      YR: {label: "Side-mounted", explanation: "Its tapped holes are in its side."}
      T: {label: "Standard GSR block", explanation: "Longer than block V, with four holes."}
      W: {label: "Narrow, standard length", explanation: "No flange, and longer than block V."}
      SB: {label: "Flanged, short", explanation: "A flange with through holes, on a short block."}
      TB: {label: "Flanged, standard length", explanation: "A flange with through holes."}
      XV: {label: "Narrow, short (SSR)", explanation: "No flange, and bolted from above."}
      XW: {label: "Narrow, standard length (SSR)", explanation: "No flange, and longer than block XV."}
      XTB: {label: "Flanged (SSR)", explanation: "A flange with through holes, bolted from below."}
      M: {label: "Miniature", explanation: "A stainless miniature block with caged balls."}
      N: {label: "Miniature, long", explanation: "Block M made longer, to carry more."}
      WM: {label: "Miniature, wide", explanation: "On a wide rail, which takes more roll moment."}
      WN: {label: "Miniature, wide, long", explanation: "Block WM made longer, to carry more."}
      GM: {label: "Miniature, full ball", explanation: "Block M without the ball cage."}
      WGM: {label: "Miniature, wide, full ball", explanation: "Block WM without the ball cage."}
      XA: {label: "Flanged, tapped (XA)", explanation: "Block A as NR and NRS name it in size 25."}
      XLA: {label: "Flanged, tapped, long (XLA)", explanation: "Block LA as NR and NRS name it in size 25."}
      XB: {label: "Flanged, through holes (XB)", explanation: "Block B as NR and NRS name it in size 25."}
      XLB: {label: "Flanged, through holes, long (XLB)", explanation: "Block LB as NR and NRS name it in size 25."}
      XR: {label: "Narrow (XR)", explanation: "Block R as NR and NRS name it in size 25."}
      XLR: {label: "Narrow, long (XLR)", explanation: "Block LR as NR and NRS name it in size 25."}
      XM: {label: "Miniature (XM)", explanation: "Block M as the 2012 edition names it in size 9."}
      XN: {label: "Miniature, long (XN)", explanation: "Block N as the 2012 edition names it in size 9."}
      XGM: {label: "Miniature, full ball (XGM)", explanation: "Block GM as the 2012 edition names it in size 9."}
  seal:
    label: Seal
    question: Which seal do the blocks need?
    values:
      normal: {label: No seal, explanation: An open block. It suits only clean surroundings.}
      UU: {label: End seals, explanation: A lip at each end wipes dust off the rail.}
      SS: {label: End and side seals, explanation: They also close the underside against dust.}
      DD: {label: Double seals, explanation: "Two lips at each end, and side seals, against chips."}
      ZZ: {label: Metal scrapers, explanation: A scraper shields the end and side seals from chips and spatter.}
      KK: {label: Double seals and metal scrapers, explanation: For heavy or hot chips.}
      SSHH: {label: Seals and LaCS, explanation: A laminated contact scraper adds protection from fine dust and liquids.}
      DDHH: {label: Double seals and LaCS, explanation: "For chips together with fine dust or liquids."}
      ZZHH: {label: Metal scrapers and LaCS, explanation: "For hot chips together with fine dust or liquids."}
      KKHH: {label: "Double seals, metal scrapers and LaCS", explanation: "The most protection, and the longest block."}
      GG: {label: Light scraper, explanation: The LiCS scraper keeps dust out with little drag.}
      PP: {label: Light scraper and side seals, explanation: LiCS with the underside closed too.}
      LL: {label: Low-drag end seals, explanation: End seals for axes that must run lightly.}
      RR: {label: Low-drag end and side seals, explanation: The same with the underside closed too.}
  lubrication:
    label: Lubricator
    question: Do you want a lubricator on each block?
    values:
      normal: {label: No lubricator, explanation: The blocks are relubricated by hand or by a feed.}
      QZ: {label: QZ lubricator, explanation: A reservoir oils the raceways as the block runs. The block is longer and takes no nipple.}
  preload:
    label: Preload
    question: How stiff must the guide be?
    values:
      normal: {label: Normal clearance, explanation: Runs lightest. It suits two rails with little shock.}
      C1: {label: Light preload, explanation: "Stiffer. It suits moments, overhang and single rails."}
      C0: {label: Medium preload, explanation: The stiffest. It suits heavy cutting with vibration.}
  accuracy:
    label: Accuracy class
    question: How accurately must it run?
    values:
      normal: {label: Normal, explanation: "The widest tolerances on height, width and running parallelism."}
      H: {label: High, explanation: One class tighter than normal.}
      P: {label: Precision, explanation: Two classes tighter than normal.}
      SP: {label: Super precision, explanation: Three classes tighter than normal.}
      UP: {label: Ultra precision, explanation: The tightest tolerances that are made.}
  material:
    label: Block material
    question: Must the blocks resist corrosion?
    values: &materials
      normal: {label: Plain steel, explanation: It rusts in damp or corrosive surroundings.}
      M: {label: Stainless steel, explanation: "Block, rail and balls come in stainless steel together."}
      F: {label: Coated steel, explanation: Plain steel with a coating against corrosion.}
  rail_material:
    label: Rail material
    question: Must the rail resist corrosion?
    values: *materials
  rail_fixing:
    label: Rail fixing
    question: From which side is the rail bolted?
    values:
      normal: {label: From above, explanation: Bolts go through counterbored holes in the rail.}
      K: {label: From below, explanation: "The rail has tapped holes, and no holes in its top to gather dirt."}
  cover:
    label: Rail cover
    question: Do you want cover tape on the rail?
    values:
      normal: {label: No cover, explanation: "The bolt holes stay open, or get caps."}
      Z: {label: Cover tape, explanation: A steel tape covers all the bolt holes.}
