# 7.8 重力式水泥土墙 Gravity walls of cement soil
phase: acceptance
works: [gravity_wall]
rules:
  - clause: 7.8.1
    checks:
      - id: 7.8.1
        strength: shall
        title: {zh: 材料和设备的检查, en: Materials and plant}
        ask:
          zh: 开工前是否检查了水泥、掺合料、搅拌机和计量设备？
          en: Were the cement, additives, mixer and meters checked before the work?

  - clause: 7.8.2
    checks:
      - id: 7.8.2a
        strength: should
        title: {zh: 取芯的比例, en: Share of piles cored}
        require: coring.cored_piles >= ceiling(1*percent * coring.pile_count)
        examples:
          - {source: 1 % of 601 is 6.01, given: {coring: {pile_count: 601, cored_piles: 6}}, expect: {status: fail, limit: 7}}
      - id: 7.8.2b
        strength: shall
        title: {zh: 取芯的最少根数, en: Least number of piles cored}
        require: coring.cored_piles >= 6
        examples:
          - {source: Clause 7.8.2, given: {coring: {cored_piles: 5}}, expect: {status: fail, limit: 6}}

  - clause: 7.8.3
    informative:
      zh: 随第 7.1.3 条一并核查
      en: Checked together with 7.1.3

  - clause: 7.8.4
    checks:
      - id: 7.8.4-M1
        strength: must
        title: {zh: 水泥土搅拌桩：水泥土强度, en: 'Mixed piles: strength'}
        require: Min(inspection.cement_soil.strength) >= wall.strength
        unit: MPa
        examples:
          - {source: Table 7.8.4, given: {wall: {strength: 0.8}, inspection: {cement_soil: {strength: [0.8, 0.79]}}}, expect: {status: fail, limit: 0.8}}
      - id: 7.8.4-M2
        strength: must
        title: {zh: 水泥土搅拌桩：水泥用量, en: 'Mixed piles: cement used'}
        require: Min(inspection.cement_soil.cement) >= 100*percent
        unit: percent
        examples:
          - {source: Table 7.8.4, given: {inspection: {cement_soil: {cement: [100, 99.9]}}}, expect: {status: fail, limit: 100}}
      - id: 7.8.4-M3
        strength: must
        title: {zh: 水泥土搅拌桩：桩长或墙深偏差, en: 'Mixed piles: deviation in length'}
        require: Min(inspection.cement_soil.length) >= 0
        unit: mm
        examples:
          - {source: Table 7.8.4, given: {inspection: {cement_soil: {length: [0, -1]}}}, expect: {status: fail, limit: 0}}
      - id: 7.8.4-G1
        strength: shall
        title: {zh: 水泥土搅拌桩：桩径或墙厚偏差合格率, en: 'Mixed piles: deviation in diameter or thickness, pass rate'}
        require: Count(x for x in inspection.cement_soil.width if Abs(x) <= 10*mm) / Count(inspection.cement_soil.width) >= p_min
        unit: percent
        examples:
          - {source: 'Table 7.8.4, half within', given: {inspection: {cement_soil: {width: [-10, 11]}}}, expect: {status: fail, value: 50}}
      - id: 7.8.4-G5
        strength: shall
        title: {zh: 水泥土搅拌桩：桩位或中心线偏差合格率, en: 'Mixed piles: offset in plan, pass rate'}
        require: Count(x for x in inspection.cement_soil.position if Abs(x) <= 50*mm) / Count(inspection.cement_soil.position) >= p_min
        unit: percent
        examples:
          - {source: 'Table 7.8.4, half within', given: {inspection: {cement_soil: {position: [-50, 51]}}}, expect: {status: fail, value: 50}}
      - id: 7.8.4-G6
        strength: shall
        title: {zh: 水泥土搅拌桩：顶标高偏差合格率, en: 'Mixed piles: deviation in top level, pass rate'}
        require: Count(x for x in inspection.cement_soil.top_level if Abs(x) <= 200*mm) / Count(inspection.cement_soil.top_level) >= p_min
        unit: percent
        examples:
          - {source: 'Table 7.8.4, half within', given: {inspection: {cement_soil: {top_level: [-200, 201]}}}, expect: {status: fail, value: 50}}
      - id: 7.8.4-G7
        strength: shall
        title: {zh: 水泥土搅拌桩：导向架、钻孔或墙体的垂直度合格率, en: 'Mixed piles: lean of the guide frame, hole or wall, pass rate'}
        require: Count(x for x in inspection.cement_soil.verticality if Abs(x) <= 1/100) / Count(inspection.cement_soil.verticality) >= p_min
        unit: percent
        examples:
          - {source: 'Table 7.8.4, half within', given: {inspection: {cement_soil: {verticality: [-1, 1.01]}}}, expect: {status: fail, value: 50}}
      - id: 7.8.4-G8
        strength: shall
        title: {zh: 水泥土搅拌桩：施工间歇合格率, en: 'Mixed piles: pause between piles, pass rate'}
        require: Count(x for x in inspection.cement_soil.pause if x <= 24*hour) / Count(inspection.cement_soil.pause) >= p_min
        unit: percent
        examples:
          - {source: 'Table 7.8.4, half within', given: {inspection: {cement_soil: {pause: [24, 24.1]}}}, expect: {status: fail, value: 50}}
      - id: 7.8.4-rest
        strength: shall
        title: {zh: 水泥土搅拌桩：无数值的项目, en: 'Mixed piles: items without a number'}
        ask:
          zh: 水胶比和提升、下沉速度是否符合设计值？
          en: Do the water-binder ratio and the speeds of lifting and sinking match the design?
