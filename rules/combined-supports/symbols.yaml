# The ground and its pressures. Every depth z counts from the ground. The coefficients and factors are those of JGJ 120, but the
# stresses are not: soil above the piles weighs in full, local loads act down to the toe, and confined water above the floor counts.
rules:
  - let:
      h: depth
      q: surcharge
      layers: profile.layers
      z_w: profile.water_depth
      z_t: {title: {zh: 桩（墙）底深度, en: Depth of the toe}, formula: h + wall.embedment}
      toe: {title: {zh: 桩（墙）底处的土层, en: Layer at the toe}, formula: 'layer_at(layers, z_t)'}
      gamma_w: {from: JGJ120-2012/3.4.4/gamma_w}
      gamma_F: {from: JGJ120-2012/3.1.6/gamma_F}
      K_e: {from: JGJ120-2012/4.2.1/K_e}
      K_s: {from: JGJ120-2012/4.2.3/K_s}
      K_b: {from: JGJ120-2012/4.2.4/K_b}
      K_pull: {from: JGJ120-2012/4.7.2/K_t}
      K_f: {from: JGJ120-2012/C.0.2/K_f}
      gamma_0: {from: JGJ120-2012/3.1.6/gamma_0}
      sigma_c:
        title: {zh: 两深度之间的土重, en: Weight of the soil between two depths}
        of: {z_1: m, z_2: m}
        formula: Sum(i.layer.unit_weight * i.thickness for i in between(layers, z_1, z_2))
        unit: kPa
      phi_m:
        title: {zh: 某深度以上内摩擦角的加权平均值, en: Mean friction angle above a depth}
        of: {z: m}
        formula: Sum(i.layer.friction_angle * i.thickness for i in between(layers, 0, z)) / z
        unit: deg
      Delta_sigma:
        title: {zh: 局部荷载的附加竖向应力, en: Vertical stress from local loads}
        of: {z: m}
        formula: Sum(Piecewise((i.pressure * i.width / (i.width + 2*i.distance), z >= i.depth + i.distance), (0, True)) for i in loads)
        unit: kPa
        notes:
          - kind: reading
            when: Count(loads) > 0
            zh: 局部荷载按条形荷载以 45° 扩散，并一直作用到桩（墙）底。
            en: A local load spreads at 45° as a strip, and acts all the way down to the toe.
      z_wp: {from: JGJ120-2012/3.4.4/z_wp}
      u_w:
        title: {zh: 静水压力, en: Hydrostatic pressure}
        of: {z: m, z_0: m}
        formula: gamma_w * Max(Join([0, z - z_0], [Piecewise((i.head + z - i.top, z >= i.top), (0, True)) for i in confined_aquifers]))
        unit: kPa
      u:
        title: {zh: 单独计算的水压力, en: Water pressure that is taken separately}
        of: {z: m, z_0: m}
        formula: Piecewise((u_w(z, z_0), layer_at(layers, z).separate), (0, True))
        unit: kPa
      p_a:
        title: {zh: 朗肯主动土压力与水压力, en: 'Rankine active pressure, with water'}
        of: {z: m}
        formula: >-
          Max((sigma_c(0, z) + q + Delta_sigma(z) - u(z, z_w)) * layer_at(layers, z).K_a
              - 2 * layer_at(layers, z).cohesion * sqrt(layer_at(layers, z).K_a), 0) + u(z, z_w)
        unit: kPa
        examples:
          - {source: 'The nail wall weighs in full, 20 × 6 / 3', sample: piles, at: {z: 6}, expect: {value: 40}}
          - source: Under water and a strip, (120 + 60 × 2 / 6 − 40) / 3 + 40
            sample: piles
            profile: &wet {water_depth: 2, layers: [{name: 中砂, thickness: 40, unit_weight: 20, cohesion: 0, friction_angle: 30}]}
            given: {loads: [{pressure: 60, distance: 2, width: 2}]}
            at: {z: 6}
            expect: {value: 73.333}
      p_in:
        title: {zh: 坑内侧按某一系数计算的土压力与水压力, en: 'Pressure inside for a coefficient, with water'}
        of: {z: m, h_s: m, K: '1'}
        formula: Max(sigma_c(h_s, z) - u(z, z_wp(h_s)), 0) * K + Min(u(z, z_wp(h_s)), sigma_c(h_s, z))
        unit: kPa
      p_p:
        title: {zh: 朗肯被动土压力与水压力, en: 'Rankine passive pressure, with water'}
        of: {z: m, h_s: m}
        formula: p_in(z, h_s, layer_at(layers, z).K_p) + 2 * layer_at(layers, z).cohesion * sqrt(layer_at(layers, z).K_p)
        unit: kPa
        examples:
          - {source: (60 − 30) × 3 + 30, sample: piles, profile: *wet, at: {z: 12, h_s: 9}, expect: {value: 120}}
      jumps:
        title: {zh: 土压力突变处的深度, en: Depths at which the pressure jumps}
        formula: Join(Join([i.bottom for i in between(layers, 0, z_t)], [i.depth + i.distance for i in loads]), Join([z_w], [i.top for i in confined_aquifers]))
      M_strip:
        title: {zh: 一段梯形压力对桩（墙）底的力矩, en: Moment of a trapezium of pressure about the toe}
        of: {z_1: m, z_2: m, p_1: kPa, p_2: kPa}
        formula: (z_2 - z_1) * (p_1 * (3*z_t - 2*z_1 - z_2) + p_2 * (3*z_t - z_1 - 2*z_2)) / 6
        unit: kN*m/m
      passive:
        title: {zh: 被动土压力图, en: Diagram of the passive pressure}
        of: {h_s: m}
        formula: Diagram(p_p(z, h_s), (z, h_s, z_t), Join(jumps, [z_wp(h_s)]))
      E_p:
        title: {zh: 被动土压力合力, en: Passive resistance}
        of: {h_s: m}
        formula: Sum((i.last.x - i.first.x) * (i.first.y + i.last.y) / 2 for i in Windows(passive(h_s), 2))
        unit: kN/m
      M_p:
        title: {zh: 被动土压力对桩（墙）底的力矩, en: Moment of the passive resistance about the toe}
        of: {h_s: m}
        formula: Sum(M_strip(i.first.x, i.last.x, i.first.y, i.last.y) for i in Windows(passive(h_s), 2))
        unit: kN*m/m

  - for_each: layer in layers
    let:
      K_a: {from: JGJ120-2012/3.4.2/K_a}
      K_p: {from: JGJ120-2012/3.4.2/K_p}
      separate: {from: JGJ120-2012/3.1.14/separate}
      aquitard: {title: {zh: 隔水层, en: The layer holds back water}, formula: 'layer.soil in ("clay", "mucky_soil", "muck", "rock")'}

  - works: [embedded_wall]
    let:
      nails_above: {title: {zh: 上部土钉、下部桩锚, en: A nail wall stands above the piles}, formula: given(top_slope) and top_slope.nailed}
      nails_between: {title: {zh: 桩锚与土钉复合, en: Nails share the load with the piles}, formula: Count(wall_nails) > 0}
      combined: {title: &combined {zh: 属于本章的联合或复合支护, en: The wall is a combined support}, formula: nails_above or nails_between}
      on_springs: {title: &springs {zh: 按弹性支点法分析, en: The wall is analysed as a beam on springs}, formula: combined}
      h_1: {title: &top {zh: 桩（墙）顶深度, en: Depth of the wall's top}, formula: 'Piecewise((top_slope.height, given(top_slope)), (0, True))'}
      b_a: {from: JGJ120-2012/4.1.3/b_a}
      b_0: {from: JGJ120-2012/4.1.7/b_0}
      EI: {from: JGJ120-2012/4.1.1/EI}
      d_w: {from: JGJ120-2012/4.1.1/d_w}
      outside_model:
        title: &outside {zh: 有本章模型未包含的构件, en: The wall has members that the model lacks}
        formula: Count(struts) + Count(replacement_props) > 0 or wall.kind == "double_row"

  - works: [composite_pile_wall]
    let:
      integral: {title: {zh: 整体作用形式, en: The form is integral}, formula: form == "integral"}
      combined: {title: *combined, formula: 'True'}
      on_springs: {title: *springs, formula: integral or Count(anchors) > 0}
      h_1: {title: *top, formula: 0*m}
      b_a: {title: {zh: 计算宽度, en: Width analysed}, formula: 1*m}
      b_0: b_a
      d_w: wall.width
      outside_model: {title: *outside, formula: 'False'}
