title: Screw jacks as inspected
properties:
  jack_weld: {type: number, label: {zh: 螺杆与钢板的焊缝高度, en: Weld between screw and plate}, unit: mm, minimum: 1, maximum: 30}
  jack_threads: {type: integer, label: {zh: 螺杆与螺母啮合的扣数, en: Threads engaged in the nut}, minimum: 1, maximum: 30}
  jack_nut: {type: number, label: {zh: 螺母厚度, en: Thickness of the nut}, unit: mm, minimum: 5, maximum: 150}
