format_version: 1
kind: rack_rail
title:
  label: Rack rail
  explanation: A profile rail with a rack cut into it, driven by a pinion.
variables:
  size:
    label: Size
    question: Which size do you want?
    each: {label: "Size {value}", explanation: "A larger size carries more, and has larger teeth."}
  block:
    label: Block
    question: Which block do you want?
    values:
      T: {label: Standard block, explanation: It has four mounting holes.}
      V: {label: Short block, explanation: It has two mounting holes and carries less.}
  seal:
    label: Seals
    question: What must the blocks keep out?
    values:
      UU: {label: End seals, explanation: They keep dust out of the ends of the block.}
      SS: {label: End and side seals, explanation: They also close the underside of the block.}
      DD: {label: Double seals, explanation: Doubled end seals and side seals keep out chips.}
      ZZ: {label: Seals and metal scrapers, explanation: The scrapers push hot chips off the rail.}
      KK: {label: Double seals and metal scrapers, explanation: The most protection on offer.}
      normal: {label: No seals, explanation: Only for clean surroundings.}
  accuracy:
    label: Accuracy class
    question: How straight must it run?
    values:
      normal: {label: Normal, explanation: It runs parallel within 16 µm over 1.5 m.}
      H: {label: High, explanation: It runs parallel within 12 µm over 1.5 m.}
      P: {label: Precision, explanation: "Plain GSR rails have this class, but GSR-R doesn't."}
  material:
    label: Block material
    question: Must the blocks resist rust?
    values:
      normal: {label: Steel, explanation: Plain steel rusts in damp surroundings.}
      F: {label: Coated steel, explanation: A coating slows rust.}
      M: {label: Stainless steel, explanation: GSR-R is not listed in stainless steel.}
  rail_material:
    label: Rail material
    question: Must the rails resist rust?
    values:
      normal: {label: Steel, explanation: Plain steel rusts in damp surroundings.}
      F: {label: Coated steel, explanation: A coating slows rust.}
      M: {label: Stainless steel, explanation: GSR-R is not listed in stainless steel.}
  pinion:
    label: Pinion
    question: Which pinion do you want?
    each: {label: "Pinion {value}", explanation: It meshes with one size of rail.}
    values:
      GP6-20A:
        label: 20 teeth of 6 mm pitch, keyed bore
        explanation: It is hardened all over and ready to fit, and one turn travels 120 mm.
      GP6-20C:
        label: 20 teeth of 6 mm pitch, bore to finish
        explanation: Only its teeth are hardened, so you can bore it, and one turn travels 120 mm.
      GP6-25A:
        label: 25 teeth of 6 mm pitch, keyed bore
        explanation: It is hardened all over and ready to fit, and one turn travels 150 mm.
      GP6-25C:
        label: 25 teeth of 6 mm pitch, bore to finish
        explanation: Only its teeth are hardened, so you can bore it, and one turn travels 150 mm.
      GP8-20A:
        label: 20 teeth of 8 mm pitch, keyed bore
        explanation: It is hardened all over and ready to fit, and one turn travels 160 mm.
      GP8-20C:
        label: 20 teeth of 8 mm pitch, bore to finish
        explanation: Only its teeth are hardened, so you can bore it, and one turn travels 160 mm.
      GP8-25A:
        label: 25 teeth of 8 mm pitch, keyed bore
        explanation: It is hardened all over and ready to fit, and one turn travels 200 mm.
      GP8-25C:
        label: 25 teeth of 8 mm pitch, bore to finish
        explanation: Only its teeth are hardened, so you can bore it, and one turn travels 200 mm.
      GP10-20A:
        label: 20 teeth of 10 mm pitch, keyed bore
        explanation: It is hardened all over and ready to fit, and one turn travels 200 mm.
      GP10-20C:
        label: 20 teeth of 10 mm pitch, bore to finish
        explanation: Only its teeth are hardened, so you can bore it, and one turn travels 200 mm.
      GP10-25A:
        label: 25 teeth of 10 mm pitch, keyed bore
        explanation: It is hardened all over and ready to fit, and one turn travels 250 mm.
      GP10-25C:
        label: 25 teeth of 10 mm pitch, bore to finish
        explanation: Only its teeth are hardened, so you can bore it, and one turn travels 250 mm.
