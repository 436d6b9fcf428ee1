# 附录 D 土钉抗拔试验 What the tests of ultimate resistance and the proof tests have in common, each time in that order
phase: design
works: [soil_nail_wall]
rules:
  - clause: D.0.1
    when: given(basic_tests)
    checks:
      - &representative
        id: D.0.1a
        strength: shall
        title: {zh: 试验土钉有代表性, en: The tested nails are representative}
        ask:
          zh: 试验土钉的参数、材料、工艺和所处地层是否与工程土钉一致？
          en: Do the tested nails match the working nails in dimensions, materials, method and ground?
  - clause: D.0.1
    phase: acceptance
    checks:
      - {<<: *representative, id: D.0.1b}

  - clause: D.0.2
    for_each: test in basic_tests.nail_tests
    when: given(basic_tests)
    checks:
      - &grout
        id: D.0.2a
        strength: shall
        title: {zh: 试验时的注浆体强度, en: Grout strength at the test}
        require: test.grout_strength >= Piecewise((10*MPa, test.grout_strength >= 10*MPa), (Min(10*MPa, 70*percent * nail_details.grout_strength), True))
        unit: MPa
        examples:
          - source: The lesser of 10 and 0.7 × 20
            sample: nail-wall
            given: {basic_tests: {nail_tests: [{id: T1, grout_strength: 9.9}]}}
            expect: {status: fail, limit: 10}
  - clause: D.0.2
    for_each: test in acceptance.nail_tests
    phase: acceptance
    checks:
      - <<: *grout
        id: D.0.2b
        examples:
          - source: The lesser of 10 and 0.7 × 20
            sample: nail-wall
            given: {acceptance: {nail_tests: [{id: T1, grout_strength: 9.9}]}}
            expect: {status: fail, limit: 10}

  - clause: D.0.3
    for_each: test in basic_tests.nail_tests
    let: &greatest
      Q_max: {title: {zh: 最大试验荷载, en: Greatest test load}, formula: Max(step.load for step in test.steps), unit: kN}
  - {clause: D.0.3, for_each: test in acceptance.nail_tests, let: *greatest}

  - clause: D.0.3
    for_each: test in basic_tests.nail_tests
    when: given(basic_tests)
    checks:
      - &jack
        id: D.0.3a
        strength: must
        title: {zh: 加载装置的额定负载, en: Rating of the jack}
        require: test.jack_capacity > Q_max
        unit: kN
        examples:
          - source: Clause D.0.3
            sample: nail-wall
            given: {basic_tests: {nail_tests: [{id: T1, jack_capacity: 100, steps: [{load: 100}]}]}}
            expect: {status: fail, limit: 100}
  - clause: D.0.3
    for_each: test in acceptance.nail_tests
    phase: acceptance
    checks:
      - <<: *jack
        id: D.0.3b
        examples:
          - source: Clause D.0.3
            sample: nail-wall
            given: {acceptance: {nail_tests: [{id: T1, jack_capacity: 100, steps: [{load: 100}]}]}}
            expect: {status: fail, limit: 100}

  - clause: D.0.4
    when: given(basic_tests)
    checks:
      - &rig
        id: D.0.4a
        strength: shall
        title: {zh: 试验装置, en: The test rig}
        ask:
          zh: 加载装置是否事先标定，反力装置的承载力和刚度是否足够，千斤顶是否与土钉同轴，读数是否不含反力装置的变形？
          en: Was the jack calibrated beforehand and in line with the nail, the reaction frame strong and stiff enough, and its movement kept out of the readings?
  - clause: D.0.4
    phase: acceptance
    checks:
      - {<<: *rig, id: D.0.4b}

  - clause: D.0.5
    when: given(basic_tests)
    checks:
      - &gauges
        id: D.0.5a
        strength: shall
        title: {zh: 仪表精度, en: Accuracy of the gauges}
        ask:
          zh: 位移计和压力表的精度是否满足试验要求？
          en: Were the displacement and pressure gauges accurate enough for the test?
  - clause: D.0.5
    phase: acceptance
    checks:
      - {<<: *gauges, id: D.0.5b}

  - clause: D.0.6
    when: given(basic_tests)
    checks:
      - &freed
        id: D.0.6a
        strength: shall
        title: {zh: 试验土钉与面层脱开, en: Tested nails free of the facing}
        ask:
          zh: 在面层上试验的土钉是否都已与面层脱开？
          en: Was every nail tested at the facing cut free of it?
  - clause: D.0.6
    phase: acceptance
    checks:
      - {<<: *freed, id: D.0.6b}

  - clause: D.0.11
    for_each: [test in basic_tests.nail_tests, step in test.steps]
    let: &hold
      t_0:
        title: {zh: 规定的观测时间, en: Hold required}
        number: D.0.11
        formula: Piecewise((10*minute, step.load == test.Q_max), (5*minute, True))
        unit: min
      t_e: {title: {zh: 实际观测时间, en: Time held}, formula: Last(step.times), unit: min}
      s_e: {title: {zh: 本级末的位移, en: Displacement at the end of the step}, formula: Last(step.displacements), unit: mm}
      delta: {title: {zh: 本级观测期间的位移增量, en: Movement during the hold}, formula: Max(step.displacements) - Min(step.displacements), unit: mm}
      watched: {title: {zh: 自加载结束起观测满规定时间, en: Read from the start for the full hold}, formula: First(step.times) == 0 and t_e >= t_0}
  - {clause: D.0.11, for_each: [test in acceptance.nail_tests, step in test.steps], let: *hold}

  - clause: D.0.11
    for_each: test in basic_tests.nail_tests
    let: &loading
      loading:
        title: {zh: 加载阶段的各级, en: Steps of the loading}
        formula: '[step for step in test.steps if All(i.load > previous(i).load for i in test.steps if 1 < index(i) <= index(step))]'
  - {clause: D.0.11, for_each: test in acceptance.nail_tests, let: *loading}

  - clause: D.0.12
    for_each: test in basic_tests.nail_tests
    let: &datum
      datum: {title: {zh: 初始荷载, en: The initial load}, formula: First(test.steps)}
      readings: {title: {zh: 初始荷载下各次读数的序号, en: Numbers of its readings}, formula: 'Range(1, Count(datum.times) + 1)'}
  - {clause: D.0.13, for_each: test in acceptance.nail_tests, let: *datum}

  - clause: D.0.12
    for_each: test in basic_tests.nail_tests
    when: given(basic_tests)
    checks:
      - &datum_set
        id: D.0.12-1
        strength: shall
        title: {zh: 位移基准值, en: Datum of the displacements}
        require: >-
          Any(All(Any(datum.times[i] == datum.times[k] + t and datum.displacements[i] == datum.displacements[k] for i in readings)
                  for t in [5*minute, 10*minute]) for k in readings)
        notes:
          - kind: reading
            zh: 记录的第一级为初始荷载，其下须有间隔 5 min 的三次相同读数。
            en: The first step recorded is the initial load. It needs three equal readings, 5 min apart.
        examples:
          - {source: Three equal readings, sample: nail-wall, item: 'basic_tests.nail_tests[1]', expect: {status: pass}}
          - source: The last one differs
            sample: nail-wall
            given: {basic_tests: {nail_tests: [{id: T1, steps: [{load: 10, times: [0, 5, 10], displacements: [0, 0, 0.1]}]}]}}
            expect: {status: fail}
  - clause: D.0.13
    for_each: test in acceptance.nail_tests
    phase: acceptance
    checks:
      - <<: *datum_set
        id: D.0.13-1
        examples:
          - {source: Three equal readings, sample: nail-wall, item: 'acceptance.nail_tests[1]', expect: {status: pass}}
          - source: The last one differs
            sample: nail-wall
            given: {acceptance: {nail_tests: [{id: T1, steps: [{load: 10, times: [0, 5, 10], displacements: [0, 0, 0.1]}]}]}}
            expect: {status: fail}

  - clause: D.0.12
    for_each: test in basic_tests.nail_tests
    when: given(basic_tests)
    checks:
      - &watched
        id: D.0.12-2
        strength: shall
        title: {zh: 每级的观测时间和读数次数, en: Hold and readings at each step}
        require: All(step.watched and Count(step.times) >= 3 for step in Join(survived, [i for i in test.steps if index(i) > Count(loading)]))
        examples:
          - source: Clause D.0.12-2
            sample: nail-wall
            given: {basic_tests: {nail_tests: [{id: T1, ending: intact, steps: [{load: 10, times: [0, 10], displacements: [0, 0]}]}]}}
            expect: {status: fail}
  - clause: D.0.13
    for_each: test in acceptance.nail_tests
    phase: acceptance
    checks:
      - <<: *watched
        id: D.0.13-2
        examples:
          - source: Clause D.0.13-2
            sample: nail-wall
            given: {acceptance: {nail_tests: [{id: T1, ending: intact, steps: [{load: 10, times: [0, 10], displacements: [0, 0]}]}]}}
            expect: {status: fail}

  - clause: D.0.14
    for_each: [test in basic_tests.nail_tests, step in test.steps]
    let: &jump
      rate:
        title: {zh: 单位荷载下的位移增量, en: Displacement per unit of added load}
        formula: Piecewise((s_e / step.load, index(step) == 1), ((s_e - previous(step).s_e) / (step.load - previous(step).load), True))
        unit: mm/kN
      jumped:
        title: {zh: 位移陡增, en: The displacement jumped}
        formula: index(step) > 1 and (index(step) > 2 or previous(step).load >= 0.5 * test.Q_max) and rate > 5 * previous(step).rate
        notes:
          - kind: reading
            zh: 初始荷载只用于取基准值，不作比较的基数。
            en: The initial load only sets the datum, and is no basis of comparison.
  - {clause: D.0.14, for_each: [test in acceptance.nail_tests, step in test.steps], let: *jump}

  - clause: D.0.14
    for_each: test in basic_tests.nail_tests
    let: &stop
      ruptured: {title: {zh: 断裂或被拔出, en: Broke or came out}, formula: 'test.ending in ("broken", "pulled_out")'}
      unbroken:
        title: {zh: 断裂或拔出以前的各级, en: Steps before it broke or came out}
        formula: '[step for step in loading if index(step) < Count(loading) or not ruptured]'
      survived:
        title: {zh: 出现终止条件以前的各级, en: Steps before any sign to stop}
        formula: '[step for step in unbroken if not Any(i.jumped or i.diverged for i in unbroken if index(i) <= index(step))]'
      stopped: {title: {zh: 出现了终止条件, en: There was a sign to stop}, formula: Count(survived) < Count(loading)}
  - {clause: D.0.14, for_each: test in acceptance.nail_tests, let: *stop}

  - clause: D.0.14
    for_each: test in basic_tests.nail_tests
    when: given(basic_tests)
    checks:
      - &stopping
        id: D.0.14a
        strength: shall
        title: {zh: 出现终止条件后不再加载, en: No more load after a sign to stop}
        require: Count(loading) <= Count(survived) + 1
        examples:
          - source: 0.4 mm/kN after 0.05, and loaded on
            sample: nail-wall
            given: {basic_tests: {nail_tests: [{id: T1, ending: intact, steps: [{load: 10, times: [0], displacements: [0]}, {load: 50, times: [0], displacements: [2]}, {load: 70, times: [0], displacements: [10]}, {load: 80, times: [0], displacements: [11]}]}]}}
            expect: {status: fail}
  - clause: D.0.14
    for_each: test in acceptance.nail_tests
    phase: acceptance
    checks:
      - <<: *stopping
        id: D.0.14b
        examples:
          - source: 0.4 mm/kN after 0.05, and loaded on
            sample: nail-wall
            given: {acceptance: {nail_tests: [{id: T1, ending: intact, steps: [{load: 10, times: [0], displacements: [0]}, {load: 50, times: [0], displacements: [2]}, {load: 70, times: [0], displacements: [10]}, {load: 80, times: [0], displacements: [11]}]}]}}
            expect: {status: fail}
