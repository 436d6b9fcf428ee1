# 附录 A 锚杆试验的位移基准值 The datum of displacements, which basic and acceptance tests set in the same way
works: [embedded_wall, soil_nail_wall]
rules:
  - clause: A.2.5
    works: [embedded_wall]
    for_each: test in basic_tests.anchor_tests
    let: &datum
      datum_drift:
        title: {zh: 初始荷载下末三次读数的极差, en: Range of the last three readings under the initial load}
        formula: >-
          Max(Abs(step.displacements[n] - step.displacements[k]) for step in [First(test.steps)]
          for n in Range(Max(Count(step.times) - 2, 1), Count(step.times) + 1) for k in Range(n, Count(step.times) + 1))
        unit: mm
      datum_interval:
        title: {zh: 这三次读数的最小间隔, en: Least time between those readings}
        formula: >-
          Piecewise((0, Count(First(test.steps).times) < 3),
          (Min(w.last - w.first for w in Windows(Last(Windows(First(test.steps).times, 3)).rows, 2)), True))
        unit: min
  - {clause: A.4.3, for_each: test in acceptance.anchor_tests, let: *datum}
