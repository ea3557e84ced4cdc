format_version: 1
kind: slide
title:
  label: Slide
  explanation: A ready-made table for a short stroke, which only needs bolting on.
variables:
  size:
    label: Size
    question: Which size of slide do you want?
    each: {label: "Size {value}", explanation: "The maker's size {value}. Within a series, a larger size is wider and carries more."}
  rail_length_mm:
    label: Length
    question: How long should the slide be?
    each: {label: "{value} mm", explanation: "The slide is {value} mm long at mid-stroke."}
  stroke_variant:
    label: Stroke
    question: Do you need the longer stroke?
    values:
      normal: {label: Standard stroke, explanation: The cages are as long as they can be for it.}
      L: {label: Longer stroke, explanation: Shorter cages give more stroke and carry less.}
  preload:
    label: Preload
    question: How tight should the slide run?
    values:
      normal: {label: Factory preload, explanation: The slide comes adjusted with the standard preload.}
      T0: {label: "T0, slight play", explanation: The standard class has a little clearance.}
      T1: {label: "T1, no play", explanation: It has no clearance or a light preload.}
      T2: {label: "T2, preloaded", explanation: "It is preloaded, and takes up to 80 m/s²."}
  accuracy:
    label: Accuracy class
    question: How accurate must it be?
    values:
      P10: {label: P10, explanation: The standard class of GCL and GCLA.}
      P5: {label: P5, explanation: The standard class of LZM holds its height within 0.02 mm either way.}
      P1: {label: "P1, high", explanation: It holds its height within 0.01 mm either way.}
