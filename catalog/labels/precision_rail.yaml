format_version: 1
kind: precision_rail
title:
  label: Precision rails
  explanation: Four rails and two cages that you mount and preload, for an accurate, limited stroke.
variables:
  size:
    label: Size
    question: Which size of rail do you want?
    each: {label: "Size {value}", explanation: "The maker's size {value}. Within a series, a wider section carries more."}
  anti_creep:
    label: Anti-creep system
    question: Should a gear hold the cages in place?
    values:
      normal: {label: None, explanation: The cages run free. That suits level axes with gentle moves.}
      ACS: {label: ACS, explanation: A gear in each roller cage stops it from creeping.}
      ACSM: {label: ACSM, explanation: "A brass gear runs in teeth cut into stainless rails, for up to 160 m/s²."}
      ACSZ: {label: ACSZ, explanation: "Steel gears hold each needle cage in place, for up to 100 m/s²."}
  cage:
    label: Cage
    question: Which cage do you want?
    values:
      normal: {label: No cage, explanation: The rails slide on a liner.}
      LWJK: {label: "Balls, plastic cage", explanation: It runs lightly and carries small loads.}
      LWAK: {label: "Crossed rollers, plastic cage", explanation: The cage of the smallest LWR rail.}
      LWAL: {label: "Crossed rollers, aluminium cage", explanation: It keeps its rating up to 120 °C.}
      LWAKE: {label: "Large crossed rollers, plastic cage", explanation: It carries about five times as much as an LWR cage.}
      LWHV: {label: "Needles, plastic cage", explanation: "It holds more needles than the aluminium cage, up to 80 °C."}
      LWHW: {label: "Needles, aluminium cage", explanation: It keeps its rating up to 120 °C.}
  kinematics:
    label: Arrangement
    question: How should the rails be arranged?
    values:
      normal: {label: Four equal rails, explanation: "The cages stay between the rails, without wipers."}
      wipers: {label: With wipers, explanation: Two short rails carry wipers that run on two long rails.}
      overrunning: {label: Overrunning cages, explanation: Two short rails on the table run over longer cages.}
  rail_length_mm:
    label: Rail length
    question: How long should the rails be?
    each: {label: "{value} mm", explanation: "The rails are {value} mm long, or the shorter two where they differ."}
  accuracy:
    label: Accuracy class
    question: How accurate must it be?
    values:
      P10: {label: "P10, standard", explanation: The raceways are parallel within 9 µm over a metre.}
      P5: {label: "P5, for machine tools", explanation: The raceways are parallel within 5 µm over a metre.}
      P2: {label: "P2, highest", explanation: "The raceways are parallel within 2 µm over a metre. It is made on request."}
  material:
    label: Material
    question: What should the rails be made of?
    values:
      normal: {label: Tool steel, explanation: Hardened steel that needs protection from rust.}
      HV: {label: Stainless steel, explanation: "It resists rust, but is softer and carries less."}
      HD: {label: Chrome coating, explanation: A thin coating resists rust and keeps the full rating.}
  end_pieces:
    label: End pieces
    question: Which end pieces do you want?
    values:
      normal: {label: None, explanation: Rails with anti-creep or a sliding liner need none.}
      LWERA: {label: LWERA, explanation: "It keeps the cage in, and is the end piece of the LWR kits."}
      LWERB: {label: LWERB, explanation: It keeps the cage in and is fixed by a screw.}
      LWERC: {label: "LWERC, with wiper", explanation: Its felt wiper keeps dirt off the raceways.}
      LWERE: {label: LWERE, explanation: It keeps the cage in on LWRE rails.}
      LWEREC: {label: "LWEREC, with wiper", explanation: Its plastic wiper keeps dirt off the raceways.}
      LWERM: {label: LWERM, explanation: It keeps the cage in and sits on the M rails.}
      LWEARM: {label: "LWEARM, with wiper", explanation: It sits on the M rails and wipes the V rails.}
      LWEARV: {label: "LWEARV, with wiper", explanation: It sits on the V rails and wipes the M rails.}
      LWEM: {label: LWEM, explanation: It keeps the cage in and sits on the M rails.}
      LWEV: {label: LWEV, explanation: It keeps the cage in and sits on the V rails.}
      LWEAM: {label: "LWEAM, with wiper", explanation: It sits on the M rails and wipes the V rails.}
      LWEAV: {label: "LWEAV, with wiper", explanation: It sits on the V rails and wipes the M rails.}
  packaging:
    label: Packaging
    question: Do you want a kit or loose parts?
    values:
      loose: {label: Loose parts, explanation: "Rails, cages and end pieces are ordered line by line, with the cages cut to your stroke."}
      kit: {label: Kit, explanation: "One order number brings all parts for one table, with a standard cage."}
