# 附录 D 土钉极限抗拔承载力试验 Tests of the ultimate pull-out resistance of nails. Whether they are needed is clause 5.2.5.
phase: design
works: [soil_nail_wall]
rules:
  - clause: D.0.7
    for_each: test in basic_tests.nail_tests
    when: given(basic_tests)
    let:
      A_t:
        title: {zh: 试验土钉的杆体截面面积, en: Area of the tested bar or pipe}
        formula: Piecewise((pi * test.bar_diameter**2 / 4, test.kind == "drilled"), (pi * (test.pipe_diameter - test.pipe_wall) * test.pipe_wall, True))
        unit: mm2
    checks:
      - id: D.0.7a
        strength: shall
        title: {zh: 最大试验荷载下的杆体应力, en: Stress in the bar at the greatest load}
        require: Q_max / A_t <= f_steel(test.steel).f_yk
        unit: MPa
        examples:
          - source: 200 000 / (π × 25² / 4)
            sample: nail-wall
            given: {basic_tests: {nail_tests: [{id: T1, steel: HRB400, bar_diameter: 25, steps: [{load: 200}]}]}}
            expect: {status: fail, value: 407.44, limit: 400}

  - clause: D.0.8
    for_each: layer in layers
    when: given(basic_tests)
    let:
      tests_here: {title: {zh: 本层的试验, en: Tests in the layer}, formula: '[test for test in basic_tests.nail_tests if test.layer == index(layer)]'}
    checks:
      - id: D.0.8
        strength: shall
        title: {zh: 同一条件下的试验根数, en: Tests under the same conditions}
        when: Count(tests_here) > 0
        require: Count(tests_here) >= 3
        doubts:
          - when: Count(Distinct([test.kind for test in tests_here])) > 1
            zh: 本层的试验土钉类型不一，不属同一条件。
            en: The nails tested in this layer are of different kinds, so their conditions differ.
        examples:
          - source: Clause D.0.8
            sample: nail-wall
            given: {basic_tests: {nail_tests: [{id: T1, layer: 1}]}}
            expect: {status: fail, value: 1, limit: 3}

  - clause: D.0.9
    for_each: test in basic_tests.nail_tests
    when: given(basic_tests)
    let:
      A_b:
        title: {zh: 粘结段的侧面积, en: Bonded surface}
        formula: pi * Piecewise((test.hole_diameter, test.kind == "drilled"), (test.pipe_diameter, True)) * test.bond_length
        unit: m2
      Q_e:
        title: {zh: 预估破坏荷载, en: Estimated failure load}
        formula: Piecewise((test.estimated_capacity, given(test.estimated_capacity)), (A_b * layers[test.layer].nail_bond, True))
        unit: kN
    checks:
      - id: D.0.9
        strength: shall
        title: {zh: 最大试验荷载达到预估破坏荷载, en: The test reaches the estimated failure load}
        when: not stopped
        require: Q_max >= Q_e
        unit: kN
        examples:
          - source: Clause D.0.9
            sample: nail-wall
            given: {basic_tests: {nail_tests: [{id: T1, estimated_capacity: 100, ending: intact, steps: [{load: 90, times: [0, 5, 10], displacements: [1, 1, 1]}]}]}}
            expect: {status: fail, limit: 100}

  - clause: D.0.11
    for_each: test in basic_tests.nail_tests
    when: given(basic_tests)
    let:
      Q_plan:
        title: {zh: 计划的最大试验荷载, en: Greatest load planned}
        formula: Piecewise((Q_e, stopped or Any(Abs(step.load / Q_e - 1) < 0.05 for step in loading)), (Q_max, True))
        unit: kN
    checks:
      - id: D.0.11a
        strength: shall
        title: {zh: 加载分级, en: Load steps}
        require: >-
          All(Any(Abs(step.load / Q_plan - share) < 0.05 for step in loading) for share in [0.1, 0.5, 0.7, 0.8, 0.9, 1.0]
              if share * Q_plan <= Q_max)
          and All(step.load < previous(step).load for step in test.steps if index(step) > Count(loading))
        notes:
          - kind: reading
            zh: 表中各级都要有，可另加中间级。规程未给出荷载的允许偏差，取最小级差的一半，即 5%。只核算单循环记录。
            en: Every step of the table is needed, and more may be added. The standard gives no tolerance, so half its smallest step is allowed, 5 %. Only single-cycle records are evaluated.
        examples:
          - {source: Table D.0.11, sample: nail-wall, item: 'basic_tests.nail_tests[1]', expect: {status: pass}}
          - source: The steps between are left out
            sample: nail-wall
            given: {basic_tests: {nail_tests: [{id: T1, estimated_capacity: 100, ending: intact, steps: [{load: 10, times: [0], displacements: [0]}, {load: 100, times: [0], displacements: [3]}]}]}}
            expect: {status: fail}
      - id: D.0.11c
        strength: shall
        title: {zh: 卸载分级, en: Steps of unloading}
        when: not stopped
        require: >-
          All(Any(Abs(step.load / Q_max - share) < 0.05 for step in test.steps if index(step) > Count(loading))
              for share in [0.9, 0.8, 0.5, 0.2, 0.1])
        examples:
          - {source: The record ends at the greatest load, sample: nail-wall, item: 'basic_tests.nail_tests[1]', expect: {status: fail}}
          - source: Table D.0.11
            sample: nail-wall
            given:
              basic_tests:
                nail_tests:
                  - id: T1
                    ending: intact
                    steps: [{load: 100, times: [0, 10], displacements: [5, 5]}, {load: 90}, {load: 80}, {load: 50}, {load: 20}, {load: 10}]
            expect: {status: pass}

  - clause: D.0.12
    for_each: [test in basic_tests.nail_tests, step in test.steps]
    let:
      s_before:
        title: {zh: 本级结束前某时刻的位移, en: Displacement some time before the step ends}
        symbol: s
        of: {t: min}
        formula: Interpolate(t_e - t, step.times, step.displacements)
        unit: mm
      settled:
        title: {zh: 位移已稳定, en: The displacement has settled}
        formula: >-
          Piecewise(
            (watched, delta <= 0.1*mm),
            (s_e - s_before(60*minute) < 0.1*mm and s_before(30*minute) - s_before(90*minute) < 0.1*mm
             and All(i.last - i.first <= 30*minute for i in Windows(step.times, 2)), t_e - First(step.times) >= 90*minute),
            (False, True))
        notes:
          - kind: reading
            when: delta > 0.1*mm
            zh: “连续两次”指每 30 min 读数一次时，相继两个相互搭接的 1 h 时段。
            en: The two successive hours are those that end at two successive half-hourly readings.
        examples:
          - source: 0.09 mm in each of the last two hours
            sample: nail-wall
            given: {basic_tests: {nail_tests: [{id: T1, steps: [{load: 50, times: [0, 10, 40, 70, 100], displacements: [1, 1.5, 1.55, 1.59, 1.64]}]}]}}
            expect: {value: true}
          - source: 0.1 mm in the last hour
            sample: nail-wall
            given: {basic_tests: {nail_tests: [{id: T1, steps: [{load: 50, times: [0, 10, 40, 70, 100], displacements: [1, 1.5, 1.55, 1.59, 1.65]}]}]}}
            expect: {value: false}

  - clause: D.0.12
    for_each: test in basic_tests.nail_tests
    when: given(basic_tests)
    checks:
      - id: D.0.12-3
        strength: shall
        title: {zh: 位移稳定后才加下一级, en: Each step settled before the next}
        require: All(step.settled for step in loading if index(step) < Count(loading))
        examples:
          - source: Clause D.0.12-3
            sample: nail-wall
            given: {basic_tests: {nail_tests: [{id: T1, steps: [{load: 10, times: [0, 5], displacements: [0, 0.11]}, {load: 50}]}]}}
            expect: {status: fail}

  - clause: D.0.14
    for_each: [test in basic_tests.nail_tests, step in test.steps]
    let:
      diverged: {title: {zh: 位移不收敛, en: The displacement did not converge}, formula: step.load == test.Q_max and delta > 0.1*mm and not settled}

  - clause: D.0.15
    for_each: test in basic_tests.nail_tests
    when: given(basic_tests)
    informative:
      zh: 荷载—位移曲线按所填记录绘出。
      en: The curve of load and displacement is drawn from the record.
    figures:
      - kind: chart
        title: {zh: 极限抗拔承载力试验的 Q-s 曲线, en: Q-s curve of an ultimate test}
        labels:
          x: {zh: 位移 s (mm), en: Displacement s (mm)}
          y: {zh: 荷载 Q (kN), en: Load Q (kN)}
          points: {zh: 各级末的读数, en: End of each step}
        values:
          points: '[Row(x=step.s_e / mm, y=step.load, ok=index(step) <= Count(survived)) for step in unbroken]'

  - clause: D.0.16
    for_each: test in basic_tests.nail_tests
    let:
      Q_u:
        title: {zh: 极限抗拔承载力, en: Ultimate pull-out resistance}
        number: D.0.16-1
        formula: Max(Join([0*kN], [step.load for step in survived]))
        unit: kN
        examples:
          - {source: It held 100 kN, sample: nail-wall, item: 'basic_tests.nail_tests[1]', expect: {value: 100}}
          - {source: '0.6 mm/kN at 100 kN, after 0.1', sample: nail-wall, item: 'basic_tests.nail_tests[2]', expect: {value: 90}}
          - {source: It came out at 110 kN, sample: nail-wall, item: 'basic_tests.nail_tests[3]', expect: {value: 100}}
      q_u: {title: {zh: 试验得出的粘结强度, en: Bond strength shown}, formula: Q_u / A_b, unit: kPa}

  - clause: D.0.16
    for_each: layer in layers
    when: given(basic_tests) and Count(tests_here) > 0
    let:
      q_mean:
        title: {zh: 试验粘结强度的平均值, en: Mean bond strength of the tests}
        formula: Mean(test.q_u for test in tests_here)
        unit: kPa
        notes:
          - kind: reading
            zh: 各根的承载力除以粘结段侧面积后统计，以便与设计的粘结强度比较。
            en: Each resistance is divided by its bonded surface, so that the mean compares with the design's bond strength.
      q_range:
        title: {zh: 试验粘结强度的极差, en: Range of the tests' bond strengths}
        formula: Max(test.q_u for test in tests_here) - Min(test.q_u for test in tests_here)
        unit: kPa
      q_range_max: {title: {zh: 允许的极差, en: Range allowed}, formula: 30*percent * q_mean, unit: kPa}
    checks:
      - id: D.0.16-2a
        strength: should
        title: {zh: 试验结果的极差, en: Scatter of the tests}
        require: q_range <= q_range_max
        unit: kPa
        examples:
          - {source: 10 / (π × 0.1 × 5) against 0.3 × 61.54, sample: nail-wall, expect: {status: pass, value: 6.366, limit: 18.462}}
      - id: D.0.16-2b
        strength: shall
        title: {zh: 试验验证设计的粘结强度, en: The tests bear out the design's bond strength}
        require: q_mean >= layer.nail_bond
        unit: kPa
        doubts:
          - when: q_range > q_range_max or Count(tests_here) < 3
            zh: 试验少于 3 根或极差超过平均值的 30%，平均值不能作为标准值。
            en: With fewer than 3 tests, or a range over 30 % of the mean, the mean is not a characteristic value.
          - when: Any(not step.settled for test in tests_here for step in test.survived)
            zh: 有的荷载级未观测到位移稳定。
            en: Some steps were not shown to have settled.
          - when: Count(Distinct([test.kind for test in tests_here])) > 1
            zh: 本层的试验土钉类型不一，不属同一条件。
            en: The nails tested in this layer are of different kinds, so their conditions differ.
        examples:
          - {source: (100 + 90 + 100) / 3 / (π × 0.1 × 5), sample: nail-wall, expect: {status: pass, value: 61.54, limit: 60}}
