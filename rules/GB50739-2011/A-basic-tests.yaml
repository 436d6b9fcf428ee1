# 附录 A 土钉抗拔基本试验 Basic pull-out tests of nails. Whether they are needed is clause 5.1.5.
phase: design
rules:
  - clause: A.0.1
    when: given(basic_tests)
    checks:
      - id: A.0.1
        strength: shall
        title: {zh: 基本试验不用工作钉, en: Basic tests on nails outside the wall}
        ask:
          zh: 基本试验的土钉是否都是专为试验而设，不计入支护？
          en: Were all the nails of the basic tests made for testing alone, and left out of the support?
        examples:
          - {source: No basic tests were made, sample: two-layers, expect: {status: not_applicable}}

  - clause: A.0.2
    let:
      tested_layers:
        title: {zh: 做了基本试验的土层, en: Layers with basic tests}
        formula: >-
          [layer for layer in layers if given(basic_tests) and index(layer) in [test.layer for test in basic_tests.nail_tests]]
      nailed_layer_numbers:
        title: {zh: 土钉穿过的土层序号, en: Numbers of the layers that nails pass through}
        formula: Distinct([index(i.layer) for n in nails for i in along(layers, n.depth, n.inclination, 0, n.length)])
      untested_layers:
        title: {zh: 有土钉穿过而未做基本试验的土层, en: Layers with nails but no basic tests}
        formula: >-
          [layer for layer in layers if given(basic_tests) and index(layer) in nailed_layer_numbers
           and index(layer) not in [test.layer for test in basic_tests.nail_tests]]

  - clause: A.0.2
    for_each: layer in layers
    let:
      tests_in_layer:
        title: {zh: 本层的基本试验, en: Basic tests in the layer}
        formula: '[test for test in basic_tests.nail_tests if test.layer == index(layer)]'

  - clause: A.0.2
    for_each: layer in tested_layers
    when: given(basic_tests)
    checks:
      - id: A.0.2a
        strength: shall
        title: {zh: 每层的基本试验根数, en: Basic tests in each layer}
        require: Count(tests_in_layer) >= 3
        examples:
          - {source: Clause A.0.2, sample: basic-tests, item: 'profile.layers[4]', expect: {status: fail, value: 2, limit: 3}}
          - {source: No basic tests were made, sample: two-layers, expect: {status: not_applicable}}

  - clause: A.0.2
    for_each: layer in untested_layers
    checks:
      - id: A.0.2b
        strength: shall
        title: {zh: 未做基本试验的土层, en: A layer without basic tests}
        ask:
          zh: 土钉穿过此层，但未在其中做基本试验。此层是否较薄，或因其他理由不属于需要试验的典型土层？
          en: Nails pass through this layer, yet none was tested in it. Is it thin, or for another reason not a typical layer that needs testing?
        examples:
          - {source: The nails start in the fill, sample: basic-tests, item: 'profile.layers[1]', expect: {status: needs_review}}

  - clause: A.0.2
    unless: given(basic_tests)
    checks:
      - id: A.0.2c
        strength: shall
        title: {zh: 未填记录的基本试验, en: Basic tests whose records are not entered}
        when: safety_grade == 1 or not local_experience
        ask:
          zh: 本工程须做基本试验，但未填试验记录，无法核算。试验报告是否符合附录 A，每一典型土层至少试了 3 根，且设计的粘结强度不高于试验值？
          en: Basic tests are required, but their records are not entered and cannot be checked. Does the test report follow appendix A, with at least 3 nails in each typical layer and a bond no lower than the design's?
        examples:
          - {source: Clause 5.1.5, given: {safety_grade: 1}, expect: {status: needs_review}}
          - {source: Clause 5.1.5, given: {safety_grade: 2, local_experience: true}, expect: {status: not_applicable}}

  - clause: A.0.3
    for_each: test in basic_tests.nail_tests
    when: given(basic_tests)
    checks:
      - id: A.0.3a
        strength: should
        title: {zh: 试验土钉的自由段, en: Free length of a test nail}
        require: 0.5*m <= test.free_length <= 1.0*m
        examples:
          - {source: Clause A.0.3, given: {basic_tests: {nail_tests: [{id: J1, free_length: 0.4}]}}, expect: {status: fail, range: [0.5, 1.0]}}
      - id: A.0.3b
        strength: shall
        title: {zh: 试验土钉的类型和孔径与工作土钉相同, en: A test nail has the kind and diameter of working nails}
        require: Any(nail.kind == test.kind and Abs(test.hole_diameter - nail.hole_diameter) <= 10*mm for nail in nails)
        notes:
          - kind: reading
            zh: 孔径之差在表 6.5.1 的允许偏差以内即视为相同。
            en: Diameters are the same if they differ by no more than table 6.5.1 allows.
        examples:
          - source: 110 − 100, at the limit
            sample: two-layers
            given: {basic_tests: {nail_tests: [{id: J1, hole_diameter: 110}]}}
            expect: {status: pass}
          - source: The wall's holes are 100 mm
            sample: two-layers
            given: {basic_tests: {nail_tests: [{id: J1, hole_diameter: 111}]}}
            expect: {status: fail}

  - clause: A.0.3
    when: given(basic_tests)
    checks:
      - id: A.0.3c
        strength: shall
        title: {zh: 试验土钉的施工条件, en: How the test nails were made}
        ask:
          zh: 试验土钉的成孔、注浆工艺及其余参数是否与工作土钉一致，粘结段是否都在所填的土层内？
          en: Were the test nails installed and grouted like the working nails in every other respect, each bonded wholly within the layer stated?

  - clause: A.0.4
    for_each: test in basic_tests.nail_tests
    let:
      A_b:
        title: {zh: 粘结段的侧面积, en: Bonded surface}
        formula: pi * test.hole_diameter * test.bond_length
        unit: m2
      T_m:
        title: {zh: 预估的极限抗拔力, en: Estimated pull-out capacity}
        number: 5.2.6-2
        formula: >-
          Piecewise(
            (test.estimated_capacity, given(test.estimated_capacity)),
            (nail_working_factor * A_b * layers[test.layer].nail_bond, True))
        unit: kN
        notes:
          - kind: reading
            when: not given(test.estimated_capacity)
            zh: 按式(5.2.6-2)预估时保留工作系数 ψ。若设计的粘结强度已据试验调整，请填写试验前的预估值。
            en: The estimate keeps the working factor ψ of formula (5.2.6-2). If the design's bond strength was revised after the tests, give the estimate made before them.
        examples:
          - source: 0.8 × π × 0.1 × 5 × 70
            sample: two-layers
            given: {basic_tests: {nail_tests: [{id: J1, layer: 2, hole_diameter: 100, bond_length: 5}]}}
            expect: {value: 87.965}

  - clause: A.0.5
    for_each: test in basic_tests.nail_tests
    when: given(basic_tests)
    let:
      A_s:
        title: {zh: 杆体截面面积, en: Area of the bar or pipe}
        formula: >-
          Piecewise(
            (pi * test.bar_diameter**2 / 4, test.kind == "drilled"),
            (pi * (test.pipe_diameter - test.pipe_wall) * test.pipe_wall, True))
        unit: mm2
    checks:
      - id: A.0.5
        strength: shall
        title: {zh: 试验土钉杆体的设计抗拉力, en: Design tension of a test nail's bar}
        require: f_y(test.kind, test.steel) * A_s >= 1.25 * T_m
        unit: kN
        examples:
          - source: 360 × π × 20² / 4 against 1.25 × 91
            given: {basic_tests: {nail_tests: [{id: J1, steel: HRB400, bar_diameter: 20, estimated_capacity: 91}]}}
            expect: {status: fail, value: 113.10, limit: 113.75}
          - source: 215 × π × 45 × 3
            given: {basic_tests: {nail_tests: [{id: J1, kind: driven_pipe, steel: Q235, pipe_diameter: 48, pipe_wall: 3, estimated_capacity: 70}]}}
            expect: {status: pass, value: 91.185}

  - clause: A.0.6
    for_each: test in basic_tests.nail_tests
    when: given(basic_tests)
    checks:
      - id: A.0.6
        strength: shall
        title: {zh: 基本试验时的注浆体强度, en: Grout strength at the basic test}
        require: test.grout_strength >= 10*MPa
        unit: MPa
        examples:
          - {source: Clause A.0.6, given: {basic_tests: {nail_tests: [{id: J1, grout_strength: 9.9}]}}, expect: {status: fail, limit: 10}}

  - clause: A.0.7
    for_each: test in basic_tests.nail_tests
    when: given(basic_tests)
    checks:
      - id: A.0.7a
        strength: should
        title: {zh: 千斤顶额定负载与最大试验荷载之比, en: Rating of the jack over the greatest test load}
        require: 1.2 <= test.jack_capacity / Max(step.load for step in test.steps) <= 2.0
        examples:
          - source: 250 / 120
            given: {basic_tests: {nail_tests: [{id: J1, jack_capacity: 250, steps: [{load: 60}, {load: 120}]}]}}
            expect: {status: fail, value: 2.0833, range: [1.2, 2.0]}

  - clause: A.0.7
    when: given(basic_tests)
    checks:
      - id: A.0.7b
        strength: shall
        title: {zh: 基本试验的压力表精度, en: Pressure gauge of the basic tests}
        require: basic_tests.pressure_gauge_class <= 0.4
        examples:
          - {source: A higher class is less accurate, given: {basic_tests: {pressure_gauge_class: 0.6}}, expect: {status: fail, limit: 0.4}}
      - id: A.0.7c
        strength: shall
        title: {zh: 基本试验的位移计精度, en: Displacement gauge of the basic tests}
        require: basic_tests.displacement_gauge_accuracy <= 0.01*mm
        unit: mm
        examples:
          - {source: Clause A.0.7, given: {basic_tests: {displacement_gauge_accuracy: 0.02}}, expect: {status: fail, limit: 0.01}}
      - id: A.0.7d
        strength: shall
        title: {zh: 基本试验的装置, en: Rig of the basic tests}
        ask:
          zh: 千斤顶、油泵和仪表的率定是否有效，量程是否相配；千斤顶是否对准土钉轴线，反力装置是否足够牢固，位移计是否架在反力影响不到的地方？
          en: Were the jack, pump and gauges in calibration and of matching range, the jack in line with the nail, the reaction frame strong and stiff enough, and the displacement gauge mounted clear of it?

  - clause: A.0.8
    for_each: [test in basic_tests.nail_tests, step in test.steps]
    let:
      level:
        title: {zh: 加荷等级, en: Load level}
        formula: floor(10 * step.load / T_m + 0.5) / 10
        notes:
          - kind: erratum
            zh: 所据文本中表 A.0.8 的荷载写作 T_y，据 A.0.4 和 A.0.10 条改为 T_m。
            en: Our text has T_y in table A.0.8. It is read as T_m, following A.0.4 and A.0.10.
      t_0:
        title: {zh: 规定的观测时间, en: Hold required}
        number: A.0.8
        unit: min
        table:
          by: [level]
          rows:
            - [level <= 0.1, 2]
            - [0.1 < level <= 0.8, 5]
            - [level > 0.8, 10]
        notes:
          - kind: reading
            zh: 荷载按最接近的 0.1 倍预估极限抗拔力定级；介于表中两级之间时，取较高一级的观测时间。
            en: A load's level is the nearest tenth of the estimated capacity. Between two levels of the table, the higher one's hold applies.

  - clause: A.0.8
    for_each: test in basic_tests.nail_tests
    when: given(basic_tests)
    let:
      planned:
        title: {zh: 规定的加荷等级, en: Load levels required}
        number: A.0.8
        formula: '[0.1, 0.3, 0.6, 0.8, 0.9, 1.0]'
      load_tolerance:
        title: {zh: 加荷等级的允许偏差, en: Tolerance on a load level}
        formula: '0.05'
        notes:
          - kind: reading
            zh: 规范未给出荷载的允许偏差，取表中最小级差的一半，即预估极限抗拔力的 0.05 倍。
            en: The standard gives no tolerance on a load. Half of the table's smallest step is allowed, 0.05 of the estimated capacity.
      passed:
        title: {zh: 最后一级以前的各级加荷, en: Load steps before the last}
        formula: '[step for step in loading if index(step) < Count(loading)]'
    checks:
      - id: A.0.8a
        strength: shall
        title: {zh: 基本试验逐级加荷, en: Basic test loaded in rising steps}
        require: Count(loading) > 1 and All(step.load < previous(step).load for step in test.steps if index(step) > Count(loading))
        examples:
          - source: The load fell and rose again
            given: {basic_tests: {nail_tests: [{id: J1, steps: [{load: 10}, {load: 60}, {load: 30}, {load: 80}]}]}}
            expect: {status: fail}
      - id: A.0.8b
        strength: should
        title: {zh: 基本试验加荷等级的偏差, en: Deviation from the load levels of the basic test}
        require: >-
          Max(Join([0], [Abs(step.load / T_m - planned[index(step)]) for step in passed if index(step) <= Count(planned)]))
          <= load_tolerance
        examples:
          - {source: 0.6 − 0.3 at the second step, sample: basic-tests, item: 'basic_tests.nail_tests[8]', expect: {status: fail, value: 0.3}}
          - {source: Table A.0.8, sample: basic-tests, item: 'basic_tests.nail_tests[1]', expect: {status: pass, value: 0}}
      - id: A.0.8c
        strength: should
        title: {zh: 基本试验观测时间的最大不足, en: Greatest shortfall of a hold in the basic test}
        require: Max(Join([0*minute], [step.t_0 - step.t_e for step in passed])) <= 0
        unit: min
        examples:
          - {source: 10 − 4, sample: basic-tests, item: 'basic_tests.nail_tests[7]', expect: {status: fail, value: 6}}
          - {source: The step that fails has no hold, sample: basic-tests, item: 'basic_tests.nail_tests[1]', expect: {status: pass}}
      - id: A.0.8d
        strength: should
        title: {zh: 基本试验每级始、中、末各测读一次, en: 'Each basic step read at its start, middle and end'}
        require: All(First(step.times) == 0 and Count(step.times) >= 3 for step in passed)
        examples:
          - {source: Two readings at 90 kN, sample: basic-tests, item: 'basic_tests.nail_tests[7]', expect: {status: fail}}

  - clause: A.0.9
    for_each: [test in basic_tests.nail_tests, step in test.prolonged]
    when: given(basic_tests)
    checks:
      - id: A.0.9a
        strength: shall
        title: {zh: 基本试验的延长观测时间, en: Extended hold of a basic step}
        require: t_e >= t_2
        unit: min
        examples:
          - source: 1.0 mm is not less than 1.0 mm, so 10 + 15
            sample: basic-tests
            item: basic_tests.nail_tests[7].steps[5]
            expect: {status: fail, value: 10, limit: 25}
          - source: 1.1 mm in the extension, so 5 + 15 + 45
            sample: basic-tests
            item: basic_tests.nail_tests[8].steps[3]
            expect: {status: fail, value: 35, limit: 65}
      - id: A.0.9b
        strength: shall
        title: {zh: 基本试验延长观测中缺少的读数, en: Readings lacking from an extended basic step}
        when: still_creeping
        require: unread == 0
        examples:
          - {source: None at 50 or 65 min, sample: basic-tests, item: 'basic_tests.nail_tests[8].steps[3]', expect: {status: fail, value: 2}}

  - clause: A.0.10
    for_each: test in basic_tests.nail_tests
    when: given(basic_tests)
    checks:
      - id: A.0.10a
        strength: should
        title: {zh: 超过预估值后荷载级差的偏差, en: Deviation of the increments beyond the estimate}
        require: >-
          Max(Join([0], [Abs((step.load - previous(step).load) / T_m - 0.1)
                         for step in unbroken if index(step) > 1 and previous(step).load / T_m >= 1 - load_tolerance]))
          <= load_tolerance
        examples:
          - {source: (130 − 100) / 100 − 0.1, sample: basic-tests, item: 'basic_tests.nail_tests[7]', expect: {status: fail, value: 0.2}}
      - id: A.0.10b
        strength: should
        title: {zh: 基本试验加荷至破坏, en: Basic test carried to failure}
        require: nail_failed
        examples:
          - {source: It stopped at 80 kN, sample: basic-tests, item: 'basic_tests.nail_tests[8]', expect: {status: fail}}

  - clause: A.0.11
    for_each: test in basic_tests.nail_tests
    when: given(basic_tests)
    informative:
      zh: 试验记录按级列表输入，荷载—位移曲线据此绘出。
      en: The readings are entered as a table of steps, and the curve is drawn from it.
    figures:
      - kind: chart
        title: {zh: 基本试验的荷载—位移曲线, en: Load and displacement in a basic test}
        labels:
          x: {zh: 钉头位移 S (mm), en: Head displacement S (mm)}
          y: {zh: 荷载 Q (kN), en: Load Q (kN)}
          points: {zh: 各级末的读数, en: End of each step}
          limits: {zh: 预估的极限抗拔力, en: Estimated capacity}
          failed: {zh: 破坏, en: The nail gave way}
        values:
          points: '[Row(x=step.S / mm, y=step.load, ok=not Count(survived) < index(step) <= Count(loading)) for step in test.steps]'
          limits: '[Row(x=x / mm, y=T_m) for x in (0*mm, Max(Join([1*mm], [step.S for step in unbroken])))]'

  - clause: A.0.12
    for_each: [test in basic_tests.nail_tests, step in test.steps]
    let:
      jumped:
        title: {zh: 位移陡增, en: Displacement jumped}
        formula: index(step) > 1 and Delta_S > 3 * previous(step).Delta_S and (index(step) > 3 or previous(step).level >= 0.6)
        notes:
          - kind: reading
            zh: “第一、二级除外”指这两级不作比较的基准，故从第四级起比较。若试验略去了低的荷载级，已达表中第三级荷载的一级仍作基准。
            en: The first two steps are excepted as a basis of comparison, so the fourth is the first to be compared. If a test leaves out low steps, one that reaches the table's third load is a basis all the same.
        examples:
          - {source: 2.0 mm after the second step's 0.5, sample: basic-tests, item: 'basic_tests.nail_tests[1].steps[3]', expect: {value: false}}
          - {source: 3.0 mm is just 3 × 1.0, sample: basic-tests, item: 'basic_tests.nail_tests[1].steps[7]', expect: {value: false}}
          - {source: 9.1 mm against 3 × 3.0, sample: basic-tests, item: 'basic_tests.nail_tests[1].steps[8]', expect: {value: true}}
          - source: 6.1 mm against 3 × 2.0, in a test that began at the table's third load
            given:
              basic_tests:
                nail_tests: [{id: J1, estimated_capacity: 100, steps: [{load: 60, displacements: [2.0]}, {load: 80, displacements: [8.1]}]}]
            item: basic_tests.nail_tests[1].steps[2]
            expect: {value: true}
      unstable:
        title: {zh: 位移不稳定, en: Displacement unstable}
        formula: delta(t_1 + 15*minute) > 2.0*mm
        examples:
          - {source: 10.2 − 8.1 in 45 min, sample: basic-tests, item: 'basic_tests.nail_tests[3].steps[6]', expect: {value: true}}

  - clause: A.0.12
    for_each: test in basic_tests.nail_tests
    let:
      nail_failed:
        title: {zh: 土钉破坏, en: The nail failed}
        formula: ruptured or Count(signs) > 0
        notes:
          - kind: reading
            zh: 出现 A.0.12 条任一情况即判为破坏。
            en: Any one of the signs of A.0.12 is taken as failure.
      sketchy:
        title: {zh: 记录不足以判断是否破坏, en: Too little on record to judge failure}
        formula: >-
          Count(loading) <= 3 and not nail_failed
          or Any(First(step.times) > 0 or Count(step.times) < 2 or index(step) > 1 and step.Delta_S <= 0 for step in survived)

  - clause: A.0.13
    for_each: test in basic_tests.nail_tests
    let:
      unproven:
        title: {zh: 读数未能证明位移稳定, en: Not shown to be stable}
        formula: Count(survived) > 0 and not Last(survived).stable or Any(not step.stable for step in prolonged)
      T_u:
        title: {zh: 单钉极限抗拔力, en: Pull-out capacity of the nail}
        formula: Max(Join([0*kN], [step.load for step in survived]))
        unit: kN
        notes:
          - kind: reading
            when: not nail_failed
            zh: 未加荷至破坏的土钉，取最大试验荷载，这是极限抗拔力的下限。
            en: A nail that was not loaded to failure is given its greatest load, a lower bound on its capacity.
        examples:
          - {source: The step before the jump, sample: basic-tests, item: 'basic_tests.nail_tests[1]', expect: {value: 110}}
          - {source: The step before it came out, sample: basic-tests, item: 'basic_tests.nail_tests[2]', expect: {value: 100}}
          - {source: The step before the unstable one, sample: basic-tests, item: 'basic_tests.nail_tests[3]', expect: {value: 90}}
          - {source: It never failed, sample: basic-tests, item: 'basic_tests.nail_tests[8]', expect: {value: 80}}

  - clause: A.0.14
    for_each: layer in layers
    let:
      A_bm:
        title: {zh: 本组粘结段的平均侧面积, en: Mean bonded surface of the group}
        formula: Mean(test.A_b for test in tests_in_layer)
        unit: m2
      capacities:
        title: {zh: 本组的试验值, en: Results of the group}
        formula: '[test.T_u * A_bm / test.A_b for test in tests_in_layer]'
        unit: kN
        notes:
          - kind: reading
            zh: 同一土层的试验为一组。各钉尺寸不同时，按侧面积换算到本组的平均尺寸。
            en: The tests in one layer are a group. Nails of different sizes are scaled by bonded surface to the group's mean.
      first_capacities:
        title: {zh: 本组首批的试验值, en: Results of the group before any test was added}
        formula: '[test.T_u * A_bm / test.A_b for test in tests_in_layer if not test.additional]'
        unit: kN
      range_allowed: {title: {zh: 极差与平均值之比的上限, en: Greatest range over the mean}, formula: 30*percent}
      scattered:
        title: {zh: 极差过大, en: The range is too wide}
        formula: >-
          Max(capacities) - Min(capacities) > range_allowed * Mean(capacities)
          or Count(first_capacities) > 1 and Max(first_capacities) - Min(first_capacities) > range_allowed * Mean(first_capacities)
        notes:
          - kind: reading
            zh: 极差的 30% 按平均值计。首批试验的极差一旦过大，即使追加的试验抬高了平均值，也按 95% 保证概率取值。
            en: The 30 % allowed for the range is of the mean. Once the first tests range too widely the 95 % value applies, even if added tests raise the mean.
      n_least:
        title: {zh: 极差过大时至少应有的根数, en: Least number of tests if the range is too wide}
        symbol: n_r
        formula: Max(3, Count(test for test in tests_in_layer if not test.additional)) + 1
        notes:
          - kind: reading
            zh: 规范未规定增加几根，故只要求在满足 A.0.2 的首批试验之外至少有一根标为追加。
            en: The standard does not say how many to add. At least one test has to be marked as added, beyond a first group that meets A.0.2.
      T_uk:
        title: {zh: 极限抗拔力标准值, en: Characteristic pull-out capacity}
        formula: Piecewise((Max(Mean(capacities) - 1.645 * StdDev(capacities), 0), scattered), (Min(capacities), True))
        unit: kN
        notes:
          - kind: reading
            when: scattered
            zh: 规范未给出 95% 保证概率的算式，按正态分布取平均值减 1.645 倍样本标准差。
            en: The standard gives no formula for the 95 % value. It is taken as that of a normal distribution, the mean less 1.645 sample deviations.
        examples:
          - {source: '110, 100 and 90 range over 20 %', sample: basic-tests, item: 'profile.layers[2]', expect: {value: 90}}
          - {source: '100, 100 and 60: 86.667 − 1.645 × 23.094', sample: basic-tests, item: 'profile.layers[3]', expect: {value: 48.677}}

  - clause: A.0.14
    for_each: layer in tested_layers
    when: given(basic_tests)
    checks:
      - id: A.0.14
        strength: shall
        title: {zh: 极差过大时增加试验, en: More tests where the range is too wide}
        when: scattered
        require: Count(tests_in_layer) >= n_least
        examples:
          - {source: 40 / 86.667 is 46 %, sample: basic-tests, item: 'profile.layers[3]', expect: {status: fail, value: 3, limit: 4}}
          - {source: 20 / 100 is 20 %, sample: basic-tests, item: 'profile.layers[2]', expect: {status: not_applicable}}

  - clause: A.0.15
    for_each: layer in tested_layers
    when: given(basic_tests)
    let:
      q_sk_t:
        title: {zh: 由试验反算的粘结强度标准值, en: Bond strength found by test}
        formula: T_uk / A_bm
        unit: kPa
        notes:
          - kind: reading
            zh: 反算时不除以工作系数 ψ，所得是实测的平均粘结强度，偏于安全。
            en: The back-calculation does not divide by the working factor ψ. It gives the mean bond measured, which is the safer value.
    checks:
      - id: A.0.15
        strength: shall
        title: {zh: 设计采用的粘结强度与试验值, en: Bond strength of the design against the tests}
        require: layer.nail_bond <= q_sk_t
        unit: kPa
        doubts:
          - when: Count(tests_in_layer) < 3 or scattered and Count(tests_in_layer) < n_least
            zh: 本层的试验数量不足（A.0.2、A.0.14），试验值还不能作为依据。
            en: The layer has too few tests (A.0.2, A.0.14) for their value to be relied on.
          - when: Any(test.sketchy for test in tests_in_layer)
            zh: 有的试验加荷级数太少、缺少某级开始或结束时的读数，或加荷后读数毫无变化，无法按 A.0.12 判断是否破坏。
            en: A test has too few steps, lacks a step's first or last reading, or has a gauge that did not move under more load, so the signs of failure in A.0.12 cannot be ruled out.
          - when: Any(test.unproven for test in tests_in_layer)
            zh: 有的试验在所取的荷载下观测不全，或未按 A.0.9 延长观测，不能证明位移稳定。
            en: A test was not fully observed at the load taken, or a hold was not extended as A.0.9 requires, so it is not shown to be stable.
        notes:
          - kind: reading
            zh: 本条没有程度用词。5.1.5 条规定应按试验结果调整设计参数；自愿做的试验也照此对待，因为稳定性验算不能依据已被试验否定的粘结强度。
            en: This clause has no word of obligation. Under 5.1.5 the design shall be adjusted to the tests. Tests made by choice are treated alike, since stability cannot rest on a bond that they disprove.
        examples:
          - {source: 90 / (π × 0.1 × 6), sample: basic-tests, item: 'profile.layers[2]', expect: {status: fail, value: 50, limit: 47.746}}
          - source: 48.677 / (π × 0.1 × 6) is enough, but a scattered group needs more tests
            sample: basic-tests
            profile: {layers: [{thickness: 2}, {thickness: 5}, {thickness: 5, nail_bond: 25}, {thickness: 5}]}
            item: profile.layers[3]
            expect: {status: needs_review, limit: 25.824}
          - source: With a test added, and 60 kN on half the length, the bonds are 100, 100, 60 and 120 kN over π × 0.1 × 6; (95 − 1.645 × 25.166) / 1.88496
            sample: basic-tests
            given:
              basic_tests:
                nail_tests:
                  - &held_100
                    id: J1
                    layer: 1
                    bond_length: 6
                    hole_diameter: 100
                    estimated_capacity: 100
                    ending: pulled_out
                    steps:
                      - &s1 {load: 60, times: [0, 5], displacements: [2.0, 2.1]}
                      - {load: 100, times: [0, 10], displacements: [5.0, 5.4]}
                      - {load: 110}
                  - {<<: *held_100, id: J2}
                  - &held_60 {<<: *held_100, id: J3, steps: [*s1, {load: 80}]}
                  - {<<: *held_60, id: J4, bond_length: 3, additional: true}
            expect: {status: pass, value: 20, limit: 28.437}
          - source: 74, 80 and 100 range over 30.7 %, and with 100 added over 29.4 %; (88.5 − 1.645 × 13.503) / (π × 0.1 × 6)
            sample: basic-tests
            given:
              basic_tests:
                nail_tests:
                  - *held_100
                  - {<<: *held_100, id: J2, steps: [*s1, {load: 74, times: [0, 5], displacements: [3.0, 3.1]}, {load: 80}]}
                  - {<<: *held_100, id: J3, steps: [*s1, {load: 80, times: [0, 5], displacements: [3.0, 3.1]}, {load: 90}]}
                  - {<<: *held_100, id: J4, additional: true}
            expect: {status: pass, limit: 35.167}
          - source: One nail held 100 kN for 9 of 10 min
            sample: basic-tests
            given:
              basic_tests:
                nail_tests:
                  - *held_100
                  - {<<: *held_100, id: J2}
                  - {<<: *held_100, id: J3, steps: [*s1, {load: 100, times: [0, 9], displacements: [5.0, 5.4]}, {load: 110}]}
            expect: {status: needs_review, limit: 53.052}
