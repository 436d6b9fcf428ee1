# 8.1 施工电梯基础 The load on a hoist base, known only at second hand
works: [hoist_base]
phase: design
rules:
  - clause: '8.1'
    notes:
      - kind: caution
        zh: 二手方法：未见手册本节原文，系数 2.1 只见于一份公开的计算书。不能代替 JGJ 215 第 4.1.1 条按说明书所作的核对。
        en: >-
          A second-hand method. This section of the handbook was not at hand, and the factor 2.1 comes from a single
          published calculation. It does not replace the check against the manual under JGJ 215, 4.1.1.
    let:
      A: {from: JGJ215-2010/4.1.1/A}
      G_k: {from: JGJ215-2010/4.1.1/G_k}
      N_p: {from: JGJ215-2010/4.1.1/N_p}
      total_mass:
        title: {zh: 升降机满载总质量, en: Mass of the loaded hoist}
        formula: >-
          masses.cages * (masses.cage + masses.payload + masses.counterweight) + masses.enclosure + ceiling(height /
          masses.section_height) * masses.mast_section + masses.fittings
        unit: kg
        examples:
          - source: 2 × 4000 + 1480 + 20 × 150 + 800
            sample: hoist
            expect: {value: 13280}
      P:
        title: {zh: 基础荷载, en: Load on the base}
        formula: 2.1 * total_mass * 10*newton/kg
        unit: kN
        examples:
          - source: The calculation at 360docs.net/doc/0b12044117.html, for 19 668 kg
            sample: hoist
            given: {masses: {fittings: 7188}}
            expect: {value: 413.03}
      p_k: {title: {zh: 基底平均压力，含基础自重, en: 'Mean pressure, with the base itself'}, formula: (P + G_k) / A, unit: kPa}
    checks:
      - id: 8.1a
        strength: shall
        title: {zh: 基底压力（二手方法）, en: 'Pressure on the ground, by a second-hand method'}
        when: support == "ground"
        require: p_k <= bearing_capacity
        unit: kPa
        examples:
          - source: 2.1 × 132.8 / 6 + 7.5
            sample: hoist
            given: {base: {length: 3, width: 2}, bearing_capacity: 50}
            expect: {status: fail, value: 53.98}
      - id: 8.1b
        strength: shall
        title: {zh: 支承楼板的荷载（二手方法）, en: 'Load on the slab, by a second-hand method'}
        when: support == "slab" and not given(slab.props)
        require: p_k <= slab.allowable_load
        unit: kPa
        examples:
          - source: 2.1 × 132.8 / 24 + 7.5
            sample: hoist
            given: {support: slab, slab: {allowable_load: 15}}
            expect: {status: fail, value: 19.12}
      - id: 8.1c
        strength: shall
        title: {zh: 回顶立杆的轴力（二手方法）, en: 'Load on a prop, by a second-hand method'}
        when: support == "slab" and given(slab.props)
        require: N_p(P) <= slab.props.capacity
        unit: kN
        examples:
          - source: (1.5 × 278.88 + 1.3 × 180) / 35
            sample: hoist
            given: {support: slab, slab: {allowable_load: 15, props: {count: 35, capacity: 18}}}
            expect: {status: fail, value: 18.638}
