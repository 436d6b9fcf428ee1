# 附录 B 土钉抗拔验收试验 Acceptance pull-out tests of nails
phase: acceptance
rules:
  - clause: B.0.1
    let:
      first_nail_tests:
        title: {zh: 首次抽检的土钉, en: Nails of the first sample}
        formula: '[test for test in acceptance.nail_tests if not test.additional]'
    checks:
      - id: B.0.1a
        strength: shall
        title: {zh: 验收试验土钉的比例, en: Share of nails in the acceptance sample}
        require: Count(first_nail_tests) >= ceiling(1*percent * acceptance.nail_count)
        notes:
          - kind: reading
            zh: 同一比例在 6.5.5 条为“宜”，在本条为“应”，各按原文核查。扩大检验的土钉不计入。
            en: The same share is a should in 6.5.5 and a shall here, and each is checked as written. Nails added to enlarge the sample do not count.
        examples:
          - source: 1 % of 201 is 2.01, so 3; the added nail does not count
            given: &few {acceptance: {nail_count: 201, nail_tests: [{id: T1}, {id: T2}, {id: T3, additional: true}]}}
            expect: {status: fail, value: 2, limit: 3}
      - id: B.0.1b
        strength: shall
        title: {zh: 验收试验土钉的最少根数, en: Least number of nails in the acceptance sample}
        require: Count(first_nail_tests) >= 3
        examples:
          - {source: Clause B.0.1, given: *few, expect: {status: fail, limit: 3}}

  - clause: B.0.2
    for_each: test in acceptance.nail_tests
    checks:
      - id: B.0.2
        strength: shall
        title: {zh: 验收试验时的注浆体强度, en: Grout strength at the acceptance test}
        require: test.grout_strength >= 10*MPa
        unit: MPa
        examples:
          - {source: Clause B.0.2, given: {acceptance: {nail_tests: [{id: T1, grout_strength: 9.9}]}}, expect: {status: fail, limit: 10}}

  - clause: B.0.3
    for_each: test in acceptance.nail_tests
    checks:
      - id: B.0.3a
        strength: should
        title: {zh: 千斤顶额定负载与最大试验荷载之比, en: Rating of the jack over the greatest test load}
        require: 1.2 <= test.jack_capacity / Max(step.load for step in test.steps) <= 2.0
        examples:
          - source: 130 / 110
            given: {acceptance: {nail_tests: [{id: T1, jack_capacity: 130, steps: [{load: 110}, {load: 10}]}]}}
            expect: {status: fail, value: 1.1818, range: [1.2, 2.0]}

  - clause: B.0.3
    checks:
      - id: B.0.3b
        strength: shall
        title: {zh: 验收试验的压力表精度, en: Pressure gauge of the acceptance tests}
        require: acceptance.pressure_gauge_class <= 0.4
        examples:
          - {source: A higher class is less accurate, given: {acceptance: {pressure_gauge_class: 0.6}}, expect: {status: fail, limit: 0.4}}
      - id: B.0.3c
        strength: shall
        title: {zh: 验收试验的位移计精度, en: Displacement gauge of the acceptance tests}
        require: acceptance.displacement_gauge_accuracy <= 0.01*mm
        unit: mm
        examples:
          - {source: Clause B.0.3, given: {acceptance: {displacement_gauge_accuracy: 0.02}}, expect: {status: fail, limit: 0.01}}
      - id: B.0.3d
        strength: shall
        title: {zh: 验收试验的装置, en: Rig of the acceptance tests}
        ask:
          zh: 千斤顶、油泵和仪表的率定是否有效，量程是否相配；千斤顶是否对准土钉轴线，反力装置是否足够牢固，位移计是否架在反力影响不到的地方？
          en: Were the jack, pump and gauges in calibration and of matching range, the jack in line with the nail, the reaction frame strong and stiff enough, and the displacement gauge mounted clear of it?

  - clause: B.0.4
    checks:
      - id: B.0.4
        strength: shall
        title: {zh: 试验土钉与面层脱开, en: Tested nails free of the facing}
        ask:
          zh: 每根试验土钉是否都已与面层完全分离，使拉力只由土钉承担？
          en: Was every tested nail cut entirely free of the facing, so that it alone took the load?

  - clause: B.0.5
    for_each: [test in acceptance.nail_tests, step in test.steps]
    let:
      level:
        title: {zh: 加荷等级, en: Load level}
        formula: floor(10 * step.load / T_y + 0.5) / 10
      t_0:
        title: {zh: 规定的观测时间, en: Hold required}
        number: B.0.5
        unit: min
        table:
          by: [level]
          rows:
            - [level <= 0.1, 2]
            - [0.1 < level <= 0.5, 5]
            - [level > 0.5, 10]
        notes:
          - kind: erratum
            zh: 所据文本中表 B.0.5 第一级的观测时间为 9 min，参照表 A.0.8 改为 2 min。
            en: Our text gives 9 min for the first hold of table B.0.5. It is read as 2 min, as in table A.0.8.
          - kind: reading
            zh: 荷载按最接近的 0.1 倍验收抗拔力定级；介于表中两级之间时，取较高一级的观测时间。
            en: A load's level is the nearest tenth of the acceptance load. Between two levels of the table, the higher one's hold applies.

  - clause: B.0.5
    for_each: test in acceptance.nail_tests
    let:
      T_y:
        title: {zh: 验收抗拔力, en: Acceptance load}
        formula: >-
          Piecewise(
            (Max(nails[test.row].T_yj, test.specified_load), given(test.specified_load)),
            (nails[test.row].T_yj, True))
        unit: kN
        examples:
          - {source: 0.8 × π × 0.1 × 40 × 6 exceeds the 50 kN stated, sample: acceptance-tests, item: 'acceptance.nail_tests[16]', expect: {value: 60.319}}
          - source: 0.8 × π × 0.1 × (40 × 3 + 70 × 3), for the second row
            sample: two-layers
            given: {acceptance: {nail_tests: [{id: T1, row: 2}]}}
            expect: {value: 82.938}
      planned:
        title: {zh: 规定的加荷等级, en: Load levels required}
        number: B.0.5
        formula: '[0.1, 0.5, 0.8, 1.0, 1.1]'
      unloading:
        title: {zh: 开始卸荷后的各级, en: Steps after the load first fell}
        formula: '[step for step in test.steps if index(step) > Count(loading)]'
    checks:
      - id: B.0.5a
        strength: shall
        title: {zh: 验收试验逐级加荷, en: Acceptance test loaded in rising steps}
        require: Count(loading) > 1 and All(step.load < previous(step).load for step in unloading)
        examples:
          - {source: The load fell and rose again, sample: acceptance-tests, item: 'acceptance.nail_tests[14]', expect: {status: fail}}
          - {source: The unloading at the end belongs to table B.0.5, sample: acceptance-tests, item: 'acceptance.nail_tests[1]', expect: {status: pass}}
      - id: B.0.5b
        strength: should
        title: {zh: 验收试验加荷等级的偏差, en: Deviation from the load levels of the acceptance test}
        require: >-
          Max(Join([0], [Abs(step.load / T_y - planned[Min(index(step), Count(planned))])
                         for step in unbroken])) <= 0.05
        notes:
          - kind: reading
            zh: 规范未给出荷载的允许偏差，取表中最小级差的一半，即验收抗拔力的 0.05 倍。
            en: The standard gives no tolerance on a load. Half of the table's smallest step is allowed, 0.05 of the acceptance load.
        examples:
          - {source: 1.1 − 0.5 at the second step, sample: acceptance-tests, item: 'acceptance.nail_tests[13]', expect: {status: fail, value: 0.6}}
          - {source: Table B.0.5, sample: acceptance-tests, item: 'acceptance.nail_tests[1]', expect: {status: pass, value: 0}}
      - id: B.0.5c
        strength: should
        title: {zh: 验收试验观测时间的最大不足, en: Greatest shortfall of a hold in the acceptance test}
        require: >-
          Max(Join([0*minute], [step.t_0 - step.t_e for step in unbroken if step.t_e < step.t_0 and index(step) <= Count(survived)])) <= 0
        unit: min
        examples:
          - {source: 10 − 9, sample: acceptance-tests, item: 'acceptance.nail_tests[3]', expect: {status: fail, value: 1}}
      - id: B.0.5d
        strength: should
        title: {zh: 验收试验每级始、中、末各测读一次, en: 'Each acceptance step read at its start, middle and end'}
        require: All(First(step.times) == 0 and Count(step.times) >= 3 or index(step) > Count(survived) for step in unbroken)
        examples:
          - {source: Two readings at the last step, sample: acceptance-tests, item: 'acceptance.nail_tests[3]', expect: {status: fail}}
          - {source: None as the last load was reached, sample: acceptance-tests, item: 'acceptance.nail_tests[12]', expect: {status: fail}}
      - id: B.0.5e
        strength: should
        title: {zh: 验收试验卸荷后的观测, en: Reading after the acceptance test is unloaded}
        unless: nail_failed
        require: Any(step.level == 0.1 and step.t_e >= step.t_0 for step in unloading)
        examples:
          - {source: It was never unloaded, sample: acceptance-tests, item: 'acceptance.nail_tests[3]', expect: {status: fail}}
          - {source: 10 kN for 2 min, sample: acceptance-tests, item: 'acceptance.nail_tests[1]', expect: {status: pass}}

  - clause: B.0.6
    for_each: [test in acceptance.nail_tests, step in test.prolonged]
    checks:
      - id: B.0.6a
        strength: shall
        title: {zh: 验收试验的延长观测时间, en: Extended hold of an acceptance step}
        require: t_e >= t_2
        unit: min
        examples:
          - source: 1.0 mm is not less than 1.0 mm, so 10 + 15
            sample: acceptance-tests
            item: acceptance.nail_tests[4].steps[3]
            expect: {status: fail, value: 10, limit: 25}
          - source: 1.0 mm in the extension is not more than 1.0 mm
            sample: acceptance-tests
            item: acceptance.nail_tests[5].steps[5]
            expect: {status: pass, limit: 25}
          - source: 1.1 mm in the extension, so 10 + 15 + 45
            sample: acceptance-tests
            item: acceptance.nail_tests[8].steps[5]
            expect: {status: fail, value: 55, limit: 70}
      - id: B.0.6b
        strength: shall
        title: {zh: 验收试验延长观测中缺少的读数, en: Readings lacking from an extended acceptance step}
        when: still_creeping
        require: unread == 0
        examples:
          - {source: None at 10 + 60 min, sample: acceptance-tests, item: 'acceptance.nail_tests[8].steps[5]', expect: {status: fail, value: 1}}

  - clause: B.0.7
    for_each: test in acceptance.nail_tests
    informative:
      zh: 试验记录按级列表输入，荷载—位移曲线据此绘出。
      en: The readings are entered as a table of steps, and the curve is drawn from it.
    figures:
      - kind: chart
        title: {zh: 验收试验的荷载—位移曲线, en: Load and displacement in an acceptance test}
        labels:
          x: {zh: 钉头位移 S (mm), en: Head displacement S (mm)}
          y: {zh: 荷载 Q (kN), en: Load Q (kN)}
          points: {zh: 各级末的读数, en: End of each step}
          limits: {zh: 验收抗拔力, en: Acceptance load}
        values:
          points: '[Row(x=step.S / mm, y=step.load, ok=not Count(survived) < index(step) <= Count(loading)) for step in test.steps]'
          limits: '[Row(x=x / mm, y=T_y) for x in (0*mm, Max(Join([1*mm], [step.S for step in unbroken])))]'

  - clause: B.0.8
    for_each: [test in acceptance.nail_tests, step in test.steps]
    let:
      jumped:
        title: {zh: 位移陡增, en: Displacement jumped}
        formula: index(step) > 1 and Delta_S > 3 * previous(step).Delta_S and (index(step) > 2 or previous(step).level >= 0.5)
        notes:
          - kind: reading
            zh: “第一级除外”指第一级不作比较的基准，故从第三级起比较。若试验直接从表中第二级或更高的荷载开始，这一级仍作基准。
            en: The first step is excepted as a basis of comparison, so the third is the first to be compared. If a test begins at the table's second load or above, that step is a basis all the same.
        examples:
          - {source: 6.1 mm against 3 × 2.0, sample: acceptance-tests, item: 'acceptance.nail_tests[9].steps[3]', expect: {value: true}}
          - {source: 2.0 mm after the first step's 0.2, sample: acceptance-tests, item: 'acceptance.nail_tests[1].steps[2]', expect: {value: false}}
          - source: 6.1 mm against 3 × 2.0, in a test that began at the table's second load
            sample: acceptance-tests
            given:
              acceptance:
                nail_tests: [{id: T1, row: 1, specified_load: 100, steps: [{load: 50, displacements: [2.0]}, {load: 80, displacements: [8.1]}]}]
            item: acceptance.nail_tests[1].steps[2]
            expect: {value: true}
      unstable:
        title: {zh: 位移不稳定, en: Displacement unstable}
        formula: delta(t_1 + 15*minute) > 2.0*mm

  - clause: B.0.8
    for_each: test in acceptance.nail_tests
    let:
      nail_failed:
        title: {zh: 土钉破坏, en: The nail failed}
        formula: ruptured or Count(signs) > 0
        notes:
          - kind: reading
            zh: 出现 B.0.8 条任一情况即判为破坏。
            en: Any one of the signs of B.0.8 is taken as failure.

  - clause: B.0.9
    for_each: test in acceptance.nail_tests
    let:
      Q_end:
        title: {zh: 终止试验的荷载, en: Load at which the test ends}
        symbol: Q_e
        formula: 1.1 * T_y
    checks:
      - id: B.0.9a
        strength: shall
        title: {zh: 未破坏的土钉加载至终止荷载并稳定, en: An unfailed nail held the final load}
        unless: nail_failed
        require: T_u >= Q_end
        unit: kN
        doubts:
          - &unproven
            when: unproven
            zh: 所取的荷载级缺少 0 min 的读数或观测时间不足，或有的荷载级未按 B.0.6 延长观测，不能证明位移稳定。
            en: The load taken was not read at 0 min or not held long enough, or a hold was not extended as B.0.6 requires, so the nail is not shown to be stable.
        notes:
          - kind: reading
            zh: 终止荷载按下限核查，取整时应向上取。
            en: The final load is checked as a minimum, so it has to be rounded up.
        examples:
          - {source: 110 kN was held for 9 of 10 min, sample: acceptance-tests, item: 'acceptance.nail_tests[3]', expect: {status: needs_review}}
          - {source: 1.1 × 100, sample: acceptance-tests, item: 'acceptance.nail_tests[1]', expect: {status: pass, limit: 110}}
          - {source: It stopped at 80 kN, sample: acceptance-tests, item: 'acceptance.nail_tests[2]', expect: {status: fail, value: 80}}
          - {source: Failure ends a test too, sample: acceptance-tests, item: 'acceptance.nail_tests[10]', expect: {status: not_applicable}}
      - id: B.0.9b
        strength: shall
        title: {zh: 应终止试验后继续加荷的级数, en: Load steps after the test had to end}
        require: >-
          Count(step for step in loading
                if Any(index(i) < index(step) for i in signs)
                or Any(i.load >= Q_end and i.stable for i in loading if index(i) < index(step))) == 0
        examples:
          - {source: One more step after the jump, sample: acceptance-tests, item: 'acceptance.nail_tests[9]', expect: {status: fail, value: 1}}

  - clause: B.0.10
    for_each: test in acceptance.nail_tests
    let:
      unproven:
        title: {zh: 读数未能证明位移稳定, en: Not shown to be stable}
        formula: Count(survived) > 0 and not Last(survived).stable or Any(not step.stable for step in prolonged)
        examples:
          - {source: 80 kN lacked its extension, sample: acceptance-tests, item: 'acceptance.nail_tests[4]', expect: {value: true}}
          - {source: It settled in 15 min, sample: acceptance-tests, item: 'acceptance.nail_tests[5]', expect: {value: false}}
          - {source: It settled in 60 min, sample: acceptance-tests, item: 'acceptance.nail_tests[6]', expect: {value: false}}
          - {source: 110 kN was held for 55 of 70 min, sample: acceptance-tests, item: 'acceptance.nail_tests[8]', expect: {value: true}}
          - {source: 3.6 mm more after the 10 min, sample: acceptance-tests, item: 'acceptance.nail_tests[11]', expect: {value: true}}
          - {source: The first 5 min at 110 kN are unknown, sample: acceptance-tests, item: 'acceptance.nail_tests[12]', expect: {value: true}}
      T_u:
        title: {zh: 单钉抗拔力, en: Pull-out resistance of the nail}
        formula: Max(Join([0*kN], [step.load for step in survived]))
        unit: kN
        examples:
          - {source: 'The greatest load, not the last', sample: acceptance-tests, item: 'acceptance.nail_tests[1]', expect: {value: 110}}
          - {source: 9.2 − 8.2 = 1.0 mm in 15 min, sample: acceptance-tests, item: 'acceptance.nail_tests[5]', expect: {value: 110}}
          - {source: 11.3 − 9.3 = 2.0 mm in 45 min, sample: acceptance-tests, item: 'acceptance.nail_tests[6]', expect: {value: 110}}
          - {source: 11.4 − 9.3 = 2.1 mm in 45 min, sample: acceptance-tests, item: 'acceptance.nail_tests[7]', expect: {value: 100}}
          - {source: The step before the jump, sample: acceptance-tests, item: 'acceptance.nail_tests[9]', expect: {value: 50}}
          - {source: The step before the bar broke, sample: acceptance-tests, item: 'acceptance.nail_tests[10]', expect: {value: 80}}

  - clause: B.0.11
    for_each: test in acceptance.nail_tests
    let:
      T_min: {title: {zh: 单钉抗拔力的下限, en: Least resistance of one nail}, formula: 0.8 * T_y}
      share:
        title: {zh: 抗拔力与验收抗拔力之比, en: Resistance over the acceptance load}
        formula: Min(T_u, Q_end) / T_y
        notes:
          - kind: reading
            zh: 一段支护为一个检验批。各排的验收抗拔力不同，故对比值取平均；超出终止荷载的部分不计，以免超载的土钉抬高平均值。
            en: One wall is one batch. Rows differ in their acceptance load, so the ratios are averaged. Nothing above the final load counts, lest an overloaded nail lift the mean.
      sketchy:
        title: {zh: 记录不足以判断是否破坏, en: Too little on record to judge failure}
        formula: >-
          Count(loading) <= 2 and not nail_failed
          or Any(First(step.times) > 0 or Count(step.times) < 2 or index(step) > 1 and step.Delta_S <= 0 for step in survived)
      slipped:
        title: {zh: 卸荷后位移反而增大, en: Moved further out once unloaded}
        formula: not nail_failed and Any(step.S > Last(loading).S for step in unloading)
    checks:
      - id: B.0.11a
        strength: shall
        title: {zh: 单钉抗拔力, en: Resistance of each tested nail}
        require: T_u >= T_min
        unit: kN
        doubts:
          - when: sketchy
            zh: 加荷级数太少，有的荷载级缺少开始或结束时的读数，或加荷后读数毫无变化，无法按 B.0.8 判断是否破坏。
            en: There are too few steps, a step lacks its first or last reading, or the gauge did not move under more load, so the signs of failure in B.0.8 cannot be ruled out.
          - *unproven
          - when: slipped
            zh: 卸荷后钉头位移反而增大，土钉可能已被拔动。
            en: The head moved further out after the load was reduced, so the nail may have been pulled loose.
        examples:
          - {source: 0.8 × 100, sample: acceptance-tests, item: 'acceptance.nail_tests[9]', expect: {status: fail, value: 50, limit: 80}}
          - {source: At the limit, sample: acceptance-tests, item: 'acceptance.nail_tests[10]', expect: {status: pass}}
          - {source: 80 kN lacked its extension, sample: acceptance-tests, item: 'acceptance.nail_tests[4]', expect: {status: needs_review}}
          - {source: Two steps cannot show a jump, sample: acceptance-tests, item: 'acceptance.nail_tests[13]', expect: {status: needs_review}}
          - {source: 20 mm after 7.4 mm, sample: acceptance-tests, item: 'acceptance.nail_tests[15]', expect: {status: needs_review}}
          - {source: Every reading is 0, sample: acceptance-tests, item: 'acceptance.nail_tests[17]', expect: {status: needs_review}}

  - clause: B.0.11
    let:
      mean_share:
        title: {zh: 平均抗拔力与验收抗拔力之比, en: Mean resistance over the acceptance load}
        formula: Mean(test.share for test in acceptance.nail_tests)
      mean_share_min: {title: {zh: 平均比值的下限, en: Least mean ratio}, formula: '1.0'}
      nail_batch_accepted:
        title: {zh: 检验批合格, en: The batch is accepted}
        formula: mean_share >= mean_share_min and All(test.T_u >= test.T_min for test in acceptance.nail_tests)
      nail_batch_doubtful:
        title: {zh: 检验批的结果有疑问, en: The batch's result is in doubt}
        formula: >-
          Any(test.sketchy or test.unproven or test.slipped for test in acceptance.nail_tests)
          or sample_enlarged and (n_added < n_needed or n_added > n_needed and mean_share_doubled < mean_share_min)
    checks:
      - id: B.0.11b
        strength: shall
        title: {zh: 检验批的平均抗拔力, en: Mean resistance of the batch}
        require: mean_share >= mean_share_min
        doubts:
          - when: nail_batch_doubtful
            zh: 试验记录有疑问（见 B.0.11a），或扩大检验的数量不足（见 B.0.12a），或按 2 倍扩大后仍不合格而又追加了土钉（B.0.12）。
            en: A test record is in doubt (see B.0.11a), the enlarged sample is too small (see B.0.12a), or yet more nails were added after the doubled sample had failed (B.0.12).
        examples:
          - source: (1.1 + 1.0 + 0.8) / 3; the first nail's 150 kN counts as 110
            sample: acceptance-tests
            given: &rejected
              acceptance:
                nail_tests:
                  - &strong
                    id: T1
                    row: 1
                    specified_load: 100
                    ending: intact
                    steps:
                      - &s1 {load: 10, times: [0, 2], displacements: [0.2, 0.2]}
                      - &s2 {load: 80, times: [0, 10], displacements: [4.0, 4.2]}
                      - {load: 150, times: [0, 10], displacements: [9.0, 9.2]}
                  - &fair {<<: *strong, id: T2, steps: [*s1, *s2, {load: 100, times: [0, 10], displacements: [6.0, 6.2]}]}
                  - &weak {<<: *strong, id: T3, ending: pulled_out, steps: [*s1, *s2, {load: 100}]}
            expect: {status: fail, value: 0.96667, limit: 1}
          - source: (2.9 + 1.1) / 4 is enough, but one added nail is not
            sample: acceptance-tests
            given: &one_more {acceptance: {nail_tests: [*strong, *fair, *weak, &added {<<: *strong, id: T4, additional: true}]}}
            expect: {status: needs_review, value: 1}
          - source: (2.9 + 2 × 1.1) / 5
            sample: acceptance-tests
            given: &two_more {acceptance: {nail_tests: [*strong, *fair, *weak, *added, {<<: *added, id: T5}]}}
            expect: {status: pass, value: 1.02}
          - source: The doubled sample gave (2.9 + 0.8 + 1.1) / 5 = 0.96, which two more nails do not undo
            sample: acceptance-tests
            given:
              acceptance:
                nail_tests:
                  [*strong, *fair, *weak, {<<: *weak, id: T5, additional: true}, *added, {<<: *added, id: T6}, {<<: *added, id: T7}]
            expect: {status: needs_review, value: 1}
          - source: (2.9 + 3 × 1.1) / 6, and the doubled sample had passed already
            sample: acceptance-tests
            given: {acceptance: {nail_tests: [*strong, *fair, *weak, *added, {<<: *added, id: T5}, {<<: *added, id: T6}]}}
            expect: {status: pass, value: 1.0333}
          - {source: No tests are given, sample: two-layers, expect: {status: missing_data, missing: ['works[1].acceptance.nail_tests']}}

  - clause: B.0.12
    let:
      n_added:
        title: {zh: 扩大检验的根数, en: Nails added to the sample}
        symbol: n_a
        formula: Count(test for test in acceptance.nail_tests if test.additional)
      n_needed:
        title: {zh: 扩大检验应抽取的根数, en: Nails that have to be added}
        symbol: n_r
        formula: 2 * Count(test for test in first_nail_tests if test.T_u < test.T_y)
        notes:
          - kind: reading
            zh: 不合格数量取首次抽检中抗拔力小于验收抗拔力的根数。原样本仍计入总样本，故单钉不合格不能靠扩大检验消除。
            en: The nails that failed are those of the first sample below their acceptance load. They stay in the total, so no enlarged sample makes up for a nail below the limit for one.
      mean_share_doubled:
        title: {zh: 按 2 倍扩大后的平均比值, en: Mean ratio with the doubled sample alone}
        formula: >-
          Mean(test.share for test in acceptance.nail_tests
               if not test.additional or Count(i for i in acceptance.nail_tests if i.additional and index(i) <= index(test)) <= n_needed)
        notes:
          - kind: reading
            zh: 扩大检验只能做一次。追加的土钉多于规定数量时，按填写顺序取够数的几根也须合格。
            en: The sample can be enlarged once. If more nails were added than it calls for, the batch must also pass with just the first of them, in the order listed.
      sample_enlarged:
        title: {zh: 首次抽检不合格后扩大了检验, en: A rejected sample was enlarged}
        formula: >-
          n_added > 0 and (Sum(test.share for test in first_nail_tests) < mean_share_min * Count(first_nail_tests)
                           or Any(test.T_u < test.T_min for test in first_nail_tests))
    checks:
      - id: B.0.12a
        strength: shall
        title: {zh: 扩大检验的数量, en: Size of the enlarged sample}
        when: sample_enlarged
        require: n_added >= n_needed
        notes:
          - kind: reading
            zh: 是否扩大检验可自行选择；一旦用它来判定检验批，数量就必须达到。
            en: Enlarging the sample is optional, but once it is used to judge the batch its size binds.
        examples:
          - {source: 2 × 1, sample: acceptance-tests, given: *one_more, expect: {status: fail, value: 1, limit: 2}}
          - {source: 2 × 1, sample: acceptance-tests, given: *two_more, expect: {status: pass}}
      - id: B.0.12b
        strength: shall
        title: {zh: 不合格检验批的补救, en: Remedy of a rejected batch}
        unless: nail_batch_accepted
        ask:
          zh: 是否已对土钉验收不合格的部位采取了补救措施？
          en: Have the parts of the wall whose nails were rejected been remedied?
        examples:
          - {source: A mean of 0.967, sample: acceptance-tests, given: *rejected, expect: {status: needs_review}}
          - {source: A mean of 1.02, sample: acceptance-tests, given: *two_more, expect: {status: not_applicable}}
