# 5.4 预压法的质量检验 Inspecting preloading
works: [preloading]
phase: acceptance
rules:
  - clause: 5.4.1
    checks:
      - id: 5.4.1-1
        strength: shall
        title: {zh: 地面标高和清表, en: Ground level and clearing}
        ask: {zh: 是否按设计检验了预压区的地面标高和地表清理？, en: Were the ground level and the clearing of the area checked against the design?}
      - id: 5.4.1-2a
        strength: shall
        title: {zh: 竖向排水体的施工质量, en: Workmanship of the drains}
        when: given(drains)
        ask: {zh: 是否检查了排水体的材料、位置偏差和垂直度？, en: 'Were the drains checked for material, position and tilt?'}
      - id: 5.4.1-2b
        strength: must
        title: {zh: 排水材料的取样试验, en: Testing the drainage materials}
        ask:
          zh: 砂井和垫层的砂料是否取样做了颗粒分析和渗透试验？排水带是否现场随机取样，测定了通水量、复合体和滤膜的抗拉强度、渗透系数和等效孔径？
          en: Was the sand of drains and blanket sampled for grading and permeability, and were any bands sampled at random on site for discharge, tensile strength of band and filter, permeability and opening size?
      - id: 5.4.1-3
        strength: shall
        title: {zh: 垫层砂料的检验组数, en: Samples of blanket sand}
        require: >-
          inspection.sand_samples >= 3 * Piecewise((inspection.zones, given(inspection.zones)), (ceiling(A_preload / (10000*m**2)), True))
        notes: [{kind: caution, zh: 只核对总组数，各单元须各有 3 组。, en: Only the total is compared. Each unit needs three of its own.}]
        examples:
          - {source: '10 100 m² is two units', given: {preload: {width: 100, length: 101}, inspection: {sand_samples: 5}}, expect: {status: fail, limit: 6}}
          - {source: Four zones, given: {inspection: {sand_samples: 11, zones: 4}}, expect: {status: fail, limit: 12}}
      - id: 5.4.1-4
        strength: shall
        title: {zh: 垫层密实度检验, en: Density tests of the blanket}
        ask: {zh: 是否按设计要求在现场检验了垫层的密实度？, en: Was the blanket's density tested in place as the design requires?}
      - id: 5.4.1-5b
        strength: shall
        title: {zh: 最终堆载达到设计总荷载, en: The finished fill gives the whole design load}
        when: with_fill
        require: Sum(i.placed_height * i.unit_weight for i in load_stages) >= p_fill
        unit: kPa
        examples:
          - source: 2.9 × 20 against 60
            given: {preload: {method: surcharge}, load_stages: [{load: 60, placed_height: 2.9, unit_weight: 20}]}
            expect: {status: fail, value: 58}
      - id: 5.4.1-7b
        strength: shall
        title: {zh: 堆高测量和回弹观测, en: Levelling the fill and observing rebound}
        ask:
          zh: 堆载高度（如有）是否用水准仪检查，卸载时是否观测了地基回弹？
          en: Was the height of any fill checked with a level, and the ground's rebound observed on unloading?
      - id: 5.4.1-8
        strength: shall
        title: {zh: 真空度和地下水位量测, en: Measuring vacuum and water level}
        when: with_vacuum
        ask: {zh: 是否量测了膜下真空度和地下水位？, en: Were the vacuum under the membrane and the water table measured?}

  - clause: 5.4.1
    for_each: stage in load_stages
    when: with_fill
    let:
      h_stage: {title: {zh: 本级荷载的折算高度, en: Height that gives the stage's load}, symbol: h_0, formula: stage.load / stage.unit_weight, unit: m}
    checks:
      - id: 5.4.1-5a
        strength: shall
        title: {zh: 分级堆载的高度偏差, en: Error in the height of a stage}
        require: Abs(stage.placed_height - h_stage) / h_stage <= 5*percent
        unit: '%'
        examples:
          - source: 3.16 m for 3 m
            item: load_stages[1]
            given: &stage
              preload: {method: surcharge, width: 50, length: 61}
              load_stages: [{load: 60, placed_height: 3.16, unit_weight: 20, density_groups: 3, density_points: 2, level_points: 121}]
            expect: {status: fail, value: 5.333}
      - id: 5.4.1-6a
        strength: should
        title: {zh: 堆料重度的检验组数, en: Groups of unit weight tests}
        require: stage.density_groups >= ceiling(A_preload / (1000*m**2))
        examples: [{source: 3050 m², item: 'load_stages[1]', given: *stage, expect: {status: fail, limit: 4}}]
      - id: 5.4.1-6b
        strength: should
        title: {zh: 每组重度检验的点数, en: Points in a group}
        require: stage.density_points >= 3
        examples: [{source: Two, item: 'load_stages[1]', given: *stage, expect: {status: fail}}]
      - id: 5.4.1-7a
        strength: should
        title: {zh: 堆高的水准测点数, en: Points levelled on the fill}
        require: stage.level_points >= ceiling(A_preload / (25*m**2))
        examples: [{source: 3050 / 25, item: 'load_stages[1]', given: *stage, expect: {status: fail, limit: 122}}]

  - clause: 5.4.2
    checks:
      - id: 5.4.2-1a
        strength: shall
        title: {zh: 实测完成的沉降量, en: Settlement achieved}
        require: Last(readings).settlement >= preload.required_settlement
        unit: mm
        examples:
          - source: 700 against 701
            given: &record
              preload: {method: surcharge, required_settlement: 701, required_consolidation: 88}
              inspection: {fit_start: 40}
              readings: [{time: 40, load: 90, settlement: 400}, {time: 80, load: 90, settlement: 600}, {time: 120, load: 90, settlement: 700}]
            expect: {status: fail}
      - id: 5.4.2-1b
        strength: shall
        title: {zh: 由实测沉降推算的平均固结度, en: Mean consolidation shown by the readings}
        require: U_observed >= U_required
        unit: '%'
        doubts:
          - {when: U_by_default and U_observed == U_required, zh: 设计未规定时应大于此值，不能仅是相等。, en: 'Where the design sets no value, this one is to be exceeded, not just met.'}
          - when: t_last - t_1 < (t_last - t_steady) / 2
            zh: 推算时段不足恒载观测期的一半，读数的微小误差就会左右结果。请把起始时间提前。
            en: The period fitted is under half of the time read at a steady load, so small errors in the readings decide the result. Choose an earlier first day.
          - when: with_fill and Last(readings).load < p_fill
            zh: 末次观测时堆载尚未达到设计值，推算的不是设计荷载下的固结度。
            en: At the last reading the surcharge is short of the design's, so this is not the consolidation under the design load.
        examples:
          - {source: 700 / 800, given: *record, expect: {status: fail, value: 87.5}}
          - {source: 700 / 800 under the whole load, given: &met {<<: *record, preload: {method: surcharge, required_consolidation: 85}, load_stages: [{load: 90}]}, expect: {status: pass}}
          - {source: The same under 90 of 120 kPa, given: {<<: *met, load_stages: [{load: 120}]}, expect: {status: needs_review}}
          - source: Two equal readings a day apart would show 100 %
            given:
              <<: *met
              inspection: {fit_start: 118}
              readings:
                [{time: 40, load: 90, settlement: 400}, {time: 118, load: 90, settlement: 698}, {time: 119, load: 90, settlement: 700}, {time: 120, load: 90, settlement: 700}]
            expect: {status: needs_review}
          - source: The settlement is speeding up
            given: {<<: *record, readings: [{time: 40, load: 90, settlement: 400}, {time: 80, load: 90, settlement: 500}, {time: 120, load: 90, settlement: 700}]}
            expect: {status: needs_review}
          - source: The load rose during the period
            given: {<<: *record, readings: [{time: 40, load: 60, settlement: 400}, {time: 80, load: 90, settlement: 690}, {time: 120, load: 90, settlement: 700}]}
            expect: {status: needs_review}
      - id: 5.4.2-2a
        strength: shall
        title: {zh: 预压后的原位和室内试验, en: Tests of the preloaded soil}
        ask: {zh: 是否对预压后的土做了十字板、静力触探和室内土工试验？, en: 'Was the preloaded soil given vane, cone and laboratory tests?'}
      - id: 5.4.2-2b
        strength: shall
        title: {zh: 载荷试验点数, en: Number of load tests}
        when: ground_accepted or inspection.load_tests_required
        require: n_ground_tests >= 3
        examples:
          - {source: Two, given: {ground_test_summary: {purpose: acceptance, count: 2}}, expect: {status: fail}}
          - {source: Called for and not made, given: {inspection: {load_tests_required: true}, load_tests: []}, expect: {status: fail}}
          - {source: Called for and not reported, given: {inspection: {load_tests_required: true}}, expect: {status: missing_data}}

  - clause: 5.4.3
    checks:
      - id: 5.4.3
        strength: shall
        title: {zh: 分阶段的强度检验, en: Testing strength by stages}
        when: preload.major_project and by_strength
        ask:
          zh: 是否在有代表性的位置预留孔位，在各加载阶段及抽真空结束后做了十字板、静力触探和室内试验？
          en: Were holes reserved at representative places, and vane, cone and laboratory tests made at each stage of loading and after any pumping ended?

  - clause: 5.4.4
    let:
      t_1: inspection.fit_start
      t_steady:
        title: {zh: 恒载观测的起始时间, en: First day read at the final load}
        symbol: t_0
        formula: Piecewise((Min(i.time for i in readings if i.load == Last(readings).load), with_fill), (First(readings).time, True))
        unit: d
      s_read:
        title: {zh: 某时刻的实测沉降, en: Settlement read at a time}
        symbol: s
        of: {t: d}
        formula: Interpolate(t, [i.time for i in readings], [i.settlement for i in readings])
        unit: mm
      s_1: {title: {zh: 推算起点的沉降, en: Settlement at the start of the period}, formula: s_read(t_1), unit: mm}
      s_2: {title: {zh: 推算中点的沉降, en: Settlement at its middle}, formula: s_read((t_1 + t_last) / 2), unit: mm}
      s_3: {title: {zh: 末次观测的沉降, en: Settlement at the last reading}, formula: Last(readings).settlement, unit: mm}
      converging:
        title: {zh: 荷载已不再增加且沉降在收敛, en: The load is steady and the settlement is slowing}
        formula: (not with_fill or All(w.last.time <= t_1 for w in rises)) and s_2 - s_1 > s_3 - s_2 >= 0
      s_unfitted:
        title: {zh: 无法推算的最终沉降量, en: A final settlement that cannot be predicted}
        unit: mm
        review:
          zh: 所选时段内荷载仍在增加，或沉降没有收敛，不能推算最终沉降量。请改选起始时间或继续观测。
          en: In the chosen period the load still rose or the settlement did not slow, so no final settlement follows. Choose another first day, or go on reading.
      s_f_observed:
        title: {zh: 由实测曲线推算的最终沉降量, en: Final settlement predicted from the readings}
        symbol: s_f
        number: 5.4.4-1
        formula: Piecewise(((s_3 * (s_2 - s_1) - s_2 * (s_3 - s_2)) / ((s_2 - s_1) - (s_3 - s_2)), converging), (s_unfitted, True))
        unit: mm
        notes:
          - kind: reading
            zh: 用条文说明的三点法：取所选起始时间、末次观测及两者的中点，其间线性内插。
            en: The commentary's three-point method is used, on the chosen first day, the last reading and the day midway, interpolated linearly.
        examples: [{source: 'Steps of 200, 100, 50 … add up to 800', given: *record, expect: {value: 800}}]
      beta_observed:
        title: {zh: 由实测曲线推算的固结指数, en: Rate of consolidation shown by the readings}
        symbol: beta
        number: 5.4.4-2
        formula: log((s_2 - s_1) / (s_3 - s_2)) / ((t_last - t_1) / 2)
        unit: 1/d
        examples: [{source: ln 2 / 40, given: *record, expect: {value: 0.017329}}]
      U_observed: {title: {zh: 实测的平均固结度, en: Mean consolidation achieved}, symbol: U, formula: s_3 / s_f_observed, unit: '%'}
    checks:
      - id: 5.4.4
        strength: shall
        title: {zh: 及时整理监测曲线, en: Keeping the monitoring curves up to date}
        ask:
          zh: 预压期间是否及时绘制沉降、孔隙水压力和位移随时间的曲线，并据以评价效果、确定卸载时间？
          en: Were settlement, pore pressure and displacement plotted against time as the work went, and used to judge the result and choose when to unload?

  - clause: 5.4.4
    when: converging and s_3 > s_2
    figures:
      - kind: chart
        title: {zh: 实测和推算的沉降—时间曲线, en: Measured and predicted settlement against time}
        labels:
          x: {zh: 时间 t (d), en: Time t (d)}
          y: {zh: 沉降 s (mm), en: Settlement s (mm)}
          measured: {zh: 实测, en: Measured}
          predicted: {zh: 三点法推算, en: Predicted from three points}
          final: {zh: 最终沉降量, en: Final settlement}
        values:
          downward: 'True'
          measured: '[Row(x=i.time / day, y=i.settlement / mm) for i in readings]'
          predicted: >-
            [Row(x=t_last * (1 + k / 20) / day, y=(s_f_observed - (s_f_observed - s_3) * exp(-beta_observed * t_last * k / 20)) / mm) for k in Range(0, 11)]
          final: '[Row(x=t / day, y=s_f_observed / mm) for t in (0*day, 1.5 * t_last)]'
