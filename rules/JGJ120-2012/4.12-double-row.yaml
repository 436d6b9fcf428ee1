# 4.12 双排桩设计 Double-row piles
phase: design
works: [embedded_wall]
rules:
  - clause: 4.12.1
    let:
      double_row: {title: {zh: 双排桩, en: The wall is a double row of piles}, formula: wall.kind == "double_row"}
      s_y: wall.row_spacing
      b_b: wall.link_beam_width
      h_b: wall.link_beam_height
      A_pile: {title: {zh: 单桩截面面积, en: Section of one pile}, symbol: A, formula: pi * d_w**2 / 4, unit: m2}
      rear_row:
        title: {zh: 后排桩、桩间土和刚架梁, en: 'Rear row, soil between the rows and link beam'}
        formula: >-
          Row(load=Diagram(b_a * (p_ak(z) - p_c0(z)), (z, h_1, z_t), jumps(z_t)),
              contact=Diagram(b_a * k_c(z), (z, h_1, z_t), jumps(z_t)),
              distance=s_y, axial_stiffness=E_concrete(wall.concrete) * A_pile,
              link_bending_stiffness=E_concrete(wall.concrete) * b_b * h_b**3 / 12,
              link_axial_stiffness=E_concrete(wall.concrete) * b_b * h_b)
        notes:
          - kind: reading
            zh: 前、后排桩的桩径、桩距和桩长相同，每对桩由一根同强度等级的刚架梁在桩顶刚接；桩底无竖向位移。
            en: Both rows have the same diameter, spacing and length. Each pair of piles is joined rigidly at the top by a beam of the same concrete, and the toes do not settle.

  - clause: 4.12.2
    let:
      front_load:
        title: {zh: 桩间土对前排桩的初始压力分布, en: Initial pressure of the soil between the rows on a front pile}
        formula: Diagram(b_a * p_c0(z), (z, h_1, z_t), jumps(z_t))

  - clause: 4.12.3
    let:
      k_c:
        title: {zh: 桩间土的水平刚度系数, en: Stiffness of the soil between the rows}
        number: 4.12.3
        of: {z: m}
        formula: layer_at(layers, z).compression_modulus / (s_y - d_w)
        unit: kN/m3
        examples:
          - {source: 20 000 / (3 − 1), sample: cantilever, given: &rows {wall: {kind: double_row, row_spacing: 3}}, at: {z: 2}, expect: {value: 10000}}

  - clause: 4.12.4
    let:
      alpha_c:
        title: {zh: 计算系数, en: Share of the sliding wedge that lies between the rows}
        symbol: alpha
        number: 4.12.4-2
        formula: Min((s_y - d_w) / (h * tan(45*deg - phi_mean(h)/2)), 1)
      p_c0:
        title: {zh: 桩间土对桩侧的初始压力, en: Initial pressure of the soil between the rows}
        number: 4.12.4-1
        of: {z: m}
        formula: (2*alpha_c - alpha_c**2) * p_ak(z)
        unit: kPa
        examples:
          - {source: 'α = 2 / (8 tan 30°) = 0.4330, on 40 kPa', sample: cantilever, given: *rows, at: {z: 6}, expect: {value: 27.141}}

  - clause: 4.12.5
    when: double_row
    let:
      gamma_rc: {title: {zh: 钢筋混凝土的重度, en: Unit weight of reinforced concrete}, formula: 25*kN/m**3, unit: kN/m3}
      G:
        title: {zh: 每延米双排桩、刚架梁和桩间土的自重, en: 'Weight of the piles, link beams and soil between, per metre'}
        formula: >-
          gamma_m(h_1, z_t) * (z_t - h_1) * (s_y - A_pile / b_a) + gamma_rc * (z_t - h_1) * 2*A_pile / b_a
          + (gamma_rc - gamma_m(h_1, z_t)) * b_b * h_b * (s_y - d_w) / b_a
        unit: kN/m
        notes:
          - kind: reading
            zh: 桩间土取前、后排桩中心线之间的土，按天然重度计。
            en: The soil counted is that between the centre lines of the rows, at its natural weight.
      h_free:
        title: {zh: 无支点时的最大开挖深度, en: Greatest depth dug without a support}
        symbol: h
        formula: digs[1].depth
        notes:
          - {kind: reading, when: Count(support_depths) > 0, zh: 设有锚杆或支撑时，验算第一层支点起作用之前的工况。, en: 'With anchors or struts, the stage before the first of them acts is checked.'}
      a_G: {title: {zh: 重心至前排桩边缘的距离, en: From the centre of weight to the front edge}, formula: (s_y + d_w) / 2}
      U_b:
        title: {zh: 底面的扬压力, en: Uplift on the base}
        formula: s_y * (layer_at(layers, z_t).u_ai(z_t) + layer_at(layers, z_t).u_pi(z_t, h_free)) / 2
        unit: kN/m
    checks:
      - id: 4.12.5
        strength: shall
        title: {zh: 双排桩的嵌固稳定性, en: Embedment of a double row}
        when: M_a(z_t) > 0
        require: (M_p(z_t, h_free) + G * a_G) / M_a(z_t) >= K_e
        doubts:
          - when: (M_p(z_t, h_free) * b_0 / b_a + (G - U_b) * a_G) / M_a(z_t) < K_e
            zh: 扣除底面扬压力、被动土压力只计土反力计算宽度后，不满足要求。
            en: With uplift on the base, and passive pressure only on the width on which the soil reacts, the check fails.
        examples:
          - source: G = 531.50 + 471.24 + 8; (640 + 1010.7 × 2) / 1920
            sample: cantilever
            given: {wall: {kind: double_row, embedment: 4, row_spacing: 3, link_beam_width: 1000, link_beam_height: 800}}
            expect: {status: pass, value: 1.3862, limit: 1.2}
          - source: Dug to 7 m before its strut acts; (1250 + 1010.7 × 2) / 1920
            sample: cantilever
            given:
              overdig: 0.5
              struts: [{depth: 6.5}]
              wall: {kind: double_row, embedment: 4, row_spacing: 3, link_beam_width: 1000, link_beam_height: 800}
            expect: {status: pass, value: 1.7039}

  - clause: 4.12.6
    when: double_row
    checks:
      - id: 4.12.6a
        strength: should
        title: {zh: 双排桩排距, en: Distance between the rows}
        require: 2*d_w <= s_y <= 5*d_w
        examples:
          - {source: Clause 4.12.6, given: &small {wall: {kind: double_row, diameter: 800, row_spacing: 4.1, link_beam_width: 790, link_beam_height: 630}}, expect: {status: fail, limit: 4}}
      - id: 4.12.6b
        strength: shall
        title: {zh: 刚架梁宽度, en: Width of the link beam}
        require: b_b >= d_w
        unit: mm
        examples:
          - {source: Clause 4.12.6, given: *small, expect: {status: fail, limit: 800}}
      - id: 4.12.6c
        strength: should
        title: {zh: 刚架梁高度, en: Height of the link beam}
        require: h_b >= 0.8*d_w
        unit: mm
        examples:
          - {source: Clause 4.12.6, given: *small, expect: {status: fail, limit: 640}}
      - id: 4.12.6d
        strength: should
        title: {zh: 刚架梁高度与排距之比, en: Height of the link beam over the distance between the rows}
        require: 1/6 <= h_b / s_y <= 1/3
        examples:
          - {source: 0.63 / 4.1, given: *small, expect: {status: fail, value: 0.15366}}

  - clause: 4.12.7
    when: double_row
    let:
      double_ratio:
        title: {zh: 最小嵌固深度与基坑深度之比, en: Least embedment as a share of the depth}
        formula: >-
          Max(Piecewise((1.2, i.layer.soil in ("muck", "peat")), (1.0, i.layer.soil == "mucky_soil"), (0.6, True))
              for i in between(layers, h, z_t))
        notes:
          - kind: reading
            zh: 按嵌固段内最软的土层取值；泥炭按淤泥计。
            en: The softest layer along the embedded length decides, and peat counts as muck.
    checks:
      - id: 4.12.7a
        strength: should
        title: {zh: 双排桩的最小嵌固深度, en: Least embedment of a double row}
        require: l_d >= double_ratio * h
        examples:
          - {source: 0.6 × 8, sample: cantilever, given: {wall: {kind: double_row, embedment: 4.7}}, expect: {status: fail, limit: 4.8}}
          - {source: 1.2 × 8, sample: cantilever, profile: {layers: [{name: 淤泥, thickness: 30}]}, given: *rows, expect: {status: fail, limit: 9.6}}
      - id: 4.12.7b
        strength: should
        title: {zh: 前排桩的桩端持力层, en: Ground under the front piles}
        ask: {zh: 前排桩端是否置于桩端阻力较高的土层？, en: Do the front piles end in ground with high end bearing?}
      - id: 4.12.7c
        strength: shall
        phase: construction
        title: {zh: 双排桩的孔底沉渣厚度, en: Sediment under the piles of a double row}
        when: wall.under_slurry and not wall.base_grouted
        require: wall.base_sediment <= 50*mm
        examples:
          - source: Clause 4.12.7
            given: {wall: {kind: double_row, under_slurry: true, base_grouted: false, base_sediment: 51}}
            expect: {status: fail}

  - clause: 4.12.8
    when: double_row
    let:
      N_pile:
        title: {zh: 桩身轴力设计值（前排受压、后排受拉）, en: 'Design axial force: compression in front, tension behind'}
        symbol: N
        formula: gamma_0 * gamma_F * Max(i.axial_force for i in responses)
        unit: kN
        examples:
          - source: A separate plane-frame analysis, 1.25 × 252.4
            sample: cantilever
            profile:
              water_depth: 40
              layers: [{name: 砾砂, thickness: 40, unit_weight: 20, cohesion: 0, friction_angle: 30, reaction_gradient: 15, compression_modulus: 20}]
            given: {wall: {kind: double_row, embedment: 6, row_spacing: 3, link_beam_width: 1000, link_beam_height: 800}}
            tolerance: 0.002
            expect: {value: 315.5}
    checks:
      - id: 4.12.8
        strength: shall
        title: {zh: 双排桩和刚架梁的截面承载力, en: Sections of the piles and link beams}
        when: N_pile > 0 or M_d > 0 or V_d > 0
        ask:
          zh: 前、后排桩是否已分别按偏心受压、偏心受拉构件，刚架梁是否已按普通或深受弯构件，依 GB 50010 验算截面承载力，且所用内力不小于本项计算值？
          en: Are the front piles designed to GB 50010 for bending with compression, the rear piles for bending with tension, and the link beams as ordinary or deep beams, for forces no less than those computed here?

  - clause: 4.12.9
    when: double_row
    checks:
      - id: 4.12.9a
        strength: shall
        title: {zh: 桩与刚架梁受拉钢筋的搭接长度, en: Lap of the tension bars of pile and link beam}
        require: wall.joint_lap >= 1.5 * wall.joint_anchorage
        examples:
          - {source: 1.5 × 880, given: {wall: {kind: double_row, joint_lap: 1300, joint_anchorage: 880}}, expect: {status: fail, limit: 1320}}
      - id: 4.12.9b
        strength: shall
        title: {zh: 桩与刚架梁的节点构造, en: Joint of pile and link beam}
        ask:
          zh: 桩与刚架梁的节点构造是否符合 GB 50010 对框架顶层端节点的规定？
          en: Is the joint of pile and link beam detailed as GB 50010 asks of a frame's top corner joint?
