# 附录 A.1、A.4 锚杆验收试验 Acceptance tests of anchors, judged from their readings
phase: acceptance
works: [embedded_wall, soil_nail_wall]
rules:
  - clause: A.1.1
    when: anchors_tested
    phase: [design, acceptance]
    works: [embedded_wall]
    let:
      anchors_tested:
        title: {zh: 有基本试验或蠕变试验, en: There are basic or creep tests}
        formula: given(basic_tests) and Count(basic_tests.anchor_tests) + Count(basic_tests.creep_tests) > 0
    checks:
      - id: A.1.1
        strength: shall
        title: {zh: 试验锚杆的代表性, en: Test anchors like the working ones}
        ask:
          zh: 试验锚杆的参数、材料、工艺和地层是否与所填排号的工程锚杆相同？
          en: Do the test anchors match the working anchors of their row in dimensions, materials, method and ground?

  - clause: A.1.2
    for_each: test in acceptance.anchor_tests
    when: anchored
    checks:
      - id: A.1.2a
        strength: shall
        title: {zh: 验收试验时的固结体强度, en: Strength of the grout at an acceptance test}
        require: test.grout_strength >= f_ready(anchors[test.row].grout_strength)
        unit: MPa
        examples:
          - source: 75 % of 18 MPa
            type: soil_nail_wall
            sample: anchor-tests
            item: 'acceptance.anchor_tests[2]'
            expect: {status: fail, limit: 13.5}

  - clause: A.1.3
    for_each: test in acceptance.anchor_tests
    when: anchored
    checks:
      - id: A.1.3a
        strength: must
        title: {zh: 验收试验加载装置的额定负载, en: Rating of the jack at an acceptance test}
        require: test.jack_capacity > Q_max
        unit: kN
        examples:
          - {source: Clause A.1.3, type: soil_nail_wall, sample: anchor-tests, item: 'acceptance.anchor_tests[2]', expect: {status: fail}}

  - clause: A.1.3
    when: anchored
    checks:
      - id: A.1.3
        strength: shall
        title: {zh: 加载装置的标定, en: Calibration of the jack}
        ask:
          zh: 千斤顶和油压系统是否在试验前标定？
          en: Were the jack and its hydraulics calibrated before the tests?

  - clause: A.1.4
    when: anchored
    checks:
      - id: A.1.4
        strength: shall
        title: {zh: 反力装置, en: Reaction frame}
        ask:
          zh: 反力装置在最大试验荷载下是否有足够的承载力和刚度，千斤顶是否与锚杆同轴？
          en: Was the reaction frame strong and stiff enough for the greatest load, and the jack in line with the anchor?

  - clause: A.1.5
    when: anchored
    checks:
      - id: A.1.5
        strength: shall
        title: {zh: 计量仪表, en: Gauges}
        ask:
          zh: 位移计和压力表的精度是否满足试验要求？
          en: Were the displacement and pressure gauges accurate enough for the tests?

  - clause: A.1.6
    when: anchored
    checks:
      - id: A.1.6
        strength: should
        title: {zh: 消除自由段摩阻力, en: Friction along the free length}
        ask:
          zh: 试验锚杆的自由段与锚固段之间是否设有消除自由段摩阻力的装置？
          en: Did the test anchors have a device between free length and bond to remove friction on the free length?

  - clause: A.1.7
    for_each: test in acceptance.anchor_tests
    when: anchored
    checks:
      - id: A.1.7a
        strength: shall
        title: {zh: 验收试验的杆体应力, en: Stress in the tendon at an acceptance test}
        require: Q_max / anchors[test.row].tendon_area <= 0.85*anchors[test.row].tendon_strength
        unit: MPa
        examples:
          - source: 450 kN on 280 mm²
            type: soil_nail_wall
            sample: anchor-tests
            item: 'acceptance.anchor_tests[2]'
            expect: {status: fail, value: 1607.1, limit: 1581}

  - clause: A.4.1
    for_each: test in acceptance.anchor_tests
    when: anchored
    let:
      n_top:
        title: {zh: 荷载最大一级的序号, en: Number of the step with the greatest load}
        formula: index(ArgMax(step.load for step in test.steps))
      Q_max:
        title: {zh: 最大试验荷载, en: Greatest test load}
        formula: test.steps[n_top].load
        unit: kN
      Q_proof:
        title: {zh: 抗拔承载力检测值, en: Proof load}
        symbol: Q_t
        formula: K_proof * anchors[test.row].N_work
        unit: kN
      rises:
        title: {zh: 荷载首次达到的各级, en: Steps that reach a new load}
        formula: '[step for step in test.steps if All(i.load < step.load for i in test.steps if index(i) < index(step))]'
    checks:
      - id: A.4.1
        strength: shall
        title: {zh: 验收试验的最大荷载, en: Greatest load of an acceptance test}
        require: Q_max >= Q_proof
        unit: kN
        examples:
          - source: 1.3 N_k on a wall of grade 1
            type: soil_nail_wall
            sample: anchor-tests
            item: 'acceptance.anchor_tests[1]'
            given: {safety_grade: 1}
            expect: {status: fail, value: 260, limit: 280}

  - clause: A.4.2
    for_each: test in acceptance.anchor_tests
    when: anchored
    let:
      proof_levels:
        title: {zh: 规定的加载等级, en: Load levels required}
        number: A.4.2
        formula: Distinct([0.1, 0.4, 0.6, 0.8, 1.0, 1.2, K_proof])
    checks:
      - id: A.4.2a
        strength: shall
        title: {zh: 验收试验的加载级数, en: Number of load steps in an acceptance test}
        require: Count(rises) >= Count(proof_levels)
        examples:
          - source: Clause A.4.2
            type: soil_nail_wall
            sample: anchor-tests
            item: 'acceptance.anchor_tests[2]'
            expect: {status: fail, value: 3, limit: 7}
      - id: A.4.2b
        strength: should
        title: {zh: 验收试验的加载等级, en: Load levels of an acceptance test}
        require: All(Any(Abs(step.load / anchors[test.row].N_work - level) <= 0.05 for step in rises) for level in proof_levels)
        examples:
          - {source: Clause A.4.2, type: soil_nail_wall, sample: anchor-tests, item: 'acceptance.anchor_tests[2]', expect: {status: fail}}
          - {source: Table A.4.2, type: soil_nail_wall, sample: anchor-tests, item: 'acceptance.anchor_tests[1]', expect: {status: pass}}
        notes:
          - kind: reading
            zh: 荷载按最接近的 0.1 N_k 定级。
            en: A load's level is the nearest tenth of N_k.
      - id: A.4.2c
        strength: shall
        title: {zh: 验收试验的观测时间, en: Holds of an acceptance test}
        require: All(step.held >= step.t_hold for step in test.steps)
        examples:
          - {source: Clause A.4.2, type: soil_nail_wall, sample: anchor-tests, item: 'acceptance.anchor_tests[2]', expect: {status: fail}}
      - id: A.4.2d
        strength: shall
        title: {zh: 卸载至初始荷载, en: Unloading to the initial load}
        when: test.ending == "intact"
        require: Last(test.steps).load <= First(test.steps).load
        unit: kN
        examples:
          - {source: Clause A.4.2, type: soil_nail_wall, sample: anchor-tests, item: 'acceptance.anchor_tests[2]', expect: {status: fail}}
      - id: A.4.2e
        strength: should
        title: {zh: 验收试验的卸载等级, en: Levels of unloading in an acceptance test}
        when: test.ending == "intact"
        require: >-
          All(Any(Abs(step.load / anchors[test.row].N_work - level) <= 0.05 for step in test.steps if index(step) > n_top)
          for level in [1.2, 1.0, 0.8, 0.5, 0.3, 0.1] if level < K_proof)
        examples:
          - {source: Unloaded in one step, type: soil_nail_wall, sample: anchor-tests, item: 'acceptance.anchor_tests[1]', expect: {status: fail}}
          - source: Table A.4.2
            type: soil_nail_wall
            sample: anchor-tests
            given: {acceptance: {anchor_tests: [{id: A, row: 1, ending: intact, steps: [{load: 260}, {load: 240}, {load: 200}, {load: 160}, {load: 100}, {load: 60}, {load: 20}]}]}}
            expect: {status: pass}

  - clause: A.4.3
    for_each: [test in acceptance.anchor_tests, step in test.steps]
    let:
      t_hold:
        title: {zh: 规定的观测时间, en: Hold required}
        symbol: t_0
        formula: Piecewise((10*minute, index(step) == test.n_top), (5*minute, True))
        unit: min
      held:
        title: {zh: 实际观测时间, en: Time observed}
        symbol: t
        formula: Last(step.times) - First(step.times)
        unit: min
      gain:
        title: {zh: 某段时间内的位移增量, en: Displacement gained in a time}
        symbol: Delta_s
        of: {t: min}
        formula: step.displacements[Count(i for i in step.times if i < First(step.times) + t) + 1] - First(step.displacements)
        unit: mm
        notes:
          - kind: reading
            zh: 该时刻没有读数时取其后的第一个读数；位移先快后慢，内插会偏小。
            en: If nothing was read at that time, the next reading is taken. Creep is fastest at first, so interpolation would understate it.
      converged:
        title: {zh: 位移稳定或收敛, en: The displacement settles}
        formula: >-
          Piecewise((False, held < t_hold), (True, gain(t_hold) <= 1.0*mm and gain(Min(held, 60*minute)) < 2.0*mm),
          (False, held < 60*minute), (gain(60*minute) < 2.0*mm, True))
        notes:
          - kind: erratum
            zh: 所据文本中 60 min 内的位移增量限值作“2.0 min”，另一份文本为 2.0 mm，按后者计。
            en: Our text gives the limit over 60 min as "2.0 min". A second copy has 2.0 mm, which is used.

  - clause: A.4.3
    for_each: test in acceptance.anchor_tests
    when: anchored
    checks:
      - id: A.4.3-2
        strength: shall
        title: {zh: 验收试验每级的测读次数, en: Readings at each step of an acceptance test}
        require: Min(Count(step.times) for step in test.steps) >= 3
        examples:
          - source: Clause A.4.3
            type: soil_nail_wall
            sample: anchor-tests
            item: 'acceptance.anchor_tests[2]'
            expect: {status: fail, value: 2}
      - id: A.4.3-1a
        strength: shall
        title: {zh: 验收试验的位移基准值, en: Datum of an acceptance test}
        require: datum_drift <= 0*mm
        unit: mm
        examples:
          - source: Clause A.4.3
            type: soil_nail_wall
            sample: anchor-tests
            item: 'acceptance.anchor_tests[2]'
            expect: {status: fail, value: 0.2}
          - source: The last three readings agree
            type: soil_nail_wall
            sample: anchor-tests
            given: {acceptance: {anchor_tests: [{id: A, row: 1, ending: intact, steps: [{load: 20, times: [0, 5, 10, 15], displacements: [0, 0.1, 0.1, 0.1]}]}]}}
            expect: {status: pass}
      - id: A.4.3-1b
        strength: shall
        title: {zh: 验收试验基准值的测读间隔, en: Time between readings of the datum in an acceptance test}
        require: datum_interval >= 5*minute
        unit: min
        examples:
          - source: Clause A.4.3
            type: soil_nail_wall
            sample: anchor-tests
            given: {acceptance: {anchor_tests: [{id: A, row: 1, ending: intact, steps: [{load: 20, times: [0, 2, 5], displacements: [0, 0, 0]}]}]}}
            expect: {status: fail, value: 2}
      - id: A.4.3-3
        strength: shall
        title: {zh: 延长观测的测读间隔, en: Time between readings in an extended hold}
        require: >-
          All(w.last - w.first <= 10*minute for step in test.steps if step.held >= 60*minute
          for w in Windows(step.times, 2) if w.first < First(step.times) + 60*minute)
        examples:
          - source: Read only every 30 min
            type: soil_nail_wall
            sample: anchor-tests
            item: 'acceptance.anchor_tests[4]'
            expect: {status: fail}
          - source: Seven readings with a gap of 50 min
            type: soil_nail_wall
            sample: anchor-tests
            given: {acceptance: {anchor_tests: [{id: A, row: 1, ending: intact, steps: [{load: 260, times: [0, 1, 2, 3, 5, 10, 60], displacements: [30, 31, 31, 31, 31, 31.2, 31.5]}]}]}}
            expect: {status: fail}

  - clause: A.4.4
    for_each: test in acceptance.anchor_tests
    when: anchored
    let:
      sudden:
        title: {zh: 单位荷载位移增量超过前一级 5 倍的各级, en: Steps that move over five times as much per unit load as the one before}
        formula: >-
          [w.last for w in Windows(rises, 3) if jumps_at(w.rows[1].load, w.rows[2].load, w.last.load, Last(w.rows[1].displacements),
          Last(w.rows[2].displacements), Last(w.last.displacements))]
    checks:
      - id: A.4.4
        strength: shall
        title: {zh: 验收试验的终止加载, en: Stopping an acceptance test}
        require: Count(step for step in sudden if step.load < Q_max) + Count(step for step in rises if step.load < Q_max and not step.converged) <= 0
        examples:
          - source: Loading went on after a step that had not settled
            type: soil_nail_wall
            sample: anchor-tests
            item: 'acceptance.anchor_tests[2]'
            expect: {status: fail}

  - clause: A.2.6
    let:
      jumps_at:
        title: {zh: 单位荷载位移增量超过前一级的 5 倍, en: The displacement per unit load is over five times that of the step before}
        of: {Q_1: kN, Q_2: kN, Q_3: kN, s_1: mm, s_2: mm, s_3: mm}
        formula: (s_3 - s_2) / (Q_3 - Q_2) > 5 * (s_2 - s_1) / (Q_2 - Q_1)

  - clause: A.4.5
    when: anchored
    checks:
      - id: A.4.5
        strength: shall
        title: {zh: 验收试验的曲线, en: Curves of the acceptance tests}
        ask:
          zh: 报告是否绘有荷载-位移曲线，且位移不含反力装置的变形？
          en: Does the report plot load against displacement, free of the reaction frame's movement?

  - clause: A.4.6
    for_each: test in acceptance.anchor_tests
    when: anchored
    let:
      holds_load:
        title: {zh: 最大荷载下锚杆完好且位移稳定, en: The anchor is whole and steady under the greatest load}
        formula: test.ending == "intact" and All(step.converged for step in test.steps if step.load == Q_max) and All(step.load < Q_max for step in sudden)
      s_elastic:
        title: {zh: 实测弹性位移, en: Elastic displacement measured}
        symbol: s_e
        formula: Last(test.steps[n_top].displacements) - Last(Last(test.steps).displacements)
        unit: mm
      s_free:
        title: {zh: 自由段的理论弹性伸长, en: Theoretical stretch of the free length}
        symbol: Delta_l
        formula: >-
          (Q_max - Min(First(test.steps).load, Last(test.steps).load)) * anchors[test.row].free_length /
          (anchors[test.row].tendon_modulus * anchors[test.row].tendon_area)
        unit: mm
        notes:
          - kind: reading
            zh: 弹性位移取最大荷载卸至初始荷载的回弹量，理论伸长按同一荷载差计算。
            en: The elastic displacement is the rebound from the greatest load to the initial one, and the stretch is for the same change of load.
      accepted:
        title: {zh: 锚杆合格, en: The anchor is accepted}
        formula: holds_load and s_elastic > 0.8*s_free
        examples:
          - {source: It settles and rebounds 28 mm, type: soil_nail_wall, sample: anchor-tests, item: 'acceptance.anchor_tests[1]', expect: {value: true}}
    checks:
      - id: A.4.6-1
        strength: shall
        title: {zh: 检测值下位移稳定或收敛, en: Displacement settles under the proof load}
        require: holds_load and Q_max >= Q_proof
        examples:
          - {source: 1.0 mm in 10 min, type: soil_nail_wall, sample: anchor-tests, item: 'acceptance.anchor_tests[1]', expect: {status: pass}}
          - source: '1.1 mm in 10 min, and 2.0 mm in 60'
            type: soil_nail_wall
            sample: anchor-tests
            item: 'acceptance.anchor_tests[3]'
            expect: {status: fail}
          - source: '1.2 mm in 10 min, and 1.9 mm in 60'
            type: soil_nail_wall
            sample: anchor-tests
            item: 'acceptance.anchor_tests[4]'
            expect: {status: pass}
          - source: 1.4 mm by 15 min may have been over 1.0 mm by 10
            type: soil_nail_wall
            sample: anchor-tests
            given: {acceptance: {anchor_tests: [{id: A, row: 1, ending: intact, steps: [{load: 260, times: [0, 15, 30], displacements: [30, 31.4, 31.9]}]}]}}
            expect: {status: fail}
          - source: It seems to settle and then gains 9 mm within the hour
            type: soil_nail_wall
            sample: anchor-tests
            given: {acceptance: {anchor_tests: [{id: A, row: 1, ending: intact, steps: [{load: 260, times: [0, 10, 60], displacements: [30, 30.9, 39]}]}]}}
            expect: {status: fail}
          - source: It creeps when the proof load is applied again
            type: soil_nail_wall
            sample: anchor-tests
            given: {acceptance: {anchor_tests: [{id: A, row: 1, ending: intact, steps: [{load: 260, times: [0, 5, 10], displacements: [30, 30, 30]}, {load: 20, times: [0, 2, 5], displacements: [3, 3, 3]}, {load: 260, times: [0, 5, 10], displacements: [31, 35, 40]}]}]}}
            expect: {status: fail}
        doubts:
          - when: First(test.steps[n_top].times) > 0 or Max(test.steps[n_top].displacements) - First(test.steps[n_top].displacements) >= 2.0*mm
            zh: 最大荷载下的读数不从 0 min 开始，或观测时间以后位移仍增至 2 mm 以上。
            en: The readings at the greatest load do not start at 0 min, or go on to gain 2 mm or more after the hold.
      - id: A.4.6-2
        strength: shall
        title: {zh: 弹性位移量, en: Elastic displacement}
        require: s_elastic > 0.8*s_free
        unit: mm
        examples:
          - source: 0.8 × 240 × 6000 / (195 × 280)
            type: soil_nail_wall
            sample: anchor-tests
            item: 'acceptance.anchor_tests[1]'
            expect: {status: pass, value: 28, limit: 21.099}
          - source: A rebound of 21 mm
            type: soil_nail_wall
            sample: anchor-tests
            item: 'acceptance.anchor_tests[3]'
            expect: {status: fail, value: 21}
