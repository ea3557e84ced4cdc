format_version: 1
kind: curved_rail
title:
  label: Curved rail
  explanation: Blocks on a rail that is bent into an arc or a ring.
variables:
  size:
    label: Size
    question: Which size do you want?
    each: {label: "Size {value}", explanation: "A larger size carries more, and comes in larger radii."}
  block:
    label: Block
    question: Which block do you want?
    values:
      A: {label: Flanged block, explanation: The table bolts into its tapped holes.}
  seal:
    label: Seals
    question: What must the blocks keep out?
    values:
      UU: {label: End seals, explanation: They keep dust out of the ends of the block.}
      SS: {label: End and side seals, explanation: They also close the underside of the block.}
      DD: {label: Double seals, explanation: "They keep out chips, but suit only some radii."}
      ZZ:
        label: Seals and metal scrapers
        explanation: They push hot chips off the rail, but suit only some radii.
      KK:
        label: Double seals and metal scrapers
        explanation: The most protection on offer, for only some radii.
      LL: {label: Light end seals, explanation: End seals that drag less.}
      RR: {label: Light end seals and side seals, explanation: They also close the underside.}
      normal: {label: No seals, explanation: Only for clean surroundings.}
  accuracy:
    label: Accuracy class
    question: How true must it run?
    values:
      normal: {label: Normal, explanation: It runs parallel within 70 µm over 1 m of arc.}
      H: {label: High, explanation: It runs parallel within 35 µm over 1 m of arc.}
      P: {label: Precision, explanation: "Straight rails have this class, but HCR doesn't."}
  preload:
    label: Preload
    question: May the blocks have play?
    values:
      normal: {label: Normal clearance, explanation: It may have a few micrometres of play.}
      C1: {label: Light preload, explanation: "It has no play, which suits moments and vibration."}
      C0: {label: Medium preload, explanation: "Straight rails have this class, but HCR doesn't."}
