# 附录 A、B 试验记录的判读 What the basic and the acceptance tests read from their records in the same way
rules:
  - clause: A.0.8
    for_each: [test in basic_tests.nail_tests, step in test.steps]
    let: &step_end
      t_e: {title: {zh: 实际观测时间, en: Time held}, formula: Last(step.times), unit: min}
      S: {title: {zh: 本级末的钉头位移, en: Displacement at the end of the step}, formula: Last(step.displacements), unit: mm}
  - {clause: B.0.5, for_each: [test in acceptance.nail_tests, step in test.steps], let: *step_end}

  - clause: A.0.8
    for_each: test in basic_tests.nail_tests
    let: &loading
      loading:
        title: {zh: 加荷阶段的各级, en: Steps of the loading}
        formula: >-
          [step for step in test.steps if All(i.load > previous(i).load for i in test.steps if 1 < index(i) <= index(step))]
  - {clause: B.0.5, for_each: test in acceptance.nail_tests, let: *loading}

  - clause: A.0.9
    for_each: [test in basic_tests.nail_tests, step in test.steps]
    let: &hold
      since:
        title: {zh: 某时刻及以后的读数, en: Readings from a given time on}
        of: {t_a: min}
        formula: '[step.displacements[k] for k in Range(1, Count(step.times) + 1) if step.times[k] >= t_a]'
      delta:
        title: {zh: 某时刻以后的位移增量, en: Movement from a given time on}
        of: {t_a: min}
        formula: Piecewise((Max(since(t_a)) - Min(since(t_a)), t_e >= t_a), (0, True))
        unit: mm
        notes:
          - kind: reading
            zh: 位移增量一直算到本级的最后一次读数，故观测超过规定时间时，其后的位移也计入。
            en: Movement is counted up to the step's last reading, so whatever happens in a hold longer than required counts too.
      t_1:
        title: {zh: 延长观测的起点, en: Start of the extended hold}
        formula: Piecewise((Min(x for x in step.times if x >= t_0), t_e >= t_0), (t_0, True))
        unit: min
        notes:
          - kind: reading
            when: creeping
            zh: 15、30、45、60 min 自规定观测时间届满时的读数起算；“仍大于 1.0 mm”指该读数以后的增量。
            en: The 15, 30, 45 and 60 min count from the reading that ends the normal hold. The second 1.0 mm is the movement since that reading.
      creeping:
        title: {zh: 需延长观测, en: Needs an extended hold}
        formula: Max(step.displacements) - Min(step.displacements) >= 1.0*mm
      still_creeping:
        title: {zh: 需再次延长观测, en: Needs a second extension}
        formula: delta(t_1) > 1.0*mm
      t_2:
        title: {zh: 延长后应达到的观测时间, en: Hold required with its extensions}
        formula: t_1 + 15*minute + Piecewise((45*minute, still_creeping), (0, True))
        unit: min
      unread:
        title: {zh: 延长观测中缺少的读数个数, en: Readings lacking from the extended hold}
        formula: Count(x for x in (15*minute, 30*minute, 45*minute, 60*minute) if t_1 + x not in step.times)
      stable:
        title: {zh: 读数表明位移稳定, en: Shown to be stable}
        formula: >-
          First(step.times) == 0 and Piecewise(
            (t_e >= t_0, not creeping),
            (t_e >= t_2, not still_creeping),
            (t_e >= t_2 and unread == 0 and not unstable, True))
  - {clause: B.0.6, for_each: [test in acceptance.nail_tests, step in test.steps], let: *hold}

  - clause: A.0.9
    for_each: test in basic_tests.nail_tests
    let: &prolonged
      prolonged:
        title: {zh: 需延长观测的各级, en: Steps that needed an extended hold}
        formula: '[step for step in loading if step.creeping and index(step) <= Count(survived)]'
  - {clause: B.0.6, for_each: test in acceptance.nail_tests, let: *prolonged}

  - clause: A.0.12
    for_each: [test in basic_tests.nail_tests, step in test.steps]
    let: &movement
      Delta_S:
        title: {zh: 本级荷载产生的位移, en: Displacement caused by the step}
        symbol: ΔS
        formula: Last(step.displacements) - Piecewise((0, index(step) == 1), (Last(previous(step).displacements), True))
        unit: mm
  - {clause: B.0.8, for_each: [test in acceptance.nail_tests, step in test.steps], let: *movement}

  - clause: A.0.12
    for_each: test in basic_tests.nail_tests
    let: &failure
      ruptured:
        title: {zh: 断裂或被拔出, en: Broke or came out}
        formula: test.ending in ("broken", "pulled_out")
      unbroken:
        title: {zh: 断裂或拔出以前的各级加荷, en: Load steps before it broke or came out}
        formula: '[step for step in loading if index(step) < Count(loading) or not ruptured]'
      signs:
        title: {zh: 位移陡增或不稳定的各级, en: Steps with a jump or an unstable displacement}
        formula: '[step for step in unbroken if step.jumped or step.creeping and step.unstable]'
      survived:
        title: {zh: 破坏以前的各级加荷, en: Load steps before any failure}
        formula: '[step for step in unbroken if All(index(step) < index(i) for i in signs)]'
  - {clause: B.0.8, for_each: test in acceptance.nail_tests, let: *failure}
