# An invented twin-cage hoist on the ground.
format: 1
works:
  - id: A
    type: hoist_base
    height: 30
    support: ground
    base: {length: 6, width: 4, thickness: 0.3, concrete: C30}
    bearing_capacity: 160
    masses: {cages: 2, cage: 2000, payload: 2000, counterweight: 0, enclosure: 1480, mast_section: 150, section_height: 1.508, fittings: 800}
