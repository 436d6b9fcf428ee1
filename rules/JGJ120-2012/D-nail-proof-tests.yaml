# 附录 D 土钉抗拔承载力检测试验 Proof tests of working nails
phase: acceptance
works: [soil_nail_wall]
rules:
  - clause: D.0.7
    for_each: test in acceptance.nail_tests
    checks:
      - id: D.0.7b
        strength: shall
        title: {zh: 最大试验荷载下的杆体应力, en: Stress in the bar at the greatest load}
        require: Q_max / nails[test.row].A_s <= f_steel(nails[test.row].steel).f_yk
        unit: MPa
        examples:
          - source: 200 000 / (π × 25² / 4)
            sample: nail-wall
            given: {acceptance: {nail_tests: [{id: T1, row: 1, steps: [{load: 200}]}]}}
            expect: {status: fail, value: 407.44, limit: 400}

  - clause: D.0.10
    for_each: test in acceptance.nail_tests
    checks:
      - id: D.0.10
        strength: shall
        title: {zh: 最大试验荷载达到检测值, en: The test reaches the proof load}
        require: Q_max >= Q_t
        unit: kN
        examples:
          - source: 1.3 × 58.56
            sample: nail-wall
            given: {acceptance: {nail_tests: [{id: T1, row: 1, steps: [{load: 76}]}]}}
            expect: {status: fail, limit: 76.128}

  - clause: D.0.11
    for_each: test in acceptance.nail_tests
    checks:
      - id: D.0.11b
        strength: shall
        title: {zh: 加载分级, en: Load steps}
        when: not stopped
        require: >-
          All(Any(Abs(step.load / Q_max - share) < 0.05 for step in loading) for share in [0.1, 0.5, 0.7, 0.8, 0.9, 1.0])
          and All(step.load < previous(step).load for step in test.steps if index(step) > Count(loading))
        notes:
          - kind: reading
            zh: 表中各级都要有，可另加中间级。规程未给出荷载的允许偏差，取最小级差的一半，即 5%。只核算单循环记录。
            en: Every step of the table is needed, and more may be added. The standard gives no tolerance, so half its smallest step is allowed, 5 %. Only single-cycle records are evaluated.
        examples:
          - {source: Table D.0.11, sample: nail-wall, item: 'acceptance.nail_tests[1]', expect: {status: pass}}
          - source: The steps between are left out
            sample: nail-wall
            given: {acceptance: {nail_tests: [{id: T1, ending: intact, steps: [{load: 10, times: [0], displacements: [0]}, {load: 100, times: [0], displacements: [3]}]}]}}
            expect: {status: fail}
          - source: One step of 75 % does not stand for both 70 % and 80 %
            sample: nail-wall
            given:
              acceptance:
                nail_tests:
                  - id: T1
                    ending: intact
                    steps:
                      - {load: 10, times: [0], displacements: [0]}
                      - {load: 50, times: [0], displacements: [2]}
                      - {load: 75, times: [0], displacements: [3]}
                      - {load: 90, times: [0], displacements: [4]}
                      - {load: 100, times: [0], displacements: [5]}
            expect: {status: fail}
      - id: D.0.11d
        strength: shall
        title: {zh: 卸载至初始荷载, en: Unloading to the initial load}
        when: not stopped
        require: Any(Abs(step.load / Q_max - 0.1) < 0.05 for step in test.steps if index(step) > Count(loading))
        examples:
          - {source: The record ends at the greatest load, sample: nail-wall, item: 'acceptance.nail_tests[3]', expect: {status: fail}}
          - {source: 'The note to table D.0.11, in one step', sample: nail-wall, item: 'acceptance.nail_tests[1]', expect: {status: pass}}

  - clause: D.0.13
    for_each: [test in acceptance.nail_tests, step in test.steps]
    let:
      converged:
        title: {zh: 位移收敛, en: The displacement has converged}
        formula: watched and (delta <= 1.0*mm or delta < 2.0*mm and t_e >= 60*minute)
        notes:
          - kind: reading
            when: delta > 1.0*mm
            zh: 60 min 及其间的位移增量均自本级加载结束时起算。
            en: The 60 min, and the movement in them, count from when the load was reached.

  - clause: D.0.13
    for_each: test in acceptance.nail_tests
    checks:
      - id: D.0.13-3
        strength: shall
        title: {zh: 延长观测, en: Extended holds}
        require: >-
          All(step.t_e >= 60*minute and All(i.last - i.first <= 10*minute for i in Windows(step.times, 2))
              for step in survived if step.delta > 1.0*mm)
        examples:
          - {source: '1.1 mm, and not held on', sample: nail-wall, item: 'acceptance.nail_tests[2]', expect: {status: fail}}
          - {source: 1.9 mm in 60 min, sample: nail-wall, item: 'acceptance.nail_tests[3]', expect: {status: pass}}

  - clause: D.0.14
    for_each: [test in acceptance.nail_tests, step in test.steps]
    let:
      diverged: {title: {zh: 位移不收敛, en: The displacement did not converge}, formula: delta >= 2.0*mm}

  - clause: D.0.15
    for_each: test in acceptance.nail_tests
    informative:
      zh: 荷载—位移曲线按所填记录绘出。
      en: The curve of load and displacement is drawn from the record.
    figures:
      - kind: chart
        title: {zh: 抗拔承载力检测的 Q-s 曲线, en: Q-s curve of a proof test}
        labels:
          x: {zh: 位移 s (mm), en: Displacement s (mm)}
          y: {zh: 荷载 Q (kN), en: Load Q (kN)}
          points: {zh: 各级末的读数, en: End of each step}
        values:
          points: '[Row(x=step.s_e / mm, y=step.load, ok=index(step) <= Count(survived)) for step in unbroken]'

  - clause: D.0.17
    for_each: test in acceptance.nail_tests
    let:
      Q_s:
        title: {zh: 未出现终止条件的最大荷载, en: Greatest load without a sign to stop}
        formula: Max(Join([0*kN], [step.load for step in survived]))
        unit: kN
    checks:
      - id: D.0.17
        strength: shall
        title: {zh: 检测土钉合格, en: The tested nail passes}
        require: Q_s >= Q_t
        unit: kN
        doubts:
          - when: not Any(step.load >= Q_t and step.converged and step.t_e >= 10*minute for step in survived)
            zh: 记录未表明位移在检测值下已收敛：观测不足 10 min、未从头读数，或该延长而未延长。
            en: The record does not show convergence at the proof load. The hold was under 10 min, not read from its start, or not extended when it had to be.
          - when: Last(loading).s_e <= datum.s_e
            zh: 加载后位移毫无增加，位移计可能失灵。
            en: The nail did not move at all under load, so the gauge may have stuck.
          - when: not eta_b_usual
            zh: η_b 超出 0.6～1.0，部分土钉的拉力被低估。
            en: η_b is outside 0.6 to 1.0, so the load on some rows is understated.
        examples:
          - source: It held 80 kN against 1.3 × 58.56
            sample: nail-wall
            item: 'acceptance.nail_tests[1]'
            expect: {status: pass, value: 80, limit: 76.128}
          - {source: '1.1 mm, and not held on', sample: nail-wall, item: 'acceptance.nail_tests[2]', expect: {status: needs_review}}
          - {source: 1.9 mm in 60 min, sample: nail-wall, item: 'acceptance.nail_tests[3]', expect: {status: pass}}
          - {source: 2.0 mm in 60 min, sample: nail-wall, item: 'acceptance.nail_tests[4]', expect: {status: fail, value: 72}}
