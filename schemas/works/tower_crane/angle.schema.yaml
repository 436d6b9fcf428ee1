title: An equal angle
properties:
  leg: {type: number, label: {zh: 肢宽, en: Leg}, unit: mm, minimum: 25, maximum: 300, sizes: [50, 63, 75, 90, 100, 110, 125, 140, 160, 180, 200]}
  thickness: {type: number, label: {zh: 肢厚, en: Thickness}, unit: mm, minimum: 3, maximum: 35, step: 2}
  area: {type: number, label: {zh: 截面面积, en: Area}, unit: mm2, minimum: 100, maximum: 20000}
  gyration_radius: {type: number, label: {zh: 最小回转半径, en: Least radius of gyration}, unit: mm, minimum: 4, maximum: 62}
