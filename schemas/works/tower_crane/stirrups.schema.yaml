title: Stirrups of a beam or pile
properties:
  diameter: {type: number, label: {zh: 直径, en: Diameter}, unit: mm, minimum: 4, maximum: 50, sizes: [6, 8, 10, 12, 14], notations: ['Φ{}']}
  spacing: {type: number, label: {zh: 间距, en: Spacing}, unit: mm, minimum: 40, maximum: 1000, step: 10}
