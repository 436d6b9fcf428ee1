"""Outside data that the tests of several packs use."""

# A 品茗 calculation of a 30 m double row, from github.com/skychenjianfeng/editor
# (oracle/pinming-fastener-20261027.json).
PRINTOUT = {
    "id": "A", "type": "coupler_scaffold", "standards": ["JGJ130-2011"], "kind": "double_row",
    "height": 30, "base_height": 0, "lift": 1.8, "bay_length": 1.5, "bay_width": 0.9,
    "tube": {"diameter": 48.3, "wall": 3.6, "steel": "Q235"},
    "doubled_poles": {"height": 25, "share": 0.6, "levels_above": 1.5},
    "horizontals": {"on_top": "ledgers", "intermediate": 2},
    "working_levels": [{"use": "finishing", "live_load": 2}],
    "decks": {"material": "bamboo_mat", "levels": 8, "inner_overhang": 0},
    "guards": {"levels": 8, "net_weight": 0.01},
    "wind": {"basic_pressure": 0.4, "terrain": "C", "cladding": "fine_net", "solidity": 1, "backing": "solid_wall"},
    "ties": {
        "every_lifts": 2, "every_bays": 2, "length": 0.6, "connection": "couplers", "couplers": 2,
        "tube": {"diameter": 48, "wall": 3},
    },
    "base": {"kind": "natural", "bearing_capacity": 140, "area": 0.25},
}  # fmt: skip

# Depth, flange width, web and mean flange thickness in mm, from GB/T 706
SHAPES = {
    "C10": (100, 48, 5.3, 8.5), "C12.6": (126, 53, 5.5, 9), "C14a": (140, 58, 6, 9.5), "C14b": (140, 60, 8, 9.5),
    "C16a": (160, 63, 6.5, 10), "C16b": (160, 65, 8.5, 10), "C18a": (180, 68, 7, 10.5), "C18b": (180, 70, 9, 10.5),
    "C20a": (200, 73, 7, 11), "C20b": (200, 75, 9, 11), "C22a": (220, 77, 7, 11.5), "C22b": (220, 79, 9, 11.5),
    "C25a": (250, 78, 7, 12), "C25b": (250, 80, 9, 12), "I10": (100, 68, 4.5, 7.6), "I12.6": (126, 74, 5, 8.4),
    "I14": (140, 80, 5.5, 9.1), "I16": (160, 88, 6, 9.9), "I18": (180, 94, 6.5, 10.7), "I20a": (200, 100, 7, 11.4),
    "I20b": (200, 102, 9, 11.4), "I22a": (220, 110, 7.5, 12.3), "I22b": (220, 112, 9.5, 12.3),
    "I25a": (250, 116, 8, 13), "I25b": (250, 118, 10, 13),
}  # fmt: skip
