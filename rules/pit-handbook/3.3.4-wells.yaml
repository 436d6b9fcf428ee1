# 3.3.4–3.3.8 管井、深井、真空深井、自渗井和回灌 Tube, deep, vacuum and seepage wells, and recharge
phase: design
works: [dewatering]
rules:
  - clause: 3.3.4
    when: suction_wells
    checks:
      - id: 3.3.4a
        strength: may
        title: {zh: 滤网孔眼, en: Opening of the screen}
        require: 1*mm <= wells.mesh_opening <= 2*mm
        unit: mm
        examples:
          - {source: Section 3.3.4, sample: example-3-4, given: {pumps: {submerged: false}, wells: {mesh_opening: 3}}, expect: {status: fail}}
      - id: 3.3.4b
        strength: may
        title: {zh: 过滤部分长度, en: Length of the filter}
        require: 2*m <= wells.filter_length <= 3*m
        examples:
          - {source: Section 3.3.4, sample: example-3-4, given: {pumps: {submerged: false}}, expect: {status: fail}}
      - id: 3.3.4c
        strength: may
        title: {zh: 井管直径, en: Diameter of the casing}
        require: wells.filter_diameter >= 200*mm
        unit: mm
        examples:
          - {source: Section 3.3.4, sample: example-3-4, given: {pumps: {submerged: false}, wells: {filter_diameter: 162}}, expect: {status: fail}}
      - id: 3.3.4d
        strength: may
        title: {zh: 吸水管直径, en: Diameter of the suction pipe}
        require: 50*mm <= wells.suction_pipe_diameter <= 100*mm
        unit: mm
        examples:
          - {source: Section 3.3.4, sample: example-3-4, given: {pumps: {submerged: false}, wells: {suction_pipe_diameter: 120}}, expect: {status: fail}}
      - id: 3.3.4e
        strength: may
        title: {zh: 离心泵流量, en: Discharge of a pump}
        require: 10*m**3/hour <= pumps.discharge <= 25*m**3/hour
        unit: m3/h
        examples:
          - {source: Section 3.3.4, sample: example-3-4, given: {pumps: {submerged: false, discharge: 9 m3/h}}, expect: {status: fail}}
      - id: 3.3.4f
        strength: should
        title: {zh: 井中心至坑边的距离, en: Distance of the wells from the pit}
        when: not wells_inside
        require: Min(setbacks) >= Piecewise((0.5*m, wells.percussion_drilled), (3*m, True))
        examples:
          - {source: Section 3.3.4, sample: example-3-4, given: {pumps: {submerged: false}, well_positions: null, wells: {percussion_drilled: false, setback: 2.5}}, expect: {status: fail, limit: 3}}
      - id: 3.3.4g
        strength: may
        title: {zh: 管井埋深, en: Depth of a tube well}
        require: wells.depth <= 10*m
        examples:
          - {source: Section 3.3.4, sample: example-3-4, given: {pumps: {submerged: false}}, expect: {status: fail}}
      - id: 3.3.4h
        strength: may
        title: {zh: 管井间距, en: Spacing of tube wells}
        require: 10*m <= wells.spacing <= 15*m
        examples:
          - {source: Section 3.3.4, sample: example-3-4, given: {pumps: {submerged: false}, wells: {spacing: 16}}, expect: {status: fail}}
      - id: 3.3.4i
        strength: shall
        title: {zh: 孔底深于滤水井管, en: The hole goes below the casing}
        require: well_construction.hole_depth - wells.depth >= 0.2*m
        examples:
          - {source: Section 3.3.4, sample: example-3-4, given: {pumps: {submerged: false}, well_construction: {hole_depth: 16.1}}, expect: {status: fail}}
        phase: construction
        doubts:
          - when: well_construction.hole_depth - wells.depth < 0.3*m
            zh: JGJ 120-2012 第 7.3.21 条要求深 0.3～0.5 m。
            en: JGJ 120-2012 (7.3.21) asks for 0.3 to 0.5 m.
      - id: 3.3.4j
        strength: may
        title: {zh: 过滤层砾石粒径, en: Grain size of the gravel pack}
        require: 3*mm <= wells.pack_size <= 15*mm
        unit: mm
        examples:
          - {source: Section 3.3.4, sample: example-3-4, given: {pumps: {submerged: false}, wells: {pack_size: 16}}, expect: {status: fail}}
        doubts:
          - when: aquifer_soil == "sand" and wells.pack_size > 8 * aquifer.d50
            zh: JGJ 120-2012 第 7.3.18 条要求砂土中滤料的 D50 为含水层 d50 的 6～8 倍，此滤料更粗。
            en: In sand, JGJ 120-2012 (7.3.18) asks for a pack 6 to 8 times the aquifer's d50. This one is coarser.
      - id: 3.3.4k
        strength: should
        title: {zh: 井口黏土封填深度, en: Clay seal at the top}
        require: wells.seal_thickness >= 0.5*m
        examples:
          - {source: Section 3.3.4, sample: example-3-4, given: {pumps: {submerged: false}, wells: {seal_thickness: 0.4}}, expect: {status: fail}}
      - id: 3.3.4l
        strength: shall
        title: {zh: 水泵的吸程, en: Suction lift of the pumps}
        require: z_0 + Max(wells.drawdown, s) - wells.head_depth <= 7*m
        examples:
          - {source: Section 3.3.4, sample: example-3-4, given: {pumps: {submerged: false}, wells: {drawdown: 7}}, expect: {status: fail, value: 9.2}}
        notes:
          - kind: reading
            zh: 吸程一般为 5～7 m，超过 7 m 即抽不上水；水泵设在坑内时，井口深度填水泵处的深度。
            en: Pumps suck 5 to 7 m, and beyond that lift no water. For pumps down in the pit, give their depth as that of the well heads.
      - id: 3.3.4m
        strength: shall
        title: {zh: 洗井、试抽与记录, en: 'Cleaning, trial and records'}
        ask:
          zh: 是否清孔后居中下管、经试抽正常，并经常检查设备、记录水位和流量？
          en: Is each casing centred in a cleaned hole and proved by pumping, and are the plant, levels and flows checked and recorded?
        phase: construction

  - clause: 3.3.5
    when: deep_wells
    let:
      q_code: {from: JGJ120-2012/7.3.16/q_0}
    checks:
      - id: 3.3.5a
        strength: may
        title: {zh: 深井井管直径, en: Diameter of the casing}
        when: not wells.no_fines_concrete and not given(vacuum_deep_wells)
        require: 300*mm <= wells.filter_diameter <= 375*mm
        unit: mm
        examples:
          - {source: Section 3.3.5, sample: example-3-4, given: {wells: {filter_diameter: 273}}, expect: {status: fail}}
        notes:
          - kind: erratum
            zh: 所据文本作 357 mm，按图 3-14 的说明取 375 mm。
            en: Our text has 357 mm. The key to figure 3-14 has 375 mm.
      - id: 3.3.5b
        strength: should
        title: {zh: 井管内径大于水泵外径, en: The casing clears the pump}
        require: wells.filter_bore - pumps.diameter >= 50*mm
        unit: mm
        examples:
          - {source: Section 3.3.5, sample: example-3-4, given: {wells: {filter_bore: 240}, pumps: {diameter: 200}}, expect: {status: fail}}
      - id: 3.3.5c
        strength: may
        title: {zh: 滤水管长度, en: Length of the filter}
        require: 3*m <= wells.filter_length <= 9*m
        examples:
          - {source: Section 3.3.5, sample: example-3-4, given: {wells: {filter_length: 2.5}}, expect: {status: fail}}
      - id: 3.3.5d
        strength: should
        title: {zh: 过滤器孔隙率, en: Open area of the filter}
        when: not wells.no_fines_concrete
        require: wells.open_area >= 30*percent
        unit: percent
        examples:
          - {source: Section 3.3.5, sample: example-3-4, given: {wells: {open_area: 29}}, expect: {status: fail}}
      - id: 3.3.5e
        strength: may
        title: {zh: 无砂混凝土管的外径, en: Diameter of a no-fines filter}
        when: wells.no_fines_concrete
        require: 380*mm <= wells.filter_diameter <= 600*mm
        unit: mm
        examples:
          - {source: Section 3.3.5, sample: example-3-4, given: {wells: {no_fines_concrete: true}}, expect: {status: fail}}
      - id: 3.3.5f
        strength: may
        title: {zh: 无砂混凝土管的井深, en: Depth of a no-fines well}
        when: wells.no_fines_concrete
        require: wells.depth <= 15*m
        examples:
          - {source: Section 3.3.5, sample: example-3-4, given: {wells: {no_fines_concrete: true}}, expect: {status: fail}}
      - id: 3.3.5g
        strength: should
        title: {zh: 沉砂管长度, en: Length of the sand trap}
        require: wells.sump_length >= 3*m
        examples:
          - {source: Section 3.3.5, sample: example-3-4, given: {wells: {sump_length: 2.5}}, expect: {status: fail}}
      - id: 3.3.5h
        strength: shall
        title: {zh: 水泵排水量的富余, en: Reserve in a pump's discharge}
        require: pumps.discharge >= 1.2 * Max(Q_wells / n, Q_pumped * Max(j.share for j in layout))
        unit: m3/d
        examples:
          - {source: Section 3.3.5, sample: example-3-4, given: {pumps: {discharge: 139}}, expect: {status: fail, limit: 139.95}}
        doubts:
          - when: pumps.discharge <= 1.2 * q_code
            zh: JGJ 120-2012 第 7.3.18 条要求大于单井出水能力的 1.2 倍。
            en: JGJ 120-2012 (7.3.18) asks for over 1.2 times the capacity of the well.
      - id: 3.3.5i
        strength: shall
        title: {zh: 备用泵, en: Standby pumps}
        require: pumps.standby >= 2
        examples:
          - {source: Section 3.3.5, sample: example-3-4, given: {pumps: {standby: 1}}, expect: {status: fail}}
      - id: 3.3.5j
        strength: may
        title: {zh: 排水管坡度, en: Fall of the drain pipes}
        when: given(drain_pipes)
        require: drain_pipes.fall >= 0.3*percent
        unit: percent
        examples:
          - {source: Section 3.3.5, sample: example-3-4, given: {drain_pipes: {fall: 0.2}}, expect: {status: fail}}
        doubts:
          - when: drain_pipes.fall < 0.5*percent
            zh: JGJ 120-2012 第 7.4.6 条要求不宜小于 0.5%。
            en: JGJ 120-2012 (7.4.6) asks for at least 0.5 %.
      - id: 3.3.5k
        strength: may
        title: {zh: 深井至边坡上缘的距离, en: Distance of the wells from the crest}
        when: not wells_inside
        require: 0.5*m <= Min(setbacks) <= 1.5*m
        examples:
          - {source: Section 3.3.5, sample: example-3-4, given: {well_positions: null, wells: {setback: 2}}, expect: {status: fail}}
      - id: 3.3.5l
        strength: should
        title: {zh: 深入透水层的深度, en: Depth into the aquifer}
        require: Min(wells.depth, aquifer.bottom) - Piecewise((aquifer.top, confined), (z_0, True)) >= 6*m
        examples:
          - {source: Section 3.3.5, sample: example-3-4, given: {wells: {depth: 8}}, expect: {status: fail, value: 5.8}}
      - id: 3.3.5m
        strength: should
        title: {zh: 井深大于所需降水深度, en: Depth below the lowered water}
        require: wells.depth - z_0 - s >= 6*m
        examples:
          - {source: Section 3.3.5, sample: example-3-4, given: {wells: {depth: 14}}, expect: {status: fail, value: 5.8}}
      - id: 3.3.5n
        strength: may
        title: {zh: 深井间距, en: Spacing of deep wells}
        require: 10*m <= wells.spacing <= 30*m
        examples:
          - {source: Section 3.3.5, sample: example-3-4, given: {wells: {spacing: 31}}, expect: {status: fail}}
      - id: 3.3.5o
        strength: shall
        title: {zh: 孔壁与井管每边的间隙, en: Gap on each side of the casing}
        require: (wells.hole_diameter - wells.filter_diameter) / 2 >= 150*mm
        unit: mm
        examples:
          - {source: Section 3.3.5, sample: example-3-4, given: {wells: {hole_diameter: 980}}, expect: {status: fail, value: 140}}
      - id: 3.3.5p
        strength: should
        title: {zh: 每边间隙的上限, en: Upper end of that gap}
        require: (wells.hole_diameter - wells.filter_diameter) / 2 <= 250*mm
        unit: mm
        examples:
          - {source: Section 3.3.5, sample: example-3-4, given: {wells: {hole_diameter: 1220}}, expect: {status: fail}}
      - id: 3.3.5q
        strength: may
        title: {zh: 滤料粒径, en: Grain size of the pack}
        require: 3*mm <= wells.pack_size <= 8*mm
        unit: mm
        examples:
          - {source: Section 3.3.5, sample: example-3-4, given: {wells: {pack_size: 9}}, expect: {status: fail}}
        doubts:
          - when: aquifer_soil == "sand" and wells.pack_size > 8 * aquifer.d50
            zh: JGJ 120-2012 第 7.3.18 条要求砂土中滤料的 D50 为含水层 d50 的 6～8 倍，此滤料更粗。
            en: In sand, JGJ 120-2012 (7.3.18) asks for a pack 6 to 8 times the aquifer's d50. This one is coarser.
      - id: 3.3.5r
        strength: shall
        title: {zh: 滤料粒径大于滤网孔径, en: The pack is coarser than the screen}
        when: not wells.no_fines_concrete
        require: wells.pack_size > wells.mesh_opening
        unit: mm
        examples:
          - {source: Section 3.3.5, sample: example-3-4, given: {wells: {pack_size: 2, mesh_opening: 2}}, expect: {status: fail}}
      - id: 3.3.5s
        strength: may
        title: {zh: 井口黏土封口, en: Clay seal at the top}
        require: wells.seal_thickness >= 1*m
        examples:
          - {source: Section 3.3.5, sample: example-3-4, given: {wells: {seal_thickness: 0.8}}, expect: {status: fail}}
      - id: 3.3.5t
        strength: shall
        title: {zh: 封口后及时洗井, en: The well is developed promptly}
        require: well_construction.development_delay <= 8*hour
        examples:
          - {source: Section 3.3.5, sample: example-3-4, given: {well_construction: {development_delay: 9}}, expect: {status: fail}}
        phase: construction
      - id: 3.3.5u
        strength: shall
        title: {zh: 建筑物下与附近的水位差, en: Difference in water level at a building}
        when: given(well_construction.level_difference)
        require: well_construction.level_difference <= 1*m
        examples:
          - {source: Section 3.3.5, sample: example-3-4, given: {well_construction: {level_difference: 1.1}}, expect: {status: fail}}
        phase: construction
      - id: 3.3.5v
        strength: shall
        title: {zh: 对称抽水、双线路供电与电气检查, en: 'Even pumping, two power lines and electrical checks'}
        ask:
          zh: 各井是否对称、同时抽水，供电为双线路，电缆绝缘可靠且水泵不会逆转，并已测量近旁建筑物处的水位差？
          en: Are the wells pumped together and symmetrically from two power lines, with sound cables and no reverse running, and is the difference in level measured at any building close by?
        phase: construction

  - clause: 3.3.6
    when: given(vacuum_deep_wells)
    checks:
      - id: 3.3.6a
        strength: may
        title: {zh: 真空深井的孔径, en: Diameter of the hole}
        require: wells.hole_diameter >= 650*mm
        unit: mm
        examples:
          - {source: Section 3.3.6, sample: example-3-4, given: {vacuum_deep_wells: {check_valves: true}, wells: {filter_diameter: 273, hole_diameter: 600}}, expect: {status: fail}}
      - id: 3.3.6b
        strength: may
        title: {zh: 真空深井的井管外径, en: Diameter of the casing}
        require: wells.filter_diameter >= 273*mm
        unit: mm
        examples:
          - {source: Section 3.3.6, sample: example-3-4, given: {vacuum_deep_wells: {check_valves: true}, wells: {filter_diameter: 219}}, expect: {status: fail}}
      - id: 3.3.6c
        strength: should
        title: {zh: 孔口黏土夯实的深度, en: Rammed clay at the top}
        require: wells.seal_thickness >= 1.5*m
        examples:
          - {source: Section 3.3.6, sample: example-3-4, given: {vacuum_deep_wells: {check_valves: true}, wells: {seal_thickness: 1.4}}, expect: {status: fail}}
      - id: 3.3.6d
        strength: shall
        title: {zh: 出水管装单向阀, en: Check valves on the outlets}
        require: vacuum_deep_wells.check_valves
        examples:
          - {source: Section 3.3.6, sample: example-3-4, given: {vacuum_deep_wells: {check_valves: false}}, expect: {status: fail}}
      - id: 3.3.6e
        strength: should
        title: {zh: 每口井的降水面积, en: Area that one well drains}
        when: given(cut_off_depth)
        require: A_pit / n <= 250*m**2
        unit: m2
        examples:
          - {source: Section 3.3.6, sample: example-3-4, given: {vacuum_deep_wells: {check_valves: true}, cut_off_depth: 18, well_positions: null, wells: {count: 3}}, expect: {status: fail, value: 278.67}}
      - id: 3.3.6f
        strength: shall
        title: {zh: 井管密封与保护, en: The wells are airtight and protected}
        ask:
          zh: 井管和吸气管路是否不漏气，挖土时有防碰撞的保护？
          en: Are the casings and suction lines airtight, and guarded against the excavators?
        phase: construction

  - clause: 3.3.7
    when: given(seepage_wells)
    let:
      fill:
        title: {zh: 渗井砾料规格和缠丝间距, en: Fill of a seepage well and the spacing of its wire}
        number: '3-14'
        table:
          by: [aquifer.material]
          columns: {low: mm, high: mm, wire: mm}
          rows:
            - [[fine_sand, medium_sand, clayey_medium_sand, uniform_medium_sand], 2, 4, 1]
            - [[coarse_sand, uniform_coarse_sand, very_coarse_sand], 4, 6, 2]
            - [[fine_gravel, medium_gravel, coarse_gravel, cobbles, clean_cobbles], 8, 15, 3]
            - [any, '-', '-', '-']
          gap: {zh: 表 3-14 没有这种土。, en: Table 3-14 lacks this soil.}
        notes:
          - kind: reading
            zh: 表头作“砾料名称”，但所列粒径远大于这些砂，故按含水层的土名查表。
            en: The column is headed as the fill's name, but its sizes are far coarser than those sands. It is read as the aquifer's soil.
    checks:
      - id: 3.3.7a
        strength: should
        title: {zh: 渗井适用的渗透系数, en: Seepage wells suit the permeability}
        require: K > 0.1*m/day
        unit: m/d
        examples:
          - {source: Section 3.3.7, sample: example-3-1, given: {seepage_wells: {count: 8}, aquifer: {permeability: 0.1}}, expect: {status: fail}}
      - id: 3.3.7b
        strength: shall
        title: {zh: 渗井的总渗水量, en: Flow that the seepage wells take}
        when: not pumped
        require: seepage_wells.count * seepage_wells.capacity >= Q_sump
        unit: m3/d
        examples:
          - {source: Section 3.3.7, sample: example-3-1, given: {seepage_wells: {count: 8, capacity: 20}}, expect: {status: fail, value: 160}}
          - source: The pit is 11 to 1
            sample: example-3-1
            given: {plan: {length: 22, width: 2}, seepage_wells: {count: 8, capacity: 40}}
            expect: {status: needs_review}
        doubts:
          - when: (confined or L_pit > 10 * B_pit) and not given(analysed_inflow)
            zh: 式(3-1)只用于潜水和长宽比不大于 10 的基坑。
            en: Formula (3-1) is only for unconfined water, and a pit at most ten times as long as it is wide.
      - id: 3.3.7c
        strength: shall
        title: {zh: 混合水位低于设计水位, en: The joined water stands below the design level}
        when: not pumped
        require: seepage_wells.mixed_water_depth >= z_0 + s
        examples:
          - {source: Section 3.3.7, sample: example-3-1, given: {seepage_wells: {mixed_water_depth: 6}}, expect: {status: fail, limit: 6.5}}
          - source: The lower water stands at 19 − 14 = 5 m
            sample: example-3-1
            given: {confined_aquifers: [{top: 19, head: 14}], seepage_wells: {depth: 20, mixed_water_depth: 8}}
            expect: {status: needs_review}
        doubts:
          - when: Any(i.top < seepage_wells.depth and i.top - i.head < seepage_wells.mixed_water_depth for i in confined_aquifers)
            zh: 渗井进入的承压含水层，其水位高于所填的混合水位；水不会自渗到该水位以下。
            en: The wells enter a confined aquifer whose water stands above the stated joined level. Water cannot seep down below it.
      - id: 3.3.7d
        strength: should
        title: {zh: 穿过隔水层的深度, en: Depth below the aquitard}
        require: seepage_wells.depth - seepage_wells.aquitard_bottom >= 1*m
        examples:
          - {source: Section 3.3.7, sample: example-3-1, given: {seepage_wells: {depth: 19.9, aquitard_bottom: 19}}, expect: {status: fail}}
      - id: 3.3.7e
        strength: may
        title: {zh: 渗井孔径, en: Diameter of the hole}
        require: 300*mm <= seepage_wells.hole_diameter <= 600*mm
        unit: mm
        examples:
          - {source: Section 3.3.7, sample: example-3-1, given: {seepage_wells: {hole_diameter: 250}}, expect: {status: fail}}
      - id: 3.3.7f
        strength: may
        title: {zh: 渗井井管直径, en: Diameter of the pipe}
        when: given(seepage_wells.pipe_diameter)
        require: 127*mm <= seepage_wells.pipe_diameter <= 300*mm
        unit: mm
        examples:
          - {source: Section 3.3.7, sample: example-3-1, given: {seepage_wells: {pipe_diameter: 100}}, expect: {status: fail}}
        notes:
          - kind: reading
            zh: 手册另有“250～300 mm”，取包含它的范围。
            en: The handbook also has 250 to 300 mm, which this range includes.
      - id: 3.3.7g
        strength: may
        title: {zh: 渗井砾料规格, en: Grain size of the fill}
        when: given(seepage_wells.pipe_diameter)
        require: fill.low <= seepage_wells.fill_size <= fill.high
        unit: mm
        examples:
          - {source: Section 3.3.7, sample: example-3-1, given: {aquifer: {material: fine_sand}, seepage_wells: {pipe_diameter: 250, fill_size: 5}}, expect: {status: fail, limit: 4}}
      - id: 3.3.7h
        strength: may
        title: {zh: 过滤管缠丝间距, en: Spacing of the wire}
        when: given(seepage_wells.pipe_diameter)
        require: seepage_wells.wire_spacing <= fill.wire
        unit: mm
        examples:
          - {source: Section 3.3.7, sample: example-3-1, given: {aquifer: {material: coarse_sand}, seepage_wells: {pipe_diameter: 250, wire_spacing: 3}}, expect: {status: fail, limit: 2}}
      - id: 3.3.7j
        strength: shall
        title: {zh: 渗井进入下部透水层, en: The wells end in a lower permeable stratum}
        require: >-
          seepage_wells.depth > aquifer.bottom
          and Any(i.layer.soil in ("silt", "sand", "gravel", "weathered_rock")
                  for i in between(profile.layers, Max(seepage_wells.aquitard_bottom, aquifer.bottom), seepage_wells.depth))
        examples:
          - {source: The wells end in clay, sample: example-3-1, given: {seepage_wells: {depth: 18, aquitard_bottom: 16}}, expect: {status: fail}}
          - {source: The wells end in the water that they should drain, sample: example-3-1, given: {seepage_wells: {depth: 12, aquitard_bottom: 10}}, expect: {status: fail}}
      - id: 3.3.7k
        strength: should
        title: {zh: 渗井适用的土类, en: Seepage wells suit the soil}
        require: aquifer.material in ("silty_clay", "silt", "silty_sand", "fine_sand")
        examples:
          - {source: Table 3-1, sample: example-3-1, given: {aquifer: {material: coarse_sand}, seepage_wells: {count: 8}}, expect: {status: fail}}
      - id: 3.3.7i
        strength: shall
        title: {zh: 掌握上下含水层, en: Both strata are known}
        ask:
          zh: 是否已查明上下含水层的水位、岩性、透水性和走向，过滤段与它们对应，并洗井至水清？
          en: Are the level, soil, permeability and extent of both strata known, the filters set against them, and the wells flushed clear?

  - clause: 3.3.8
    when: given(recharge)
    checks:
      - id: 3.3.8a
        strength: should
        title: {zh: 回灌适用的渗透系数, en: Recharge suits the permeability}
        require: 0.1*m/day <= K <= 200*m/day
        unit: m/d
        examples:
          - {source: Section 3.3.8, sample: example-3-2, given: {recharge: {distance: 6}, aquifer: {permeability: 0.09}}, expect: {status: fail}}
      - id: 3.3.8l
        strength: should
        title: {zh: 回灌适用的土类, en: Recharge suits the soil}
        require: aquifer_soil in ("fill", "mixed_fill", "silt", "sand", "gravel")
        examples:
          - source: Table 3-1
            sample: example-3-2
            profile: {water_depth: 0.6, layers: [{name: 黏土, thickness: 12}]}
            given: {recharge: {distance: 6}}
            expect: {status: fail}
      - id: 3.3.8b
        strength: should
        title: {zh: 滤管起自地下水位以上, en: The filter starts above the water table}
        when: not given(recharge.sand_wells)
        require: z_0 - recharge.screen_top >= Min(0.5*m, z_0)
        examples:
          - {source: Section 3.3.8, sample: example-3-2, given: {recharge: {screen_top: 0.2}}, expect: {status: fail, value: 0.4}}
      - id: 3.3.8c
        strength: should
        title: {zh: 回灌井至降水井的距离, en: Distance from the pumped wells}
        require: recharge.distance >= 6*m
        examples:
          - {source: Section 3.3.8, sample: example-3-2, given: {recharge: {distance: 5.9}}, expect: {status: fail}}
      - id: 3.3.8d
        strength: should
        title: {zh: 进入稳定降水曲线以下的深度, en: Depth below the lowered water}
        require: recharge.penetration >= 1*m
        examples:
          - {source: Section 3.3.8, sample: example-3-2, given: {recharge: {penetration: 0.9}}, expect: {status: fail}}
      - id: 3.3.8e
        strength: shall
        title: {zh: 回灌滤管长于降水滤管, en: The filter is longer than a pumped well's}
        when: pumped and not given(recharge.sand_wells)
        require: recharge.filter_length > wells.filter_length
        examples:
          - {source: Section 3.3.8, sample: example-3-2, given: {recharge: {filter_length: 1.2}}, expect: {status: fail}}
      - id: 3.3.8f
        strength: shall
        title: {zh: 回灌注水压力, en: Pressure of injection}
        when: not given(recharge.sand_wells)
        require: recharge.pressure > 0.5 * 101.325*kPa
        examples:
          - {source: Section 3.3.8, sample: example-3-2, given: {recharge: {pressure: 50}}, expect: {status: fail, limit: 50.66}}
      - id: 3.3.8g
        strength: shall
        title: {zh: 回灌砂井的灌砂量, en: Sand placed in a sand well}
        when: given(recharge.sand_wells)
        require: recharge.sand_wells.fill >= 95*percent
        unit: percent
        examples:
          - {source: Section 3.3.8, sample: example-3-2, given: {recharge: {sand_wells: {fill: 94}}}, expect: {status: fail}}
      - id: 3.3.8h
        strength: should
        title: {zh: 砂井填料的含泥量, en: Mud in the sand}
        when: given(recharge.sand_wells)
        require: recharge.sand_wells.fines <= 3*percent
        unit: percent
        examples:
          - {source: Section 3.3.8, sample: example-3-2, given: {recharge: {sand_wells: {fines: 4}}}, expect: {status: fail}}
      - id: 3.3.8i
        strength: should
        title: {zh: 砂井填料的不均匀系数, en: Uniformity of the sand}
        when: given(recharge.sand_wells)
        require: 3 <= recharge.sand_wells.uniformity <= 5
        examples:
          - {source: Section 3.3.8, sample: example-3-2, given: {recharge: {sand_wells: {uniformity: 6}}}, expect: {status: fail}}
      - id: 3.3.8j
        strength: shall
        title: {zh: 回灌的观测与水质, en: 'Watching the recharge, and its water'}
        ask:
          zh: 是否设沉降点和水位观测井据以调节水量，回灌井经过冲洗，且经常检查水质？
          en: Do settlement points and observation wells guide the flow, are the wells flushed, and is the water's cleanness checked?
      - id: 3.3.8k
        strength: must
        title: {zh: 回灌与降水同步, en: Recharge runs with the pumping}
        ask:
          zh: 回灌是否不晚于降水开始，且两者同停同开？
          en: Does recharge start no later than pumping, and do the two stop and restart together?
