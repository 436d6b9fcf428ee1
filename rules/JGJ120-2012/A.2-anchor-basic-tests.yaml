# 附录 A.2 锚杆基本试验 Tests of anchors to failure, judged from their readings
phase: [design, acceptance]
works: [embedded_wall]
rules:
  - clause: A.1.2
    for_each: test in basic_tests.anchor_tests
    when: anchors_tested
    checks:
      - id: A.1.2b
        strength: shall
        title: {zh: 基本试验时的固结体强度, en: Strength of the grout at a basic test}
        require: test.grout_strength >= f_ready(anchors[test.row].grout_strength)
        unit: MPa
        examples:
          - {source: Clause A.1.2, sample: anchor-trials, item: 'basic_tests.anchor_tests[3]', expect: {status: fail, limit: 15}}

  - clause: A.1.3
    for_each: test in basic_tests.anchor_tests
    when: anchors_tested
    checks:
      - id: A.1.3b
        strength: must
        title: {zh: 基本试验加载装置的额定负载, en: Rating of the jack at a basic test}
        require: test.jack_capacity > Q_top
        unit: kN
        examples:
          - {source: Clause A.1.3, sample: anchor-trials, item: 'basic_tests.anchor_tests[3]', expect: {status: fail}}

  - clause: A.1.3
    when: anchors_tested
    checks:
      - id: A.1.3d
        strength: shall
        title: {zh: 基本试验和蠕变试验的设备, en: Equipment for basic and creep tests}
        ask:
          zh: 加载装置是否在试验前标定，反力装置、对中和仪表精度是否符合第 A.1.4、A.1.5 条？
          en: Was the jack calibrated before these tests, and did the reaction frame, alignment and gauges meet A.1.4 and A.1.5?

  - clause: A.1.7
    for_each: test in basic_tests.anchor_tests
    when: anchors_tested
    checks:
      - id: A.1.7b
        strength: shall
        title: {zh: 基本试验的杆体应力, en: Stress in the tendon at a basic test}
        require: Q_top / Piecewise((test.tendon_area, given(test.tendon_area)), (anchors[test.row].tendon_area, True)) <= 0.85*anchors[test.row].tendon_strength
        unit: MPa
        examples:
          - {source: 350 kN on 140 mm², sample: anchor-trials, item: 'basic_tests.anchor_tests[3]', expect: {status: fail, value: 2500}}

  - clause: A.2.1
    for_each: anchor in anchors
    when: anchors_tested and Count(row_trials) > 0
    let:
      row_trials:
        title: {zh: 该排锚杆的基本试验, en: Basic tests of the row}
        formula: '[test for test in basic_tests.anchor_tests if test.row == index(anchor)]'
    checks:
      - id: A.2.1
        strength: shall
        title: {zh: 基本试验的锚杆数量, en: Number of basic tests}
        require: Count(row_trials) >= 3
        examples:
          - source: Clause A.2.1
            sample: anchor-trials
            given: {basic_tests: {anchor_tests: [{id: A, row: 1}, {id: B, row: 1}]}}
            expect: {status: fail}
        notes:
          - kind: reading
            zh: 同一排视为同一条件。
            en: The anchors of one row are taken to share the same conditions.

  - clause: A.2.2
    for_each: test in basic_tests.anchor_tests
    when: anchors_tested
    let:
      Q_top:
        title: {zh: 预定或实加的最大荷载, en: Greatest load planned or applied}
        symbol: Q_max
        formula: Max(test.planned_load, Max(step.load for step in test.steps))
        unit: kN
    checks:
      - id: A.2.2
        strength: shall
        title: {zh: 基本试验的最大荷载, en: Greatest load of a basic test}
        require: Piecewise((test.planned_load, Count(failing) > 0), (Last(new_loads).load, True)) >= anchors[test.row].R_k
        unit: kN
        examples:
          - {source: π × 0.15 × 50 × 15.5, sample: anchor-trials, item: 'basic_tests.anchor_tests[3]', expect: {status: fail, limit: 365.2}}
          - source: Planned to 400 kN but stopped at 200 with no failure
            sample: anchor-trials
            given: {basic_tests: {anchor_tests: [{id: A, row: 1, planned_load: 400, ending: intact, steps: [{load: 40, times: [0, 5, 10], displacements: [0, 0, 0]}, {load: 200, times: [0, 5, 10], displacements: [16, 16, 16]}]}]}}
            expect: {status: fail, value: 200}
        notes:
          - kind: reading
            zh: 预估破坏荷载取式(4.7.4)的估算值。锚杆已破坏的按预定荷载核对，否则按实加荷载。
            en: The expected failure load is the estimate of formula (4.7.4). The load planned counts if the anchor failed, and otherwise the load applied.

  - clause: A.2.3
    for_each: [test in basic_tests.anchor_tests, step in test.steps]
    let:
      tenths:
        title: {zh: 荷载等级（最大试验荷载的十分之几）, en: 'Level of the load, in tenths of the greatest planned'}
        formula: floor(10 * step.load / test.planned_load + 0.5)
      first_reached:
        title: {zh: 首次达到该荷载, en: The load is reached for the first time}
        formula: All(i.load < step.load for i in test.steps if index(i) < index(step))
      t_trial:
        title: {zh: 规定的观测时间, en: Hold required}
        symbol: t_0
        number: A.2.3
        formula: Piecewise((10*minute, first_reached and tenths >= 5), (5*minute, True))
        unit: min
      watched:
        title: {zh: 实际观测时间, en: Time observed}
        symbol: t
        formula: Last(step.times) - First(step.times)
        unit: min
      s_at:
        title: {zh: 某时刻的位移, en: Displacement at a time}
        symbol: s
        of: {t: min}
        formula: Interpolate(t, step.times, step.displacements)
        unit: mm
      t_end:
        title: {zh: 末次测读的时刻, en: Time of the last reading}
        symbol: t_e
        formula: Last(step.times)
        unit: min
      steady:
        title: {zh: 位移稳定, en: The displacement settles}
        formula: >-
          Piecewise((False, watched < t_trial), (True, s_at(t_end) - First(step.displacements) <= 0.1*mm), (False, watched <
          90*minute), (s_at(t_end) - s_at(t_end - 60*minute) < 0.1*mm and s_at(t_end - 30*minute) - s_at(t_end - 90*minute) < 0.1*mm,
          True))
        notes:
          - kind: reading
            zh: “连续两次”指相隔 30 min 结束的两个 1 h。
            en: The two successive hours are those that end 30 min apart.

  - clause: A.2.3
    for_each: test in basic_tests.anchor_tests
    when: anchors_tested
    let:
      new_loads:
        title: {zh: 荷载首次达到的各级, en: Steps that reach a new load}
        formula: '[step for step in test.steps if step.first_reached]'
    checks:
      - id: A.2.3a
        strength: should
        title: {zh: 多循环加载, en: Loading in cycles}
        require: All(Any(i.tenths <= 1 for i in test.steps if index(w.first) < index(i) < index(w.last)) for w in Windows(new_loads, 2) if w.first.tenths >= 5)
        examples:
          - {source: A single cycle, sample: anchor-trials, item: 'basic_tests.anchor_tests[1]', expect: {status: fail}}
      - id: A.2.3b
        strength: shall
        title: {zh: 基本试验的加载等级, en: Load levels of a basic test}
        require: All(Any(step.tenths == n for step in new_loads) for n in [1, 5, 6, 7, 8, 9, 10] if n <= Last(new_loads).tenths)
        examples:
          - {source: The level of 60 % is skipped, sample: anchor-trials, item: 'basic_tests.anchor_tests[3]', expect: {status: fail}}
          - {source: Table A.2.3, sample: anchor-trials, item: 'basic_tests.anchor_tests[1]', expect: {status: pass}}
        notes:
          - kind: reading
            zh: 核对初始荷载和各循环的最大荷载，荷载按最接近的 10% 定级。
            en: The initial load and each cycle's peak are checked, each to the nearest 10 %.
      - id: A.2.3c
        strength: shall
        title: {zh: 基本试验的观测时间, en: Holds of a basic test}
        require: All(step.watched >= step.t_trial for step in standing)
        examples:
          - {source: Clause A.2.3, sample: anchor-trials, item: 'basic_tests.anchor_tests[3]', expect: {status: fail}}

  - clause: A.2.4
    informative:
      zh: 单循环加载取表 A.2.3 各循环的最大荷载及其观测时间，随 A.2.3 条核对。
      en: A single cycle uses each cycle's peak and hold from table A.2.3, and is checked under A.2.3.

  - clause: A.2.5
    for_each: test in basic_tests.anchor_tests
    when: anchors_tested
    let:
      standing:
        title: {zh: 破坏以前的各级, en: Steps before any break}
        formula: '[step for step in test.steps if test.ending == "intact" or index(step) < Count(test.steps)]'
    checks:
      - id: A.2.5-1a
        strength: shall
        title: {zh: 基本试验的位移基准值, en: Datum of a basic test}
        require: datum_drift <= 0*mm
        unit: mm
        examples:
          - {source: Clause A.2.5, sample: anchor-trials, item: 'basic_tests.anchor_tests[3]', expect: {status: fail, value: 0.1}}
      - id: A.2.5-1b
        strength: shall
        title: {zh: 基本试验基准值的测读间隔, en: Time between readings of the datum in a basic test}
        require: datum_interval >= 5*minute
        unit: min
        examples:
          - source: Clause A.2.5
            sample: anchor-trials
            given: {basic_tests: {anchor_tests: [{id: A, row: 1, planned_load: 400, ending: intact, steps: [{load: 40, times: [0, 2, 5], displacements: [0, 0, 0]}]}]}}
            expect: {status: fail, value: 2}
      - id: A.2.5-2
        strength: shall
        title: {zh: 基本试验每级的测读次数, en: Readings at each step of a basic test}
        require: All(Count(step.times) >= 3 for step in standing)
        examples:
          - {source: Clause A.2.5, sample: anchor-trials, item: 'basic_tests.anchor_tests[3]', expect: {status: fail}}
      - id: A.2.5-3a
        strength: shall
        title: {zh: 位移稳定后再加载, en: Next load only once settled}
        require: All(step.steady for step in new_loads if index(step) < index(Last(new_loads)))
        examples:
          - {source: Clause A.2.5, sample: anchor-trials, item: 'basic_tests.anchor_tests[3]', expect: {status: fail}}
      - id: A.2.5-3b
        strength: shall
        title: {zh: 基本试验延长观测的测读间隔, en: Time between readings in an extended hold of a basic test}
        require: All(w.last - w.first <= 30*minute for step in standing for w in Windows(step.times, 2))
        examples:
          - source: Nothing was read for 90 min
            sample: anchor-trials
            given: {basic_tests: {anchor_tests: [{id: A, row: 1, planned_load: 400, ending: intact, steps: [{load: 200, times: [0, 10, 100], displacements: [16, 16.5, 16.6]}]}]}}
            expect: {status: fail}
      - id: A.2.5-4
        strength: should
        title: {zh: 未破坏时继续加载, en: Going on when the anchor has not failed}
        when: Count(failing) == 0
        ask:
          zh: 未出现终止条件，是否已按最大试验荷载的 10% 逐级继续加载，直至杆体应力达到限值？
          en: The anchor did not fail. Did loading go on in steps of 10 % for as long as the tendon's stress allowed?

  - clause: A.2.6
    for_each: test in basic_tests.anchor_tests
    when: anchors_tested
    let:
      failing:
        title: {zh: 出现终止加载情况的各级荷载, en: Loads at which a reason to stop appeared}
        formula: >-
          Join(Join([step.load for step in new_loads if index(step) > 1 and not step.steady], [w.last.load for w in Windows(new_loads,
          3) if jumps_at(w.rows[1].load, w.rows[2].load, w.last.load, Last(w.rows[1].displacements), Last(w.rows[2].displacements),
          Last(w.last.displacements))]), [step.load for step in [Last(test.steps)] if test.ending != "intact"])
    checks:
      - id: A.2.6
        strength: shall
        title: {zh: 基本试验的终止加载, en: Stopping a basic test}
        require: All(Q >= Last(new_loads).load or test.ending != "intact" and Q == Last(test.steps).load for Q in failing)
        examples:
          - {source: It stopped at the jump, sample: anchor-trials, item: 'basic_tests.anchor_tests[2]', expect: {status: pass}}
          - source: Loading went on after 21 mm in 40 kN
            sample: anchor-trials
            given: {basic_tests: {anchor_tests: [{id: A, row: 1, planned_load: 400, ending: intact, steps: [{load: 40, times: [0, 5, 10], displacements: [0, 0, 0]}, {load: 200, times: [0, 5, 10], displacements: [16, 16, 16]}, {load: 240, times: [0, 5, 10], displacements: [37, 37, 37]}, {load: 280, times: [0, 5, 10], displacements: [60, 60, 60]}]}]}}
            expect: {status: fail}

  - clause: A.2.7
    when: anchors_tested and Count(basic_tests.anchor_tests) > 0
    checks:
      - id: A.2.7
        strength: shall
        title: {zh: 基本试验的曲线, en: Curves of the basic tests}
        ask:
          zh: 报告是否绘有荷载-位移曲线（多循环时另有弹性、塑性位移曲线），且位移不含反力装置的变形？
          en: Does the report plot load against displacement, with its elastic and plastic parts for a test in cycles, free of the reaction frame's movement?

  - clause: A.2.8
    for_each: test in basic_tests.anchor_tests
    let:
      R_trial:
        title: {zh: 试验锚杆的极限抗拔承载力, en: Ultimate resistance of the test anchor}
        symbol: R_u
        formula: Max(Join([0*kN], [step.load for step in new_loads if All(step.load < Q for Q in failing)]))
        unit: kN
        examples:
          - {source: It held every step, sample: anchor-trials, item: 'basic_tests.anchor_tests[1]', expect: {value: 400}}
          - {source: '21 mm in the step to 320 kN, after 4 mm', sample: anchor-trials, item: 'basic_tests.anchor_tests[2]', expect: {value: 280}}
          - {source: The step to 175 kN was not seen to settle, sample: anchor-trials, item: 'basic_tests.anchor_tests[3]', expect: {value: 35}}

  - clause: A.2.8
    for_each: anchor in anchors
    when: anchors_tested and Count(row_trials) > 0
    let:
      R_mean:
        title: {zh: 试验得出的极限抗拔承载力标准值, en: Characteristic resistance from the tests}
        symbol: R_k
        formula: Mean(test.R_trial for test in row_trials)
        unit: kN
      R_range:
        title: {zh: 极限抗拔承载力的极差, en: Range of the resistances}
        symbol: Delta_R
        formula: Max(test.R_trial for test in row_trials) - Min(test.R_trial for test in row_trials)
        unit: kN
    checks:
      - id: A.2.8-2a
        strength: should
        title: {zh: 基本试验结果的极差, en: Scatter of the basic tests}
        require: R_range <= 0.3*R_mean
        unit: kN
        examples:
          - {source: '400 − 35, against 0.3 × 715 / 3', sample: anchor-trials, expect: {status: fail, value: 365, limit: 71.5}}
      - id: A.2.8-2b
        strength: shall
        title: {zh: 试验验证的抗拔安全系数, en: Factor against pull-out shown by the tests}
        require: R_mean / N_k >= K_t
        examples:
          - {source: 715 / 3 / 258.8, sample: anchor-trials, expect: {status: fail, value: 0.9209}}
        doubts:
          - when: R_range > 0.3*R_mean
            zh: 极差超过平均值的 30%，不能直接取平均值，须查明原因后重新统计。
            en: The range exceeds 30 % of the mean, so the mean cannot stand until the cause is found and the results are assessed again.
