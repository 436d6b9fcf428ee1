title: Couplers as they are fixed
properties:
  least_torque: {type: number, label: {zh: 扣件螺栓的最小拧紧扭力矩, en: Least torque on a coupler}, unit: newton*m, minimum: 1, maximum: 300}
  greatest_torque: {type: number, label: {zh: 扣件螺栓的最大拧紧扭力矩, en: Greatest torque on a coupler}, unit: newton*m, minimum: 1, maximum: 300}
  tube_end: {type: number, label: {zh: 杆端伸出扣件盖板的长度, en: Tube beyond a coupler}, unit: mm, minimum: 0, maximum: 1000}
