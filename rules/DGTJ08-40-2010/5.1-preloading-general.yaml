# 5.1 预压法的一般规定 Preloading in general
works: [preloading]
phase: design
rules:
  - let:
      with_fill: {title: {zh: 有堆载, en: There is a surcharge}, formula: preload.method != "vacuum"}
      with_vacuum: {title: {zh: 有真空, en: There is a vacuum}, formula: preload.method != "surcharge"}
      by_settlement: {title: {zh: 以沉降控制, en: Settlement governs}, formula: preload.governed_by != "strength"}
      by_strength: {title: {zh: 以承载力或稳定控制, en: Bearing or stability governs}, formula: preload.governed_by != "settlement"}
      t_unload: preload.duration
      A_preload: {title: {zh: 预压面积, en: Area preloaded}, symbol: A, formula: preload.width * preload.length, unit: m2}
      p_fill:
        title: {zh: 总堆载, en: Whole surcharge}
        formula: Piecewise((Sum(i.load for i in load_stages), with_fill), (0, True))
        unit: kPa
      p_vacuum:
        title: {zh: 真空的等效荷载, en: Load equivalent to the vacuum}
        formula: Piecewise((vacuum.pressure, with_vacuum), (0, True))
        unit: kPa
      p_preload:
        title: {zh: 预压总荷载, en: Whole preload}
        symbol: ΣΔp
        formula: p_fill + p_vacuum
        unit: kPa
        examples:
          - source: Commentary table 5.2.16-1, first project
            given: {preload: {method: combined}, vacuum: {pressure: 610 mmHg}, load_stages: [{load: 53.9}]}
            expect: {value: 135.23}
      sigma_preload:
        title: {zh: 预压荷载引起的附加应力, en: Stress added by the preload}
        symbol: Δσ_z
        of: {z: m}
        formula: p_preload * alpha_centre(z, preload.width, preload.length)
        unit: kPa
        notes:
          - kind: reading
            zh: 附加应力取预压区中心点下的弹性解，真空按等效荷载计，不计堆载边坡。
            en: The added stress is the elastic one under the centre. A vacuum counts as an equivalent load, and the fill's side slopes are left out.
      soft_strata:
        title: {zh: 剖面中的软土层, en: Soft layers of the profile}
        formula: '[i for i in between(layers, 0, z_log) if i.layer.soil in ("peat", "muck", "mucky_soil")]'
      z_soft:
        title: {zh: 固结土层的底面深度, en: Depth of the consolidating soil}
        symbol: z_b
        formula: Max(Join([consolidation.depth], [i.bottom for i in soft_strata]))
        unit: m
        examples:
          - {source: The mucky soil goes deeper than stated, sample: preload, given: {consolidation: {depth: 10}}, expect: {value: 20}}

  - clause: 5.1.1
    informative:
      zh: 说明预压法的种类、适用土类和用途；真空预压所需的密封边界按 5.2.25 条核查。
      en: Names the kinds of preloading, their soils and their uses. The sealed boundary that a vacuum needs is checked in 5.2.25.

  - clause: 5.1.2
    checks:
      - id: 5.1.2
        strength: shall
        title: {zh: 预压所需的勘察, en: Investigation for preloading}
        ask:
          zh: 勘察是否查明了土层分布、透水层和水源补给，测定了固结系数、e—p 曲线、抗剪强度和先期固结压力，并做了十字板和静力触探试验？
          en: Did the investigation map the layers, the permeable ones and their recharge, measure coefficients of consolidation, e–p curves, strength and preconsolidation, and include vane and cone tests?

  - clause: 5.1.3
    let:
      s_unload:
        title: {zh: 卸载时已完成的沉降量, en: Settlement completed at unloading}
        symbol: s_t
        formula: >-
          Piecewise((U_t(t_unload) * s_f, not given(drains) or penetrating),
                    (psi_preload * Sum(U_zone(i.top, t_unload) * s_slice(i.top, i.bottom, sigma_preload((i.top + i.bottom) / 2))
                                       for i in slices_between(0*m, z_preload)), True))
        unit: mm
    notes:
      - kind: reading
        zh: “方可卸载”是卸载的前提，按“应”核查。
        en: The clause allows unloading only once this is met, so it is checked as “shall”.
    checks:
      - id: 5.1.3a
        strength: shall
        title: {zh: 计划卸载时的平均固结度, en: Mean consolidation on the day of unloading}
        when: by_settlement and not with_vacuum
        require: U_t(t_unload) >= preload.required_consolidation
        unit: '%'
        examples:
          - {source: A numerical convolution of the load history, sample: preload, given: {preload: {required_consolidation: 69}}, expect: {status: fail, value: 68.12}}
          - {source: No target is stated, sample: preload, expect: {status: missing_data}}
      - id: 5.1.3b
        strength: shall
        title: {zh: 计划卸载时完成的沉降量, en: Settlement by the day of unloading}
        when: by_settlement
        require: s_unload >= preload.required_settlement
        unit: mm
        examples:
          - {source: 0.68122 × 1417.9, sample: preload, given: {preload: {required_settlement: 970}}, expect: {status: fail, value: 965.9}}
      - id: 5.1.3c
        strength: shall
        title: {zh: 计划卸载时的抗剪强度, en: Strength on the day of unloading}
        when: by_strength
        require: tau_ft(t_unload) >= strength_point.required_strength
        unit: kPa
        examples:
          - {source: 15 + 0.9 × 99.79 × 0.68122 × tan 14°, sample: preload, given: {strength_point: {required_strength: 31}}, expect: {status: fail, value: 30.254}}
      - id: 5.1.3d
        strength: shall
        phase: acceptance
        title: {zh: 卸载前实测的抗剪强度, en: Strength measured before unloading}
        when: by_strength
        require: strength_point.measured_strength >= strength_point.required_strength
        unit: kPa
        examples:
          - {source: 29 against 30, sample: preload, given: {strength_point: {required_strength: 30, measured_strength: 29}}, expect: {status: fail}}

  - clause: 5.1.4
    informative:
      zh: 说明何时可用超载预压；超载量按 5.2.3 条核查。
      en: Says when the preload may exceed the service load. Its size is checked in 5.2.3.

  - clause: 5.1.5
    checks:
      - id: 5.1.5
        strength: shall
        title: {zh: 重要工程的预压试验, en: Trial preloading for an important project}
        when: preload.major_project
        ask:
          zh: 是否预先做了现场预压试验，监测沉降、侧向位移和孔隙水压力，做十字板和静力触探试验，并据此修正设计？
          en: Was there a field trial beforehand, with settlement, lateral movement and pore pressure monitored and vane and cone tests made, and was the design revised from it?

  - clause: 3.0.4
    let:
      psi_service:
        title: {zh: 使用荷载下的沉降经验系数, en: Factor on settlement in service}
        symbol: psi_s
        formula: Max(settlement_factor, psi_preload, 1.1)
        examples:
          - {source: The factor of a vacuum does not carry over to a real load, given: {settlement_factor: 0.6, preload: {method: vacuum, settlement_factor: 0.6}}, expect: {value: 1.1}}
      service_slices:
        title: {zh: 使用荷载下的计算分层, en: Slices summed under the service load}
        of: {z_1: m, z_2: m}
        formula: >-
          [Row(top=i.top + i.thickness * k / n_slices(i.thickness), bottom=i.top + i.thickness * (k + 1) / n_slices(i.thickness))
           for i in slices_between(z_1, z_2) for k in Range(0, n_slices(i.thickness))]
      n_slices: {title: {zh: 一层土的分层数, en: Slices in a layer}, symbol: n, of: {h: m}, formula: ceiling(h / (foundation.width / 4))}
      z_service: {title: {zh: 使用荷载下固结土层的计算深度, en: Depth of consolidating soil that the service load compresses}, formula: 'Min(z_soft, z_compressed)', unit: m}
      s_residual:
        title: {zh: 卸载后使用荷载下的剩余沉降, en: Settlement left for the service load}
        symbol: s_r
        formula: >-
          Sum(Max(psi_service * s_slice(i.top, i.bottom, sigma_z((i.top + i.bottom) / 2))
                  - Piecewise((psi_preload * U_zone(i.top, t_unload) * s_slice(i.top, i.bottom, sigma_preload((i.top + i.bottom) / 2)), i.top < z_preload),
                              (0, True)), 0)
              for i in service_slices(Min(d_f, z_service), z_service))
          + settlement_factor * Sum(stress_area(i.top, i.bottom) / i.layer.compression_modulus
                                    for i in between(layers, Max(d_f, z_service), z_compressed))
        unit: mm
        notes:
          - kind: reading
            zh: 本规范没有剩余沉降的算式。此处按不厚于基础宽度 1/4 的分层，逐层取使用荷载下的最终沉降减去预压已完成的部分，不小于 0；使用荷载的经验系数不小于预压所用值，也不小于 5.2.12 条的 1.1；固结土层以下按压缩模量计算，不扣除预压。不计回弹再压缩和次固结。
            en: The code has no formula for what is left. Each slice, at most a quarter of the foundation's width thick, has left its final settlement in service less what the preload completed, never below 0. The factor in service is no less than the preload's, nor than the 1.1 of 5.2.12. Below the consolidating soil the moduli are used, with no credit for the preload. Recompression and creep are left out.
    checks:
      - id: 3.0.4-1
        strength: must
        phase: [design, acceptance]
        title: {zh: 处理后的地基承载力, en: Bearing capacity of the treated ground}
        require: p_d <= Piecewise((f_sp_d_tested, load_tested), (preload.design_capacity, True))
        unit: kPa
        notes:
          - kind: caution
            when: not load_tested
            zh: 第 5 章没有承载力公式；承载力取自按 DGJ08-11 所作的计算书，未经复算。
            en: Chapter 5 has no formula for capacity. It is as declared in the calculations to DGJ08-11, and is not recomputed.
        examples:
          - {source: 80 against a stated 79, sample: preload, given: {preload: {design_capacity: 79}}, expect: {status: fail}}
          - {source: 150 / 2 overrides it, sample: preload, given: {preload: {design_capacity: 120}, ground_test_summary: {ultimate: 150}}, expect: {status: fail, limit: 75}}
      - id: 3.0.4-2
        strength: shall
        title: {zh: 处理后的地基沉降, en: Settlement of the treated ground}
        require: s_final <= allowable_settlement
        unit: mm
        examples:
          - {source: 'A separate sum: 210.65 in the clay and 41.18 in the sand', sample: preload, given: {allowable_settlement: 250}, expect: {status: fail, value: 251.83}}
          - source: A pad of 2 m, whose stress is far above the preload's near its base; a separate sum over slices of 1 mm
            sample: preload
            given: {foundation: {width: 2, length: 2, pressure: 150}, allowable_settlement: 50}
            tolerance: 0.01
            expect: {status: fail, value: 62.5}

  - clause: 3.0.4
    let:
      s_final:
        title: {zh: 最终沉降量, en: Final settlement}
        formula: Piecewise((s_stated, given(calculated_settlement)), (s_residual, True))
        symbol: s
        unit: mm
